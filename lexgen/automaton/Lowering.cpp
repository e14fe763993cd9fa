#include "lexgen/automaton/Lowering.hpp"

#include "lexgen/automaton/Bounds.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace cibolo::lexgen {
namespace {

constexpr std::size_t byteCount = 256;
constexpr std::size_t firstContinuationByte = 0x80;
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

LeadByte leadByte(unsigned char byte, const CharClasses& classes) {
    constexpr char32_t leastCodePoint[] = {0, 0x80, 0x800, 0x10000};
    LeadByte lead{byte, byte < 0xE0 ? 1U : byte < 0xF0 ? 2U : 3U};
    lead.base = (byte & (0x3FU >> lead.continuations)) << (6 * lead.continuations);
    const char32_t last = lead.base + (1U << (6 * lead.continuations)) - 1;
    const CharSet valid =
        CharSet::range(std::max(lead.base, leastCodePoint[lead.continuations]), std::min(last, lastCodePoint)) &
        CharSet::all(Alphabet::Unicode);
    for (const ClassId id : classes.members.ids()) {
        const CharSet common = valid & classes.members[id].characters;
        for (const CharRange& range : common.ranges()) lead.runs.push_back({range, lead.classes.size()});
        if (!common.empty()) lead.classes.push_back(id);
    }
    std::sort(lead.runs.begin(), lead.runs.end(), [](const auto& a, const auto& b) { return a.range < b.range; });
    return lead;
}

/// Gives each state a trie over continuation bytes in place of its transitions on multi-byte characters. Equal
/// subtries are one state, so the hundreds of states that \p{L} takes serve every state with the same targets.
class Lowerer {
public:
    Lowerer(const StateTable& table, const CharClasses& classes, const Spec& spec, const Limits& limits)
        : table_(table), spec_(spec), bounds_(limits), wide_{byteCount} {
        const bool isUnicode = spec.alphabet == Alphabet::Unicode;
        for (const ClassId id : classes.members.ids())
            for (char32_t byte = 0; byte < byteCount; ++byte)
                if (classes.members[id].characters.contains(isUnicode && byte >= 0x80 ? invalidCharacter : byte))
                    classOfByte_[byte] = id;
        for (unsigned char byte = 0xC2; isUnicode && byte <= 0xF4; ++byte) leads_.push_back(leadByte(byte, classes));
    }

    /// A table with a column for each byte.
    StateTable run() {
        wide_.starts = table_.starts;
        wide_.states = table_.states;
        wide_.transitions.resize(table_.states.size() * byteCount, deadState);
        for (const StateId state : table_.states.ids()) {
            for (const ClassId byte : wide_.classes())
                if (const std::optional<ClassId> input = classOfByte_[byte.value()])
                    wide_.next(state, byte) = table_.next(state, *input);
            for (LeadByte& lead : leads_) lowerLead(state, lead);
            if (wide_.states.size() - 1 > bounds_.states) refuse(state);
        }
        return std::move(wide_);
    }

private:
    using Row = std::array<StateId, continuationCount>;

    void lowerLead(StateId state, LeadByte& lead) {
        targets_.clear();
        for (const ClassId input : lead.classes) targets_.push_back(table_.next(state, input));
        auto entry = lead.known.find(targets_);
        if (entry == lead.known.end())
            entry = lead.known.emplace(targets_, trie(lead, lead.base, lead.continuations)).first;
        // If this byte alone could match, as invalid UTF-8, a scan must not stop before it in an accepting state.
        const bool mustProceed =
            entry->second == deadState && wide_.next(state, ClassId{invalidByteStandIn}) != deadState;
        const StateId target = mustProceed ? stateWith(Row{}) : entry->second;
        wide_.next(state, ClassId{lead.byte}) = target;
    }

    /// The state with `remaining` continuation bytes to read, three at most, for the code points from `base`.
    StateId trie(const LeadByte& lead, char32_t base, unsigned remaining) {
        const char32_t last = base + (1U << (6 * remaining)) - 1;
        const auto run = std::partition_point(lead.runs.begin(), lead.runs.end(),
                                              [&](const LeadByte::Run& earlier) { return earlier.range.last < base; });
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
            entry->second = wide_.add({});
            std::copy(row.begin(), row.end(), &wide_.next(entry->second, ClassId{firstContinuationByte}));
        }
        return entry->second;
    }

    /// Blames the rule that the state is on its way to accept.
    [[noreturn]] void refuse(StateId from) const {
        IndexVector<StateId, bool> seen(table_.states.size());
        std::vector<StateId> order{from};
        std::size_t done = 0;
        for (; done < order.size() && table_.states[order[done]].accepted.empty(); ++done)
            for (const ClassId input : table_.classes())
                if (const StateId next = table_.next(order[done], input); !seen[next]) {
                    seen[next] = true;
                    order.push_back(next);
                }
        const RuleId culprit = done < order.size() ? table_.states[order[done]].accepted.front() : RuleId{0};
        throw bounds_.exceededBy(spec_.rules[culprit], wide_.states.size() - 1);
    }

    const StateTable& table_;
    const Spec& spec_;
    Bounds bounds_;
    std::array<std::optional<ClassId>, byteCount> classOfByte_{}; ///< of the byte as a character by itself
    std::vector<LeadByte> leads_;
    StateTable wide_;
    std::map<Row, StateId> partial_;
    std::vector<StateId> targets_; ///< of the current lead byte's classes, from the current state
};

/// For each byte, the first byte whose column is the same.
std::array<std::size_t, byteCount> firstEqualColumns(const StateTable& wide) {
    std::array<std::size_t, byteCount> first{};
    for (const StateId state : wide.states.ids()) {
        const StateId* row = &wide.transitions[state.value() * byteCount];
        const auto before = first;
        for (std::size_t byte = 0; byte < byteCount; ++byte)
            while (before[first[byte]] != before[byte] || row[first[byte]] != row[byte]) ++first[byte];
    }
    return first;
}

Dfa mergeColumns(StateTable wide) {
    const auto first = firstEqualColumns(wide);
    Dfa dfa;
    IndexVector<ClassId, ClassId> columnOf;
    for (std::size_t byte = 0; byte < byteCount; ++byte)
        dfa.classOf[byte] = first[byte] == byte ? columnOf.add(ClassId{byte}) : dfa.classOf[first[byte]];
    dfa.classCount = columnOf.size();
    dfa.transitions.reserve(wide.states.size() * dfa.classCount);
    for (const StateId state : wide.states.ids())
        for (const ClassId column : columnOf) dfa.transitions.push_back(wide.next(state, column));
    dfa.states = std::move(wide.states);
    dfa.starts = std::move(wide.starts);
    return dfa;
}

} // namespace

Dfa lowerToBytes(const StateTable& table, const CharClasses& classes, const Spec& spec, const Limits& limits) {
    return mergeColumns(Lowerer(table, classes, spec, limits).run());
}

} // namespace cibolo::lexgen
