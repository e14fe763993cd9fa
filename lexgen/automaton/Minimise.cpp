#include "lexgen/automaton/Minimise.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <span>
#include <utility>

namespace cibolo::lexgen {
namespace {

using BlockId = Index<struct BlockTag>;

/// The transitions into each state but the dead one.
class Predecessors {
public:
    struct Edge {
        StateId from;
        ClassId input;
    };

    explicit Predecessors(const StateTable& table) : begin_(table.states.size() + 1) {
        for (const StateId target : table.transitions)
            if (target != deadState) ++begin_[target.value()];
        std::partial_sum(begin_.begin(), begin_.end(), begin_.begin());
        edges_.resize(begin_.back());
        for (const StateId state : table.states.ids())
            for (const ClassId input : table.classes())
                if (const StateId target = table.next(state, input); target != deadState)
                    edges_[--begin_[target.value()]] = {state, input};
    }

    std::span<const Edge> of(StateId state) const {
        return {edges_.data() + begin_[state.value()], edges_.data() + begin_[state.value() + 1]};
    }

private:
    std::vector<std::size_t> begin_;
    std::vector<Edge> edges_;
};

/// Which states can come to accept: those that a search backwards from the accepting ones reaches.
IndexVector<StateId, bool> liveStates(const StateTable& table, const Predecessors& predecessors) {
    std::vector<StateId> accepting;
    for (const StateId state : table.states.ids())
        if (table.states[state] != State{}) accepting.push_back(state);
    const auto backwards = [&](StateId state, auto leadsTo) {
        for (const Predecessors::Edge& edge : predecessors.of(state)) leadsTo(edge.from);
    };
    IndexVector<StateId, bool> live(table.states.size());
    for (const StateId state : searchFrom(table.states.size(), accepting, backwards).order) live[state] = true;
    return live;
}

/// Hopcroft, "An n log n algorithm for minimizing states in a finite automaton" (1971), on the partition of Valmari
/// and Lehtinen, "Efficient minimization of DFAs with partial transition functions" (2008).
///
/// A block B splits a block C on input a if δ(·, a) takes some of C into B and some elsewhere. Once all blocks are
/// stable under C, stability under one half of C implies it under the other, so only the smaller half need serve as
/// a splitter. For the same reason the dead states' block never serves, and missing transitions cost nothing.
class Minimiser {
public:
    Minimiser(const StateTable& table, Accepting accepting, MinimisationRecord* record)
        : table_(table), accepting_(accepting), record_(record), blockOf_(table.states.size()),
          placeOf_(table.states.size()), sources_(table.classCount) {}

    StateTable run() {
        refine();
        return quotient();
    }

private:
    /// The states at [begin, end) in members_; the first `marked` of them lead into the current splitter.
    struct Block {
        std::size_t begin = 0;
        std::size_t end = 0;
        std::size_t marked = 0;
    };

    std::span<const RuleId> keptRules(StateId state) const {
        const std::span<const RuleId> rules = table_.states[state].accepted;
        return accepting_ == Accepting::FirstRule && !rules.empty() ? rules.first(1) : rules;
    }

    std::size_t sizeOf(BlockId block) const { return blocks_[block].end - blocks_[block].begin; }

    void refine() {
        const Predecessors predecessors(table_);
        groupByAcceptance(liveStates(table_, predecessors));
        // Any order is right. Small splitters first leave little for the large ones to do.
        for (const BlockId block : blocks_.ids()) splitters_.push_back(block);
        std::ranges::stable_sort(splitters_, [&](BlockId a, BlockId b) { return sizeOf(a) > sizeOf(b); });
        while (!splitters_.empty()) {
            const BlockId splitter = splitters_.back();
            splitters_.pop_back();
            splitBy(splitter, predecessors);
        }
    }

    void groupByAcceptance(const IndexVector<StateId, bool>& live) {
        std::pair<std::vector<RuleId>, std::optional<RuleId>> key;
        std::map<decltype(key), std::vector<StateId>> groups;
        for (const StateId state : table_.states.ids()) {
            if (!live[state]) continue;
            const std::span<const RuleId> rules = keptRules(state);
            key.first.assign(rules.begin(), rules.end());
            key.second = table_.states[state].acceptedAtEnd;
            groups[key].push_back(state);
        }
        for (const auto& [acceptance, group] : groups) {
            const BlockId block = blocks_.add({members_.size(), members_.size() + group.size()});
            for (const StateId state : group) {
                blockOf_[state] = block;
                placeOf_[state] = members_.size();
                members_.push_back(state);
            }
            if (record_) record_->initialGroups.push_back(group);
        }
    }

