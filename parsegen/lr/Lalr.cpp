// LALR(1): DeRemer and Pennello, "Efficient computation of LALR(1) look-ahead sets" (1982).
//
// SLR asks what can follow A anywhere. LALR asks what can follow this A: the one that a parser starts in state p.
// So there is a set for each goto (p, A), where SLR has one for each nonterminal.
//
//     Read(p, A)     what can be shifted next, once the parser has gone from p over A
//     Follow(p, A)   Read(p, A), and Follow(p', B) wherever A can end a rule of B that was started in p'
//     LA(q, A -> ω)  the union of Follow(p, A), over the states p from which ω leads to q
//
// A state q reduces by A -> ω on the terminals of LA(q, A -> ω). Take
//
//     S -> L = R | R      L -> * R | id      R -> L
//
// and the state { S -> L • = R, R -> L • }. FOLLOW(R) has =, so SLR both shifts and reduces on it. But only state 0
// leads here, and Follow(0, R) is just { $ }. LALR reduces on $ alone, and has no conflict.
//
// The textbook (Aho, Lam, Sethi and Ullman, algorithm 4.59) builds the LR(1) states and merges those that have the same
// items. The result is the same, but a large grammar has too many of them to build.
// On states that have been split, these equations also give the lookaheads of IELR and of canonical LR(1).
#include "parsegen/lr/Lalr.hpp"

#include "parsegen/grammar/SetClosure.hpp"
#include "parsegen/lr/Algorithms.hpp"
#include "parsegen/lr/Closure.hpp"

#include <algorithm>
#include <map>

namespace cibolo::parsegen {
namespace {

/// Follows rules from the states that start them. A path ends early where an unreachable state has been dropped.
class RuleWalker {
public:
    RuleWalker(const Grammar& grammar, const Automaton& automaton)
        : grammar_(grammar), automaton_(automaton), shifted_(grammar.terminals.size(), initialState) {}

    /// For each goto (p, A) and each rule of A that is `wanted`, calls visit(goto, rule, path), where path[i] is the
    /// state that p reaches by i symbols of the rule.
    template <class Wanted, class Visit>
    void walk(Wanted wanted, Visit visit) {
        GotoId id;
        for (const StateId from : automaton_.states.ids()) {
            const State& state = automaton_.states[from];
            if (state.gotos.empty()) continue;
            for (const Shift& shift : state.shifts) shifted_[shift.terminal] = shift.target;
            for (const Goto& edge : state.gotos) {
                for (const RuleId rule : grammar_.nonterminals[edge.nonterminal].rules)
                    if (wanted(rule)) visit(id, rule, follow(from, grammar_.rules[rule].right));
                ++id;
            }
            for (const Shift& shift : state.shifts) shifted_[shift.terminal] = initialState;
        }
    }

private:
    const std::vector<StateId>& follow(StateId from, const std::vector<Symbol>& right) {
        path_.assign(1, from);
        for (const Symbol symbol : right) {
            const bool isFirstShift = path_.size() == 1 && symbol.isTerminal();
            const State& state = automaton_.states[path_.back()];
            const StateId next =
                isFirstShift ? shifted_[symbol.terminal()] : state.successor(symbol).value_or(initialState);
            if (next == initialState) break;
            path_.push_back(next);
        }
        return path_;
    }

