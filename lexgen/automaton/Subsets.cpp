#include "lexgen/automaton/Subsets.hpp"

#include "lexgen/automaton/DfaBudgets.hpp"
#include "lexgen/automaton/Refinement.hpp"
#include "lexgen/automaton/SubsetSources.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace cibolo::lexgen {
namespace {

/// One step of FNV-1a, a word at a time.
std::size_t mixedHash(std::size_t hash, std::uint32_t word) {
    return (hash ^ (word + 1)) * std::size_t{0x100000001B3};
}

/// Ranks the rules that match one text. A reserved word counts only beside its rule, and wins where that rule would.
void rankRules(std::vector<RuleId>& rules, const Spec& spec) {
    std::ranges::sort(rules);
    const auto words = std::ranges::find_if(rules, [&](RuleId id) { return spec.rules[id].reservedIn.has_value(); });
    const auto lacksItsRule = [&](RuleId word) {
        return !std::binary_search(rules.begin(), words, *spec.rules[word].reservedIn);
    };
    rules.erase(std::remove_if(words, rules.end(), lacksItsRule), rules.end());
    const auto winner =
        std::ranges::find_if(rules, [&](RuleId id) { return spec.rules[id].reservedIn == rules.front(); });
    if (winner != rules.end()) std::rotate(rules.begin(), winner, winner + 1);
    // A rule that gives the last character back has the shorter lexeme.
    if (rules.size() > 1 && spec.rules[rules.front()].givesBack())
        std::stable_partition(rules.begin(), rules.end(), [&](RuleId id) { return !spec.rules[id].givesBack(); });
}

/// Rabin and Scott, "Finite automata and their decision problems" (1959):
///
///     δ(S, a) = successors({ m ∈ S : m reads a })
///
/// Within one state most classes have the same readers, so each target is worked out once for a group of classes.
template <class Source>
class SubsetBuilder {
public:
    using Member = typename Source::Member;
    using Members = std::vector<Member>;
    using Steps = std::vector<SubsetStep<Member>>;

    SubsetBuilder(Source source, const CharClasses& classes, const Spec& spec, const Limits& limits, Steps* steps)
        : source_(std::move(source)), classes_(classes), spec_(spec),
          budgets_(limits, [this]() -> const Rule& { return spec_.rules[culprit()]; }), steps_(steps),
          groupsOf_(classes.ofSymbol.size()), lastStateWith_(classes.ofSymbol.size(), deadState) {}

    Subsets<Member> build() {
        result_.table.classCount = classes_.members.size();
        // There are seldom more states than members, and room that is never used costs nothing.
        const std::size_t likelyStates = std::min(source_.memberCount(), budgets_.states.left()) + 2;
        result_.table.transitions.reserve(std::min(likelyStates * result_.table.classCount, budgets_.cells.left()));
        byHash_.reserve(likelyStates);
        stateFor({});
        for (std::size_t index = 0; index < source_.startCount(); ++index)
            result_.table.starts.push_back(stateFor(source_.start(index)));
        for (StateId state{1}; state.value() < result_.members.size(); ++state) fillRow(state);
        return std::move(result_);
    }

private:
    using Group = Refinement::Group;

    void fillRow(StateId state) {
        const std::size_t groupCount = groupClasses(state);
        findReaders(state, groupCount);
        targets_.assign(1, deadState);
        for (Group group = 1; group <= groupCount; ++group) {
            const std::size_t known = result_.members.size();
            preferSeparator(readers_[group]);
            targets_.push_back(stateFor(source_.successors(readers_[group])));
            if (steps_ && !readers_[group].empty()) record(state, group, targets_.back(), known);
        }
        for (const ClassId input : result_.table.classes())
            result_.table.next(state, input) = targets_[groups_.groupOf(input.value())];
    }

    /// Groups the classes by which of the state's symbols hold them.
    std::size_t groupClasses(StateId state) {
        groups_.reset(result_.table.classCount);
        symbols_.clear();
        for (const Member member : result_.members[state]) {
            const std::optional<SymbolId> symbol = source_[member].symbol;
            if (!symbol || std::exchange(lastStateWith_[*symbol], state) == state) continue;
            symbols_.push_back(*symbol);
            groups_.beginSet();
            for (const ClassId input : classes_.ofSymbol[*symbol]) groups_.add(input.value());
            budgets_.steps.spend(classes_.ofSymbol[*symbol].size());
        }
        return groups_.finish();
    }

    void findReaders(StateId state, std::size_t groupCount) {
        for (const SymbolId symbol : symbols_) {
            std::vector<Group>& own = groupsOf_[symbol];
            own.clear();
            // Groups are numbered by their first classes, so one that is not above the last has been seen.
            for (const ClassId input : classes_.ofSymbol[symbol])
                if (const Group group = groups_.groupOf(input.value()); own.empty() || own.back() < group)
                    own.push_back(group);
        }
        readers_.resize(std::max(readers_.size(), groupCount + 1));
        for (Group group = 1; group <= groupCount; ++group) readers_[group].clear();
        for (const Member member : result_.members[state]) {
            if (!source_[member].symbol || losesToEarlierRule(member, result_.table.states[state])) continue;
            const std::vector<Group>& own = groupsOf_[*source_[member].symbol];
            for (const Group group : own) readers_[group].push_back(member);
            budgets_.steps.spend(2 * own.size());
        }
    }

