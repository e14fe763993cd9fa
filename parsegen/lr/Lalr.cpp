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
#include <functional>
#include <map>

namespace cibolo::parsegen {
namespace {

using RuleLists = IndexVector<NonterminalId, std::vector<RuleId>>;

template <class Wanted>
RuleLists rulesWhere(const Grammar& grammar, Wanted wanted) {
    RuleLists lists(grammar.nonterminals.size());
    for (const RuleId rule : grammar.rules.ids())
        if (wanted(rule)) lists[grammar.rules[rule].left].push_back(rule);
    return lists;
}

/// Follows rules from the states that start them. A path ends early where an unreachable state has been dropped.
class RuleWalker {
public:
    RuleWalker(const Grammar& grammar, const Automaton& automaton) : grammar_(grammar), automaton_(automaton) {}

    /// For each goto (p, A) and each of these rules of A, calls visit(goto, rule, path), where path[i] is the state
    /// that p reaches by i symbols of the rule.
    template <class Visit>
    void walk(const RuleLists& rules, Visit visit) {
        GotoId id;
        for (const StateId from : automaton_.states.ids()) {
            for (const Goto& edge : automaton_.states[from].gotos) {
                for (const RuleId rule : rules[edge.nonterminal]) visit(id, rule, follow(from, rule));
                ++id;
            }
        }
    }

    const std::vector<StateId>& follow(StateId from, RuleId rule) {
        path_.assign(1, from);
        for (const Symbol symbol : grammar_.rules[rule].right) {
            const std::optional<StateId> next = automaton_.states[path_.back()].successor(symbol);
            if (!next) break;
            path_.push_back(*next);
        }
        return path_;
    }

private:
    const Grammar& grammar_;
    const Automaton& automaton_;
    std::vector<StateId> path_;
};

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
    const RuleLists rules = rulesWhere(grammar, hasTail);
    RuleWalker(grammar, automaton).walk(rules, [&](GotoId id, RuleId rule, const std::vector<StateId>& path) {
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
    const RuleLists rules = rulesWhere(grammar, [](RuleId) { return true; });
    RuleWalker(grammar, automaton).walk(rules, [&](GotoId id, RuleId rule, const std::vector<StateId>& path) {
        for (std::uint32_t dot = 1; dot < path.size(); ++dot)
            lookaheads[path[dot]][places[path[dot]].at({rule, dot})] |= follow[id];
    });
    return lookaheads;
}

// The paper's "lookback" relation, followed forwards: from (p, A), along each rule of A, to the state that reduces.
void addLalrLookaheads(const Grammar& grammar, const FirstFollow& sets, Automaton& automaton) {
    for (State& state : automaton.states)
        for (Reduction& reduction : state.reductions) reduction.lookahead = TerminalSet(grammar.terminals.size());
    GotoSets follow = followSets(grammar, sets, automaton);
    RuleWalker walker(grammar, automaton);
    const auto addLookaheads = [&](GotoId id, RuleId rule, const std::vector<StateId>& path) {
        std::vector<Reduction>& reductions = automaton.states[path.back()].reductions;
        std::ranges::lower_bound(reductions, rule, {}, &Reduction::rule)->lookahead |= follow[id];
    };
    const auto startsWithShift = [&](RuleId rule) {
        return !grammar.rules[rule].right.empty() && grammar.rules[rule].right.front().isTerminal();
    };
    walker.walk(rulesWhere(grammar, std::not_fn(startsWithShift)), addLookaheads);

    // The other rules could be walked in the same way. But they lead the same way from all states that share a list of
    // shifts, so the first such goto collects the sets of the rest, and walks for them all.
    const RuleLists shifted = rulesWhere(grammar, startsWithShift);
    std::map<std::pair<const Shift*, NonterminalId>, std::pair<StateId, GotoId>> firstGotos;
    GotoId id;
    for (const StateId from : automaton.states.ids()) {
        const State& state = automaton.states[from];
        for (const Goto& edge : state.gotos) {
            const std::vector<RuleId>& rules = shifted[edge.nonterminal];
            if (rules.size() >= Shifts::shortestLong) {
                const auto first = firstGotos.try_emplace({state.shifts.begin(), edge.nonterminal}, from, id).first;
                follow[first->second.second] |= follow[id];
            } else {
                for (const RuleId rule : rules) addLookaheads(id, rule, walker.follow(from, rule));
            }
            ++id;
        }
    }
    for (const auto& [key, first] : firstGotos)
        for (const RuleId rule : shifted[key.second])
            addLookaheads(first.second, rule, walker.follow(first.first, rule));
}

} // namespace cibolo::parsegen