    const Grammar& grammar_;
    const Automaton& automaton_;
    IndexVector<TerminalId, StateId> shifted_; ///< the first step, which most walks end with, needs no search
    std::vector<StateId> path_;
};

constexpr auto everyRule = [](RuleId) { return true; };

} // namespace

GotoNumbers::GotoNumbers(const Automaton& automaton) : automaton_(automaton) {
    for (const State& state : automaton.states) {
        first_.add(count_);
        count_ += state.gotos.size();
    }
}

GotoId GotoNumbers::of(StateId state, NonterminalId nonterminal) const {
    const std::vector<Goto>& gotos = automaton_.states[state].gotos;
    const auto place = std::ranges::lower_bound(gotos, nonterminal, {}, &Goto::nonterminal) - gotos.begin();
    return GotoId{first_[state] + static_cast<std::size_t>(place)};
}

// The closure of the paper's "reads" relation is FIRST of what follows the dots in the kernel that the goto leads to.
GotoSets readSets(const Grammar& grammar, const FirstFollow& sets, const Automaton& automaton) {
    IndexVector<StateId, TerminalSet> readIn(automaton.states.size());
    for (const StateId id : automaton.states.ids()) {
        if (automaton.states[id].symbol.isTerminal()) continue;
        readIn[id] = TerminalSet(grammar.terminals.size());
        for (const Item item : automaton.states[id].kernel) sets.addFirstOf(restOf(grammar, item), readIn[id]);
    }
    readIn[automaton.acceptingState].insert(endMarker);
    GotoSets read;
    read.reserve(GotoNumbers(automaton).count());
    for (const State& state : automaton.states)
        for (const Goto& edge : state.gotos) read.push_back(readIn[edge.target]);
    return read;
}

// (p, A) includes (p', B) if B -> β A γ, γ is nullable and p' reaches p by β.
GotoSets followSets(const Grammar& grammar, const FirstFollow& sets, const Automaton& automaton) {
    const GotoNumbers numbers(automaton);
    Digraph includes{numbers.count(), {}};
    IndexVector<RuleId, std::size_t> tailStart; // the first place with a nonterminal that can end the rule
    for (const Rule& rule : grammar.rules) {
        std::size_t place = rule.right.size();
        while (place > 0 && sets.isNullable(rule.right[place - 1])) --place;
        tailStart.add(place > 0 && rule.right[place - 1].isNonterminal() ? place - 1 : place);
    }
    const auto hasTail = [&](RuleId rule) { return tailStart[rule] < grammar.rules[rule].right.size(); };
    RuleWalker(grammar, automaton).walk(hasTail, [&](GotoId id, RuleId rule, const std::vector<StateId>& path) {
        const std::vector<Symbol>& right = grammar.rules[rule].right;
        for (std::size_t place = tailStart[rule]; place + 1 < path.size(); ++place)
            includes.edges.emplace_back(numbers.of(path[place], right[place].nonterminal()).value(), id.value());
    });
    GotoSets follow = readSets(grammar, sets, automaton);
    closeOverEdges(std::move(includes), follow);
    return follow;
}

KernelSets kernelLookaheads(const Grammar& grammar, const Automaton& automaton, const GotoSets& follow) {
    KernelSets lookaheads;
    IndexVector<StateId, std::map<Item, std::size_t>> places;
    for (const State& state : automaton.states) {
        lookaheads.emplace_back(state.kernel.size(), TerminalSet(grammar.terminals.size()));
        places.emplace_back();
        for (std::size_t place = 0; place < state.kernel.size(); ++place) {
            places.back().emplace(state.kernel[place], place);
            if (state.kernel[place].rule == startRule) lookaheads.back()[place].insert(endMarker);
        }
    }
    RuleWalker(grammar, automaton).walk(everyRule, [&](GotoId id, RuleId rule, const std::vector<StateId>& path) {
        for (std::uint32_t dot = 1; dot < path.size(); ++dot)
            lookaheads[path[dot]][places[path[dot]].at({rule, dot})] |= follow[id];
    });
    return lookaheads;
}

// The paper's "lookback" relation, followed forwards: from (p, A), along each rule of A, to the state that reduces.
void addLalrLookaheads(const Grammar& grammar, const FirstFollow& sets, Automaton& automaton) {
    for (State& state : automaton.states)
        for (Reduction& reduction : state.reductions) reduction.lookahead = TerminalSet(grammar.terminals.size());
    const GotoSets follow = followSets(grammar, sets, automaton);
    RuleWalker(grammar, automaton).walk(everyRule, [&](GotoId id, RuleId rule, const std::vector<StateId>& path) {
        std::vector<Reduction>& reductions = automaton.states[path.back()].reductions;
        const auto reduction = std::ranges::lower_bound(reductions, rule, {}, &Reduction::rule);
        reduction->lookahead |= follow[id];
    });
}

} // namespace cibolo::parsegen
