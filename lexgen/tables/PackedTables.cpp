#include "lexgen/tables/PackedTables.hpp"

#include "lexgen/tables/Copying.hpp"

#include <algorithm>
#include <optional>

namespace cibolo::lexgen {
namespace {

enum class Role { Start, Inner, Marked, Stop };

/// The runs of PackedTables, in their order.
enum class Run { Unmarked, UnmarkedSkipped, MarkedSkipped, Marked, Stop };

/// A DFA state, with what its restart depends on.
struct StateCopy {
    StateId origin;
    Role role = Role::Inner;
    bool afterNewline = false;
    ModeId mode = initialMode;
};

class Packer {
public:
    Packer(const Spec& spec, const Dfa& dfa, const PackingOptions& options)
        : spec_(spec), dfa_(dfa), options_(options), stopping_(spec.rules.size()),
          known_(dfa.states.size() * variants) {
        for (const RuleId id : spec.rules.ids()) {
            const Rule& rule = spec.rules[id];
            const auto change = options.modeChanges.find(id);
            const bool isFolded = change != options.modeChanges.end() && change->second.isFolded;
            stopping_[id] = rule.context || rule.error || ((rule.pop || rule.push) && !isFolded);
        }
    }

    PackedTables pack() {
        findClasses();
        byteOf_.resize(inputs_.size());
        for (std::size_t byte = 0; byte < 256; ++byte) byteOf_[classOf_[byte]] = static_cast<unsigned char>(byte);
        copies_.assign(2, {deadState, Role::Stop});
        rows_.reserve(2 * dfa_.states.size() * inputs_.size());
        rows_.resize(2 * inputs_.size());
        copyModes();
        for (const Restart& restart : restarts_) foldIn(restart);
        if (!options_.modeChanges.empty()) addStopsForModes();
        copyRow(starts_.front(), backUp);
        copyRow(enclosingState(), lost);
        return renumbered();
    }

private:
    using CopyId = Index<struct CopyTag>;
    static constexpr CopyId backUp{0}; ///< a token has ended, but only the plain loop can tell where or what follows
    static constexpr CopyId lost{1};   ///< no token starts with this byte
    static constexpr std::size_t variants = 6;

    /// Where this copy has no transition, the next token begins.
    struct Restart {
        CopyId copy;
        ModeId mode;
    };

    bool isAnchored(ModeId mode) const {
        return dfa_.start(mode, LinePlace::Within) != dfa_.start(mode, LinePlace::Start);
    }

    /// The DFA's classes; where there are anchors, the newline has one to itself.
    void findClasses() {
        for (const ClassId input : dfa_.classes()) inputs_.push_back(input);
        for (std::size_t byte = 0; byte < 256; ++byte)
            classOf_[byte] = static_cast<std::uint8_t>(dfa_.classOf[byte].value());
        if (options_.filters) setAsciiApart();
        bool anchored = false;
        for (const ModeId mode : spec_.modes.ids()) anchored = anchored || isAnchored(mode);
        if (!anchored || std::ranges::count(classOf_, classOf_['\n']) == 1) return;
        classOf_['\n'] = static_cast<std::uint8_t>(inputs_.size());
        inputs_.push_back(dfa_.classOf['\n']);
    }

    /// A filter treats an ASCII byte that has no transition otherwise than one that may be invalid.
    void setAsciiApart() {
        const auto beyondAscii = classOf_.begin() + 0x80;
        for (const ClassId input : dfa_.classes()) {
            const auto shared = static_cast<std::uint8_t>(input.value());
            if (std::count(classOf_.begin(), beyondAscii, shared) == 0) continue;
            if (std::count(beyondAscii, classOf_.end(), shared) == 0) continue;
            std::replace(beyondAscii, classOf_.end(), shared, static_cast<std::uint8_t>(inputs_.size()));
            inputs_.push_back(input);
        }
    }

    /// A state restarts in its own mode, so each mode copies the states that it shares. Past a budget, the remaining
    /// modes share one set that never restarts.
    void copyModes() {
        const std::size_t budget = options_.copiesPerState * dfa_.states.size() + 1024;
        for (const ModeId mode : spec_.modes.ids()) {
            const std::size_t first = copies_.size();
            home_ = first <= budget ? std::optional(mode) : std::nullopt;
            if (home_ && options_.filters) copying_.add({spec_, dfa_, mode});
            for (const LinePlace place : {LinePlace::Within, LinePlace::Start})
                starts_.push_back(copyOf({dfa_.start(mode, place), Role::Start}));
            for (std::size_t copy = first; copy < copies_.size(); ++copy) fillRow(CopyId{copy});
            if (!home_) continue;
            ++restartingModes_;
            for (std::size_t copy = first; copy < copies_.size(); ++copy) slotOf(copies_[CopyId{copy}]).reset();
        }
    }

