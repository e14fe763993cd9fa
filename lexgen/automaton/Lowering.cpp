#include "lexgen/automaton/Lowering.hpp"

#include "lexgen/automaton/Utf8.hpp"

#include <algorithm>
#include <span>

namespace cibolo::lexgen {
namespace {

/// Finds which columns are equal in every row that it is shown.
class EqualColumns {
public:
    explicit EqualColumns(std::size_t count) : first_(count) {}

    void show(std::span<const StateId> row) {
        std::size_t column = 0;
        while (column < row.size() && row[column] == row[first_[column]]) ++column;
        if (column == row.size()) return;
        const std::vector<std::size_t> before = first_;
        for (; column < row.size(); ++column)
            while (before[first_[column]] != before[column] || row[first_[column]] != row[column]) ++first_[column];
    }

    std::size_t firstEqualTo(std::size_t column) const { return first_[column]; }

private:
    std::vector<std::size_t> first_;
};

/// Reads the table over characters as one over bytes, without writing out a column for each.
class ByteView {
public:
    ByteView(const StateTable& table, const CharClasses& classes, const Spec& spec, const Limits& limits)
        : table_(table), singleBytes_(spec.alphabet == Alphabet::Bytes ? byteCount : firstHighByte) {
        for (const ClassId id : classes.members.ids())
            for (const auto& [first, last] : classes.members[id].characters.ranges())
                for (char32_t byte = first; byte <= last && byte < singleBytes_; ++byte) classOf_[byte] = id;
        if (spec.alphabet == Alphabet::Unicode) high_ = lowerToUtf8(table, classes, spec, limits);
    }

    std::size_t stateCount() const { return std::max(table_.states.size(), high_.ofState.size()); }

    StateId next(StateId state, std::size_t byte) const {
        if (byte >= singleBytes_) return high_.rows[high_.ofState[state]][byte - firstHighByte];
        return classOf_[byte] && state.value() < table_.states.size() ? table_.next(state, *classOf_[byte]) : deadState;
    }

    /// For each byte, the first that is known to have the same column without a pass over the states.
    std::array<std::size_t, byteCount> firstEqualBytes() const {
        EqualColumns highColumns(byteCount - firstHighByte);
        for (const HighRow& row : high_.rows) highColumns.show(row);
        std::array<std::size_t, byteCount> firstEqual{};
        for (std::size_t byte = 0; byte < singleBytes_; ++byte)
            while (classOf_[firstEqual[byte]] != classOf_[byte]) ++firstEqual[byte];
        for (std::size_t byte = singleBytes_; byte < byteCount; ++byte)
            firstEqual[byte] = firstHighByte + highColumns.firstEqualTo(byte - firstHighByte);
        return firstEqual;
    }

private:
    const StateTable& table_;
    std::size_t singleBytes_; ///< how many bytes are characters by themselves
    std::array<std::optional<ClassId>, byteCount> classOf_{};
    HighRows high_;
};

/// Fills in the byte classes, and gives the first byte of each.
IndexVector<ClassId, std::size_t> findByteClasses(const ByteView& view, std::array<ClassId, byteCount>& classOf) {
    const auto firstEqual = view.firstEqualBytes();
    std::vector<std::size_t> candidates;
    for (std::size_t byte = 0; byte < byteCount; ++byte)
        if (firstEqual[byte] == byte) candidates.push_back(byte);

    EqualColumns columns(candidates.size());
    std::vector<StateId> row(candidates.size());
    for (const StateId state : IndexRange<StateId>(view.stateCount())) {
        for (std::size_t column = 0; column < row.size(); ++column) row[column] = view.next(state, candidates[column]);
        columns.show(row);
    }

    IndexVector<ClassId, std::size_t> firstBytes;
    for (std::size_t column = 0; column < candidates.size(); ++column) {
        const std::size_t equal = columns.firstEqualTo(column);
        classOf[candidates[column]] = equal == column ? firstBytes.add(candidates[column]) : classOf[candidates[equal]];
    }
    for (std::size_t byte = 0; byte < byteCount; ++byte) classOf[byte] = classOf[firstEqual[byte]];
    return firstBytes;
}

} // namespace

Dfa lowerToBytes(StateTable table, const CharClasses& classes, const Spec& spec, const Limits& limits) {
    const ByteView view(table, classes, spec, limits);
    Dfa dfa;
    const IndexVector<ClassId, std::size_t> firstBytes = findByteClasses(view, dfa.classOf);
    dfa.classCount = firstBytes.size();
    const std::size_t stateCount = view.stateCount();
    dfa.transitions.reserve(stateCount * dfa.classCount);
    for (const StateId state : IndexRange<StateId>(stateCount))
        for (const std::size_t byte : firstBytes) dfa.transitions.push_back(view.next(state, byte));
    dfa.starts = std::move(table.starts);
    dfa.states = std::move(table.states);
    dfa.states.resize(stateCount);
    return dfa;
}

} // namespace cibolo::lexgen
