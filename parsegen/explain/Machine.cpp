// The parser as data for the page's stepper.
#include "cibolo/ParseRecord.hpp"
#include "parsegen/explain/Views.hpp"
#include "parsegen/grammar/Sentences.hpp"
#include "parsegen/ll/LlTable.hpp"
#include "parsegen/run/RunInput.hpp"
#include "support/Contains.hpp"
#include "support/text/Strings.hpp"

#include <algorithm>
#include <span>

namespace cibolo::parsegen {
namespace {

Data lrRowData(StateId state, const ActionTable& table, const Grammar& grammar) {
    const Row row = table.row(state);
    Data moves = Data::array();
    for (const Shift& shift : row.shifts) moves.add(Data::tuple(shift.terminal.value(), shift.target.value()));
    for (const Goto& move : table.automaton.states[state].gotos)
        moves.add(Data::tuple(grammar.number(move.nonterminal), move.target.value()));
    const auto reductionData = [](const Reduction& reduction) {
        return Data::tuple(reduction.rule.value(),
                           Data::array(reduction.lookahead, [](TerminalId terminal) { return terminal.value(); }));
    };
    return Data::tuple(std::move(moves), Data::array(row.reductions, reductionData), row.accepts);
}

Data llRowData(const std::vector<LlCell>& row) {
    return Data::array(row, [](const LlCell& cell) {
        return Data::tuple(cell.terminal.value(), cell.predictions.front().rule.value());
    });
}

Data inputOfRun(const Analysis& work) {
    if (!work.subject.run) return {};
    const std::vector<RecordedToken>& tokens = work.subject.run->tokens;
    return Data::array(std::span(tokens).first(tokens.size() - 1), [&](const RecordedToken& token) {
        if (token.terminal >= work.grammar.terminals.size()) return Data::tuple(view::visible(token.text), Data());
        return Data::tuple(view::visible(work.labels.name(TerminalId{token.terminal})), token.terminal);
    });
}

Data sampleInputs(const Analysis& work) {
    std::vector<std::string> samples;
    if (ShortestStrings(work.subject.grammar).length(work.subject.grammar.start()) > 200) return Data::array(samples);
    SentenceGenerator generator(work.subject.grammar, 1);
    std::vector<Sentence> sentences(24);
    for (Sentence& sentence : sentences) sentence = generator.next(8);
    // A sentence of about seven words shows something, and its tree fits the screen.
    const auto distance = [](const Sentence& each) { return each.size() > 7 ? each.size() - 7 : 7 - each.size(); };
    std::ranges::stable_sort(
        sentences, [&](const Sentence& left, const Sentence& right) { return distance(left) < distance(right); });
    for (const Sentence& sentence : sentences) {
        std::vector<std::string> words;
        for (const TerminalId terminal : sentence) words.push_back(work.labels.name(terminal));
        if (const std::string text = join(words, " "); !isAmong(text, samples)) samples.push_back(text);
    }
    return Data::array(samples);
}

} // namespace

Data parserMachine(const Analysis& work) {
    const Grammar& grammar = work.grammar;
    Data names = Data::array();
    for (const TerminalId id : grammar.terminals.ids()) names.add(work.labels.symbol(id).plain());
    for (const NonterminalId id : grammar.nonterminals.ids()) names.add(work.labels.symbol(id).plain());
    Data words = Data::array();
    for (const auto& [word, terminal] : terminalWords(grammar)) words.add(Data::tuple(word, terminal.value()));
    const auto numberOf = [&](Symbol symbol) { return grammar.number(symbol); };
    const auto ruleData = [&](const Rule& rule) {
        return Data::tuple(numberOf(rule.left), Data::array(rule.right, numberOf));
    };
    const ActionTable* lr = work.subject.lr;
    const auto rowData = [&](StateId state) { return lrRowData(state, *lr, grammar); };
    return Data::object()
        .set("input", inputOfRun(work))
        .set("samples", sampleInputs(work))
        .set("names", std::move(names))
        .set("terminalCount", grammar.terminals.size())
        .set("words", std::move(words))
        .set("rules", Data::array(grammar.rules, ruleData))
        .set("lr", lr ? Data::array(lr->automaton.states.ids(), rowData) : Data())
        .set("ll", lr ? Data() : Data::array(work.subject.ll->rows, llRowData));
}

} // namespace cibolo::parsegen
