#include "cibolo/detail/Layout.hpp"

#include "cibolo/detail/Utf8.hpp"

namespace cibolo::detail {

/// By Unicode's White_Space property.
bool Layout::isWhiteSpace(std::string_view text) const {
    constexpr std::u32string_view others = U"\x85\xA0\x1680\x2028\x2029\x202F\x205F\x3000";
    while (!text.empty()) {
        const char32_t code = utf8::takeCharacter(text, byteMode_);
        const bool isSizedSpace = code >= 0x2000 && code <= 0x200A;
        if (!isAsciiWhiteSpace(code) && !isSizedSpace && others.find(code) == std::u32string_view::npos) return false;
    }
    return true;
}

/// A form feed starts the count again, as it does in Python.
void Layout::advanceColumn(std::string_view text) {
    constexpr Column tabWidth = 8;
    while (!text.empty()) {
        const char32_t code = utf8::takeCharacter(text, byteMode_);
        if (code == '\n' || code == '\f')
            now_.column = 0;
        else if (code == '\t')
            now_.column += tabWidth - now_.column % tabWidth;
        else
            ++now_.column;
    }
}

std::optional<BasicToken<KindNumber>> Layout::beforeSkipped(std::string_view text) {
    if (!awaitsNewline()) return std::nullopt;
    const std::size_t newline = text.find('\n');
    if (newline == std::string_view::npos || !isWhiteSpace(text)) return std::nullopt;
    now_.lineHasTokens = false;
    return BasicToken<KindNumber>{tables_.newline, text.substr(newline, 0)};
}

std::optional<KindNumber> Layout::beforeToken() {
    if (now_.lineHasTokens) return std::nullopt;
    if (now_.column > blocks_[now_.depth].column) {
        blocks_.resize(++now_.depth);
        blocks_.push_back({now_.column, now_.column});
        return tables_.indent;
    }
    // A column between those of two blocks is wrong, and its line stays in the inner one.
    if (now_.depth == 0 || now_.column > blocks_[now_.depth - 1].column) return std::nullopt;
    --now_.depth;
    return tables_.dedent;
}

std::optional<KindNumber> Layout::beforeEnd() {
    if (now_.lineHasTokens) {
        now_.lineHasTokens = false;
        return tables_.newline;
    }
    if (now_.depth == 0) return std::nullopt;
    --now_.depth;
    return tables_.dedent;
}

bool Layout::take(const ScanRule& rule, std::string_view text) {
    if (tables_.nestingOf[rule.kind] > 0) ++brackets_;
    if (tables_.nestingOf[rule.kind] < 0 && brackets_ > 0) --brackets_;
    if (now_.lineHasTokens) return true;
    if (rule.skips) {
        advanceColumn(text);
        return true;
    }
    now_.lineHasTokens = true;
    Block& block = blocks_[now_.depth];
    if (now_.column == block.column || now_.column == block.excused) return true;
    block.excused = now_.column;
    return false;
}

void Layout::mark() {
    marked_ = now_;
}

void Layout::undo(bool rescans) {
    if (!rescans) marked_.column = now_.column;
    now_ = marked_;
}

} // namespace cibolo::detail