    std::optional<CopyId>& slotOf(const StateCopy& copy) {
        const std::size_t variant = 2 * static_cast<std::size_t>(copy.role) + (copy.afterNewline ? 1 : 0);
        return known_[copy.origin.value() * variants + variant];
    }

    CopyId copyOf(const StateCopy& copy) {
        std::optional<CopyId>& slot = slotOf(copy);
        if (!slot) slot = copies_.add({copy.origin, copy.role, copy.afterNewline, home_.value_or(initialMode)});
        return *slot;
    }

    /// The mode of the next token, if the table is to restart after a token that ends in this state.
    std::optional<ModeId> modeAfter(StateId state) const {
        const std::vector<RuleId>& accepted = dfa_.states[state].accepted;
        if (accepted.empty()) return options_.filters ? home_ : std::nullopt;
        if (!home_ || stopping_[accepted.front()]) return std::nullopt;
        const auto change = options_.modeChanges.find(accepted.front());
        return change == options_.modeChanges.end() ? *home_ : change->second.next;
    }

    CopyId enter(StateId state, Role role, std::size_t input) {
        const std::optional<ModeId> next = input == classOf_['\n'] ? modeAfter(state) : std::nullopt;
        return copyOf({state, role, next && isAnchored(*next)});
    }

    CopyId firstStep(StateId start, std::size_t input) {
        const StateId target = dfa_.next(start, inputs_[input]);
        const bool isCopiedAlone = options_.filters && home_ && copying_[*home_].copiesAlone(byteOf_[input]);
        return target == deadState && !isCopiedAlone ? lost : enter(target, Role::Marked, input);
    }

    CopyId successor(const StateCopy& from, std::size_t input) {
        if (from.role == Role::Start) return firstStep(from.origin, input);
        const StateId target = dfa_.next(from.origin, inputs_[input]);
        return target == deadState ? backUp : enter(target, Role::Inner, input);
    }

    /// Rows are filled in the order of their copies.
    void fillRow(CopyId copy) {
        const StateCopy from = copies_[copy];
        for (std::size_t input = 0; input < inputs_.size(); ++input) rows_.push_back(successor(from, input));
        if (from.role == Role::Start) return;
        if (const std::optional<ModeId> next = modeAfter(from.origin)) restarts_.push_back({copy, *next});
    }

    void foldIn(const Restart& restart) {
        const StateCopy& from = copies_[restart.copy];
        const LinePlace place = from.afterNewline ? LinePlace::Start : LinePlace::Within;
        const CopyId start = starts_[startIndex(restart.mode, place)];
        for (std::size_t input = 0; input < inputs_.size(); ++input) {
            if (cell(restart.copy, input) != backUp) continue;
            if (options_.filters && !copying_[from.mode].restarts(from.origin, byteOf_[input])) continue;
            cell(restart.copy, input) = cell(start, input);
        }
    }

    ModeId likelyModeAfter(const StateCopy& copy) const {
        const std::vector<RuleId>& accepted = dfa_.states[copy.origin].accepted;
        const auto change = accepted.empty() ? options_.modeChanges.end() : options_.modeChanges.find(accepted.front());
        return change == options_.modeChanges.end() ? copy.mode : change->second.next;
    }

    /// Gives each other mode a stop that goes on as its start does. A lane that went on in the initial mode would be
    /// wrong until the mode ends.
    void addStopsForModes() {
        std::map<ModeId, CopyId> stopOf;
        for (const CopyId copy : copies_.ids()) {
            const ModeId mode = likelyModeAfter(copies_[copy]);
            if (mode == initialMode) continue;
            for (std::size_t input = 0; input < inputs_.size(); ++input) {
                if (cell(copy, input) != backUp && cell(copy, input) != lost) continue;
                if (!stopOf.contains(mode)) stopOf[mode] = copies_.add({deadState, Role::Stop});
                cell(copy, input) = stopOf[mode];
            }
        }
        rows_.resize(copies_.size() * inputs_.size());
        for (const auto& [mode, stop] : stopOf) copyRow(starts_[startIndex(mode, LinePlace::Within)], stop);
    }

