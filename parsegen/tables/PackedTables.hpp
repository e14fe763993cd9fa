// Tables in the form that the runtime's drivers read; cibolo/detail/ParseTables.hpp describes it.
#pragma once

#include "cibolo/detail/ParseTables.hpp"
#include "parsegen/ll/LlTable.hpp"
#include "parsegen/lr/ActionTable.hpp"

#include <cstdint>
#include <deque>
#include <functional>
#include <string>
#include <vector>

namespace cibolo::parsegen {

/// It refers to the grammar's names.
class PackedTables {
public:
    using Method = detail::ParseTables::Method;

    /// With no entries yet.
    PackedTables(const Grammar& grammar, Method method);
    PackedTables(PackedTables&&) = default;
    PackedTables(const PackedTables&) = delete;

    /// Lists the nonterminals that have a %name. `keyOf` gives PhraseInfo::key.
    void addPhrases(const std::function<std::uint32_t(NonterminalId)>& keyOf);

    /// It lasts until this object changes.
    detail::ParseTables view() const;
    std::size_t columnCount() const;

    std::vector<std::uint32_t> entries;
    std::vector<std::uint32_t> check;
    std::vector<std::uint32_t> bodies;
    std::uint32_t startRow = 0;
    std::uint32_t growthLimit = 0;
    IndexVector<StateId, std::optional<std::uint32_t>> rowOfState; ///< of an LR table; a shortcut leaves some out

private:
    const Grammar& grammar_;
    Method method_;
    std::vector<std::string> labels_;
    std::vector<detail::TerminalInfo> terminals_;
    std::vector<detail::NonterminalInfo> nonterminals_;
    std::vector<detail::RuleInfo> rules_;
    std::deque<std::string> firstSets_;
    std::vector<detail::PhraseInfo> phrases_;
};

/// As SymbolConstants.hpp has it.
inline NonterminalNumber numberOf(NonterminalId nonterminal) {
    return nonterminal.value() - 1;
}

enum class LrPacking {
    Tracing, ///< step for step the table that --show prints
    Fast,    ///< a state that only reduces does so at once, and a reduction that changes no value is left out
};

PackedTables packLr(const Grammar& grammar, const ActionTable& table, LrPacking packing);
PackedTables packLl(const Grammar& written, const LlTable& table);

/// A grammar as written, with one of the two kinds of table.
struct GrammarWithTable {
    const Grammar& grammar;
    const ActionTable* lr = nullptr;
    const LlTable* ll = nullptr;

    /// An LL table has only one packing.
    PackedTables pack(LrPacking packing) const { return lr ? packLr(grammar, *lr, packing) : packLl(grammar, *ll); }
};

/// For a terminal that is the name of one token and the text of another.
std::string twoTokensMessage(std::string_view terminal);

/// Whether reducing by the rule leaves every value as it is: it hands on its first symbol's, or there is none.
bool changesNoValue(const Grammar& grammar, RuleId rule);

} // namespace cibolo::parsegen
