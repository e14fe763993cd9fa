#include "parsegen/yacc/report/Report.hpp"

#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace cibolo::parsegen::yacc {
namespace {

std::string section(std::string_view title, const std::string& body) {
    return body.empty() ? "" : fmt::format("{}\n\n{}\n\n", title, body);
}

/// Rules, with a blank line between those of different left sides.
class RuleList {
public:
    explicit RuleList(ReportDetail detail) : detail_(detail) {}

    void add(std::size_t number, const std::string& left, std::vector<std::string> right) {
        if (!text_.empty() && left != above_) text_ += '\n';
        text_ += fmt::format("  {}\n", ruleLine(number, left, left == above_, std::move(right), detail_));
        above_ = left;
    }
    void add(const Grammar& grammar, RuleId rule) {
        add(rule.value(), grammar.name(grammar.rules[rule].left), rightSide(grammar, rule));
    }
    const std::string& text() const { return text_; }

private:
    ReportDetail detail_;
    std::string text_;
    std::string above_;
};

/// By symbol number: the rules whose right sides have it.
std::vector<std::vector<RuleId>> findUses(const YaccFile& file) {
    std::vector<std::vector<RuleId>> uses(file.tokens.size() + file.nonterminals.size());
    uses[file.grammar.number(endMarker)] = {startRule};
    for (const RuleId id : file.grammar.rules.ids()) {
        for (const Symbol symbol : file.grammar.rules[id].right) {
            std::vector<RuleId>& rules = uses[file.grammar.number(symbol)];
            if (rules.empty() || rules.back() != id) rules.push_back(id);
        }
    }
    return uses;
}

std::string numbersOf(const std::vector<RuleId>& rules) {
    std::string text;
    for (const RuleId rule : rules) text += fmt::format(" {}", rule.value());
    return text;
}

std::string uselessSections(const YaccFile& file, const ActionTable& table, ReportDetail detail) {
    const Grammar& grammar = file.grammar;
    std::string nonterminals;
    for (const std::string& name : file.useless.nonterminals) nonterminals += fmt::format("    {}\n", name);
    std::string terminals;
    const std::vector<std::vector<RuleId>> uses = findUses(file);
    for (const TerminalId id : file.tokens.ids())
        if (uses[id.value()].empty() && !file.tokens[id].predefined && !file.tokens[id].namedByPrec)
            terminals += fmt::format("    {}\n", grammar.spelling(id));
    RuleList useless(detail);
    std::size_t number = grammar.rules.size();
    for (const UselessParts::Rule& rule : file.useless.rules) useless.add(number++, rule.left, rule.right);
    RuleList neverReduced(detail);
    const IndexVector<RuleId, bool> reduced = table.reducedRules(grammar);
    for (const RuleId id : grammar.rules.ids())
        if (!reduced[id]) neverReduced.add(grammar, id);
    return section("Nonterminals useless in grammar", nonterminals) +
           section("Terminals unused in grammar", terminals) + section("Rules useless in grammar", useless.text()) +
           section("Rules useless in parser due to conflicts", neverReduced.text());
}

std::string conflictSummary(const ActionTable& table) {
    std::map<StateId, ConflictCounts> byState;
    for (const Conflict& conflict : table.conflicts) byState[conflict.state].add(conflict);
    std::string text;
    for (const auto& [state, counts] : byState) {
        text += fmt::format("State {} conflicts:", state.value());
        if (counts.shiftReduce > 0) text += fmt::format(" {} shift/reduce", counts.shiftReduce);
        if (counts.shiftReduce > 0 && counts.reduceReduce > 0) text += ',';
        if (counts.reduceReduce > 0) text += fmt::format(" {} reduce/reduce", counts.reduceReduce);
        text += '\n';
    }
    return text.empty() ? "" : text + "\n\n";
}

std::string grammarSections(const YaccFile& file, ReportDetail detail) {
    const Grammar& grammar = file.grammar;
    const std::vector<std::vector<RuleId>> uses = findUses(file);
    const auto heading = [&](Symbol symbol, std::int64_t number) {
        const std::string& type = file.facts(symbol).type;
        return fmt::format("    {}{} ({})", grammar.spelling(symbol), type.empty() ? "" : " <" + type + '>', number);
    };
    RuleList rules(detail);
    for (const RuleId id : grammar.rules.ids()) rules.add(grammar, id);
    std::map<TokenCode, TerminalId> byCode;
    for (const TerminalId id : file.tokens.ids())
        if (id != undefinedToken) byCode.emplace(file.tokens[id].code, id);
    std::string terminals;
    for (const auto& [code, id] : byCode) terminals += heading(id, code) + numbersOf(uses[id.value()]) + '\n';
    std::string nonterminals;
    for (const NonterminalId id : grammar.nonterminals.ids()) {
        const std::vector<RuleId>& onRight = uses[file.grammar.number(id)];
        nonterminals += heading(id, static_cast<std::int64_t>(file.grammar.number(id))) +
                        fmt::format("\n        on left:{}\n", numbersOf(grammar.nonterminals[id].rules));
        if (!onRight.empty()) nonterminals += fmt::format("        on right:{}\n", numbersOf(onRight));
    }
    return section("Grammar", rules.text()) + section("Terminals, with rules where they appear", terminals) +
           section("Nonterminals, with rules where they appear", nonterminals);
}

/// Symbols and what each does, aligned, after a blank line.
class ActionBlock {
public:
    void add(std::string_view symbol, std::string action) {
        width_ = std::max(width_, unicode::width(symbol));
        lines_.emplace_back(symbol, std::move(action));
    }

