#include "lexgen/automaton/Utf8.hpp"

#include "lexgen/automaton/DfaBudgets.hpp"

#include <algorithm>
#include <bit>
#include <map>

namespace cibolo::lexgen {
namespace {

constexpr std::size_t continuationCount = 64;

/// The code points whose UTF-8 starts with one byte, and the classes among them.
struct LeadByte {
    struct Run {
        CharRange range;
        std::size_t slot; ///< in `classes`
    };

    unsigned char byte = 0;
    unsigned continuations = 0;
    char32_t base = 0; ///< what the bits of the lead byte stand for
    std::vector<ClassId> classes;
    std::vector<Run> runs; ///< ascending
    /// The state after this byte, by the targets of `classes`.
    std::map<std::vector<StateId>, StateId> known;
};

LeadByte leadByte(unsigned char byte, const std::vector<ClassId>& candidates, const CharClasses& classes) {
    constexpr char32_t leastCodePoint[] = {0, 0x80, 0x800, 0x10000};
    LeadByte lead{byte, static_cast<unsigned>(std::countl_one(byte)) - 1}; // 110xxxxx has one byte after it
    lead.base = (byte & (0x3FU >> lead.continuations)) << (6 * lead.continuations);
    const char32_t last = lead.base + (1U << (6 * lead.continuations)) - 1;
    const CharSet valid =
        CharSet::range(std::max(lead.base, leastCodePoint[lead.continuations]), std::min(last, lastCodePoint)) &
        CharSet::all(Alphabet::Unicode);
    for (const ClassId id : candidates) {
        const CharSet common = valid & classes.members[id].characters;
        for (const CharRange& range : common.ranges()) lead.runs.push_back({range, lead.classes.size()});
        if (!common.empty()) lead.classes.push_back(id);
    }
    std::ranges::sort(lead.runs, [](const auto& a, const auto& b) { return a.range < b.range; });
    return lead;
}

/// Gives each state a trie over continuation bytes in place of its transitions on multi-byte characters. Equal
/// subtries are one state, so the hundreds of states that \p{L} takes serve every state with the same targets.
class Utf8Lowerer {
public:
    Utf8Lowerer(const StateTable& table, const CharClasses& classes, const Spec& spec, const Limits& limits)
        : table_(table), budgets_(limits, [this, &spec]() -> const Rule& { return spec.rules[culprit()]; }) {
        for (const ClassId id : classes.members.ids()) {
            const CharSet& members = classes.members[id].characters;
            if (members.ranges().back().last >= firstHighByte) highClasses_.push_back(id);
            if (members.contains(invalidCharacter)) invalidClass_ = id;
        }
        for (unsigned char byte = 0xC2; byte <= 0xF4; ++byte) leads_.push_back(leadByte(byte, highClasses_, classes));
    }

    HighRows run() {
        result_.ofState.resize(table_.states.size());
        budgets_.states.spend(table_.states.size() - 1);
        std::map<std::vector<StateId>, HighRows::Id> known;
        for (const StateId state : table_.states.ids()) {
            current_ = state;
            findTargets(state, highClasses_);
            const auto [entry, isNew] = known.try_emplace(targets_);
            if (isNew) entry->second = result_.rows.add(rowOf(state));
            result_.ofState[state] = entry->second;
        }
        return std::move(result_);
    }

private:
    using Row = std::array<StateId, continuationCount>;

    void findTargets(StateId state, const std::vector<ClassId>& inputs) {
        targets_.clear();
        for (const ClassId input : inputs) targets_.push_back(table_.next(state, input));
    }

    HighRow rowOf(StateId state) {
        const StateId onInvalid = invalidClass_ ? table_.next(state, *invalidClass_) : deadState;
        HighRow row;
        row.fill(onInvalid);
        for (LeadByte& lead : leads_) {
            findTargets(state, lead.classes);
            const auto [entry, isNew] = lead.known.try_emplace(targets_);
            if (isNew) entry->second = trie(lead, lead.base, lead.continuations);
            // If this byte alone could match, as invalid UTF-8, a scan must not stop before it in an accepting state.
            const bool mustProceed = entry->second == deadState && onInvalid != deadState;
            row[lead.byte - firstHighByte] = mustProceed ? stateWith(Row{}) : entry->second;
        }
        return row;
    }

    /// The state with `remaining` continuation bytes to read, three at most, for the code points from `base`.
    StateId trie(const LeadByte& lead, char32_t base, unsigned remaining) {
        const char32_t last = base + (1U << (6 * remaining)) - 1;
        const auto run = std::ranges::partition_point(
            lead.runs, [&](const LeadByte::Run& earlier) { return earlier.range.last < base; });
        if (run == lead.runs.end() || run->range.first > last) return deadState;
        if (run->range.first <= base && last <= run->range.last)
            return anyContinuations(remaining, targets_[run->slot]);
        Row row;
        for (char32_t index = 0; index < continuationCount; ++index)
            row[index] = trie(lead, base + (index << (6 * (remaining - 1))), remaining - 1);
        return row == Row{} ? deadState : stateWith(row);
    }

    StateId anyContinuations(unsigned count, StateId target) {
        for (; count > 0 && target != deadState; --count) {
            Row row;
            row.fill(target);
            target = stateWith(row);
        }
        return target;
    }

    StateId stateWith(const Row& row) {
        const auto [entry, isNew] = partial_.try_emplace(row);
        if (isNew) {
            budgets_.states.spend();
            HighRow whole{};
            std::copy(row.begin(), row.end(), whole.begin());
            entry->second = result_.ofState.add(result_.rows.add(whole));
        }
        return entry->second;
    }

    /// The rule that the current state is on its way to accept.
    RuleId culprit() const {
        for (const StateId state : table_.reachedFrom({current_}))
            if (!table_.states[state].accepted.empty()) return table_.states[state].accepted.front();
        return RuleId{0};
    }

    const StateTable& table_;
    StateId current_;
    DfaBudgets budgets_;
    std::vector<ClassId> highClasses_; ///< those with a member beyond ASCII
    std::optional<ClassId> invalidClass_;
    std::vector<LeadByte> leads_;
    HighRows result_;
    std::map<Row, StateId> partial_;
    std::vector<StateId> targets_;
};

} // namespace

HighRows lowerToUtf8(const StateTable& table, const CharClasses& classes, const Spec& spec, const Limits& limits) {
    return Utf8Lowerer(table, classes, spec, limits).run();
}

} // namespace cibolo::lexgen
