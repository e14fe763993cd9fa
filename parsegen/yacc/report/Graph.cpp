#include "parsegen/yacc/report/Report.hpp"

#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <map>

namespace cibolo::parsegen::yacc {
namespace {

/// Places in Graphviz's colour scheme paired6.
enum class Fill { Accepts = 1, Reduces = 3, Loses = 5 };

/// For the inside of a quoted label, where Graphviz also reads `&amp;` and its like.
std::string labelText(const std::string& text) {
    return replaceAll(replaceAll(replaceAll(legacyToUtf8(text), "\\", "\\\\"), "\"", "\\\""), "&", "&amp;");
}

std::string transitionEdges(const Grammar& grammar, StateId from, const State& state, const Row& row) {
    std::string text;
    const auto edge = [&](StateId to, std::string_view style, Symbol symbol) {
        text += fmt::format("  {} -> {} [style={} label=\"{}\"]\n", from.value(), to.value(), style,
                            labelText(grammar.spelling(symbol)));
    };
    for (const Shift& shift : row.shifts)
        edge(shift.target, shift.terminal == errorToken ? "dotted" : "solid", shift.terminal);
    for (const Goto& next : state.gotos) edge(next.target, "dashed", next.nonterminal);
    return text;
}

/// A diamond for each rule, and another for the terminals on which it loses. The default's edge has no label.
std::string reductionEdges(const Grammar& grammar, StateId from, const StateFacts& facts) {
    std::map<std::pair<RuleId, Fill>, std::vector<std::string>> diamonds;
    for (const ReductionLine& line : facts.reductions)
        diamonds[{line.rule, line.wins ? Fill::Reduces : Fill::Loses}].push_back(grammar.spelling(line.terminal));
    if (const auto rule = facts.plan.defaultRule)
        diamonds[{*rule, *rule == startRule ? Fill::Accepts : Fill::Reduces}].clear();
    std::string text;
    for (const auto& [diamond, terminals] : diamonds) {
        const auto [rule, fill] = diamond;
        const std::string node = fmt::format("\"{}R{}{}\"", from.value(), rule.value(), fill == Fill::Loses ? "d" : "");
        const std::string label = fmt::format(" label=\"[{}]\"", labelText(join(terminals, ", ")));
        text += fmt::format("  {} -> {} [style=solid{}]\n", from.value(), node, terminals.empty() ? "" : label);
        text += fmt::format("  {} [label=\"{}\", fillcolor={}, shape=diamond, style=filled]\n", node,
                            fill == Fill::Accepts ? "Acc" : fmt::format("R{}", rule.value()), static_cast<int>(fill));
    }
    return text;
}

} // namespace

std::string writeGraph(const YaccFile& file, const ActionTable& table, ReportDetail detail, const std::string& title) {
    std::string text = fmt::format("digraph \"{}\"\n{{\n", labelText(title)) +
                       "  node [fontname = courier, shape = box, colorscheme = paired6]\n"
                       "  edge [fontname = courier]\n\n";
    detail.ascii = false; // Graphviz reads UTF-8 in every locale
    const StateDescriber describer(file, table, detail);
    for (const StateId state : table.automaton.states.ids()) {
        const StateFacts facts = describer.describe(state);
        text += fmt::format("  {0} [label=\"State {0}\\n\\l", state.value());
        for (const std::string& item : facts.items) text += labelText(replaceAll(item, " ε •", " • %empty")) + "\\l";
        text += "\"]\n" + transitionEdges(file.grammar, state, table.automaton.states[state], facts.plan.row) +
                reductionEdges(file.grammar, state, facts);
    }
    return text + "}\n";
}

} // namespace cibolo::parsegen::yacc
