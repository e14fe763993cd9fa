#include "parsegen/emit/EmitParser.hpp"

#include "parsegen/emit/EmitActions.hpp"
#include "parsegen/emit/EmitAst.hpp"
#include "parsegen/grammar/Names.hpp"
#include "support/Contains.hpp"
#include "support/code/CodeText.hpp"
#include "support/code/Identifiers.hpp"
#include "support/code/RuntimeCopy.hpp"
#include "support/code/Template.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::parsegen {
namespace {

struct Constant {
    std::string name;
    std::size_t number;
    std::string remark;
};

/// Where names collide once renamed, one that needed no renaming keeps its spelling, and otherwise the earlier one.
std::string enumerators(std::vector<Constant> constants) {
    IdentifierScope scope;
    std::stable_partition(constants.begin(), constants.end(),
                          [](const Constant& constant) { return cppIdentifier(constant.name) == constant.name; });
    std::vector<std::string> lines(constants.size());
    for (const Constant& constant : constants) {
        const std::string identifier = scope.declare(constant.name);
        std::string& line = lines[constant.number] = fmt::format("{} = {},", identifier, constant.number);
        if (identifier != constant.name) line += " // " + commentText(constant.remark);
    }
    return join(lines, "\n");
}

std::string tokenConstants(const Grammar& grammar) {
    std::vector<Constant> constants;
    for (const TerminalId id : grammar.terminals.ids())
        if (id != endMarker) constants.push_back({grammar.name(id), id.value(), grammar.spelling(id)});
    constants.push_back({"EOF", endMarker.value(), "the end of input"});
    return enumerators(std::move(constants));
}

std::string symbolConstants(const Grammar& grammar) {
    std::vector<Constant> constants;
    for (const NonterminalId id : grammar.nonterminals.ids())
        if (id != addedStart) constants.push_back({grammar.name(id), numberOf(id), grammar.name(id)});
    return enumerators(std::move(constants));
}

/// The message is on the line of the grammar where the terminal first appears.
std::string linkCheck(const std::string& condition, const std::string& message, const Terminal& terminal,
                      const Source& source) {
    return userCode(fmt::format("static_assert({}, {});", condition, stringLiteral(message)), source,
                    terminal.span.begin);
}

void describeTerminals(const Grammar& grammar, const Source& source, const detail::ParseTables& tables,
                       TemplateValues& values) {
    using Kind = detail::TerminalInfo::Kind;
    std::vector<std::string> rows;
    std::string checks;
    for (const TerminalId id : grammar.terminals.ids()) {
        const detail::TerminalInfo& terminal = tables.terminals[id.value()];
        constexpr const char* kindNames[] = {"Named", "Literal", "Unscanned"};
        const char* const kind = kindNames[static_cast<std::size_t>(terminal.kind)];
        rows.push_back(fmt::format("{{{}, {}, TerminalKind::{}}},", viewLiteral(terminal.name),
                                   viewLiteral(terminal.label), kind));
        if (terminal.kind == Kind::Unscanned) continue;
        const Terminal& written = grammar.terminals[id];
        const std::string message =
            fmt::format("the scanner has no token for the terminal {}: it needs one of its own, "
                        "not skipped, with that name or with exactly that text as its rule",
                        written.nameInErrors.empty() ? terminal.label : written.spelling);
        checks += linkCheck(fmt::format("Link::hasToken({})", id.value()), message, written, source);
        if (written.isBracketed && !written.isQuoted) continue;
        if (!unicode::startsName(unicode::decode(terminal.name).code)) continue;
        checks += linkCheck(fmt::format("!Link::fitsTwoTokens({})", id.value()), twoTokensMessage(terminal.name),
                            written, source);
    }
    values.set("terminals", join(rows, "\n")).setVerbatim("linkChecks", checks);
}

/// Rows of TerminalWords, for a generated main.
std::string terminalWordRows(const Grammar& grammar) {
    const auto shown = distinctNames(grammar, Audience::Reader);
    std::string rows;
    for (const TerminalId id : grammar.terminals.ids())
        rows += fmt::format("{{{}, {}}},\n", viewLiteral(shown[id]), viewLiteral(grammar.spelling(id)));
    return rows;
}

void describeRules(const Grammar& grammar, const detail::ParseTables& tables, TemplateValues& values) {
    std::vector<std::string> nonterminals;
    for (const detail::NonterminalInfo& info : std::span(tables.nonterminals, grammar.nonterminals.size() - 1))
        nonterminals.push_back(fmt::format("{{{}, {}}},", stringLiteral(info.name), info.isHelper));
    std::vector<std::string> rules;
    for (const RuleId id : grammar.rules.ids()) {
        const detail::RuleInfo& rule = tables.rules[id.value()];
        rules.push_back(fmt::format("{:<10} // {}: {}", fmt::format("{{{}, {}}},", rule.left, rule.length), id.value(),
                                    commentText(grammar.text(id))));
    }
    values.set("nonterminals", join(nonterminals, "\n")).set("rules", join(rules, "\n"));
}

std::string numberArray(const std::string& name, const std::vector<std::uint32_t>& numbers) {
    const bool isNarrow = *std::ranges::max_element(numbers) <= UINT16_MAX;
    return fmt::format("constexpr ::std::uint{}_t {}[] = {{\n    {}\n}};", isNarrow ? 16 : 32, name,
                       replaceAll(numberRows(numbers), "\n", "\n    "));
}

std::string tableDefinitions(const PackedTables& packed, const std::string& name, bool keepsSpans = false) {
    const detail::ParseTables tables = packed.view();
    const bool topDown = tables.method == PackedTables::Method::Ll;
    TemplateValues values;
    values.set("name", name).setFlag("topDown", topDown);
    values.setVerbatim("entries", numberArray(name + "Entries", packed.entries));
    values.setVerbatim("check", numberArray(name + "Check", packed.check));
    values.setVerbatim("bodies", topDown ? numberArray(name + "Bodies", packed.bodies) : "");
    values.set("terminalCount", tables.terminalCount);
    values.set("errorTerminal", tables.errorTerminal);
    values.set("ruleCount", tables.ruleCount).set("size", tables.size);
    values.set("startRow", tables.startRow).set("growthLimit", tables.growthLimit);
    std::vector<std::string> phrases;
    for (const detail::PhraseInfo& phrase : std::span(tables.phrases, tables.phraseCount))
        phrases.push_back(fmt::format("{{{}, {}, \"{}\"}},", viewLiteral(phrase.label), phrase.key, phrase.first));
    values.set("phrases", join(phrases, "\n")).set("phraseCount", tables.phraseCount);
    values.set("keepsSpans", fmt::format("{}", keepsSpans));
    return expandSkeleton("parser/tables.cpp", values);
}

void describeValues(const Grammar& grammar, const Source& source, TemplateValues& values) {
    const std::optional<Code>& startType = grammar.nonterminals[grammar.start()].type;
    const bool buildsTree = !grammar.computesValues();
    std::string prologue;
    for (const Code& code : grammar.prologue) prologue += userCode(code.text, source, code.span.begin);
    values.setVerbatim("prologue", prologue).setFlag("buildsTree", buildsTree);
    values.setVerbatim("startType", startType ? typeAlias("StartValue", *startType, source) : "");
    values.setVerbatim("contextType",
                       grammar.contextType ? typeAlias("ActionContext", *grammar.contextType, source) : "");
    const TypeNames types(grammar.asWritten(), source);
    values.setVerbatim("aliases", types.declarations()).set("types", types.all()).set("context", types.context());
    values.setFlag("ast", grammar.ast.has_value());
    if (grammar.ast) describeAst(grammar.asWritten(), values);
    GeneratedActions actions = buildsTree ? GeneratedActions() : writeActions(grammar, types, source);
    values.setVerbatim("functions", std::move(actions.functions)).set("cases", std::move(actions.cases));
}

/// "0:12 1:40 3:7", ten to a line.
std::string rowsOfStates(const PackedTables& packed) {
    std::string text = "Each state that has a row, with the place where that starts:";
    std::size_t count = 0;
    for (const StateId state : packed.rowOfState.ids())
        if (const auto row = packed.rowOfState[state])
            text += fmt::format("{}{}:{}", count++ % 10 == 0 ? "\n    " : " ", state.value(), *row);
    return text;
}

void describeLr(const GrammarWithTable& parser, const PackedTables& packed, bool withMain, TemplateValues& values) {
    const detail::ParseTables tables = packed.view();
    values.set("algorithm", std::string(nameOf(parser.lr->automaton.algorithm)));
    values.set("firstGoto", tables.gotoColumn(0)).set("firstFused", tables.firstFused());
    values.set("firstReduce", tables.firstReduce()).set("firstEmpty", tables.firstEmpty());
    values.set("rows", commentLines(rowsOfStates(packed)));
    values.setVerbatim("tracingTables", withMain ? tableDefinitions(parser.pack(LrPacking::Tracing), "tracing") : "");
}

void describeLl(const Grammar& transformed, TemplateValues& values) {
    std::string rules;
    for (const RuleId rule : transformed.rules.ids())
        if (rule != startRule) rules += fmt::format("  {}: {}\n", rule.value(), commentText(transformed.text(rule)));
    values.set("algorithm", "ll1").set("transformedRules", commentLines(rules));
}

} // namespace

