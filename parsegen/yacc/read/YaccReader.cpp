#include "parsegen/yacc/read/YaccReader.hpp"

#include "parsegen/grammar/Checks.hpp"
#include "parsegen/yacc/read/References.hpp"
#include "parsegen/yacc/read/Sections.hpp"
#include "parsegen/yacc/read/StartSymbols.hpp"
#include "parsegen/yacc/read/SymbolNumbers.hpp"
#include "parsegen/yacc/read/Warnings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

namespace cibolo::parsegen::yacc {
namespace {

ExpectedConflicts whatApplies(ExpectedConflicts expected, const Settings& settings, Diagnostics& diagnostics) {
    if (expected.reduceReduce && !settings.glr) {
        diagnostics.warning(otherWarning, std::nullopt, "%expect-rr applies only to GLR parsers");
        expected.reduceReduce.reset();
    }
    return expected;
}

/// The empty rule of a mid-rule action comes just before the rule that holds it.
void addRules(const Draft& draft, std::vector<RuleActions> actions, const IndexVector<DraftId, Symbol>& numbers,
              YaccFile& file) {
    Grammar& grammar = file.grammar;
    grammar.rules.reserve(draft.rules.size() + 1);
    file.actions.emplace_back();
    file.expectedOfRules.emplace_back();
    file.glrFacts.emplace_back();
    for (std::size_t index = 0; index < draft.rules.size(); ++index) {
        const DraftRule& written = draft.rules[index];
        Rule rule{numbers[written.left.symbol].nonterminal(), {}, written.span};
        for (const DraftItem& item : written.right) {
            if (auto& action = actions[index][rule.right.size()]) {
                grammar.addRule({numbers[item.symbol].nonterminal(), {}, item.span});
                file.actions.push_back(std::move(action));
                file.glrFacts.push_back({.isPredicate = item.isPredicate});
                file.expectedOfRules.push_back(whatApplies(item.expected, file.settings, draft.diagnostics));
            }
            rule.right.push_back(numbers[item.symbol]);
        }
        if (written.precedence) {
            const TerminalId token = numbers[written.precedence->symbol].terminal();
            rule.precedence = grammar.terminals[token].precedence;
            file.tokens[token].namedByPrec = true;
        } else if (draft.defaultPrecedence) {
            rule.precedence = grammar.defaultPrecedence(rule.right);
        }
        grammar.addRule(std::move(rule));
        file.actions.push_back(std::move(actions[index].back()));
        file.glrFacts.push_back(written.glr);
        file.expectedOfRules.push_back(whatApplies(written.expected, file.settings, draft.diagnostics));
    }
    grammar.setStart(numbers[draft.starts.front().symbol].nonterminal());
    grammar.nonterminals[addedStart].name = "$accept";
    grammar.rules[startRule].span = grammar.rules[RuleId{1}].span;
}

void noteUseless(const Usefulness& usefulness, YaccFile& file, Diagnostics& diagnostics) {
    const Grammar& grammar = file.grammar;
    for (const NonterminalId id : grammar.nonterminals.ids()) {
        if (usefulness.useful[id]) continue;
        const Nonterminal& useless = grammar.nonterminals[id];
        file.useless.nonterminals.push_back(useless.name);
        if (useless.origin == Origin::MidRule) continue;
        const char* reason = "none of its rules ever comes down to tokens alone";
        if (usefulness.productive[id]) reason = "the start symbol never leads to it";
        if (useless.rules.empty()) reason = "it has no rules";
        diagnostics.warning(otherWarning, useless.span, "nonterminal useless in grammar: " + useless.name).note(reason);
    }
    for (const RuleId id : grammar.rules.ids()) {
        if (usefulness.usefulRules[id]) continue;
        const Rule& rule = grammar.rules[id];
        file.useless.rules.push_back({grammar.name(rule.left)});
        for (const Symbol symbol : rule.right) file.useless.rules.back().right.push_back(grammar.spelling(symbol));
        if (usefulness.useful[rule.left]) diagnostics.warning(otherWarning, rule.span, "rule useless in grammar");
    }
}

template <class Id, class Item>
void keepOnly(const IndexVector<Id, Id>& originals, IndexVector<Id, Item>& items) {
    IndexVector<Id, Item> kept;
    for (const Id id : originals) kept.push_back(std::move(items[id]));
    items = std::move(kept);
}

void dropUseless(YaccFile& file, Diagnostics& diagnostics) {
    const Usefulness usefulness = findUseful(file.grammar);
    for (const NonterminalId start : file.grammar.nonterminals.ids()) {
        const bool isAmongSeveral = std::ranges::count(file.starts, file.grammar.name(start), &StartSymbol::name) > 0;
        if (usefulness.productive[start] || (start != file.grammar.start() && !isAmongSeveral)) continue;
        diagnostics
            .error(file.grammar.nonterminals[start].span,
                   fmt::format("the start symbol {} does not derive any sentence", file.grammar.name(start)))
            .fix("each recursive nonterminal needs an alternative that ends the recursion");
        return;
    }
    noteUseless(usefulness, file, diagnostics);
    if (file.useless.nonterminals.empty()) return;
    ReducedGrammar reduced = withoutUseless(file.grammar, usefulness);
    keepOnly(reduced.originalNonterminal, file.nonterminals);
    keepOnly(reduced.originalRule, file.actions);
    keepOnly(reduced.originalRule, file.expectedOfRules);
    keepOnly(reduced.originalRule, file.glrFacts);
    file.grammar = std::move(reduced.grammar);
}

/// With api.value.automove, the first use of a value takes it.
void checkMoves(const YaccFile& file, Diagnostics& diagnostics) {
    for (const std::optional<ActionCode>& action : file.actions) {
        if (!action) continue;
        std::set<std::int64_t> moved;
        for (const Reference& reference : action->references) {
            if (reference.kind != Reference::Kind::Value || !reference.depth || moved.insert(*reference.depth).second)
                continue;
            const std::size_t begin = action->code.span.begin + reference.offset;
            diagnostics.warning(otherWarning, Span{begin, begin + reference.length},
                                "with api.value.automove, this value has already been moved");
        }
    }
}

void checkGlrParts(const Draft& draft, const Settings& settings, Diagnostics& diagnostics) {
    if (!settings.splits && !draft.predicates.empty())
        diagnostics.error(draft.predicates.front(), "predicates (%?) need a GLR parser")
            .fix(settings.glr ? "use glr.c or glr.cc, without variants" : "add %glr-parser");
    std::map<std::string, std::string> resultTypes;
    for (const DraftRule& rule : draft.rules) {
        const std::string type = draft.symbols[rule.left.symbol].typeName();
        if (!settings.splits || rule.glr.merger.empty() || type.empty()) continue;
        const std::string& earlier = resultTypes.try_emplace(rule.glr.merger, type).first->second;
        if (earlier != type)
            diagnostics.error(rule.span, fmt::format("the %merge function {} gives <{}> here, and <{}> before",
                                                     rule.glr.merger, type, earlier));
    }
}

} // namespace

std::vector<Symbol> YaccFile::symbols() const {
    std::vector<Symbol> all;
    for (const TerminalId id : tokens.ids()) all.emplace_back(id);
    for (const NonterminalId id : nonterminals.ids()) all.emplace_back(id);
    return all;
}

YaccFile readYacc(const Source& source, const std::vector<Definition>& commandLine, const Limits& limits,
                  Diagnostics& diagnostics) {
    Draft draft(source, commandLine, diagnostics);
    const bool isWhole = readSections(draft);
    if (refuseNewerVersion(draft.definitions, diagnostics) || !isWhole) return {};

    YaccFile file;
    std::vector<RuleActions> actions;
    for (const DraftRule& rule : draft.rules) actions.push_back(resolveActions(rule, draft));
    for (const Span code : draft.handlers) file.handlers.push_back(resolveOwnReferences(code, draft));
    for (const Span code : draft.initialActions) file.initialActions.push_back(resolveOwnReferences(code, draft));
    file.settings = settle(draft.definitions, draft.usage, diagnostics);
    checkSymbols(draft);
    checkGlrParts(draft, file.settings, diagnostics);
    joinStartSymbols(draft, actions, file);
    const IndexVector<DraftId, Symbol> numbers = numberSymbols(draft, file);
    if (diagnostics.hasErrors()) return {};

    file.blocks = std::move(draft.blocks);
    file.parseParameters = std::move(draft.parseParameters);
    file.lexParameters = std::move(draft.lexParameters);
    file.grammar.punctuation = {":", "%empty", "", "%define lr.type"};
    file.grammar.expected = whatApplies(draft.expected, file.settings, diagnostics);
    addRules(draft, std::move(actions), numbers, file);
    if (file.settings.cpp.automove) checkMoves(file, diagnostics);
    checkSize(file.grammar, limits);
    dropUseless(file, diagnostics);
    file.grammar.triesEveryChoice = file.settings.splits;
    return file;
}

} // namespace cibolo::parsegen::yacc
