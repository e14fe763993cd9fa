#include "lexgen/automaton/CharClasses.hpp"

#include "lexgen/automaton/DfaBudgets.hpp"
#include "lexgen/automaton/Refinement.hpp"

#include <algorithm>

namespace cibolo::lexgen {
namespace {

/// The first position of each symbol in the tree.
std::vector<Position> firstUses(const SyntaxTree& tree, const Spec& spec) {
    std::vector<Position> uses;
    IndexVector<SymbolId, bool> seen(spec.regexes.symbols().size());
    for (const Position& position : tree.positions) {
        if (!position.symbol || seen[*position.symbol]) continue;
        seen[*position.symbol] = true;
        uses.push_back(position);
    }
    return uses;
}

/// The alphabet cut wherever a range of some symbol begins or ends.
class Pieces {
public:
    Pieces(const std::vector<Position>& uses, const Spec& spec) : symbols_(spec.regexes.symbols()) {
        for (const Position& use : uses)
            for (const CharRange& range : symbols_[*use.symbol].characters.ranges())
                cuts_.insert(cuts_.end(), {range.first, range.last + 1});
        std::ranges::sort(cuts_);
        cuts_.erase(std::unique(cuts_.begin(), cuts_.end()), cuts_.end());
    }

    std::size_t count() const { return cuts_.empty() ? 0 : cuts_.size() - 1; }
    CharRange operator[](std::size_t piece) const { return {cuts_[piece], cuts_[piece + 1] - 1}; }

    template <class Visit>
    void forEachIn(SymbolId symbol, Visit visit) const {
        for (const CharRange& range : symbols_[symbol].characters.ranges())
            for (auto cut = std::lower_bound(cuts_.begin(), cuts_.end(), range.first); *cut <= range.last; ++cut)
                visit(static_cast<std::size_t>(cut - cuts_.begin()));
    }

private:
    const IndexVector<SymbolId, Symbol>& symbols_;
    std::vector<char32_t> cuts_;
};

IndexVector<ClassId, Symbol> membersOfGroups(const Pieces& pieces, const Refinement& groups, std::size_t groupCount) {
    std::vector<std::vector<CharRange>> ranges(groupCount);
    for (std::size_t piece = 0; piece < pieces.count(); ++piece)
        if (groups.groupOf(piece) != Refinement::none) ranges[groups.groupOf(piece) - 1].push_back(pieces[piece]);
    IndexVector<ClassId, Symbol> members;
    for (std::vector<CharRange>& ofGroup : ranges) members.add({CharSet(std::move(ofGroup))});
    return members;
}

} // namespace

CharClasses disjointClasses(const SyntaxTree& tree, const Spec& spec, const Limits& limits) {
    const std::vector<Position> uses = firstUses(tree, spec);
    const Pieces pieces(uses, spec);
    RuleId current;
    DfaBudgets budgets(limits, [&]() -> const Rule& { return spec.rules[current]; });
    Refinement groups;
    groups.reset(pieces.count());
    for (const Position& use : uses) {
        current = use.rule;
        groups.beginSet();
        pieces.forEachIn(*use.symbol, [&](std::size_t piece) {
            groups.add(piece);
            budgets.cells.spend();
        });
    }

    CharClasses classes{membersOfGroups(pieces, groups, groups.finish())};
    classes.ofSymbol.resize(spec.regexes.symbols().size());
    for (const Position& use : uses) {
        std::vector<ClassId>& own = classes.ofSymbol[*use.symbol];
        // Classes are numbered by their first pieces, so one that is not above the last has been seen.
        pieces.forEachIn(*use.symbol, [&](std::size_t piece) {
            const ClassId id{groups.groupOf(piece) - 1};
            if (own.empty() || own.back() < id) own.push_back(id);
        });
        if (own.size() == 1 && classes.members[own.front()].name.empty())
            classes.members[own.front()].name = spec.regexes.symbols()[*use.symbol].name;
    }
    return classes;
}

CharClasses symbolColumns(const SyntaxTree& tree, const Spec& spec) {
    CharClasses columns;
    columns.ofSymbol.resize(spec.regexes.symbols().size());
    for (const Position& use : firstUses(tree, spec))
        columns.ofSymbol[*use.symbol] = {columns.members.add(spec.regexes.symbols()[*use.symbol])};
    return columns;
}

} // namespace cibolo::lexgen
