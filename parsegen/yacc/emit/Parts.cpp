#include "parsegen/yacc/emit/Parts.hpp"

#include "parsegen/yacc/read/CodeScanner.hpp"
#include "support/code/CodeText.hpp"
#include "support/text/CTokens.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace cibolo::parsegen::yacc {
namespace {

/// A table from codes to terminals may have this many places that no token has.
constexpr TokenCode mostUnusedCodes = 10'000;

void describeTranslation(const YaccFile& file, TemplateValues& values) {
    std::vector<std::uint32_t> terminals;
    std::string highCodes;
    TokenCode highest = 0;
    for (const TerminalId id : file.tokens.ids()) {
        const TokenCode code = file.tokens[id].code;
        highest = std::max(highest, code);
        if (code > mostUnusedCodes + static_cast<TokenCode>(file.tokens.size())) {
            highCodes += fmt::format("case {}: return {};\n", code, id.value());
        } else {
            const auto place = static_cast<std::size_t>(code);
            terminals.resize(std::max(terminals.size(), place + 1), undefinedToken.value());
            terminals[place] = id.value();
        }
    }
    setTable(values, "translate", terminals);
    values.set("high_codes", highCodes).set("highest_code", highest).set("highest_tabled_code", terminals.size() - 1);
}

void describeRules(const Parts& parts, TemplateValues& values) {
    std::vector<std::uint32_t> lefts = {0};
    std::vector<std::uint32_t> lengths = {0};
    std::vector<std::uint32_t> lines = {0};
    for (const Rule& rule : parts.file.grammar.rules) {
        lefts.push_back(static_cast<std::uint32_t>(parts.file.grammar.number(rule.left)));
        lengths.push_back(static_cast<std::uint32_t>(rule.right.size() + (rule.left == addedStart ? 1 : 0)));
        lines.push_back(static_cast<std::uint32_t>(parts.source.locate(rule.span.begin).line));
    }
    setTable(values, "left", lefts);
    setTable(values, "length", lengths);
    setTable(values, "line", lines);
}

void describeTables(Parts& parts, TemplateValues& values) {
    ParserTables& tables = parts.tables;
    values.setFlag("checked", !tables.checks.empty());
    setTable(values, "row", tables.rows);
    setTable(values, "otherwise", tables.otherwise);
    setTable(values, "action", std::exchange(tables.actions, {}));
    setTable(values, "check", std::exchange(tables.checks, {}));
    setTable(values, "column", tables.columns);
    setTable(values, "goto", std::exchange(tables.gotos, {}));
    setTable(values, "chain_row", tables.chainRows);
    setTable(values, "chain", tables.chains);
    setTable(values, "entry", tables.entries);
    values.setFlag("chains", !tables.chains.empty())
        .set("token_count", parts.file.tokens.size())
        .set("nonterminal_count", parts.file.nonterminals.size())
        .set("rule_count", parts.file.grammar.rules.size())
        .set("state_count", tables.rows.size())
        .set("final_state", tables.finalState.value());
}

void describeSettings(const Settings& settings, TemplateValues& values) {
    values.setFlag("c", settings.language == TargetLanguage::C || settings.splits)
        .setFlag("cpp", settings.language == TargetLanguage::Cpp && !settings.splits)
        .setFlag("simple", settings.errorMessages == ErrorMessages::Simple)
        .setFlag("verbose", settings.errorMessages == ErrorMessages::Verbose)
        .setFlag("detailed", settings.errorMessages == ErrorMessages::Detailed)
        .setFlag("custom", settings.errorMessages == ErrorMessages::Custom)
        .setFlag("push", settings.interface != Interface::Pull)
        .setFlag("pull", settings.interface != Interface::Push)
        .setFlag("glr", settings.splits)
        .setFlag("glr_class", settings.splits && settings.language == TargetLanguage::Cpp)
        .setFlag("lac", settings.lookaheadCorrection)
        .setFlag("locations", settings.locations)
        .setFlag("asserts", settings.cpp.asserts)
        .setFlag("raw_tokens", settings.rawTokens)
        .setFlag("token_table", settings.tokenTable)
        .setFlag("api_prefixed", unicode::toUpper(settings.apiPrefix) != "YY")
        .set("trace_default", settings.trace ? "1" : "0")
        .set("prefix", settings.namePrefix)
        .set("api", settings.apiPrefix)
        .set("API", unicode::toUpper(settings.apiPrefix))
        .set("location_type", settings.locationType)
        .set("value_type", settings.valueType);
}

void describeCode(const Parts& parts, TemplateValues& values) {
    const CodeBlocks& blocks = parts.file.blocks;
    std::string uses;
    for (const Parameter& parameter : parts.file.parseParameters) uses += fmt::format("YY_USE({});\n", parameter.name);
    values.setVerbatim("code_top", parts.code.plain(blocks.top))
        .setVerbatim("code_before_union", parts.code.plain(blocks.beforeUnion))
        .setVerbatim("code_requires", parts.code.plain(blocks.required))
        .setVerbatim("code_provides", parts.code.plain(blocks.provided))
        .setVerbatim("code_after_union", parts.code.plain(blocks.afterUnion))
        .setVerbatim("code_unqualified", parts.code.plain(blocks.unqualified))
        .setVerbatim("code_pre_printer", parts.code.plain(blocks.beforePrinter))
        .setVerbatim("code_post_printer", parts.code.plain(blocks.afterPrinter))
        .setVerbatim("epilogue", blocks.epilogue ? parts.code.plain(*blocks.epilogue) : "")
        .setVerbatim("value_members", parts.code.unionMembers())
        .set("use_parameters", uses);
}

} // namespace

