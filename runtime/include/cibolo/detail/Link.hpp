// Joins any scanner to any parser at compile time.
#pragma once

#include "../SourceSpan.hpp"
#include "../Token.hpp"
#include "LetterCase.hpp"
#include "ParseTables.hpp"

#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace cibolo::detail {

struct InputToken {
    const char* text;
    std::size_t length;
    TerminalNumber terminal;
};

/// A scanner as a parser sees it.
class TokenReader {
public:
    /// `terminalOfKind` is needed only with batches.
    explicit TokenReader(const TerminalNumber* terminalOfKind = nullptr) : terminalOfKind_(terminalOfKind) {}
    TokenReader(const TokenReader&) = delete;
    TokenReader& operator=(const TokenReader&) = delete;
    virtual ~TokenReader() = default;

    virtual InputToken next() = 0;
    /// Of the latest token or batch or, where text is stable, of any earlier one.
    virtual Position position(const char* text) const = 0;
    virtual bool textIsStable() const { return false; }
    virtual TokenBatch takeBatch() { return {}; }
    /// Returns the last tokens of the latest next() and takeBatch() to the scanner, if that can take them.
    virtual void giveBack(std::size_t /*count*/) {}
    /// Whether columns count bytes.
    virtual bool byteMode() const { return false; }
    /// Of the latest token.
    virtual FileName file() const { return {}; }
    virtual std::vector<LexicalError> takeErrors() { return {}; }
    /// Gives whether the last `count` tokens were taken back, to be scanned again.
    virtual bool resetMode(std::size_t /*count*/) { return false; }

    /// Whether actions decide what its tokens are, as with a Relay.
    virtual bool isSteered() const { return false; }
    /// Of the latest token, before it was retagged.
    virtual KindNumber scannedKind() const { return 0; }
    /// The terminal that a token is, given what the actions have done by now.
    virtual TerminalNumber retag(KindNumber /*scanned*/, std::string_view /*text*/) const { return 0; }

    const TerminalNumber* terminalOfKind() const { return terminalOfKind_; }

    /// A scanner of the user's seems to go by the context, so its tokens are not to be trusted once the actions stop.
    bool needsActions = false;

private:
    const TerminalNumber* terminalOfKind_;
};

/// Only for its type: the class that declares a member.
template <class Member, class Class>
Class* ownerOf(Member Class::*);

/// A subclass with a next() of its own must see every token, so the takeBatch() that it inherits is not used.
template <class Scanner, class = void>
inline constexpr bool givesBatches = false;
template <class Scanner>
inline constexpr bool givesBatches<
    Scanner,
    std::enable_if_t<std::is_same_v<decltype(ownerOf(&Scanner::next)), decltype(ownerOf(&Scanner::takeBatch))>>> = true;

/// Whether Member<Scanner> is a valid type, and the one wanted: a member that only has the same name does not count.
template <class Scanner, template <class> class Member, class Wanted, class = void>
inline constexpr bool offers = false;
template <class Scanner, template <class> class Member, class Wanted>
inline constexpr bool offers<Scanner, Member, Wanted, std::void_t<Member<Scanner>>> =
    std::is_same_v<std::decay_t<Member<Scanner>>, Wanted>;

template <class Scanner>
using GiveBackMember = decltype(std::declval<Scanner&>().giveBack(1));
template <class Scanner>
using ByteModeMember = decltype(std::integral_constant<bool, Scanner::byteMode>::value);
template <class Scanner>
using FileMember = decltype(std::declval<Scanner&>().file());
template <class Scanner>
using TakeErrorsMember = decltype(std::declval<Scanner&>().takeErrors());
template <class Scanner>
using ResetModeMember = decltype(std::declval<Scanner&>().resetMode());
template <class Scanner>
using ScannedKindMember = decltype(std::declval<Scanner&>().scannedKind());

template <class Scanner>
class ScannerReader final : public TokenReader {
    using Token = std::decay_t<decltype(std::declval<Scanner&>().next())>;
    static constexpr bool takesBack = givesBatches<Scanner> && offers<Scanner, GiveBackMember, void>;
    static constexpr bool isRelay = offers<Scanner, ScannedKindMember, decltype(Token::kind)>;

public:
    ScannerReader(Scanner& scanner, const TerminalNumber* terminalOfKind)
        : TokenReader(terminalOfKind), scanner_(scanner) {}

    InputToken next() override {
        const auto& token = last_.emplace(scanner_.next());
        return {token.text.data(), token.text.size(), terminalOfKind()[static_cast<std::size_t>(token.kind)]};
    }
    Position position([[maybe_unused]] const char* text) const override {
        if constexpr (givesBatches<Scanner>)
            return scanner_.position(text);
        else
            return scanner_.position(*last_);
    }
    bool textIsStable() const override {
        if constexpr (givesBatches<Scanner>)
            return scanner_.textIsStable();
        else
            return false;
    }
    TokenBatch takeBatch() override {
        if constexpr (givesBatches<Scanner>)
            return scanner_.takeBatch();
        else
            return {};
    }
    void giveBack([[maybe_unused]] std::size_t count) override {
        if constexpr (takesBack) scanner_.giveBack(count);
    }
    bool byteMode() const override {
        if constexpr (offers<Scanner, ByteModeMember, bool>) return Scanner::byteMode;
        return false;
    }
    FileName file() const override {
        if constexpr (offers<Scanner, FileMember, FileName>) return scanner_.file();
        return {};
    }
    std::vector<LexicalError> takeErrors() override {
        if constexpr (offers<Scanner, TakeErrorsMember, std::vector<LexicalError>>) return scanner_.takeErrors();
        return {};
    }
    bool resetMode([[maybe_unused]] std::size_t count) override {
        if constexpr (offers<Scanner, ResetModeMember, void>) {
            giveBack(count);
            scanner_.resetMode();
            return takesBack;
        }
        return false;
    }

