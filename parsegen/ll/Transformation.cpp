#include "parsegen/ll/Transformation.hpp"

#include "parsegen/ll/WorkingGrammar.hpp"

#include <algorithm>

namespace cibolo::parsegen {
namespace {

/// Those that stand for themselves, each added one after the one that it was made from, and the start symbol's first.
std::vector<NonterminalId> shownInOrder(const WorkingGrammar& working) {
    std::vector<NonterminalId> shown;
    for (const NonterminalId id : working.nonterminals.ids())
        if (id != addedStart && !working.nonterminals[id].dropped && working.nonterminals[id].shown == id)
            shown.push_back(id);
    std::ranges::stable_sort(shown, [&](NonterminalId a, NonterminalId b) {
        return working.nonterminals[a].family < working.nonterminals[b].family;
    });
    return shown;
}

/// Fills in `numbers`: for each nonterminal of the working grammar that is shown, its number in the grammar.
Grammar shownGrammar(const WorkingGrammar& working, IndexVector<NonterminalId, NonterminalId>& numbers) {
    const Grammar& written = working.written;
    Grammar grammar;
    grammar.terminals = written.terminals;
    grammar.errorTerminal = written.errorTerminal;
    grammar.expected = written.expected;
    grammar.punctuation = written.punctuation;
    const std::vector<NonterminalId> shown = shownInOrder(working);
    for (const NonterminalId id : shown) {
        const Nonterminal& family = written.nonterminals[working.nonterminals[id].family];
        const Origin origin = working.isAdded(id) ? Origin::Added : family.origin;
        numbers[id] = grammar.nonterminals.add({working.nonterminals[id].name, family.span, origin});
    }
    for (const NonterminalId id : shown) {
        for (const Alternative& alternative : working.nonterminals[id].alternatives) {
            Rule rule{numbers[id], working.shownAs(alternative.symbols), written.rules[alternative.source].span};
            for (Symbol& symbol : rule.right)
                if (symbol.isNonterminal()) symbol = numbers[symbol.nonterminal()];
            grammar.addRule(std::move(rule));
        }
    }
    grammar.setStart(numbers[written.start()]);
    return grammar;
}

/// The alternatives of `id`, in the order of the equal ones of the nonterminal that it is shown as.
std::vector<Alternative> inShownOrder(const WorkingGrammar& working, NonterminalId id, NonterminalId shown) {
    if (shown == id) return working.nonterminals[id].alternatives;
    std::multimap<std::vector<Symbol>, const Alternative*> own;
    for (const Alternative& alternative : working.nonterminals[id].alternatives)
        own.emplace(working.shownAs(alternative.symbols), &alternative);
    std::vector<Alternative> ordered;
    for (const Alternative& model : working.nonterminals[shown].alternatives)
        ordered.push_back(*own.extract(own.lower_bound(working.shownAs(model.symbols))).mapped());
    return ordered;
}

} // namespace

TransformedGrammar transformForLl(const Grammar& written, SubstitutionOrder order, Steps steps, const Limits& limits) {
    WorkingGrammar working(written, steps);
    removeLeftRecursion(working, order, limits);
    factorPrefixes(working);
    mergeEqualNonterminals(working);

    IndexVector<NonterminalId, NonterminalId> numbers(working.nonterminals.size());
    TransformedGrammar transformed{.grammar = shownGrammar(working, numbers), .steps = std::move(working.steps)};
    for (const NonterminalId id : working.nonterminals.ids()) {
        const NonterminalId shown = working.shownAs(id).nonterminal();
        transformed.procedures.add({numbers[shown], inShownOrder(working, id, shown)});
    }
    return transformed;
}

} // namespace cibolo::parsegen
