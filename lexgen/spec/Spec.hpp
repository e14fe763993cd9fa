// A scanner specification: what every reader returns, whatever the notation.
#pragma once

#include "lexgen/spec/Regex.hpp"
#include "lexgen/spec/UnicodeSets.hpp"
#include "support/text/Span.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace cibolo::lexgen {

using RuleId = Index<struct TokenRuleTag>;
using TokenId = Index<struct TokenTag>;
using ModeId = Index<struct ModeTag>;

/// The mode in which scanning starts.
constexpr ModeId initialMode{0};

/// A kind of token. Several rules may give the same one.
struct TokenKind {
    std::string name;        ///< as written; not yet a C++ identifier
    std::int64_t number = 0; ///< what --format sets prints: the course's own number, or else the place from 1
    std::optional<std::string> literal; ///< its bytes, where its rule is exactly one text (as written, if any-case)
    bool isDeclared = false;            ///< by `token` or `layout`: it has no rule of its own
};

struct Mode {
    std::string name;
    Span span;
};

/// A part of what --filter writes in place of a lexeme.
struct ReplacementPiece {
    using Kind = detail::ReplacementPart::Kind;

    Kind kind = Kind::Text;
    std::string text; ///< bytes, with their case already changed
    CaseChange change = CaseChange::None;
    CaptureId capture;
};

/// What must follow a match without being part of it.
struct TrailingContext {
    RegexId pattern;
    /// Marks one character that is read and given back. The end of the input serves as well, and unlike other
    /// context it does not count towards the longest match. The automaton sees to both.
    bool orEndOfInput = false;
};

struct Rule {
    std::string name; ///< for messages and views: "NUMBER", "TOKEN 4", "line 12"
    Span span;        ///< where messages point
    TokenId token;

    RegexId pattern;
    std::optional<TrailingContext> context;
    bool atLineStart = false;               ///< only at the start of the input or after a newline
    std::vector<ModeId> modes{initialMode}; ///< those in which it is active

    bool skip = false;
    bool pop = false; ///< done before `push`, so that both together switch modes
    std::optional<ModeId> push;
    std::optional<std::vector<ReplacementPiece>> replacement;
    std::optional<std::string> error; ///< the message, if its token is a mistake
    bool givesOtherToken = false;     ///< by `as`

    /// Marks a reserved word: it matches only where that rule wins, and then takes its place. The automaton sees to
    /// this, so that a scanner looks nothing up. Reserved words come after all other rules.
    std::optional<RuleId> reservedIn;
    /// A last rule that the user did not write, which takes any one character. It gets no warnings, and what it
    /// takes counts as uncovered input.
    bool isDefault = false;
    /// A last rule that the user did not write, for the white space that the notation skips between tokens. No other
    /// match starts with one of its characters.
    bool isSeparator = false;
    /// A line of code that had to be read as a rule. The reader has said so, and it gets no more warnings.
    bool isStrayCode = false;

    bool givesBack() const { return context && context->orEndOfInput; }
};

/// The tokens that stand for line ends and indentation.
struct Layout {
    struct Brackets {
        TokenId open;
        TokenId close;
    };

    Span span;
    TokenId newline;
    TokenId indent;
    TokenId dedent;
    std::vector<Brackets> brackets; ///< no line ends between these
};

/// Which of the rules that match a text the automaton remembers.
enum class Accepting { FirstRule, EveryRule };

/// A scanner needs an end marker for each rule. Some courses draw all rules as one choice before a single `#`.
enum class EndMarkers { PerRule, Shared };

struct Spec {
    Alphabet alphabet = Alphabet::Unicode;
    RegexPool regexes;
    IndexVector<RuleId, Rule> rules;        ///< the longest match wins, then the earliest
    IndexVector<TokenId, TokenKind> tokens; ///< in file order, skipped ones too
    IndexVector<ModeId, Mode> modes{{"initial", {}}};
    /// What to do if the input ends in a mode; at most one for each. They have no pattern, and a token only if they do
    /// not skip.
    std::vector<Rule> endRules;
    std::optional<Layout> layout;
    std::vector<Symbol> classes; ///< the named classes, in file order, to label edges with

    std::optional<std::int64_t> errorNumber; ///< the course's number for a character that starts no token
    Accepting accepting = Accepting::FirstRule;
    EndMarkers drawnWith = EndMarkers::PerRule; ///< how the course draws the tree
    /// Whether `a*/b` may match before a lone b. Without actions to move on, that would never end.
    bool allowsEmptyLexemeBeforeContext = false;
    /// Whether code that the Spec does not hold may change modes, so that `push` and `pop` do not tell the whole story.
    bool actionsChangeModes = false;
};

} // namespace cibolo::lexgen
