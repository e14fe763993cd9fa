// Two shortcuts make LR tables fast without changing what an action can observe.
//
// A state that can only reduce by one rule has no row: the shift or goto into it reduces at once.
//
// A unit rule that hands on its value unchanged is skipped (see UnitRules.hpp). A transition into a state that would
// start a chain of them leads instead to a new row, which holds for each terminal the action at the end of the chain.
#include "parsegen/grammar/Checks.hpp"
#include "parsegen/tables/PackedTables.hpp"
#include "parsegen/tables/UnitRules.hpp"
#include "support/Contains.hpp"
#include "support/Digraph.hpp"
#include "support/code/RowPacker.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <set>

namespace cibolo::parsegen {
namespace {

/// Rows for chains may add this many entries, which keeps the tables in a processor's caches.
constexpr std::size_t mostChainEntries = 16'000;

/// Until rows have their places, an entry is a row's index, or else ~n for the packed entry firstFused() + n.
class LrPacker {
public:
    LrPacker(const Grammar& grammar, const ActionTable& table, LrPacking packing)
        : grammar_(grammar), table_(table), states_(table.automaton.states), packing_(packing),
          packed_(grammar, PackedTables::Method::Lr), columns_(packed_.view()), soleRules_(states_.size()),
          // Where a nonterminal derives itself, reductions that look at no token could go round for ever.
          takesShortcuts_(packing == LrPacking::Fast && findCycles(grammar).empty()),
          units_(grammar, table.automaton, [&, buildsTree = !grammar.computesValues()](RuleId rule) {
              return takesShortcuts_ && !buildsTree && changesNoValue(grammar, rule); // a tree shows every rule
          }) {
        if (takesShortcuts_)
            for (const StateId state : states_.ids()) soleRules_[state] = soleRule(state);
    }

    PackedTables pack() && {
        std::vector<SparseRow> rows;
        for (const StateId state : states_.ids()) rows.push_back(soleRules_[state] ? SparseRow() : rowOf(state));
        while (rows.size() < states_.size() + chains_.size())
            rows.push_back(rowOf(chains_[rows.size() - states_.size()]));
        if (!chains_.empty()) emptyUnusedRows(rows);

        PackedRows placed = packRows(rows, packed_.columnCount());
        const auto size = static_cast<std::uint32_t>(placed.values.size());
        for (std::size_t place = 0; place < size; ++place) {
            const auto value = static_cast<std::uint32_t>(placed.values[place]);
            const std::uint32_t column = placed.check[place];
            const bool isPlain = column == packed_.columnCount() || column == columns_.stateColumn();
            if (isPlain)
                packed_.entries.push_back(value);
            else
                packed_.entries.push_back(placed.values[place] >= 0 ? placed.base[value] : size + ~value);
        }
        for (const StateId state : states_.ids())
            packed_.rowOfState.add(rows[state.value()].empty() ? std::nullopt
                                                               : std::optional(placed.base[state.value()]));
        packed_.check = std::move(placed.check);
        packed_.startRow = placed.base[initialState.value()];
        packed_.growthLimit = static_cast<std::uint32_t>(rows.size());
        packed_.addPhrases(numberOf);
        return std::move(packed_);
    }

private:
    enum class Range : std::uint32_t { Fused, Reduce, Empty };

    struct Chain {
        StateId from;
        std::vector<StateId> states; ///< the one entered, then those that skipped reductions lead to
    };

    /// The rule of a state that can do nothing else. An empty rule waits for the next token, whose position it takes.
    std::optional<RuleId> soleRule(StateId state) const {
        const State& items = states_[state];
        if (!items.shifts.empty() || !items.gotos.empty() || items.reductions.size() != 1) return std::nullopt;
        const RuleId rule = items.reductions[0].rule;
        if (state == table_.automaton.acceptingState || grammar_.rules[rule].right.empty()) return std::nullopt;
        return rule;
    }

    std::int32_t entryFor(Range range, RuleId rule) const {
        return ~static_cast<std::int32_t>(static_cast<std::uint32_t>(range) * grammar_.rules.size() + rule.value());
    }

    std::int32_t transition(StateId from, StateId to) {
        to = units_.endOfChain(from, to, [&](StateId state) { return soleRules_[state]; });
        if (soleRules_[to]) return entryFor(Range::Fused, *soleRules_[to]);
        return static_cast<std::int32_t>(chainRow(from, to).value_or(to.value()));
    }