    void splitBy(BlockId id, const Predecessors& predecessors) {
        const Block splitter = blocks_[id];
        std::vector<ClassId> inputs;
        for (std::size_t place = splitter.begin; place < splitter.end; ++place)
            for (const auto& [from, input] : predecessors.of(members_[place])) {
                if (sizeOf(*blockOf_[from]) == 1) continue;
                if (sources_[input].empty()) inputs.push_back(input);
                sources_[input].push_back(from);
            }
        std::ranges::sort(inputs);
        for (const ClassId input : inputs) {
            for (const StateId state : sources_[input]) mark(state);
            for (const BlockId block : touched_) split(block, input, splitter);
            sources_[input].clear();
            touched_.clear();
        }
    }

    void mark(StateId state) {
        Block& block = blocks_[*blockOf_[state]];
        if (block.marked == 0) touched_.push_back(*blockOf_[state]);
        const StateId displaced = members_[block.begin + block.marked++];
        std::swap(members_[placeOf_[state]], members_[placeOf_[displaced]]);
        std::swap(placeOf_[state], placeOf_[displaced]);
    }

    void split(BlockId id, ClassId input, const Block& splitter) {
        const std::size_t middle = blocks_[id].begin + std::exchange(blocks_[id].marked, 0);
        const Block leading{blocks_[id].begin, middle};
        const Block others{middle, blocks_[id].end};
        if (others.begin == others.end) return;
        if (record_) record_->splits.push_back({groupOf(leading), groupOf(others), input, groupOf(splitter)});
        const bool fewerLead = middle - leading.begin <= others.end - middle;
        blocks_[id] = fewerLead ? others : leading;
        const BlockId half = blocks_.add(fewerLead ? leading : others);
        for (std::size_t place = blocks_[half].begin; place < blocks_[half].end; ++place)
            blockOf_[members_[place]] = half;
        splitters_.push_back(half);
    }

    MinimisationRecord::Group groupOf(const Block& block) const {
        MinimisationRecord::Group group(members_.data() + block.begin, members_.data() + block.end);
        std::ranges::sort(group);
        return group;
    }

    StateTable quotient() const {
        StateTable result{table_.classCount};
        result.states.reserve(blocks_.size() + 1);
        result.states.add({});
        IndexVector<BlockId, StateId> stateOf(blocks_.size(), deadState);
        IndexVector<StateId, StateId> representative{deadState};
        for (const StateId state : table_.reachedFrom(table_.starts))
            if (blockOf_[state] && stateOf[*blockOf_[state]] == deadState) {
                const std::span<const RuleId> rules = keptRules(state);
                stateOf[*blockOf_[state]] =
                    result.states.add({{rules.begin(), rules.end()}, table_.states[state].acceptedAtEnd});
                representative.add(state);
            }

        IndexVector<StateId, StateId> becomes;
        for (const std::optional<BlockId> block : blockOf_) becomes.add(block ? stateOf[*block] : deadState);
        result.transitions.reserve(result.states.size() * result.classCount);
        for (const StateId state : representative)
            for (const ClassId input : table_.classes())
                result.transitions.push_back(becomes[table_.next(state, input)]);
        for (const StateId start : table_.starts) result.starts.push_back(becomes[start]);
        if (record_) record_->becomes = std::move(becomes);
        return result;
    }

    const StateTable& table_;
    Accepting accepting_;
    MinimisationRecord* record_;

    IndexVector<BlockId, Block> blocks_;
    std::vector<StateId> members_;
    IndexVector<StateId, std::optional<BlockId>> blockOf_; ///< none for a state that is as good as dead
    IndexVector<StateId, std::size_t> placeOf_;            ///< in members_
    IndexVector<ClassId, std::vector<StateId>> sources_;   ///< the states that lead into the current splitter
    std::vector<BlockId> touched_;
    std::vector<BlockId> splitters_; ///< those yet to serve
};

} // namespace

StateTable minimise(const StateTable& table, Accepting accepting, MinimisationRecord* record) {
    return Minimiser(table, accepting, record).run();
}

} // namespace cibolo::lexgen
