#include "parsegen/emit/PackedTables.hpp"
#include "parsegen/emit/RowPacker.hpp"
#include "parsegen/grammar/Checks.hpp"

namespace cibolo::parsegen {
namespace {

/// Until rows have their places, an entry is a state's number, or the number of states plus what the packed entry has
/// above ParseTables::firstFused().
class LrPacker {
public:
    LrPacker(const Grammar& grammar, const ActionTable& table, LrPacking packing)
        : grammar_(grammar), table_(table), states_(table.automaton.states), packing_(packing),
          packed_(grammar, PackedTables::Method::Lr), columns_(packed_.view()), soleRules_(states_.size()),
          isSilent_(grammar.rules.size()) {
        // Where a nonterminal derives itself, reductions that look at no token could go round for ever.
        if (packing == LrPacking::Tracing || !findCycles(grammar).empty()) return;
        for (const StateId state : states_.ids()) soleRules_[state] = soleRule(state);
        if (!grammar.computesValues()) return; // a tree has a node for every rule
        for (const RuleId rule : grammar.rules.ids())
            isSilent_[rule] = grammar.rules[rule].right.size() == 1 && changesNoValue(grammar, rule);
    }

    PackedTables pack() && {
        std::vector<SparseRow> rows;
        for (const StateId state : states_.ids()) rows.push_back(soleRules_[state] ? SparseRow() : rowOf(state));
        PackedRows placed = packRows(rows, packed_.columnCount());
        const auto size = static_cast<std::uint32_t>(placed.values.size());
        const auto stateCount = static_cast<std::uint32_t>(rows.size());
        for (std::size_t place = 0; place < size; ++place) {
            const auto value = static_cast<std::uint32_t>(placed.values[place]);
            const bool isPlain =
                placed.check[place] == packed_.columnCount() || placed.check[place] == columns_.stateColumn();
            packed_.entries.push_back(isPlain              ? value
                                      : value < stateCount ? placed.base[value]
                                                           : size + value - stateCount);
        }
        packed_.check = std::move(placed.check);
        packed_.startRow = placed.base[initialState.value()];
        packed_.growthLimit = stateCount;
        return std::move(packed_);
    }

private:
    enum class Range : std::uint32_t { Fused, Reduce, Empty };

    /// The rule of a state that can do nothing else. An empty rule waits for the next token, whose position it takes.
    std::optional<RuleId> soleRule(StateId state) const {
        const State& items = states_[state];
        if (!items.shifts.empty() || !items.gotos.empty() || items.reductions.size() != 1) return std::nullopt;
        const RuleId rule = items.reductions[0].rule;
        if (state == table_.automaton.acceptingState || grammar_.rules[rule].right.empty()) return std::nullopt;
        return rule;
    }

    std::int32_t entryFor(Range range, RuleId rule) const {
        return static_cast<std::int32_t>(states_.size() + static_cast<std::uint32_t>(range) * grammar_.rules.size() +
                                         rule.value());
    }

    std::int32_t transition(StateId from, StateId to) const {
        while (soleRules_[to] && isSilent_[*soleRules_[to]])
            to = *states_[from].successor(grammar_.rules[*soleRules_[to]].left);
        return soleRules_[to] ? entryFor(Range::Fused, *soleRules_[to]) : static_cast<std::int32_t>(to.value());
    }

    SparseRow rowOf(StateId state) const {
        SparseRow row;
        for (const auto& [terminal, action] : table_.cells(state)) {
            if (action.kind == Action::Kind::Shift) row.push_back({terminal.value(), transition(state, action.target)});
            if (action.kind == Action::Kind::Accept)
                row.push_back({terminal.value(), entryFor(Range::Empty, startRule)});
            if (action.kind != Action::Kind::Reduce) continue;
            const Range range = grammar_.rules[action.rule].right.empty() ? Range::Empty : Range::Reduce;
            row.push_back({terminal.value(), entryFor(range, action.rule)});
        }
        if (packing_ == LrPacking::Tracing)
            row.push_back({columns_.stateColumn(), static_cast<std::int32_t>(state.value())});
        for (const Goto& move : states_[state].gotos)
            row.push_back({columns_.gotoColumn(numberOf(move.nonterminal)), transition(state, move.target)});
        return row;
    }

    const Grammar& grammar_;
    const ActionTable& table_;
    const IndexVector<StateId, State>& states_;
    LrPacking packing_;
    PackedTables packed_;
    detail::ParseTables columns_;
    IndexVector<StateId, std::optional<RuleId>> soleRules_;
    IndexVector<RuleId, bool> isSilent_; ///< has one symbol, and no action can tell whether it was reduced
};

} // namespace

PackedTables packLr(const Grammar& grammar, const ActionTable& table, LrPacking packing) {
    return LrPacker(grammar, table, packing).pack();
}

} // namespace cibolo::parsegen
