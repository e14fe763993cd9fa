// Writes options and groups out in the rules that use them.
//
//     S ::= "if" E S ("else" S)?        becomes        S ::= "if" E S "else" S | "if" E S
//
// A helper nonterminal makes the parser decide where it ends, and often whether it is there at all, before it has seen
// enough. It also hides its operators from precedence. The longer rules put those decisions off.
#pragma once

#include "parsegen/grammar/Grammar.hpp"

#include <set>
#include <span>

namespace cibolo::parsegen {

/// Each option doubles a rule, so there must be a bound on the symbols that writing out adds.
inline constexpr std::size_t mostSymbolsWrittenOut = 100'000;

enum class HelperKind {
    None,   ///< not a helper, or `X+` or `X ++ S`, which cannot be written out
    Finite, ///< `X?`, a group, or `X ** S`, which is `(X ++ S)?`
    Star,   ///< `X*`, which can be written as `(X+)?`
};

HelperKind helperKind(const Grammar& grammar, Symbol symbol);

/// Gives nothing if the grammar would grow too much.
std::optional<Grammar> writeOut(const std::shared_ptr<const Grammar>& grammar, const std::set<NonterminalId>& helpers);

/// Makes the value of a rule of any grammar as the rules as written would make it. ofSymbol(place) gives the value of a
/// symbol; ofRule(InnerReduction, values of its right side) gives that of a rule of Grammar::asWritten.
template <class Value>
Value valueAsWritten(const Grammar& grammar, RuleId id, auto ofSymbol, auto ofRule) {
    const Rule& rule = grammar.rules[id];
    std::vector<Value> stack;
    std::size_t place = 0;
    for (const InnerReduction& reduction :
         grammar.original ? rule.reductions : std::vector{InnerReduction{id, rule.right.size()}}) {
        for (; place < reduction.place; ++place) stack.push_back(ofSymbol(place));
        const std::size_t length = grammar.asWritten().rules[reduction.rule].right.size();
        Value value = ofRule(reduction, std::span(stack).last(length));
        stack.resize(stack.size() - length);
        stack.push_back(std::move(value));
    }
    return std::move(stack.back());
}

} // namespace cibolo::parsegen