OutputFiles emitParser(const GrammarWithTable& parser, const Source& source, std::string_view grid,
                       const CommonOptions& options) {
    const Grammar& grammar = parser.grammar;
    const PackedTables packed = parser.pack(LrPacking::Fast);
    TemplateValues values;
    if (parser.lr) describeLr(parser, packed, options.withMain, values);
    if (parser.ll) describeLl(parser.ll->grammar(), values);
    values.setFlag("topDown", parser.ll != nullptr).set("specification", commentText(source.fileName()));
    values.set("grid", commentLines(grid));
    values.set("namespace", options.namespaceName.value_or(namespaceForPath(source.path())));
    values.set("versionCheck", runtimeVersionCheck()).setFlag("main", options.withMain);
    values.set("format", nameOf(options.format)).set("terminalWords", terminalWordRows(grammar));
    values.set("tokenConstants", tokenConstants(grammar)).set("symbolConstants", symbolConstants(grammar));
    values.setVerbatim("tables", tableDefinitions(packed, "parse", needsSpans(grammar)));
    describeTerminals(grammar, source, packed.view(), values);
    describeRules(grammar, packed.view(), values);
    describeValues(grammar, source, values);

    OutputFiles files = options.copyRuntime ? runtimeCopy(options.outDir) : OutputFiles();
    std::vector<std::string> names = {"TokenConstants.hpp", "SymbolConstants.hpp", "Parser.hpp", "Parser.cpp"};
    if (grammar.ast) names.emplace_back("Ast.hpp");
    for (const std::string& name : names)
        files.push_back(
            {pathIn(options.outDir, name), resolveLineDirectives(expandSkeleton("parser/" + name, values), name)});
    if (grammar.ast) files.back().signature = "Generated by parsegen";
    return files;
}

} // namespace cibolo::parsegen
