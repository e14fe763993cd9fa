// What the views of a grammar draw on, each part worked out when a view first asks for it.
#pragma once

#include "parsegen/conflicts/Classification.hpp"
#include "parsegen/conflicts/Explanation.hpp"
#include "parsegen/explain/Explain.hpp"
#include "parsegen/explain/Labels.hpp"
#include "parsegen/grammar/FirstFollow.hpp"
#include "parsegen/lr/ItemSets.hpp"
#include "support/view/Catalogue.hpp"

#include <optional>
#include <vector>

namespace cibolo::parsegen {

class Analysis {
public:
    Analysis(const Subject& explained, const CommonOptions& options);

    const Subject subject;
    const Grammar& grammar; ///< the one that the table is of: under ll1, the transformed one
    const Labels labels;    ///< of `grammar`
    const view::Catalogue say;

    /// All but the added start symbol.
    std::vector<NonterminalId> nonterminals() const;
    /// All but the end marker, and yacc's `error` and `$undefined` where no rule uses them.
    std::vector<TerminalId> terminals() const;

    const FirstFollow& sets();
    const FirstFollowRecord& setsRecord();
    /// These two need an LR table.
    const ItemSets& itemSets();
    const std::vector<ConflictGroup>& conflictGroups();
    const Classification& classification();

private:
    Limits limits_;
    std::optional<FirstFollow> sets_;
    std::optional<FirstFollowRecord> setsRecord_;
    std::optional<ItemSets> itemSets_;
    std::optional<std::vector<ConflictGroup>> conflictGroups_;
    std::optional<Classification> classification_;
};

} // namespace cibolo::parsegen
