// The size of a grammar, its rules, and how they were rewritten for LL(1).
#include "parsegen/explain/Views.hpp"
#include "parsegen/ll/LlTable.hpp"

#include <map>

namespace cibolo::parsegen {
namespace {

std::size_t entryCount(const LlTable& table) {
    std::size_t count = 0;
    for (const NonterminalId row : table.rows.ids()) count += row == addedStart ? 0 : table.rows[row].size();
    return count;
}

/// Without the state after the end marker, so that a grammar has the same count in every notation.
std::size_t stateCount(const Automaton& automaton) {
    return automaton.states.size() - (automaton.finalState ? 1 : 0);
}

Text algorithmTitle(const Analysis& work) {
    return work.subject.lr ? titleOf(work.subject.lr->automaton.algorithm) : "LL(1)";
}

struct Count {
    std::string key; ///< in JSON, and after "parser." in the catalogue
    std::size_t value = 0;
    bool applies = true; ///< JSON has the same keys under every algorithm
};

std::vector<Count> countsOf(const Analysis& work) {
    const ActionTable* lr = work.subject.lr;
    const ConflictCounts conflicts = lr ? lr->counts() : ConflictCounts{};
    std::vector<Count> counts{{"rules", work.grammar.rules.size() - 1},
                              {"terminals", work.terminals().size()},
                              {"nonterminals", work.nonterminals().size()},
                              {"states", lr ? stateCount(lr->automaton) : 0, lr != nullptr},
                              {"shiftReduce", conflicts.shiftReduce, lr != nullptr},
                              {"reduceReduce", conflicts.reduceReduce, lr != nullptr}};
    if (const LlTable* ll = work.subject.ll)
        counts.insert(counts.end(), {{"entries", entryCount(*ll)}, {"conflicts", ll->conflictCount()}});
    return counts;
}

view::Blocks grammarBlocks(const Analysis& work) {
    const auto& say = work.say;
    const Labels& labels = work.labels;
    view::Table rules;
    rules.columns = {{"#", view::Table::Align::Right}, {say("rule")}};
    for (const RuleId rule : work.grammar.rules.ids()) {
        if (rule == startRule && work.subject.ll) continue;
        const Text remark(rule == startRule ? "   " + say("grammar.added").plain() : "", Role::Faint);
        rules.rows.push_back(
            {{view::number(rule.value()), labels.rule(rule) + remark}, view::anchor("rule", rule.value())});
    }
    const auto listed = [&](const auto& ids) {
        return ids.empty() ? Text() : labels.symbols(std::vector<Symbol>(ids.begin(), ids.end()));
    };
    view::Blocks blocks{std::move(rules), view::facts({{say("grammar.start"), labels.symbol(work.grammar.start())},
                                                       {say("parser.nonterminals"), listed(work.nonterminals())},
                                                       {say("parser.terminals"), listed(work.terminals())}})};
    if (work.subject.grammar.original) blocks.emplace_back(view::Paragraph{say("grammar.writtenOut")});
    return blocks;
}

Data grammarData(const Grammar& grammar, const Labels& labels) {
    Data rules = Data::array();
    for (const RuleId id : grammar.rules.ids()) {
        if (id == startRule) continue;
        const Rule& rule = grammar.rules[id];
        rules.add(Data::tuple(grammar.name(rule.left),
                              Data::array(rule.right, [&](Symbol symbol) { return labels.key(symbol); })));
    }
    return rules;
}

/// Words a transformation, whose record has symbols as the file spells them.
class TransformationTeller {
public:
    explicit TransformationTeller(const Analysis& work) : work_(work) {
        for (const TerminalId id : work.grammar.terminals.ids()) terminals_.emplace(work.grammar.spelling(id), id);
    }

