// What every reader returns.
#pragma once

#include "parsegen/grammar/Symbol.hpp"
#include "parsegen/grammar/Values.hpp"
#include "support/text/Span.hpp"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo::parsegen {

/// %left, %right, %nonassoc and %precedence. The last leaves a tie as a conflict.
enum class Associativity { Left, Right, Nonassociative, Unspecified };

struct Precedence {
    std::size_t level = 0; ///< higher binds tighter
    Associativity associativity = Associativity::Unspecified;
    std::string name; ///< the spelling of the symbol that it was declared for
};

struct Terminal {
    std::string name;     ///< without brackets or quotes: PLUS, +, $
    std::string spelling; ///< as the file has it, for messages: <PLUS>, "+", '+'
    Span span;            ///< its first appearance
    std::optional<Precedence> precedence;
    std::string alias;        ///< another name that input may call it by; may be empty
    bool isQuoted = false;    ///< somewhere it is written as text: "if"
    bool isBracketed = false; ///< somewhere it is written as a token's name: <ID>
    std::string nameInErrors; ///< from %name
};

enum class Origin {
    Written,
    Added,   ///< the added start symbol, or made by a transformation
    Helper,  ///< stands for `X*`, `X+`, `X?`, a group or a separated list, and is named so; a tree shows its children
    MidRule, ///< stands for an action in the middle of a rule
};

struct Nonterminal {
    std::string name;
    Span span; ///< its first definition
    Origin origin = Origin::Written;
    std::optional<Code> type;  ///< the C++ type of its value, if it has one
    std::vector<RuleId> rules; ///< ascending; kept by Grammar::addRule
    std::string nameInErrors;  ///< from %name
};

/// A reduction by a rule as written, made once this many symbols of a written-out rule have been passed.
struct InnerReduction {
    RuleId rule;
    std::size_t place = 0;
};

struct Rule {
    NonterminalId left;
    std::vector<Symbol> right;
    Span span;                            ///< the alternative
    std::optional<Precedence> precedence; ///< that of %prec, or else Grammar::defaultPrecedence
    Semantics semantics;
    bool hasOwnPrecedence = false; ///< it has a %prec
    /// Only where Grammar::original is set: the rules of that grammar which this one stands for, the outermost last.
    std::vector<InnerReduction> reductions;
};

/// %expect and %expect-rr. Where one is given, the other defaults to 0.
struct ExpectedConflicts {
    std::optional<std::size_t> shiftReduce;
    std::optional<std::size_t> reduceReduce;
    Span span;

    std::optional<std::size_t>& countFor(std::string_view directive) {
        return directive == "%expect" ? shiftReduce : reduceReduce;
    }
};

/// How the file writes rules and declarations, so that a message can quote them in kind.
struct Punctuation {
    std::string produces = " ->"; ///< directly after a left side
    std::string empty = "ε";
    std::string declarationEnd;
    std::string algorithmDeclaration; ///< what chooses an LR algorithm, if the file itself can
};

struct Grammar {
    /// Holds only the end marker, the added start symbol and an empty start rule, which setStart completes.
    Grammar();

    IndexVector<TerminalId, Terminal> terminals;
    IndexVector<NonterminalId, Nonterminal> nonterminals;
    IndexVector<RuleId, Rule> rules;
    std::optional<TerminalId> errorTerminal;
    ExpectedConflicts expected;
    bool triesEveryChoice = false; ///< its parser is GLR, so no action loses a conflict
    Punctuation punctuation;
    std::vector<Code> prologue;      ///< the %code blocks
    std::optional<Code> contextType; ///< the type of the object that actions call `context`
    std::optional<Code> algorithm;   ///< the word after %algorithm
    std::optional<AstDeclarations> ast;
    /// Where helpers have been written out (see WriteOut.hpp): the grammar as it was read, whose rules make the values.
    std::shared_ptr<const Grammar> original;

    const Grammar& asWritten() const { return original ? *original : *this; }

    RuleId addRule(Rule rule);
    /// Also names the added start symbol: the start symbol with as many primes as make it new.
    void setStart(NonterminalId start);
    NonterminalId start() const { return rules[startRule].right.front().nonterminal(); }

    /// The symbol's place among all symbols, with the terminals first.
    std::size_t number(Symbol symbol) const {
        return symbol.isTerminal() ? symbol.terminal().value() : terminals.size() + symbol.nonterminal().value();
    }
    const std::string& name(Symbol symbol) const;
    const std::string& spelling(Symbol symbol) const;
    /// The precedence of the last terminal, if that has one.
    std::optional<Precedence> defaultPrecedence(const std::vector<Symbol>& right) const;
    /// Whether any rule has an action or any nonterminal a type. If not, a parser builds a tree.
    bool computesValues() const;

    /// The symbols as the file spells them, separated by blanks.
    std::string text(const std::vector<Symbol>& symbols) const;
    /// `Expr ::= Expr <PLUS> Term`, with a `•` before the symbol at `dot` if that is given.
    std::string text(RuleId rule, std::optional<std::size_t> dot = std::nullopt) const;
};

} // namespace cibolo::parsegen