    /// Appends the block and empties it.
    void moveTo(std::string& text) {
        if (!lines_.empty()) text += '\n';
        for (const auto& [symbol, action] : lines_)
            text.append("    ").append(symbol).append(width_ + 2 - unicode::width(symbol), ' ').append(action) += '\n';
        *this = {};
    }

private:
    std::vector<std::pair<std::string_view, std::string>> lines_;
    std::size_t width_ = 0;
};

std::string reductionText(const Grammar& grammar, RuleId rule) {
    if (rule == startRule) return "accept";
    return fmt::format("reduce using rule {} ({})", rule.value(), grammar.name(grammar.rules[rule].left));
}

void appendActions(const Grammar& grammar, const State& state, const StateFacts& facts, std::string& text) {
    ActionBlock block;
    for (const Shift& shift : facts.plan.row.shifts)
        block.add(grammar.spelling(shift.terminal), fmt::format("shift, and go to state {}", shift.target.value()));
    block.moveTo(text);
    for (const TerminalId terminal : facts.plan.row.forbidden)
        block.add(grammar.spelling(terminal), "error (nonassociative)");
    block.moveTo(text);
    for (const ReductionLine& line : facts.reductions) {
        const std::string action = reductionText(grammar, line.rule);
        block.add(grammar.spelling(line.terminal), line.wins ? action : '[' + action + ']');
    }
    if (facts.plan.defaultRule) block.add("$default", reductionText(grammar, *facts.plan.defaultRule));
    block.moveTo(text);
    for (const Goto& next : state.gotos)
        block.add(grammar.name(next.nonterminal), fmt::format("go to state {}", next.target.value()));
    block.moveTo(text);
}

std::string solutionText(const Grammar& grammar, const Overruled& loser, RuleId rule) {
    const std::string& token = grammar.spelling(loser.terminal);
    const std::string& ofRule = grammar.rules[rule].precedence.value().name;
    if (loser.reason == Overruled::Reason::Nonassociative) return fmt::format("an error (%nonassoc {})", token);
    if (loser.reason == Overruled::Reason::LeftAssociative) return fmt::format("reduce (%left {})", token);
    if (loser.reason == Overruled::Reason::RightAssociative) return fmt::format("shift (%right {})", token);
    return loser.rule ? fmt::format("shift ({} < {})", ofRule, token) : fmt::format("reduce ({} < {})", token, ofRule);
}

std::string solvedConflicts(const Grammar& grammar, const std::vector<Overruled>& overruled) {
    std::map<std::pair<RuleId, TerminalId>, std::string> solutions;
    for (const Overruled& loser : overruled) {
        // Under %nonassoc both lose, and the shift's entry tells of it.
        if (lostConflict(loser, overruled) || (loser.rule && loser.reason == Overruled::Reason::Nonassociative))
            continue;
        const RuleId rule = loser.rule ? *loser.rule : loser.rival.value();
        solutions[{rule, loser.terminal}] = solutionText(grammar, loser, rule);
    }
    std::string text = solutions.empty() ? "" : "\n";
    for (const auto& [pair, solution] : solutions)
        text += fmt::format("    Conflict between rule {} and token {} resolved as {}.\n", pair.first.value(),
                            grammar.spelling(pair.second), solution);
    return text;
}

} // namespace

std::string writeReport(const YaccFile& file, const ActionTable& table, ReportDetail detail,
                        const std::string& explanations) {
    std::string text = uselessSections(file, table, detail) + conflictSummary(table) +
                       section("Conflicts, explained", replaceAll(explanations, "•", detail.dot())) +
                       grammarSections(file, detail);
    const StateDescriber describer(file, table, detail);
    for (const StateId state : table.automaton.states.ids()) {
        const StateFacts facts = describer.describe(state);
        text += fmt::format("{}State {}\n\n", state == initialState ? "" : "\n\n", state.value());
        for (const std::string& item : facts.items) text.append("  ").append(item) += '\n';
        appendActions(file.grammar, table.automaton.states[state], facts, text);
        if (detail.solved) text += solvedConflicts(file.grammar, table.overruled[state]);
    }
    return text;
}

} // namespace cibolo::parsegen::yacc