    view::Step tell(const TransformationStep& change) const {
        view::Step step{headlineOf(change)};
        for (const Text& line : rules(change.before)) step.details.push_back(work_.say("transform.before", line));
        if (!change.alphas.empty()) step.details.push_back(lettered("α", change.alphas));
        if (!change.betas.empty()) step.details.push_back(lettered("β", change.betas));
        for (const Text& line : rules(change.after)) step.details.push_back(work_.say("transform.after", line));
        return step;
    }

private:
    Text headlineOf(const TransformationStep& change) const {
        const Text subject = symbol(change.subject);
        const Text other = symbol(change.other);
        switch (change.kind) {
        case TransformationStep::Kind::Substitute: return work_.say("transform.substitute", subject, other);
        case TransformationStep::Kind::RemoveRecursion: return work_.say("transform.recursion", subject, other);
        case TransformationStep::Kind::Factor:
            return work_.say("transform.factor", subject, other, symbols(change.prefix));
        case TransformationStep::Kind::Merge: return work_.say("transform.merge", subject, other);
        case TransformationStep::Kind::Drop: break;
        }
        return work_.say("transform.drop", subject);
    }

    Text symbol(const std::string& spelling) const {
        const auto found = terminals_.find(spelling);
        return found == terminals_.end() ? Text(spelling, Role::Nonterminal) : work_.labels.symbol(found->second);
    }

    Text symbols(const SpeltSymbols& spellings) const {
        if (spellings.empty()) return view::code("ε");
        return view::joined(view::texts(spellings, [&](const std::string& each) { return symbol(each); }),
                            view::code(" "));
    }

    /// "α1 = + T,  α2 = - T"
    Text lettered(std::string_view letter, const std::vector<SpeltSymbols>& strings) const {
        std::size_t count = 0;
        const auto named = [&](const SpeltSymbols& each) {
            return letter + (strings.size() == 1 ? Text() : view::number(++count)) + " = " + symbols(each);
        };
        return view::joined(view::texts(strings, named), "    ");
    }

    /// A line for each run of rules with one left side.
    std::vector<Text> rules(const std::vector<SpeltRule>& spelt) const {
        std::vector<Text> lines;
        const std::string* left = nullptr;
        for (const SpeltRule& rule : spelt) {
            if (left && *left == rule.left)
                lines.back() += view::code(" | ");
            else
                lines.push_back(symbol(rule.left) + view::code(" → "));
            lines.back() += symbols(rule.right);
            left = &rule.left;
        }
        return lines;
    }

    const Analysis& work_;
    std::map<std::string, TerminalId> terminals_;
};

view::Steps grammarSteps(const Analysis& work) {
    if (!work.subject.ll) return {{work.say("grammar.augmented", work.labels.rule(startRule))}};
    const TransformationTeller teller(work);
    view::Steps steps;
    for (const TransformationStep& change : work.subject.ll->transformed.steps) steps.push_back(teller.tell(change));
    if (steps.empty()) steps.push_back({work.say("transform.none")});
    return steps;
}

} // namespace

Text headline(const Analysis& work) {
    const Text rules = view::number(work.grammar.rules.size() - 1);
    if (!work.subject.lr) return work.say("parser.llSubtitle", rules);
    return work.say("parser.lrSubtitle", algorithmTitle(work), rules,
                    view::number(stateCount(work.subject.lr->automaton)));
}

view::View summaryView(const Analysis& work) {
    const auto body = [&work] {
        std::vector<std::pair<Text, Text>> pairs{{work.say("parser.algorithm"), algorithmTitle(work)}};
        for (const Count& count : countsOf(work))
            if (count.applies) pairs.emplace_back(work.say("parser." + count.key), view::number(count.value));
        return view::Blocks{view::facts(pairs)};
    };
    const auto data = [&work] {
        Data counts = Data::object();
        for (const Count& count : countsOf(work)) counts.set(count.key, count.value);
        return counts;
    };
    return {.title = work.say("summary"), .body = body, .data = data};
}

view::View grammarView(const Analysis& work) {
    return {.title = work.say("grammar"),
            .body = later(grammarBlocks, work),
            .data = [&work] { return grammarData(work.grammar, work.labels); },
            .steps = later(grammarSteps, work)};
}

} // namespace cibolo::parsegen
