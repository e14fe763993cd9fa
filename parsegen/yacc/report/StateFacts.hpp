// A state as the report and the graph both tell it.
#pragma once

#include "parsegen/lr/ItemSets.hpp"
#include "parsegen/yacc/read/YaccFile.hpp"
#include "parsegen/yacc/tables/Defaults.hpp"

#include <optional>
#include <string>
#include <vector>

namespace cibolo::parsegen::yacc {

/// What --report asks for beyond the states.
struct ReportDetail {
    bool itemSets = false;
    bool lookaheads = false;
    bool solved = false;
    bool ascii = false; ///< the user's locale is not UTF-8

    const char* dot() const { return ascii ? "." : "•"; }
    const char* empty() const { return ascii ? "%empty" : "ε"; }
};

/// A reduction on one terminal.
struct ReductionLine {
    TerminalId terminal;
    RuleId rule;
    bool wins = true; ///< otherwise it lost a conflict
};

struct StateFacts {
    StatePlan plan;
    std::vector<std::string> items;
    std::vector<ReductionLine> reductions; ///< by terminal, then rule; the default only where another lost to it
};

class StateDescriber {
public:
    StateDescriber(const YaccFile& file, const ActionTable& table, ReportDetail detail);

    StateFacts describe(StateId state) const;

private:
    std::vector<std::string> itemLines(StateId state, bool withLookaheads) const;
    std::string lookaheadText(StateId state, RuleId rule) const;

    const YaccFile& file_;
    const ActionTable& table_;
    ReportDetail detail_;
    std::optional<ItemSets> itemSets_;
};

/// `  7 sum: sum • '+' term`, with a bar for a left side that the line above has too.
std::string ruleLine(std::size_t number, const std::string& left, bool continues, std::vector<std::string> right,
                     ReportDetail detail, std::optional<std::size_t> dot = std::nullopt);

/// The spellings of a rule's right side; the start rule's ends in the end marker.
std::vector<std::string> rightSide(const Grammar& grammar, RuleId rule);

/// Whether an action lost without its precedence being weighed. `losers` are all of its state's.
bool lostConflict(const Overruled& loser, const std::vector<Overruled>& losers);

} // namespace cibolo::parsegen::yacc
