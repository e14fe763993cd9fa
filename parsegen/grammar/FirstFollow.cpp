#include "parsegen/grammar/FirstFollow.hpp"

#include "parsegen/grammar/Occurrences.hpp"
#include "parsegen/grammar/SetClosure.hpp"

#include <algorithm>
#include <functional>
#include <queue>

namespace cibolo::parsegen {
namespace {

using SetsByNonterminal = IndexVector<NonterminalId, TerminalSet>;

std::vector<Inclusion> firstInclusions(const Grammar& grammar, const FirstFollow& sets) {
    std::vector<Inclusion> inclusions;
    for (const RuleId id : grammar.rules.ids()) {
        const Rule& rule = grammar.rules[id];
        for (std::size_t place = 0; place < rule.right.size(); ++place) {
            inclusions.push_back({Inclusion::Kind::First, rule.left, rule.right[place], id, place});
            if (!sets.isNullable(rule.right[place])) break;
        }
    }
    return inclusions;
}

std::vector<Inclusion> followInclusions(const Grammar& grammar, const FirstFollow& sets) {
    std::vector<Inclusion> inclusions{{Inclusion::Kind::EndMarker, grammar.start(), endMarker, startRule, 0}};
    for (RuleId id{1}; id.value() < grammar.rules.size(); ++id) {
        const Rule& rule = grammar.rules[id];
        for (std::size_t place = 0; place < rule.right.size(); ++place) {
            if (rule.right[place].isTerminal()) continue;
            const NonterminalId target = rule.right[place].nonterminal();
            std::size_t next = place + 1;
            for (; next < rule.right.size(); ++next) {
                inclusions.push_back({Inclusion::Kind::FirstOfNext, target, rule.right[next], id, place});
                if (!sets.isNullable(rule.right[next])) break;
            }
            if (next == rule.right.size())
                inclusions.push_back({Inclusion::Kind::FollowOfLeft, target, rule.left, id, place});
        }
    }
    return inclusions;
}

/// Finds the least sets that satisfy some inclusions.
class InclusionSolver {
public:
    InclusionSolver(const Grammar& grammar, const FirstFollow& known, SetsByNonterminal& unknown)
        : terminalCount_(grammar.terminals.size()), known_(known), unknown_(unknown) {
        unknown_.assign(grammar.nonterminals.size(), TerminalSet(terminalCount_));
    }

    void byComponents(const std::vector<Inclusion>& inclusions) {
        Digraph graph{unknown_.size(), {}};
        for (const Inclusion& inclusion : inclusions) {
            if (inclusion.source.isTerminal() || inclusion.kind == Inclusion::Kind::FirstOfNext)
                addSource(inclusion, unknown_[inclusion.target]);
            else
                graph.edges.emplace_back(inclusion.target.value(), inclusion.source.nonterminal().value());
        }
        closeOverEdges(std::move(graph), unknown_);
    }

    /// Slower, but in the order in which a student works.
    std::vector<FirstFollowRecord::Step> byRounds(const std::vector<Inclusion>& inclusions) {
        std::vector<FirstFollowRecord::Step> steps;
        TerminalSet added(terminalCount_);
        for (std::size_t round = 1; round == 1 || (!steps.empty() && steps.back().round + 1 == round); ++round) {
            for (const Inclusion& inclusion : inclusions) {
                added.clear();
                addSource(inclusion, added);
                added -= unknown_[inclusion.target];
                if (added.empty()) continue;
                unknown_[inclusion.target] |= added;
                steps.push_back({round, inclusion, added});
            }
        }
        return steps;
    }

private:
    void addSource(const Inclusion& inclusion, TerminalSet& set) const {
        if (inclusion.source.isTerminal())
            set.insert(inclusion.source.terminal());
        else if (inclusion.kind == Inclusion::Kind::FirstOfNext)
            set |= known_.first[inclusion.source.nonterminal()];
        else
            set |= unknown_[inclusion.source.nonterminal()];
    }

    std::size_t terminalCount_;
    const FirstFollow& known_;
    SetsByNonterminal& unknown_;
};

} // namespace

bool FirstFollow::isNullable(std::span<const Symbol> symbols) const {
    return std::ranges::all_of(symbols, [&](Symbol symbol) { return isNullable(symbol); });
}

TerminalSet FirstFollow::firstOf(std::span<const Symbol> symbols) const {
    TerminalSet set = first[addedStart];
    set.clear();
    addFirstOf(symbols, set);
    return set;
}

void FirstFollow::addFirstOf(std::span<const Symbol> symbols, TerminalSet& set) const {
    for (const Symbol symbol : symbols) {
        if (symbol.isTerminal())
            set.insert(symbol.terminal());
        else
            set |= first[symbol.nonterminal()];
        if (!isNullable(symbol)) break;
    }
}

// Each rule counts its symbols that are not yet known to be nullable. Rules whose count is 0 are taken in the order in
// which rounds over the file would meet them.
IndexVector<NonterminalId, bool> findNullable(const Grammar& grammar, FirstFollowRecord* record) {
    using Turn = std::pair<std::size_t, RuleId>;
    std::priority_queue<Turn, std::vector<Turn>, std::greater<>> ready;
    IndexVector<RuleId, std::size_t> unproven;
    for (const Rule& rule : grammar.rules)
        if (const RuleId id = unproven.add(rule.right.size()); rule.right.empty()) ready.emplace(1, id);

    const auto users = occurrences(grammar);
    IndexVector<NonterminalId, bool> nullable(grammar.nonterminals.size());
    while (!ready.empty()) {
        const auto [round, rule] = ready.top();
        ready.pop();
        const NonterminalId left = grammar.rules[rule].left;
        if (nullable[left]) continue;
        nullable[left] = true;
        if (record) record->nullable.push_back({round, rule});
        for (const RuleId user : users[left])
            if (--unproven[user] == 0) ready.emplace(user > rule ? round : round + 1, user);
    }
    return nullable;
}

FirstFollow computeFirstFollow(const Grammar& grammar, FirstFollowRecord* record) {
    FirstFollow sets{findNullable(grammar, record), {}, {}};
    InclusionSolver first(grammar, sets, sets.first);
    InclusionSolver follow(grammar, sets, sets.follow);
    if (record) {
        record->first = first.byRounds(firstInclusions(grammar, sets));
        record->follow = follow.byRounds(followInclusions(grammar, sets));
    } else {
        first.byComponents(firstInclusions(grammar, sets));
        follow.byComponents(followInclusions(grammar, sets));
    }
    sets.follow[addedStart].insert(endMarker);
    return sets;
}

} // namespace cibolo::parsegen
