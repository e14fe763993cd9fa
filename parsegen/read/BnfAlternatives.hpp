// The right sides of bnf rules.
#pragma once

#include "parsegen/read/BnfTokens.hpp"
#include "parsegen/read/Repetitions.hpp"
#include "support/text/TokenStream.hpp"

#include <vector>

namespace cibolo::parsegen {

inline constexpr WarningKind unquotedWarning{"unquoted", "an operator or parentheses that may be meant as terminals"};

struct BnfStream : TokenStream<BnfToken> {
    using TokenStream::TokenStream;

    bool atSymbol() const { return !atRule() && (at(BnfToken::Kind::Name) || at(BnfToken::Kind::Terminal)); }
    /// Whether a left side comes next, even a faulty one.
    bool atRule() const;
    /// Whether what comes next can be no part of an alternative.
    bool atRuleEnd() const;

    /// Where the previous token ends, closing brace included.
    std::size_t previousEnd() const {
        return previous().mention.span.end + (previous().kind == BnfToken::Kind::Code ? 1 : 0);
    }
};

/// Reads alternatives, with groups nested to any depth and no recursion.
class AlternativeReader {
public:
    AlternativeReader(BnfStream& stream, GrammarBuilder& builder, const Limits& limits, Diagnostics& diagnostics)
        : stream_(stream), builder_(builder), repetitions_(builder), limits_(limits), diagnostics_(diagnostics) {}

    /// Reads up to a `|` outside all groups, or the end of the rule. The left side is left to the caller.
    RuleOfNames read();

    /// Whether a fault made it pass over something, so that the rules are not what the user meant.
    bool lostSymbols() const { return lostSymbols_; }
    HelperShapes shapes() const { return repetitions_.shapes(); }

private:
    /// The alternative itself, or a group that is open in it.
    struct Level {
        Span opener;
        std::vector<Repetitions::Sequence> alternatives{{}};
        std::size_t lastBegin = 0;       ///< where the text of the last symbol starts
        std::optional<Mention> listSign; ///< a `**` or `++` that waits for its separator
    };

    void step();
    void addSymbol(NameId symbol, std::size_t begin);
    /// `before` is where the token before the sign ends.
    void applyOperator(const Mention& sign, std::size_t before);
    void bind(const Mention& name);
    void open(Span opener);
    void close();
    void endSequence();
    void readDirective(const Mention& directive);
    bool atEndOfSymbols() const;
    void readLabel(const Mention& label);
    void readAction(const Mention& code);
    Diagnostic& reject(Span span, std::string message);

    BnfStream& stream_;
    GrammarBuilder& builder_;
    Repetitions repetitions_;
    const Limits& limits_;
    Diagnostics& diagnostics_;
    std::vector<Level> levels_;
    RuleOfNames rule_;
    bool lostSymbols_ = false;
};

} // namespace cibolo::parsegen