    CopyId& cell(CopyId copy, std::size_t input) { return rows_[copy.value() * inputs_.size() + input]; }

    void copyRow(CopyId from, CopyId to) {
        for (std::size_t input = 0; input < inputs_.size(); ++input) cell(to, input) = cell(from, input);
    }

    /// A lane that meets a byte which starts no token has most likely begun inside a string or a comment. So guess
    /// the unfinished state that loops on the most bytes; a lane that took the quotes for their opposites recovers.
    CopyId enclosingState() {
        CopyId best = starts_.front();
        std::ptrdiff_t widest = 64;
        for (const CopyId copy : copies_.ids()) {
            if (copies_[copy].role != Role::Inner || !dfa_.states[copies_[copy].origin].accepted.empty()) continue;
            const auto loops = [&](std::uint8_t input) { return cell(copy, input) == copy; };
            if (!loops(classOf_[' '])) continue;
            if (const std::ptrdiff_t width = std::ranges::count_if(classOf_, loops); width > widest) {
                widest = width;
                best = copy;
            }
        }
        return best;
    }

    bool isSkipped(StateId state) const {
        const std::vector<RuleId>& accepted = dfa_.states[state].accepted;
        if (accepted.empty()) return options_.filters;
        const Rule& rule = spec_.rules[accepted.front()];
        return options_.filters ? isCopied(rule) : rule.skip;
    }

    Run runOf(const StateCopy& copy) const {
        if (copy.role == Role::Stop) return Run::Stop;
        const bool skipped = copy.role != Role::Start && isSkipped(copy.origin);
        if (copy.role == Role::Marked) return skipped ? Run::MarkedSkipped : Run::Marked;
        return skipped ? Run::UnmarkedSkipped : Run::Unmarked;
    }

    PackedTables renumbered() {
        PackedTables tables;
        tables.classOf = classOf_;
        tables.restartingModes = restartingModes_;
        tables.classCount = inputs_.size();
        IndexVector<CopyId, PackedId> number(copies_.size());
        const auto numberRun = [&](Run run) {
            const PackedId first{tables.stateCount()};
            for (const CopyId copy : copies_.ids())
                if (runOf(copies_[copy]) == run) number[copy] = tables.origin.add(copies_[copy].origin);
            return first;
        };
        numberRun(Run::Unmarked);
        tables.firstSkipped = numberRun(Run::UnmarkedSkipped);
        tables.firstMarked = numberRun(Run::MarkedSkipped);
        tables.endOfSkipped = numberRun(Run::Marked);
        tables.firstStop = numberRun(Run::Stop);

        for (const CopyId start : starts_) tables.starts.push_back(number[start]);
        tables.modeOf.resize(copies_.size());
        for (const CopyId copy : copies_.ids()) tables.modeOf[number[copy].value()] = copies_[copy].mode;
        tables.transitions.resize(rows_.size());
        for (const CopyId copy : copies_.ids())
            for (std::size_t input = 0; input < inputs_.size(); ++input)
                tables.transitions[input * copies_.size() + number[copy].value()] = number[cell(copy, input)].value();
        return tables;
    }

    const Spec& spec_;
    const Dfa& dfa_;
    const PackingOptions& options_;
    IndexVector<RuleId, bool> stopping_;
    std::array<std::uint8_t, 256> classOf_{};
    std::vector<ClassId> inputs_;          ///< the DFA's class for each of ours
    std::vector<unsigned char> byteOf_;    ///< one byte of each of ours
    IndexVector<ModeId, Copying> copying_; ///< in a filter, for each mode that restarts

    std::optional<ModeId> home_; ///< the mode in which the copies being made restart
    std::vector<std::optional<CopyId>> known_;
    IndexVector<CopyId, StateCopy> copies_;
    std::vector<CopyId> rows_;
    std::vector<CopyId> starts_;
    std::vector<Restart> restarts_;
    std::size_t restartingModes_ = 0;
};

} // namespace

PackedTables packTables(const Spec& spec, const Dfa& dfa, const PackingOptions& options) {
    return Packer(spec, dfa, options).pack();
}

} // namespace cibolo::lexgen
