// A yacc file once it is read: the Grammar, and beside it, by the same indices, all that only generated code needs.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "parsegen/yacc/read/Settings.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace cibolo::parsegen::yacc {

/// The terminals that every yacc grammar has, after the end marker.
constexpr TerminalId errorToken{1};
constexpr TerminalId undefinedToken{2};

/// What yylex returns for a terminal.
using TokenCode = std::int64_t;

/// `$$`, `$2`, `$<tag>name`, `@1` and the like.
struct Reference {
    enum class Kind { Value, Location };

    Kind kind = Kind::Value;
    std::size_t offset = 0; ///< in the code's text
    std::size_t length = 0;
    std::optional<std::int64_t> depth; ///< how far below the top of the stack; none for `$$` and `@$`
    std::string type;                  ///< empty for the whole value
};

/// Users' code, braces included, and what it refers to.
struct ActionCode {
    Code code;
    std::vector<Reference> references; ///< ascending
};

/// A %destructor or a %printer. The type of its `$$` is left empty unless the code names one.
using HandlerId = Index<struct HandlerTag>;

struct SymbolFacts {
    std::string identifier; ///< empty for a literal that has no name
    std::string type;       ///< between the angle brackets
    std::optional<HandlerId> destructor;
    std::optional<HandlerId> printer;
};

struct TokenFacts : SymbolFacts {
    TokenCode code = 0;
    bool predefined = false;   ///< YYEOF, YYerror or YYUNDEF
    bool translatable = false; ///< its alias is in `_( )`
    bool namedByPrec = false;
    std::string aliasBytes; ///< its string alias, unquoted and with escapes decoded
    std::optional<Span> precedenceSpan;
};

/// Of %parse-param or %lex-param: `before + name + after` is the declaration.
struct Parameter {
    std::string before;
    std::string name;
    std::string after;
};

/// Users' code outside the rules, without its delimiters.
struct CodeBlocks {
    std::vector<Code> top;
    std::vector<Code> beforeUnion; ///< %{ %}
    std::vector<Code> required;
    std::vector<Code> unionMembers;
    std::vector<Code> provided;
    std::vector<Code> afterUnion; ///< %{ %}
    std::vector<Code> unqualified;
    std::vector<Code> beforePrinter;
    std::vector<Code> afterPrinter;
    std::optional<Code> epilogue;
};

/// What a rule says to a GLR parser.
struct GlrFacts {
    std::int64_t rank = 0;    ///< by %dprec, or 0
    std::string merger = {};  ///< the function that %merge names
    bool isPredicate = false; ///< its action is `%?{ }`
};

/// One of several in %start.
struct StartSymbol {
    std::string name;
    std::string type;
};

/// What was left out of the Grammar, for the report.
struct UselessParts {
    struct Rule {
        std::string left;
        std::vector<std::string> right;
    };

    std::vector<std::string> nonterminals;
    std::vector<Rule> rules;
};

/// Symbols and rules are in bison's order, so its numbers are these: terminals first, then nonterminals.
struct YaccFile {
    Grammar grammar;
    Settings settings;

    IndexVector<TerminalId, TokenFacts> tokens;
    IndexVector<NonterminalId, SymbolFacts> nonterminals;
    IndexVector<RuleId, std::optional<ActionCode>> actions;
    IndexVector<RuleId, ExpectedConflicts> expectedOfRules;
    IndexVector<RuleId, GlrFacts> glrFacts;
    IndexVector<HandlerId, ActionCode> handlers;
    std::vector<ActionCode> initialActions;
    CodeBlocks blocks;
    std::vector<Parameter> parseParameters;
    std::vector<Parameter> lexParameters;
    std::vector<StartSymbol> starts; ///< empty where there is only one
    UselessParts useless;

    const SymbolFacts& facts(Symbol symbol) const {
        if (symbol.isTerminal()) return tokens[symbol.terminal()];
        return nonterminals[symbol.nonterminal()];
    }
    /// In the order of their numbers.
    std::vector<Symbol> symbols() const;
};

} // namespace cibolo::parsegen::yacc
