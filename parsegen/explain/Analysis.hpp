// What the views of a grammar draw on, each part worked out when a view first asks for it.
#pragma once

#include "parsegen/conflicts/Classification.hpp"
#include "parsegen/conflicts/Explanation.hpp"
#include "parsegen/explain/Explain.hpp"
#include "parsegen/explain/Labels.hpp"
#include "parsegen/grammar/FirstFollow.hpp"
#include "parsegen/lr/ItemSets.hpp"
#include "support/Lazy.hpp"
#include "support/view/Catalogue.hpp"

#include <vector>

namespace cibolo::parsegen {

class Analysis {
public:
    Analysis(const Subject& explained, const CommonOptions& options);

    const Subject subject;
    const Grammar& grammar; ///< the one that the table is of: under ll1, the transformed one
    const Labels labels;    ///< of `grammar`
    const view::Catalogue say;
    const Limits limits;

    /// All but the added start symbol.
    std::vector<NonterminalId> nonterminals() const;
    /// All but the end marker, and yacc's `error` and `$undefined` where no rule uses them.
    std::vector<TerminalId> terminals() const;

    const Lazy<FirstFollow> sets{[this] { return computeFirstFollow(grammar); }};
    const Lazy<Classification> classification{[this] { return classify(subject.grammar, limits); }};
    // These two need an LR table.
    const Lazy<ItemSets> itemSets{[this] { return ItemSets(grammar, subject.lr->automaton); }};
    const Lazy<std::vector<ConflictGroup>> conflictGroups{
        [this] { return explainConflicts(grammar, *subject.lr, limits); }};
};

/// A part of a view, which is made only if the format shows it.
auto later(auto make, const Analysis& work) {
    return [make, &work] { return make(work); };
}

} // namespace cibolo::parsegen
