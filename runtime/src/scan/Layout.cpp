#include "cibolo/detail/Layout.hpp"

#include "cibolo/detail/Matcher.hpp"
#include "cibolo/detail/Utf8.hpp"

#include <set>

namespace cibolo::detail {
namespace {

constexpr bool isAsciiWhiteSpace(char32_t code) {
    return code == ' ' || (code >= '\t' && code <= '\r');
}

/// Whether a token that has come to this state is skipped, and can gain nothing but white space.
bool staysSkippedBlank(const ScanTables& tables, ScanState from) {
    if (tables.ruleOf[from] == 0) return false;
    std::set<ScanState> seen{from};
    for (std::vector<ScanState> pending{from}; !pending.empty();) {
        const ScanState state = pending.back();
        pending.pop_back();
        const ScanRule& rule = tables.rules[tables.ruleOf[state]];
        if (tables.ruleOf[state] != 0 && (!rule.skips || rule.cut != ContextCut::None)) return false;
        for (char32_t byte = 0; byte < 256; ++byte) {
            const ScanState next = tables.after(state, static_cast<unsigned char>(byte));
            if (next >= tables.firstMarked) continue;
            if (!isAsciiWhiteSpace(byte)) return false;
            if (seen.insert(next).second) pending.push_back(next);
        }
    }
    return true;
}

} // namespace

bool endsInsideLineBreak(const ScanTables& tables, ScanState start, Lookahead& ahead) {
    constexpr std::size_t longest = 256; // keeps the time linear
    ScanState state = start;
    bool hasNewline = false;
    for (std::size_t length = 0; length < longest; ++length) {
        if (hasNewline && length == ahead.text().size()) return staysSkippedBlank(tables, state);
        if (!tables.readsOn[state] || !ahead.has(length)) return false;
        const auto byte = static_cast<unsigned char>(ahead.text()[length]);
        state = tables.after(state, byte);
        // Only the first byte may lead to a marked state.
        const bool goesOn = state < (length == 0 ? tables.firstStop : tables.firstMarked);
        if (!goesOn || !isAsciiWhiteSpace(byte)) return false;
        hasNewline = hasNewline || byte == '\n';
    }
    return false;
}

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