    std::optional<std::size_t> chainRow(StateId from, StateId to) {
        std::vector<StateId> chain = {to};
        for (std::size_t link = 0; link < chain.size(); ++link) {
            for (const Reduction& reduction : states_[chain[link]].reductions) {
                if (!units_.skipped()[reduction.rule]) continue;
                const StateId next = units_.afterReducing(from, reduction.rule);
                if (!isAmong(next, chain)) chain.push_back(next);
            }
        }
        if (chain.size() == 1) return std::nullopt;
        if (const auto known = rowOfChain_.find(chain); known != rowOfChain_.end()) return known->second;
        if (chainEntries_ > mostChainEntries || !haveDistinctGotos(chain)) return std::nullopt;
        chainEntries_ += table_.cells(to).size() + chain.size();
        chains_.push_back({from, chain});
        rowOfChain_[chain] = states_.size() + chains_.size() - 1;
        return rowOfChain_[chain];
    }

    /// One row must serve as the state below whatever any of them goes on to push.
    bool haveDistinctGotos(const std::vector<StateId>& states) const {
        std::set<NonterminalId> seen;
        for (const StateId state : states)
            for (const Goto& move : states_[state].gotos)
                if (!seen.insert(move.nonterminal).second) return false;
        return true;
    }

    void addAction(SparseRow& row, StateId state, const Cell& cell) {
        const auto& [terminal, action] = cell;
        if (action.kind == Action::Kind::Shift) row.push_back({terminal.value(), transition(state, action.target)});
        if (action.kind == Action::Kind::Accept) row.push_back({terminal.value(), entryFor(Range::Empty, startRule)});
        if (action.kind != Action::Kind::Reduce) return;
        const Range range = grammar_.rules[action.rule].right.empty() ? Range::Empty : Range::Reduce;
        row.push_back({terminal.value(), entryFor(range, action.rule)});
    }

    void addGotos(SparseRow& row, StateId state) {
        for (const Goto& move : states_[state].gotos)
            row.push_back({columns_.gotoColumn(numberOf(move.nonterminal)), transition(state, move.target)});
    }

    SparseRow rowOf(StateId state) {
        SparseRow row;
        for (const Cell& cell : table_.cells(state)) addAction(row, state, cell);
        if (packing_ == LrPacking::Tracing)
            row.push_back({columns_.stateColumn(), static_cast<std::int32_t>(state.value())});
        addGotos(row, state);
        return row;
    }

    SparseRow rowOf(const Chain& chain) {
        SparseRow row;
        for (const Cell& cell : table_.cells(chain.states[0])) {
            const StateId end = units_.endOfChain(chain.from, chain.states[0], [&](StateId state) {
                const Action action = table_.at(state, cell.terminal);
                return action.kind == Action::Kind::Reduce ? std::optional(action.rule) : std::nullopt;
            });
            addAction(row, end, {cell.terminal, table_.at(end, cell.terminal)});
        }
        for (const StateId state : chain.states) addGotos(row, state);
        std::ranges::sort(row, {}, &RowEntry::column);
        return row;
    }

    static void emptyUnusedRows(std::vector<SparseRow>& rows) {
        Digraph graph{rows.size()};
        for (Digraph::Vertex row = 0; row < rows.size(); ++row)
            for (const RowEntry& entry : rows[row])
                if (entry.value >= 0) graph.edges.emplace_back(row, static_cast<Digraph::Vertex>(entry.value));
        const std::vector<bool> isUsed = shortestPaths(graph, {initialState.value()}).reached;
        for (std::size_t row = 0; row < rows.size(); ++row)
            if (!isUsed[row]) rows[row].clear();
    }

    const Grammar& grammar_;
    const ActionTable& table_;
    const IndexVector<StateId, State>& states_;
    LrPacking packing_;
    PackedTables packed_;
    detail::ParseTables columns_;
    IndexVector<StateId, std::optional<RuleId>> soleRules_;
    bool takesShortcuts_;
    UnitRules units_;
    std::deque<Chain> chains_; ///< their rows follow those of the states, and making one may add more
    std::map<std::vector<StateId>, std::size_t> rowOfChain_;
    std::size_t chainEntries_ = 0;
};

} // namespace

PackedTables packLr(const Grammar& grammar, const ActionTable& table, LrPacking packing) {
    return LrPacker(grammar, table, packing).pack();
}

} // namespace cibolo::parsegen
