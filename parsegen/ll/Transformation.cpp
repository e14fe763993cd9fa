#include "parsegen/ll/Transformation.hpp"

#include "parsegen/ll/Draft.hpp"

#include <algorithm>

namespace cibolo::parsegen {
namespace {

/// Those that stand for themselves, each added one after the one that it was made from, and the start symbol's first.
std::vector<NonterminalId> shownInOrder(const Draft& draft) {
    std::vector<NonterminalId> shown;
    for (const NonterminalId id : draft.nonterminals.ids())
        if (id != addedStart && !draft.nonterminals[id].dropped && draft.nonterminals[id].shown == id)
            shown.push_back(id);
    std::stable_sort(shown.begin(), shown.end(), [&](NonterminalId a, NonterminalId b) {
        return draft.nonterminals[a].family < draft.nonterminals[b].family;
    });
    return shown;
}

/// Fills in `numbers`: for each nonterminal of the draft that is shown, its number in the grammar.
Grammar shownGrammar(const Draft& draft, IndexVector<NonterminalId, NonterminalId>& numbers) {
    const Grammar& written = draft.written;
    Grammar grammar;
    grammar.terminals = written.terminals;
    grammar.errorTerminal = written.errorTerminal;
    grammar.expected = written.expected;
    grammar.punctuation = written.punctuation;
    const std::vector<NonterminalId> shown = shownInOrder(draft);
    for (const NonterminalId id : shown) {
        const Nonterminal& family = written.nonterminals[draft.nonterminals[id].family];
        const Origin origin = draft.isAdded(id) ? Origin::Added : family.origin;
        numbers[id] = grammar.nonterminals.add({draft.nonterminals[id].name, family.span, origin});
    }
    for (const NonterminalId id : shown) {
        for (const Alternative& alternative : draft.nonterminals[id].alternatives) {
            Rule rule{numbers[id], draft.shownAs(alternative.symbols), written.rules[alternative.source].span};
            for (Symbol& symbol : rule.right)
                if (symbol.isNonterminal()) symbol = numbers[symbol.nonterminal()];
            grammar.addRule(std::move(rule));
        }
    }
    grammar.setStart(numbers[written.start()]);
    return grammar;
}

/// The alternatives of `id`, in the order of the equal ones of the nonterminal that it is shown as.
std::vector<Alternative> inShownOrder(const Draft& draft, NonterminalId id, NonterminalId shown) {
    if (shown == id) return draft.nonterminals[id].alternatives;
    std::multimap<std::vector<Symbol>, const Alternative*> own;
    for (const Alternative& alternative : draft.nonterminals[id].alternatives)
        own.emplace(draft.shownAs(alternative.symbols), &alternative);
    std::vector<Alternative> ordered;
    for (const Alternative& model : draft.nonterminals[shown].alternatives)
        ordered.push_back(*own.extract(own.lower_bound(draft.shownAs(model.symbols))).mapped());
    return ordered;
}

} // namespace

TransformedGrammar transformForLl(const Grammar& written, SubstitutionOrder order, Steps steps, const Limits& limits) {
    Draft draft(written, steps);
    removeLeftRecursion(draft, order, limits);
    factorPrefixes(draft);
    mergeEqualNonterminals(draft);

    IndexVector<NonterminalId, NonterminalId> numbers(draft.nonterminals.size());
    TransformedGrammar transformed{.grammar = shownGrammar(draft, numbers), .steps = std::move(draft.steps)};
    for (const NonterminalId id : draft.nonterminals.ids()) {
        const NonterminalId shown = draft.shownAs(id).nonterminal();
        transformed.procedures.add({numbers[shown], inShownOrder(draft, id, shown)});
    }
    return transformed;
}

} // namespace cibolo::parsegen
