// To the left of the dot both derivations read the same stack, so the search keeps the set of states that can lie at
// its left edge. To the right each has symbols still open, which are matched with the other's or expanded.
#include "parsegen/conflicts/Unification.hpp"

#include "parsegen/conflicts/DerivationBuilder.hpp"
#include "parsegen/conflicts/StateSets.hpp"

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <array>
#include <deque>
#include <functional>
#include <queue>
#include <unordered_set>

namespace cibolo::parsegen {
namespace {

constexpr std::size_t longestSentenceShown = 60;

struct Side {
    Item root; ///< with the dot at the left edge
    std::vector<Symbol> open;

    bool operator==(const Side&) const = default;
};

struct Pair {
    StateSetId edge;
    std::array<Side, 2> sides;
    bool pastLookahead = false; ///< the conflict's terminal has been matched

    bool operator==(const Pair&) const = default;
};

struct PairHash {
    std::size_t operator()(const Pair& pair) const {
        std::size_t hash = pair.edge.value();
        for (const Side& side : pair.sides) {
            boost::hash_combine(hash, std::uint64_t{side.root.dot} << 32U | side.root.rule.value());
            for (const Symbol symbol : side.open) boost::hash_combine(hash, symbol.nonterminal().value());
        }
        return hash;
    }
};

struct Growth {
    enum class Kind { Begin, Match, Back, Expand, Erase, Wrap };

    Kind kind = Kind::Begin;
    std::size_t side = 0;
    Item item; ///< to wrap in; to expand by, its rule
};

class Unifier {
public:
    Unifier(ItemGraph& graph, const RivalItems& rivals, Budget& budget)
        : graph_(graph), grammar_(graph.grammar), rivals_(rivals), budget_(budget),
          stateSets_(graph, budget), first_{TerminalSet(grammar_.terminals.size()),
                                            TerminalSet(grammar_.terminals.size())} {}

    std::optional<Counterexample> run() {
        const auto sideOf = [&](Item item) {
            const std::span<const Symbol> rest = restOf(grammar_, item);
            return Side{item, {rest.begin(), rest.end()}};
        };
        for (const Item chosen : rivals_.chosen)
            offer({stateSets_.only(rivals_.state), {sideOf(chosen), sideOf(rivals_.rejected)}}, {}, 0);
        while (!queue_.empty()) {
            current_ = queue_.top().second;
            queue_.pop();
            const Pair& pair = *steps_[current_].pair;
            if (isUnified(pair)) return example();
            grow(pair);
        }
        return std::nullopt;
    }

private:
    struct Step {
        const Pair* pair;
        Growth growth;
        std::size_t from;
        std::size_t size; ///< symbols matched and rules applied so far
    };

    NonterminalId leftOf(const Side& side) const { return grammar_.rules[side.root.rule].left; }

    bool isUnified(const Pair& pair) const {
        const auto isWhole = [](const Side& side) { return side.open.empty() && side.root.dot == 0; };
        return std::ranges::all_of(pair.sides, isWhole) && leftOf(pair.sides[0]) == leftOf(pair.sides[1]);
    }

    /// Whether the next terminal can be the same on both sides, and the conflict's own where that is due.
    bool isViable(const Pair& pair) {
        const auto isOpenEnded = [&](const Side& side) { return graph_.sets.isNullable(side.open); };
        if (!pair.pastLookahead)
            return std::ranges::all_of(pair.sides, [&](const Side& side) {
                return isOpenEnded(side) || graph_.canStart(side.open, rivals_.terminal);
            });
        return std::ranges::any_of(pair.sides, isOpenEnded) || canStartAlike(pair.sides[0].open, pair.sides[1].open);
    }

    bool canStartAlike(std::span<const Symbol> one, std::span<const Symbol> other) {
        for (TerminalSet& set : first_) set.clear();
        graph_.sets.addFirstOf(one, first_[0]);
        graph_.sets.addFirstOf(other, first_[1]);
        return first_[0].intersects(first_[1]);
    }

    void offer(Pair pair, const Growth& growth, std::size_t cost) {
        const auto& [one, other] = pair.sides;
        const std::size_t toMatch = std::max(one.open.size(), other.open.size());
        budget_.spend(1 + toMatch / 8 + grammar_.terminals.size() / 4096);
        if (!isViable(pair)) return;
        const std::size_t size = (growth.kind == Growth::Kind::Begin ? 0 : steps_[current_].size) + cost;
        const std::size_t estimate = size + toMatch + std::max(one.root.dot, other.root.dot);
        const auto [kept, isNew] = seen_.insert(std::move(pair));
        if (!isNew) return;
        queue_.emplace(estimate, steps_.size());
        steps_.push_back({&*kept, growth, current_, size});
    }

    void grow(const Pair& pair) {
        for (const std::size_t side : {0U, 1U}) {
            if (pair.sides[side].open.empty() || !graph_.sets.isNullable(pair.sides[side].open.front())) continue;
            Pair next = pair;
            next.sides[side].open.erase(next.sides[side].open.begin());
            offer(std::move(next), {Growth::Kind::Erase, side, {}}, 1);
        }
        if (!pair.sides[0].open.empty() && !pair.sides[1].open.empty()) return growRight(pair);

        // A side with nothing open must be finished on the left before it can go on to the right.
        const auto isAtStart = [&](std::size_t side) { return pair.sides[side].root.dot == 0; };
        const auto isFinished = [&](std::size_t side) { return isAtStart(side) && pair.sides[side].open.empty(); };
        if (!isAtStart(0) && !isAtStart(1)) return growLeft(pair);
        for (const std::size_t side : {0U, 1U})
            if (isFinished(side) || (isAtStart(side) && !isFinished(1 - side))) growUp(pair, side);
    }

