// The two things that the subset construction runs over, behind one shape.
#pragma once

#include "lexgen/automaton/Followpos.hpp"
#include "lexgen/automaton/Nfa.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace cibolo::lexgen {

/// A state is a set of positions, and reading some of them leads to the union of their followpos.
class PositionSource {
public:
    using Member = PositionId;

    explicit PositionSource(const SyntaxTree& tree) : tree_(tree), followpos_(tree) {}

    const Position& operator[](PositionId member) const { return tree_.positions[member]; }
    std::optional<RuleId> accepted(PositionId member) const {
        const Position& position = tree_.positions[member];
        return position.symbol ? std::nullopt : std::optional(position.rule);
    }

    std::size_t memberCount() const { return tree_.positions.size(); }
    std::size_t startCount() const { return tree_.starts.size(); }
    const PositionSet& start(std::size_t index) { return followpos_.firstOfAny(tree_.starts[index]); }
    const PositionSet& successors(const PositionSet& readers) { return followpos_.followOfAny(readers); }
    std::size_t takeWork() { return followpos_.takeWork(); }

private:
    const SyntaxTree& tree_;
    Followpos followpos_;
};

/// A state is a set of NFA states, and reading some of them leads to the ε-closure of their targets.
class NfaSource {
public:
    using Member = NfaStateId;
    using Members = std::vector<NfaStateId>;

    explicit NfaSource(const Nfa& nfa) : nfa_(nfa), lastVisit_(nfa.states.size()) {}

    const NfaState& operator[](NfaStateId member) const { return nfa_.states[member]; }
    std::optional<RuleId> accepted(NfaStateId member) const { return nfa_.states[member].accepted; }

    std::size_t memberCount() const { return nfa_.states.size(); }
    std::size_t startCount() const { return nfa_.starts.size(); }
    Members start(std::size_t index) { return closure({nfa_.starts[index]}); }
    Members successors(Members readers) {
        for (NfaStateId& reader : readers) reader = nfa_.states[reader].targets.front();
        return closure(std::move(readers));
    }
    std::size_t takeWork() { return std::exchange(work_, 0); }

private:
    Members closure(Members open) {
        Members closed;
        for (++visit_; !open.empty(); work_ += 2) { // one step to visit, and one to sort
            const NfaStateId id = open.back();
            open.pop_back();
            if (std::exchange(lastVisit_[id], visit_) == visit_) continue;
            closed.push_back(id);
            const NfaState& state = nfa_.states[id];
            if (!state.symbol) open.insert(open.end(), state.targets.begin(), state.targets.end());
        }
        std::ranges::sort(closed);
        return closed;
    }

    const Nfa& nfa_;
    IndexVector<NfaStateId, std::size_t> lastVisit_;
    std::size_t visit_ = 0;
    std::size_t work_ = 0;
};

} // namespace cibolo::lexgen