Parts::Parts(const YaccFile& read, ParserTables packed, const Source& text, FileNames outputs, PrefixMap map)
    : file(read), settings(read.settings), source(text), fileNames(std::move(outputs)), paths(std::move(map)),
      tables(std::move(packed)), names(read), code(read, text, names, paths) {}

TemplateValues Parts::takeCommonValues() {
    TemplateValues values;
    values.set("source", commentText(baseName(source.path())))
        .set("guard", fileNames.header ? guardFor(*fileNames.header) : "");
    describeSettings(settings, values);
    describeTables(*this, values);
    describeRules(*this, values);
    describeTranslation(file, values);
    describeCode(*this, values);
    names.describe(values);
    return values;
}

OutputFile Parts::expand(std::string_view skeleton, const TemplateValues& values, const std::string& path) const {
    return {path,
            resolveLineDirectives(expandSkeleton(fmt::format("yyparse/{}", skeleton), values), paths.apply(path))};
}

/// Automake's ylwrap expects this very shape, and rewrites it when it renames the header.
std::string Parts::guardFor(const std::string& path) const {
    std::string guard;
    for (const char byte : fmt::format("YY_{}_{}_INCLUDED", settings.namePrefix, paths.apply(path))) {
        const char part = isCWordByte(byte) ? byte : '_';
        if (part != '_' || guard.back() != '_') guard += part;
    }
    return unicode::toUpper(guard);
}

std::string Parts::caseLabel(RuleId rule) const {
    return fmt::format("case {}: /* {} */\n", -reducing(rule), commentText(file.grammar.text(rule)));
}

std::string argumentsAfterComma(const std::vector<Parameter>& parameters) {
    std::string list;
    for (const Parameter& parameter : parameters) list += ", " + parameter.name;
    return list;
}

std::string formalsAfterComma(const std::vector<Parameter>& parameters, std::string_view suffix) {
    std::string list;
    for (const Parameter& parameter : parameters)
        list += fmt::format(", {}{}{}{}", parameter.before, parameter.name, suffix, parameter.after);
    return list;
}

std::string withoutFirstComma(const std::string& list) {
    return list.empty() ? list : list.substr(2);
}

} // namespace cibolo::parsegen::yacc