    /// Whether the member is a character to give back, after a lexeme that an earlier rule matches outright.
    bool losesToEarlierRule(Member member, const State& state) const {
        if (!source_[member].orEndOfInput || state.accepted.empty()) return false;
        return state.accepted.front() < source_[member].rule && !spec_.rules[state.accepted.front()].givesBack();
    }

    /// Where the separator reads a character, nothing else does. Only reserved words come after it.
    void preferSeparator(Members& readers) const {
        const auto ruleOf = [&](Member member) -> const Rule& { return spec_.rules[source_[member].rule]; };
        const auto last =
            std::find_if(readers.rbegin(), readers.rend(), [&](Member member) { return !ruleOf(member).reservedIn; });
        if (last != readers.rend() && ruleOf(*last).isSeparator) readers = Members{*last};
    }

    StateId stateFor(const Members& members) {
        std::size_t hash = 0;
        for (const Member member : members) hash = mixedHash(hash, member.value());
        budgets_.steps.spend(members.size() + source_.takeWork());
        for (auto [entry, end] = byHash_.equal_range(hash); entry != end; ++entry)
            if (result_.members[entry->second] == members) return entry->second;

        const StateId state = result_.table.add(acceptanceOf(members));
        byHash_.emplace(hash, state);
        result_.members.add(members);
        if (state != deadState) budgets_.states.spend();
        budgets_.cells.spend(result_.table.classCount);
        return state;
    }

    State acceptanceOf(const Members& members) const {
        State state;
        for (const Member member : members)
            if (const std::optional<RuleId> rule = source_.accepted(member)) state.accepted.push_back(*rule);
        rankRules(state.accepted, spec_);
        for (const Member member : members) {
            if (losesToEarlierRule(member, state))
                state.accepted.push_back(source_[member].rule); // as a loser, for the warnings to find
            else if (source_[member].orEndOfInput && !state.acceptedAtEnd)
                state.acceptedAtEnd = source_[member].rule;
        }
        return state;
    }

    void record(StateId from, Group group, StateId to, std::size_t statesBefore) {
        std::vector<ClassId> inputs;
        for (const ClassId input : result_.table.classes())
            if (groups_.groupOf(input.value()) == group) inputs.push_back(input);
        steps_->push_back({from, std::move(inputs), readers_[group], to, to.value() >= statesBefore});
        budgets_.steps.spend(result_.table.classCount + 50); // a step's own memory, in words, counts as work too
    }

    /// The rule that does most to tell the latest states apart: the one with most different shares in them.
    RuleId culprit() const {
        constexpr std::size_t sampleSize = 1'000'000;
        IndexVector<RuleId, std::unordered_set<std::size_t>> shares(spec_.rules.size());
        std::size_t sampled = 0;
        for (auto state = result_.members.rbegin(); state != result_.members.rend() && sampled < sampleSize; ++state) {
            std::unordered_map<RuleId, std::size_t> hashes;
            for (const Member member : *state) {
                if (!source_[member].symbol) continue;
                std::size_t& hash = hashes[source_[member].rule];
                hash = mixedHash(hash, member.value());
            }
            for (const auto& [rule, hash] : hashes) shares[rule].insert(hash);
            sampled += state->size();
        }
        const auto most =
            std::ranges::max_element(shares, [](const auto& a, const auto& b) { return a.size() < b.size(); });
        return RuleId{static_cast<std::size_t>(most - shares.begin())};
    }

    Source source_;
    const CharClasses& classes_;
    const Spec& spec_;
    DfaBudgets budgets_;
    Steps* steps_;
    Subsets<Member> result_;
    std::unordered_multimap<std::size_t, StateId> byHash_;

    // About the state whose row is being filled.
    Refinement groups_;
    std::vector<SymbolId> symbols_;
    IndexVector<SymbolId, std::vector<Group>> groupsOf_;
    IndexVector<SymbolId, StateId> lastStateWith_;
    std::vector<Members> readers_; ///< by group
    std::vector<StateId> targets_; ///< by group
};

} // namespace

Subsets<PositionId> buildSubsets(const SyntaxTree& tree, const CharClasses& classes, const Spec& spec,
                                 const Limits& limits, std::vector<SubsetStep<PositionId>>* steps) {
    return SubsetBuilder(PositionSource(tree), classes, spec, limits, steps).build();
}

Subsets<NfaStateId> buildSubsets(const Nfa& nfa, const CharClasses& classes, const Spec& spec, const Limits& limits,
                                 std::vector<SubsetStep<NfaStateId>>* steps) {
    return SubsetBuilder(NfaSource(nfa), classes, spec, limits, steps).build();
}

} // namespace cibolo::lexgen
