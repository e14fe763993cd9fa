// To the left of the dot both derivations read the same stack, so the search keeps the set of states that can lie at
// its left edge. To the right each has symbols still open, which are matched with the other's or expanded.
#include "parsegen/conflicts/Unification.hpp"

#include "parsegen/conflicts/DerivationBuilder.hpp"
#include "parsegen/conflicts/PairSet.hpp"

#include <algorithm>
#include <array>
#include <deque>
#include <map>
#include <queue>

namespace cibolo::parsegen {
namespace {

constexpr std::size_t longestSentenceShown = 60;

struct Growth {
    enum class Kind : std::uint8_t { Begin, Match, Back, Expand, Erase, Wrap };

    Kind kind = Kind::Begin;
    std::uint8_t side = 0;
    Item item; ///< to wrap in; to expand by, its rule
};

constexpr std::array<std::uint8_t, 2> bothSides{0, 1};

class Unifier {
public:
    Unifier(ItemGraph& graph, const RivalItems& rivals, Budget& budget)
        : graph_(graph), grammar_(graph.grammar), rivals_(rivals), budget_(budget),
          stateSets_(graph, budget), first_{TerminalSet(grammar_.terminals.size()),
                                            TerminalSet(grammar_.terminals.size())} {}

    std::optional<Counterexample> run() {
        pairs_.reserve(budget_.left());
        steps_.reserve(budget_.left());
        const auto sideOf = [&](Item item) { return Side{item, pairs_.join(restOf(grammar_, item), {}, {})}; };
        for (const Item chosen : rivals_.chosen)
            offer({stateSets_.only(rivals_.state), {sideOf(chosen), sideOf(rivals_.rejected)}}, {}, 0);
        takeOffers();
        while (!waiting_.empty()) {
            current_ = takeBest();
            const Pair pair = pairs_[current_];
            if (isUnified(pair)) return example();
            grow(pair);
            takeOffers();
        }
        return std::nullopt;
    }

private:
    /// How a pair was reached.
    struct Step {
        Growth growth;
        PairId from;
        std::uint32_t size; ///< symbols matched and rules applied so far
    };

    struct Offer {
        Pair pair;
        std::uint32_t hash;
        Step step;
        std::size_t estimate; ///< of the size of the whole example
    };

    PairId takeBest() {
        std::queue<PairId>& best = waiting_.begin()->second;
        const PairId first = best.front();
        best.pop();
        if (best.empty()) waiting_.erase(waiting_.begin());
        return first;
    }

    std::span<const Symbol> openOf(const Side& side) const { return pairs_.symbols(side.open); }
    NonterminalId leftOf(const Side& side) const { return grammar_.rules[side.root.rule].left; }

    bool isUnified(const Pair& pair) const {
        const auto isWhole = [](const Side& side) { return side.open.empty() && side.root.dot == 0; };
        return std::ranges::all_of(pair.sides, isWhole) && leftOf(pair.sides[0]) == leftOf(pair.sides[1]);
    }

    /// Whether the next terminal can be the same on both sides, and the conflict's own where that is due.
    bool isViable(const Pair& pair) {
        const auto isOpenEnded = [&](const Side& side) { return graph_.sets.isNullable(openOf(side)); };
        if (!pair.pastLookahead)
            return std::ranges::all_of(pair.sides, [&](const Side& side) {
                return isOpenEnded(side) || graph_.canStart(openOf(side), rivals_.terminal);
            });
        return std::ranges::any_of(pair.sides, isOpenEnded) ||
               canStartAlike(openOf(pair.sides[0]), openOf(pair.sides[1]));
    }

    bool canStartAlike(std::span<const Symbol> one, std::span<const Symbol> other) {
        if (one.empty() || other.empty()) return false;
        // A terminal in front is common, and needs no set.
        if (one.front().isTerminal()) return graph_.canStart(other, one.front().terminal());
        if (other.front().isTerminal()) return graph_.canStart(one, other.front().terminal());
        for (TerminalSet& set : first_) set.clear();
        graph_.sets.addFirstOf(one, first_[0]);
        graph_.sets.addFirstOf(other, first_[1]);
        return first_[0].intersects(first_[1]);
    }

    void offer(const Pair& pair, const Growth& growth, std::uint32_t cost) {
        const auto& [one, other] = pair.sides;
        const std::size_t toMatch = std::max(one.open.length, other.open.length);
        budget_.spend(1 + toMatch / 8 + grammar_.terminals.size() / 4096);
        if (!isViable(pair)) return;
        const std::uint32_t size = (growth.kind == Growth::Kind::Begin ? 0 : steps_[current_].size) + cost;
        const std::size_t estimate = size + toMatch + std::max(one.root.dot, other.root.dot);
        offers_.push_back({pair, pairs_.hashAndPrefetch(pair), {growth, current_, size}, estimate});
    }