    void growLeft(Pair pair) {
        pair.edge = stateSets_.predecessors(pair.edge);
        for (Side& side : pair.sides) --side.root.dot;
        offer(std::move(pair), {.kind = Growth::Kind::Back}, 1);
    }

    void growUp(const Pair& pair, std::size_t side) {
        for (const auto& [outer, states] : stateSets_.awaiting(pair.edge, leftOf(pair.sides[side]))) {
            Pair next = pair;
            next.edge = states;
            next.sides[side].root = outer;
            const std::span<const Symbol> rest = restAfterNext(grammar_, outer);
            next.sides[side].open.insert(next.sides[side].open.end(), rest.begin(), rest.end());
            offer(std::move(next), {Growth::Kind::Wrap, side, outer}, 1);
        }
    }

    void growRight(const Pair& pair) {
        const std::array<Symbol, 2> heads{pair.sides[0].open.front(), pair.sides[1].open.front()};
        const bool matches = heads[0] == heads[1] && (pair.pastLookahead || heads[0] == rivals_.terminal);
        if (matches) {
            Pair next = pair;
            next.pastLookahead = true;
            for (Side& side : next.sides) side.open.erase(side.open.begin());
            offer(std::move(next), {.kind = Growth::Kind::Match}, 1);
        }
        // Expanding a symbol that already matches seldom helps, so it waits.
        const std::size_t cost = matches ? 4 : 1;
        for (const std::size_t side : {0U, 1U}) {
            if (heads[side].isTerminal()) continue;
            const Symbol goal = pair.pastLookahead ? heads[1 - side] : Symbol(rivals_.terminal);
            const std::vector<RuleId>& rules = grammar_.nonterminals[heads[side].nonterminal()].rules;
            budget_.spend(rules.size() / 8);
            for (const RuleId rule : rules)
                if (canStartAlike(grammar_.rules[rule].right, {{goal}})) expand(pair, side, rule, cost);
        }
    }

    void expand(Pair pair, std::size_t side, RuleId rule, std::size_t cost) {
        std::vector<Symbol>& open = pair.sides[side].open;
        const std::vector<Symbol>& right = grammar_.rules[rule].right;
        open.insert(open.erase(open.begin()), right.begin(), right.end());
        offer(std::move(pair), {Growth::Kind::Expand, side, {rule, 0}}, cost);
    }

    Choice replay(std::size_t side) {
        std::vector<Growth> history;
        std::size_t step = current_;
        for (; steps_[step].growth.kind != Growth::Kind::Begin; step = steps_[step].from)
            history.push_back(steps_[step].growth);
        const Item item = steps_[step].pair->sides[side].root;
        DerivationBuilder builder(graph_, item, budget_);
        std::ranges::reverse(history);
        for (const Growth& growth : history) {
            if (growth.kind == Growth::Kind::Match) builder.pass();
            if (growth.side != side) continue;
            if (growth.kind == Growth::Kind::Expand) builder.expand(growth.item.rule);
            if (growth.kind == Growth::Kind::Erase) builder.erase();
            if (growth.kind == Growth::Kind::Wrap) builder.wrap(growth.item);
        }
        return {item, builder.finish()};
    }

    /// The ambiguous string in the shortest context of its root, with the shortest string for each nonterminal.
    std::optional<Sentence> sentenceAround(const std::vector<Symbol>& phrase) {
        const Pair& pair = *steps_[current_].pair;
        const ContextQuery query{stateSets_.members(pair.edge).front(), {pair.sides[0].root}, {}, {}};
        std::deque<Symbol> form(phrase.begin(), phrase.end());
        const std::optional<Context> context = findContext(graph_, query, budget_);
        if (!context) return std::nullopt;
        for (const Item outer : std::span(context->items).subspan(1)) {
            const std::vector<Symbol>& right = grammar_.rules[outer.rule].right;
            form.insert(form.begin(), right.begin(), right.begin() + outer.dot);
            form.insert(form.end(), right.begin() + outer.dot + 1, right.end());
        }
        return graph_.shortest.expand(std::vector(form.begin(), form.end()), longestSentenceShown);
    }

    Counterexample example() {
        Counterexample found{replay(0), replay(1), true, {}};
        found.sentence = sentenceAround(found.chosen.derivation->leaves());
        return found;
    }

    using Ranked = std::pair<std::size_t, std::size_t>;

    ItemGraph& graph_;
    const Grammar& grammar_;
    const RivalItems& rivals_;
    Budget& budget_;
    StateSets stateSets_;
    std::array<TerminalSet, 2> first_; ///< scratch
    std::unordered_set<Pair, PairHash> seen_;
    std::vector<Step> steps_;
    std::size_t current_ = 0;
    std::priority_queue<Ranked, std::vector<Ranked>, std::greater<>> queue_;
};

} // namespace

std::optional<Counterexample> unify(ItemGraph& graph, const RivalItems& rivals, Budget& budget) {
    return Unifier(graph, rivals, budget).run();
}

} // namespace cibolo::parsegen