    /// For a parser with a context. A terminal that no text is scanned as must come from retagging.
    void shareContext(TerminalNumber terminalCount) {
        if (givesBatches<Scanner>) return; // nothing stands between a generated scanner and the parser
        for (std::size_t kind = 0; kind < std::size(Scanner::kinds); ++kind)
            if (Scanner::kinds[kind].isNeverScanned && terminalOfKind()[kind] < terminalCount) needsActions = true;
    }

    bool isSteered() const override { return isRelay; }
    KindNumber scannedKind() const override {
        if constexpr (isRelay) return static_cast<KindNumber>(scanner_.scannedKind());
        return 0;
    }
    TerminalNumber retag([[maybe_unused]] KindNumber scanned, [[maybe_unused]] std::string_view text) const override {
        if constexpr (isRelay) {
            const auto kind = scanner_.kindNow({static_cast<decltype(Token::kind)>(scanned), text});
            return terminalOfKind()[static_cast<std::size_t>(kind)];
        }
        return 0;
    }

private:
    Scanner& scanner_;
    std::optional<Token> last_;
};

constexpr bool spellsLiteral(std::string_view text, const KindInfo& kind) {
    return !text.empty() && (kind.anyCase ? equalButForCase(text, kind.literal) : text == kind.literal);
}

/// The terminal that a token fits, and how.
struct Fit {
    enum class By {
        Nothing,
        Name,
        Text,
        TextInVain, ///< the terminal is also the name of another token, and takes that one
    };
    By by = By::Nothing;
    TerminalNumber terminal = 0; ///< its place among the terminals
};

/// The rule that links a scanner to a parser, at compile time and in `parsegen --run` alike:
/// a terminal takes the token of its name or, failing that, each token whose rule is exactly that text.
template <class Kinds, class Terminals>
constexpr Fit fitOf(const KindInfo& kind, const Kinds& allKinds, const Terminals& terminals) {
    Fit fit;
    if (kind.skipped) return fit;
    for (TerminalNumber number = 0; number < std::size(terminals); ++number) {
        const TerminalInfo& terminal = terminals[number];
        if (terminal.kind == TerminalInfo::Kind::Unscanned) continue;
        if (terminal.name == kind.name) return {Fit::By::Name, number};
        if (fit.by == Fit::By::Nothing && spellsLiteral(terminal.name, kind)) fit = {Fit::By::Text, number};
    }
    if (fit.by == Fit::By::Nothing) return fit;
    for (const KindInfo& other : allKinds)
        if (!other.skipped && other.name == terminals[fit.terminal].name) fit.by = Fit::By::TextInVain;
    return fit;
}

/// `count` stands for a token that no terminal takes.
template <class Scanner, std::size_t count>
constexpr TerminalNumber findTerminal(std::size_t kindNumber, const TerminalInfo (&terminals)[count]) {
    if (kindNumber == static_cast<std::size_t>(Scanner::endKind)) return 0;
    const Fit fit = fitOf(Scanner::kinds[kindNumber], Scanner::kinds, terminals);
    return fit.by == Fit::By::Name || fit.by == Fit::By::Text ? fit.terminal : static_cast<TerminalNumber>(count);
}

/// A constant for each kind, since compilers limit the work that goes into one.
template <class Scanner, const auto& terminals, std::size_t kindNumber>
inline constexpr TerminalNumber linkedTerminal = findTerminal<Scanner>(kindNumber, terminals);

template <class Scanner, const auto& terminals, class = std::make_index_sequence<std::size(Scanner::kinds)>>
struct Link;

template <class Scanner, const auto& terminals, std::size_t... kindNumbers>
struct Link<Scanner, terminals, std::index_sequence<kindNumbers...>> {
    static constexpr TerminalNumber terminalOfKind[] = {linkedTerminal<Scanner, terminals, kindNumbers>...};

    static constexpr bool hasToken(TerminalNumber terminal) {
        for (const TerminalNumber linked : terminalOfKind)
            if (linked == terminal) return true;
        return false;
    }

    /// Whether the terminal takes a token by name, and so leaves out another whose rule is the terminal's text.
    static constexpr bool fitsTwoTokens(TerminalNumber terminal) {
        bool takesOtherText = false;
        bool leavesOutText = false;
        for (std::size_t number = 0; number < sizeof...(kindNumbers); ++number) {
            const KindInfo& kind = Scanner::kinds[number];
            if (terminalOfKind[number] == terminal)
                takesOtherText = takesOtherText || !spellsLiteral(terminals[terminal].name, kind);
            else if (terminalOfKind[number] == std::size(terminals) && !kind.skipped)
                leavesOutText = leavesOutText || spellsLiteral(terminals[terminal].name, kind);
        }
        return takesOtherText && leavesOutText;
    }
};

} // namespace cibolo::detail
