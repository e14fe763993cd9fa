// What every LR algorithm returns: item sets, transitions and lookaheads, before any conflict is settled.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "parsegen/grammar/TerminalSet.hpp"
#include "parsegen/lr/Shifts.hpp"
#include "support/diagnostics/Limits.hpp"

#include <compare>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace cibolo::parsegen {

/// From the weakest to the strongest.
enum class LrAlgorithm { Lr0, Slr, Lalr, Ielr, Lr1 };

/// As --algorithm names them.
constexpr std::string_view lrAlgorithmNames[] = {"lr0", "slr", "lalr", "ielr", "lr1"};
constexpr std::string_view nameOf(LrAlgorithm algorithm) {
    return lrAlgorithmNames[static_cast<std::size_t>(algorithm)];
}

constexpr StateId initialState{0};

struct Item {
    RuleId rule;
    std::uint32_t dot = 0; ///< the number of symbols before the dot

    friend constexpr auto operator<=>(const Item&, const Item&) = default;
};

/// The item with its dot at the end.
inline Item completeItem(const Grammar& grammar, RuleId rule) {
    return {rule, static_cast<std::uint32_t>(grammar.rules[rule].right.size())};
}

/// None for a complete item.
inline std::optional<Symbol> symbolAfterDot(const Grammar& grammar, Item item) {
    const std::vector<Symbol>& right = grammar.rules[item.rule].right;
    return item.dot < right.size() ? std::optional(right[item.dot]) : std::nullopt;
}

struct Goto {
    NonterminalId nonterminal;
    StateId target;
};

struct Reduction {
    RuleId rule;
    TerminalSet lookahead; ///< every terminal under lr0, FOLLOW of the left side under slr
};

struct State {
    std::vector<Item> kernel;          ///< in the order in which the state that made this one listed them
    Shifts shifts;                     ///< by terminal
    std::vector<Goto> gotos;           ///< by nonterminal
    std::vector<Reduction> reductions; ///< by rule; never the start rule
    Symbol symbol;                     ///< what every transition into it reads; the end marker for the initial state
    std::optional<StateId> parent;     ///< whose transition made this state; any other transition rejoined it

    std::optional<StateId> successor(Symbol next) const;
    /// Calls visit(Symbol, StateId) in the order of the symbols.
    template <class Visit>
    void forEachTransition(Visit visit) const {
        for (const Shift& shift : shifts) visit(Symbol(shift.terminal), shift.target);
        for (const Goto& edge : gotos) visit(Symbol(edge.nonterminal), edge.target);
    }
};

/// States are numbered breadth-first. The orders differ in how they take the transitions of one state.
enum class StateOrder {
    Course, ///< as their symbols first follow a dot
    Yacc,   ///< as bison does: by symbol, with kernels by rule, split states last, and Automaton::finalState
};

struct Automaton {
    LrAlgorithm algorithm = LrAlgorithm::Slr;
    IndexVector<StateId, State> states;
    StateId acceptingState; ///< holds the complete start rule, and accepts at the end marker
    /// Only in StateOrder::Yacc: where acceptingState shifts the end marker to. Its kernel leaves out the start rule.
    std::optional<StateId> finalState;

    /// Whether items carry lookaheads of their own.
    bool hasItemLookaheads() const { return algorithm >= LrAlgorithm::Lalr; }
};

/// Throws LimitExceeded, which blames a rule.
Automaton buildAutomaton(const Grammar& grammar, LrAlgorithm algorithm, const Limits& limits = {},
                         StateOrder order = StateOrder::Course);

} // namespace cibolo::parsegen
