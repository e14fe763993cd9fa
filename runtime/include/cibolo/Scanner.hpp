// The scanner that generated code names: the engine, with one specification's kinds and tables.
#pragma once

#include "ScanError.hpp"
#include "detail/ScanHandle.hpp"

#include <iterator>
#include <memory> // programs count on getting it from here
#include <string>
#include <type_traits>

namespace cibolo {

/// `Lexicon` gives `Kind` (an enum of KindNumbers), `kinds` (a constexpr array of KindInfo), `byteMode` and `tables`.
template <class Lexicon>
class BasicScanner {
public:
    using Kind = typename Lexicon::Kind;
    using Token = BasicToken<Kind>;

    /// Indexed by KindNumber.
    static constexpr const auto& kinds = Lexicon::kinds;
    static constexpr Kind endKind = Kind{};
    static constexpr Kind errorKind = static_cast<Kind>(std::size(Lexicon::kinds) - 2);
    /// Whether a character is a byte, rather than UTF-8.
    static constexpr bool byteMode = Lexicon::byteMode;

    static constexpr const KindInfo& info(Kind kind) { return Lexicon::kinds[static_cast<KindNumber>(kind)]; }
    static constexpr std::string_view name(Kind kind) { return info(kind).name; }

    /// The text is not copied.
    explicit BasicScanner(std::string_view text, const ScanOptions& options = {})
        : engine_(Lexicon::tables, text, options) {}
    explicit BasicScanner(std::istream& stream, const ScanOptions& options = {})
        : engine_(Lexicon::tables, stream, options) {}
    /// A temporary string would be gone before its first token.
    template <class Text, class = std::enable_if_t<std::is_same_v<Text, std::string>>>
    explicit BasicScanner(Text&& text, const ScanOptions& options = {}) = delete;

    /// At the end of input it gives `endKind`, as often as it is asked.
    Token next() {
        const BasicToken<KindNumber> token = engine_.next();
        return {static_cast<Kind>(token.kind), token.text};
    }

    /// Takes the tokens that next() would give without scanning any more: often thousands, and often none.
    TokenBatch takeBatch() { return engine_.takeBatch(); }

    /// Has next() give the last `count` tokens again. They must be from the latest next() and takeBatch().
    void giveBack(std::size_t count) { engine_.giveBack(count); }

    /// Closes every mode, and every bracket of a layout. The text after the last token that was given, and not given
    /// back, is scanned again from the initial mode.
    void resetMode() { engine_.resetMode(); }

    /// The errors met since the last call, in order. Each shows once next() has given its token, or passed over it.
    std::vector<LexicalError> takeErrors() { return engine_.takeErrors(); }

    /// Whether a token's text outlives the next call of next(): true over a string, false over a stream.
    bool textIsStable() const { return engine_.textIsStable(); }

    /// Where a token begins, or any byte of it. Its text must still be alive.
    Position position(const Token& token) const { return engine_.position(token.text.data()); }
    Position position(const char* place) const { return engine_.position(place); }
    /// Where a token begins and ends, and in which file. Its text must still be alive.
    SourceSpan span(const Token& token) const { return engine_.span(token.text); }
    const FileName& file() const { return engine_.file(); }

    /// At the end of input, the number of modes that were pushed and never popped: an unclosed comment leaves one.
    std::size_t openModes() const { return engine_.openModes(); }
    /// The innermost of them that is not the initial mode and has no `end` rule, and where it was entered.
    /// It needs ScanOptions::locatesModes.
    std::optional<OpenMode> innermostOpenMode() const { return engine_.innermostOpenMode(); }

    /// Each step takes a token from the scanner; the range stops before the end of input.
    class Iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using value_type = Token;
        using difference_type = std::ptrdiff_t;
        using pointer = const Token*;
        using reference = const Token&;

        Iterator() = default;
        explicit Iterator(BasicScanner& scanner) : scanner_(&scanner), token_(scanner.next()) {}

        reference operator*() const { return token_; }
        pointer operator->() const { return &token_; }
        Iterator& operator++() {
            token_ = scanner_->next();
            return *this;
        }
        Iterator operator++(int) {
            const Iterator before = *this;
            ++*this;
            return before;
        }
        bool operator==(const Iterator& other) const { return atEnd() == other.atEnd(); }
        bool operator!=(const Iterator& other) const { return atEnd() != other.atEnd(); }

    private:
        bool atEnd() const { return token_.kind == endKind; }

        BasicScanner* scanner_ = nullptr;
        Token token_;
    };

    Iterator begin() { return Iterator(*this); }
    Iterator end() { return {}; }

private:
    detail::ScanHandle engine_;
};

} // namespace cibolo