    /// Queues the offers that are new. Taking them together lets their waits for memory overlap.
    void takeOffers() {
        for (const Offer& offer : offers_) {
            const std::optional<PairId> added = pairs_.insert(offer.pair, offer.hash);
            if (!added) continue;
            steps_.push_back(offer.step);
            waiting_[offer.estimate].push(*added);
        }
        offers_.clear();
    }

    void grow(const Pair& pair) {
        for (const std::uint8_t side : bothSides) {
            if (pair.sides[side].open.empty() || !graph_.sets.isNullable(openOf(pair.sides[side]).front())) continue;
            Pair next = pair;
            next.sides[side].open = pair.sides[side].open.withoutFirst();
            offer(next, {Growth::Kind::Erase, side, {}}, 1);
        }
        if (!pair.sides[0].open.empty() && !pair.sides[1].open.empty()) return growRight(pair);

        // A side with nothing open must be finished on the left before it can go on to the right.
        const auto isAtStart = [&](std::size_t side) { return pair.sides[side].root.dot == 0; };
        const auto isFinished = [&](std::size_t side) { return isAtStart(side) && pair.sides[side].open.empty(); };
        if (!isAtStart(0) && !isAtStart(1)) return growLeft(pair);
        for (const std::uint8_t side : bothSides)
            if (isFinished(side) || (isAtStart(side) && !isFinished(1 - side))) growUp(pair, side);
    }

    void growLeft(Pair pair) {
        pair.edge = stateSets_.predecessors(pair.edge);
        for (Side& side : pair.sides) --side.root.dot;
        offer(pair, {.kind = Growth::Kind::Back}, 1);
    }

    void growUp(const Pair& pair, std::uint8_t side) {
        for (const auto& [outer, states] : stateSets_.awaiting(pair.edge, leftOf(pair.sides[side]))) {
            Pair next = pair;
            next.edge = states;
            next.sides[side] = {outer, pairs_.join({}, pair.sides[side].open, restAfterNext(grammar_, outer))};
            offer(next, {Growth::Kind::Wrap, side, outer}, 1);
        }
    }

    void growRight(const Pair& pair) {
        const std::array<Symbol, 2> heads{openOf(pair.sides[0]).front(), openOf(pair.sides[1]).front()};
        const bool matches = heads[0] == heads[1] && (pair.pastLookahead || heads[0] == rivals_.terminal);
        if (matches) {
            Pair next = pair;
            next.pastLookahead = true;
            for (Side& side : next.sides) side.open = side.open.withoutFirst();
            offer(next, {.kind = Growth::Kind::Match}, 1);
        }
        // Expanding a symbol that already matches seldom helps, so it waits.
        const std::uint32_t cost = matches ? 4 : 1;
        for (const std::uint8_t side : bothSides) {
            if (heads[side].isTerminal()) continue;
            const Symbol goal = pair.pastLookahead ? heads[1 - side] : Symbol(rivals_.terminal);
            const std::vector<RuleId>& rules = grammar_.nonterminals[heads[side].nonterminal()].rules;
            budget_.spend(rules.size() / 8);
            for (const RuleId rule : rules)
                if (canStartAlike(grammar_.rules[rule].right, {{goal}})) expand(pair, side, rule, cost);
        }
    }

    void expand(Pair pair, std::uint8_t side, RuleId rule, std::uint32_t cost) {
        SymbolString& open = pair.sides[side].open;
        open = pairs_.join(grammar_.rules[rule].right, open.withoutFirst(), {});
        offer(pair, {Growth::Kind::Expand, side, {rule, 0}}, cost);
    }

    Choice replay(std::size_t side) {
        std::vector<Growth> history;
        PairId step = current_;
        for (; steps_[step].growth.kind != Growth::Kind::Begin; step = steps_[step].from)
            history.push_back(steps_[step].growth);
        const Item item = pairs_[step].sides[side].root;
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
        const Pair& pair = pairs_[current_];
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

    ItemGraph& graph_;
    const Grammar& grammar_;
    const RivalItems& rivals_;
    Budget& budget_;
    StateSets stateSets_;
    std::array<TerminalSet, 2> first_; ///< scratch
    PairSet pairs_;
    IndexVector<PairId, Step> steps_;
    PairId current_;
    std::vector<Offer> offers_;
    std::map<std::size_t, std::queue<PairId>> waiting_; ///< by estimate
};

} // namespace

std::optional<Counterexample> unify(ItemGraph& graph, const RivalItems& rivals, Budget& budget) {
    return Unifier(graph, rivals, budget).run();
}

} // namespace cibolo::parsegen
