#include "parsegen/tables/FewestConflicts.hpp"

#include "parsegen/grammar/Checks.hpp"
#include "parsegen/grammar/WriteOut.hpp"
#include "support/diagnostics/Failure.hpp"

#include <boost/range/adaptor/reversed.hpp>

namespace cibolo::parsegen {
namespace {

using Helpers = std::set<NonterminalId>;

/// Each round builds a table, and may uncover the next option of a row of them.
constexpr std::size_t mostRounds = 24;

Helpers finiteHelpers(const Grammar& grammar) {
    Helpers all;
    for (const NonterminalId id : grammar.nonterminals.ids())
        if (helperKind(grammar, id) == HelperKind::Finite) all.insert(id);
    return all;
}

struct Attempt {
    Helpers helpers; ///< those that are written out
    std::shared_ptr<const Grammar> grammar;
    std::shared_ptr<ActionTable> table;

    std::size_t conflicts() const { return table->counts().shiftReduce + table->counts().reduceReduce; }

    bool isAsExpected() const {
        const ExpectedConflicts& expected = grammar->expected;
        return conflicts() == 0 ||
               table->counts() == ConflictCounts{expected.shiftReduce.value_or(0), expected.reduceReduce.value_or(0)};
    }

    /// The rules as written that have gained the precedence of an operator in a group.
    std::size_t rulesRanked() const {
        std::set<RuleId> ranked;
        if (!grammar->original) return 0;
        for (const Rule& rule : grammar->rules) {
            const RuleId written = rule.reductions.back().rule;
            if (rule.precedence && !grammar->original->rules[written].precedence) ranked.insert(written);
        }
        return ranked.size();
    }
};

class WriteOutSearch {
public:
    WriteOutSearch(Attempt asWritten, LrAlgorithm algorithm, const Limits& limits)
        : written_(asWritten.grammar), best_(std::move(asWritten)), algorithm_(algorithm), limits_(limits) {}

    /// As few helpers as will do, since each makes the table larger and the grammar less like what was written.
    Attempt search(Diagnostics& diagnostics) && {
        followConflicts(HelperKind::Finite);
        const std::optional<Span> tooMany = tooMany_;
        // A helper can also do harm at a distance, by making two states into one.
        if (const Helpers all = finiteHelpers(*written_); !best_.isAsExpected() && all != latest_.helpers) attempt(all);
        followConflicts(HelperKind::Star);
        if (tooMany && !best_.isAsExpected())
            diagnostics
                .warning(tooManyOptionsWarning, *tooMany,
                         "this causes a conflict, but the options and groups round it are too many to write out")
                .fix("move some that cause none to a rule of their own");
        return std::move(best_);
    }

private:
    /// `boldest` is Star to write out `X*` too.
    void followConflicts(HelperKind boldest) {
        latest_ = best_;
        for (std::size_t round = 0; round < mostRounds && !best_.isAsExpected(); ++round) {
            Helpers more = blamedIn(latest_, boldest);
            if (more.empty()) return;
            const Span span = written_->nonterminals[*more.begin()].span;
            more.insert(latest_.helpers.begin(), latest_.helpers.end());
            if (attempt(more)) continue;
            tooMany_ = span;
            return;
        }
    }

    /// A helper is to blame if a conflict would reduce to it, or if it may hide the last terminal of such a rule.
    Helpers blamedIn(const Attempt& latest, HelperKind boldest) const {
        Helpers blamed;
        const auto blame = [&](Symbol symbol, HelperKind most) {
            const HelperKind kind = helperKind(*written_, symbol);
            if (kind != HelperKind::None && kind <= most && !latest.helpers.contains(symbol.nonterminal()))
                blamed.insert(symbol.nonterminal());
        };
        std::set<RuleId> rules;
        for (const Conflict& conflict : latest.table->conflicts) {
            for (const RuleId id : conflict.rules) {
                if (!latest.grammar->original) rules.insert(id);
                for (const InnerReduction& inner : latest.grammar->rules[id].reductions) rules.insert(inner.rule);
            }
        }
        for (const RuleId id : rules) {
            blame(written_->rules[id].left, boldest);
            for (const Symbol symbol : boost::adaptors::reverse(written_->rules[id].right)) {
                if (symbol.isTerminal() || written_->rules[id].hasOwnPrecedence) break;
                blame(symbol, HelperKind::Finite);
            }
        }
        return blamed;
    }

    /// Gives false if the grammar or its table would be too large.
    bool attempt(const Helpers& helpers) {
        std::optional<Grammar> grammar = writeOut(written_, helpers);
        if (!grammar) return false;
        try {
            const auto table = std::make_shared<ActionTable>(buildActionTable(*grammar, {algorithm_}, limits_));
            latest_ = {helpers, std::make_shared<const Grammar>(std::move(*grammar)), table};
        } catch (const LimitExceeded&) {
            return false;
        }
        // Precedence that the user has declared must count, even where the conflicts that remain are then more.
        if (latest_.isAsExpected() || latest_.conflicts() < best_.conflicts() || ranksMoreOperators()) best_ = latest_;
        return true;
    }

    bool ranksMoreOperators() const {
        const auto hasLoser = [](const auto& losers) {
            return std::ranges::any_of(
                losers, [](const Overruled& loser) { return loser.reason < Overruled::Reason::ShiftPreferred; });
        };
        return latest_.rulesRanked() > best_.rulesRanked() && std::ranges::any_of(latest_.table->overruled, hasLoser);
    }

    std::shared_ptr<const Grammar> written_;
    Attempt best_;
    Attempt latest_;
    LrAlgorithm algorithm_;
    const Limits& limits_;
    std::optional<Span> tooMany_;
};

} // namespace

ActionTable lrWithFewestConflicts(Grammar& grammar, LrAlgorithm algorithm, const Limits& limits,
                                  Diagnostics& diagnostics) {
    ActionTable table = buildActionTable(grammar, {algorithm}, limits);
    // A cycle is allowed only for the views, and no rewriting cures its conflicts.
    if (table.conflicts.empty() || !findCycles(grammar).empty()) return table;
    Attempt asWritten{{}, std::make_shared<const Grammar>(grammar), std::make_shared<ActionTable>(std::move(table))};
    const Attempt best = WriteOutSearch(std::move(asWritten), algorithm, limits).search(diagnostics);
    grammar = *best.grammar;
    return std::move(*best.table);
}

/// Written out, `"a"? "a"` is two alternatives that start alike, and left factoring can deal with those.
LlTable llWithFewestConflicts(Grammar& grammar, Steps steps, const Limits& limits) {
    LlTable table = buildLlTable(grammar, steps, limits);
    const Helpers helpers = finiteHelpers(grammar);
    const std::size_t conflicts = table.conflictCount();
    if (conflicts == 0 || conflicts == grammar.expected.shiftReduce || helpers.empty()) return table;
    std::optional<Grammar> longer = writeOut(std::make_shared<const Grammar>(grammar), helpers);
    if (!longer) return table;
    try {
        LlTable other = buildLlTable(*longer, steps, limits);
        if (other.conflictCount() >= conflicts) return table;
        grammar = std::move(*longer);
        return other;
    } catch (const LimitExceeded&) {
        return table;
    }
}

} // namespace cibolo::parsegen
