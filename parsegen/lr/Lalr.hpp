// The sets behind LALR's lookaheads, which IELR and the views use too. Lalr.cpp defines them.
#pragma once

#include "parsegen/grammar/FirstFollow.hpp"
#include "parsegen/lr/Automaton.hpp"

#include <vector>

namespace cibolo::parsegen {

using GotoId = Index<struct GotoTag>;

/// Numbers the gotos of all states in one sequence.
class GotoNumbers {
public:
    explicit GotoNumbers(const Automaton& automaton);

    std::size_t count() const { return count_; }
    GotoId of(StateId state, NonterminalId nonterminal) const;

private:
    const Automaton& automaton_;
    IndexVector<StateId, std::size_t> first_;
    std::size_t count_ = 0;
};

using GotoSets = IndexVector<GotoId, TerminalSet>;
/// By state, then by place in its kernel.
using KernelSets = IndexVector<StateId, std::vector<TerminalSet>>;

/// Read(p, A): what can be shifted after the goto, before any rule that was open in p is reduced.
GotoSets readSets(const Grammar& grammar, const FirstFollow& sets, const Automaton& automaton);

/// Follow(p, A): what can come after the goto, which is the lookahead of each item A -> • ω in p.
GotoSets followSets(const Grammar& grammar, const FirstFollow& sets, const Automaton& automaton);

KernelSets kernelLookaheads(const Grammar& grammar, const Automaton& automaton, const GotoSets& follow);

} // namespace cibolo::parsegen
