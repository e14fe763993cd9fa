// How views write symbols, rules, items and actions.
#pragma once

#include "parsegen/grammar/Names.hpp"
#include "parsegen/lr/ActionTable.hpp"
#include "support/view/Data.hpp"
#include "support/view/Text.hpp"

#include <span>
#include <string>
#include <vector>

namespace cibolo::parsegen {

using view::Data;
using view::Role;
using view::Text;

class Labels {
public:
    explicit Labels(const Grammar& grammar);

    /// A terminal goes by its bare name, unless that could be taken for something else.
    const std::string& name(Symbol symbol) const;
    /// The same in JSON.
    const std::string& key(Symbol symbol) const;
    Text symbol(Symbol symbol) const;
    /// Separated by blanks; "ε" for none.
    Text symbols(std::span<const Symbol> symbols) const;
    /// "a, b, $". A comma or a brace is quoted.
    Text list(const std::vector<TerminalId>& terminals) const;
    Text set(const TerminalSet& terminals) const;

    /// "E → E + T"
    Text rule(RuleId rule) const;
    /// "(1) E → E + T", where the number leads to the rule.
    Text numberedRule(RuleId rule) const;
    /// "E → E • + T"
    Text item(Item item) const;

private:
    const Grammar& grammar_;
    IndexVector<TerminalId, std::string> terminalNames_;
    IndexVector<TerminalId, std::string> terminalKeys_;
};

/// Ascending, but with the end marker last, as textbooks list it.
std::vector<TerminalId> inTextbookOrder(const TerminalSet& terminals);

Text stateNumber(StateId state);
Text ruleNumber(RuleId rule);
/// "LALR(1)"
std::string_view titleOf(LrAlgorithm algorithm);
/// As JSON has it: "s4", "r1" or "acc".
std::string actionCode(const Action& action);

} // namespace cibolo::parsegen
