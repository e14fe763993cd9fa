#include "parsegen/conflicts/Context.hpp"

#include "parsegen/conflicts/DerivationBuilder.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <set>
#include <tuple>

namespace cibolo::parsegen {
namespace {

class ContextSearch {
public:
    ContextSearch(ItemGraph& graph, const ContextQuery& query, Budget& budget)
        : graph_(graph), grammar_(graph.grammar), query_(query), budget_(budget) {}

    std::optional<Context> run() {
        const std::size_t height = query_.stack.empty() ? 0 : query_.stack.size() - 1;
        for (const Item item : query_.items)
            offer({query_.state, height, item, query_.follows.has_value(), restOf(grammar_, item).size(), {}});
        while (!queue_.empty()) {
            const VisitId id = queue_.top().second;
            queue_.pop();
            const Visit visit = visits_[id];
            if (!isFirst(visit)) continue;
            if (visit.item.dot > 0)
                stepBack(visit, id);
            else if (visit.item.rule != startRule)
                stepOut(visit, id);
            else if (!visit.needsFollower || query_.follows == endMarker)
                return contextOf(id);
        }
        return std::nullopt;
    }

private:
    using VisitId = Index<struct ContextVisitTag>;

    struct Visit {
        StateId state;
        std::size_t height; ///< its place in the query's stack, if that has one
        Item item;
        bool needsFollower; ///< nothing after the dot can yet start with the terminal
        std::size_t length; ///< of the example so far
        std::optional<VisitId> from;
    };

    /// Items with the dot at the start lead on alike if their left sides are the same.
    bool isFirst(const Visit& visit) {
        const Rule& rule = grammar_.rules[visit.item.rule];
        const Item item = visit.item.dot > 0 ? visit.item : Item{grammar_.nonterminals[rule.left].rules.front(), 0};
        return seen_.emplace(visit.state, visit.height, item, visit.needsFollower).second;
    }

    void offer(const Visit& visit) {
        budget_.spend();
        const std::size_t stillToRead = query_.stack.empty() ? graph_.depth(visit.state) : visit.height;
        queue_.emplace(visit.length + stillToRead, visits_.add(visit));
    }

    void stepBack(const Visit& visit, VisitId id) {
        const Item earlier{visit.item.rule, visit.item.dot - 1};
        if (!query_.stack.empty())
            offer(
                {query_.stack[visit.height - 1], visit.height - 1, earlier, visit.needsFollower, visit.length + 1, id});
        else
            for (const StateId state : graph_.predecessors(visit.state))
                offer({state, 0, earlier, visit.needsFollower, visit.length + 1, id});
    }

    void stepOut(const Visit& visit, VisitId id) {
        for (const Item outer : graph_.awaiting(visit.state, grammar_.rules[visit.item.rule].left, budget_)) {
            const std::span<const Symbol> rest = restAfterNext(grammar_, outer);
            const bool stillNeeds = visit.needsFollower && !graph_.canStart(rest, *query_.follows);
            if (stillNeeds && !graph_.sets.isNullable(rest)) continue;
            offer({visit.state, visit.height, outer, stillNeeds, visit.length + (stillNeeds ? 0 : rest.size()), id});
        }
    }

    Context contextOf(VisitId last) const {
        Context context{{}, {initialState}};
        VisitId id = last;
        for (; visits_[id].from; id = *visits_[id].from) {
            const Visit& inner = visits_[*visits_[id].from];
            if (inner.item.dot == 0)
                context.items.push_back(visits_[id].item);
            else
                context.states.push_back(inner.state);
        }
        context.items.push_back(visits_[id].item);
        std::ranges::reverse(context.items);
        return context;
    }

    using Ranked = std::pair<std::size_t, VisitId>;

    ItemGraph& graph_;
    const Grammar& grammar_;
    const ContextQuery& query_;
    Budget& budget_;
    IndexVector<VisitId, Visit> visits_;
    std::priority_queue<Ranked, std::vector<Ranked>, std::greater<>> queue_;
    std::set<std::tuple<StateId, std::size_t, Item, bool>> seen_;
};

} // namespace

std::optional<Context> findContext(ItemGraph& graph, const ContextQuery& query, Budget& budget) {
    return ContextSearch(graph, query, budget).run();
}

Derivation derivationOf(const ItemGraph& graph, const Context& context, std::optional<TerminalId> next,
                        Budget& budget) {
    DerivationBuilder builder(graph, context.items.front(), budget);
    for (const Item outer : std::span(context.items).subspan(1)) builder.wrap(outer);
    if (next) builder.bringToFront(*next);
    return builder.finish();
}

} // namespace cibolo::parsegen
