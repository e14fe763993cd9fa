#include "parsegen/emit/yyparse/code/Parsers.hpp"

#include "support/Unicode.hpp"

#include <fmt/core.h>

#include <map>

namespace cibolo::parsegen::yacc {
namespace {

/// Whether an action is `{ }` or `{ $$ = $1; }`, which leave `$$` as it starts.
bool changesNothing(const ActionCode& action, const Rule& rule) {
    std::string shape = action.code.text;
    const std::vector<Reference>& references = action.references;
    if (references.size() == 2) {
        const Reference& target = references[0];
        const Reference& origin = references[1];
        if (target.kind != Reference::Kind::Value || origin.kind != Reference::Kind::Value || target.depth ||
            rule.right.empty() || origin.depth != rule.right.size() - 1 || origin.type != target.type)
            return false;
        shape.replace(origin.offset, origin.length, "$").replace(target.offset, target.length, "$");
    }
    std::erase_if(shape, [](char byte) { return byte == ' ' || byte == '\t' || byte == '\n'; });
    return shape == "{}" || (references.size() == 2 && shape == "{$=$;}");
}

/// The end of a rule's case. It goes straight to whatever the tables are sure to say next.
std::string gotoStatement(const Parts& parts, const Rule& rule) {
    const ParserTables& tables = parts.tables;
    const std::int32_t column = tables.columns[rule.left];
    std::string next = tables.targetsAllRead[rule.left] ? "goto yyread" : "goto yyenter";
    if (column < 0) {
        const std::int32_t row = tables.rows[StateId{static_cast<std::size_t>(-column)}];
        if (row < 0) next = fmt::format("YY_REDUCE({})", -row - 1);
    }
    if (rule.right.empty()) next = "goto yypushed";
    const std::string target = column < 0 ? std::to_string(-column) : fmt::format("YY_COLUMN({})", column);
    return fmt::format("        YY_GOTO({}, {}, {});\n", rule.right.size(), target, next);
}

/// Rules with nothing to do share a case where they go the same way.
std::string ruleCases(const Parts& parts) {
    const Grammar& grammar = parts.file.grammar;
    std::string cases;
    std::map<std::pair<NonterminalId, std::size_t>, std::vector<RuleId>> idle;
    for (RuleId id{1}; id.value() < grammar.rules.size(); ++id) {
        const Rule& rule = grammar.rules[id];
        const std::optional<ActionCode>& action = parts.file.actions[id];
        if (!action || changesNothing(*action, rule)) {
            idle[{rule.left, rule.right.size()}].push_back(id);
            continue;
        }
        cases += fmt::format("    {}        YY_BEFORE({}, {});\n        do\n{}        while (0);\n        YY_AFTER({});\n",
                             parts.caseLabel(id), id.value(), rule.right.size(),
                             parts.code.action(*action, {"yyval", "yyloc"}), rule.right.size());
        cases += gotoStatement(parts, rule);
    }
    for (const auto& [way, rules] : idle) {
        for (const RuleId id : rules) cases += "    " + parts.caseLabel(id);
        cases += gotoStatement(parts, grammar.rules[rules.front()]);
    }
    return cases;
}

/// Inside the parser's file, everything goes by its yy name.
std::string renamingMacros(const Settings& settings) {
    std::string macros;
    if (const std::string capitals = unicode::toUpper(settings.apiPrefix); capitals != "YY") {
        macros += fmt::format("#define YYSTYPE {}STYPE\n", capitals);
        if (settings.locations) macros += fmt::format("#define YYLTYPE {}LTYPE\n", capitals);
    }
    if (settings.namePrefix == "yy") return macros;
    std::vector<std::string_view> names = {"lex", "error", "debug", "nerrs"};
    if (settings.interface != Interface::Push) names.emplace_back("parse");
    if (settings.interface != Interface::Pull)
        names.insert(names.end(), {"push_parse", "pull_parse", "pstate_new", "pstate_delete", "pstate"});
    if (settings.purity == Purity::Impure) names.insert(names.end(), {"lval", "char"});
    if (settings.purity == Purity::Impure && settings.locations) names.emplace_back("lloc");
    for (const std::string_view name : names) macros += fmt::format("#define yy{0} {1}{0}\n", name, settings.namePrefix);
    return macros;
}

void describeSignatures(const Parts& parts, TemplateValues& values) {
    const Settings& settings = parts.settings;
    const std::vector<Parameter>& parameters = parts.file.parseParameters;
    const bool pure = settings.purity != Purity::Impure;
    const std::string capitals = unicode::toUpper(settings.apiPrefix);
    const std::string formals = formalsAfterComma(parameters);
    const std::string arguments = argumentsAfterComma(parameters);
    const auto ifLocations = [&](const std::string& text) { return settings.locations ? text : ""; };
    const bool errorHasLocation = settings.purity == Purity::Full || (pure && !parameters.empty());
    const std::string toError = (errorHasLocation ? ifLocations(", &yylloc") : "") + arguments;
    const std::string toLex =
        (pure ? ", &yylval" + ifLocations(", &yylloc") : "") + argumentsAfterComma(parts.file.lexParameters);
    const std::string pushed = fmt::format(", int yypushed_char, {}STYPE const *yypushed_val", capitals) +
                               ifLocations(fmt::format(", {}LTYPE *yypushed_loc", capitals));
    values.set("formals", formals)
        .set("arguments", arguments)
        .set("parse_formals", formals.empty() ? "void" : withoutFirstComma(formals))
        .set("pushed_formals", pure ? pushed : "")
        .set("lex_arguments", withoutFirstComma(toLex))
        .set("error_arguments", toError.empty() ? "" : withoutFirstComma(toError) + ", ")
        .set("location_formal", ifLocations(", yylocation_t *yylocationp"))
        .set("const_location_formal", ifLocations(", const yylocation_t *yylocationp"))
        .set("trace_formal", "")
        .set("trace_argument", "");
}

void describeActions(const Parts& parts, TemplateValues& values) {
    const bool pushesLocations = parts.settings.purity != Purity::Impure && parts.settings.interface != Interface::Pull;
    const OwnSymbol lookahead{"yylval", pushesLocations ? "*yypushed_loc" : "yylloc"};
    const OwnSymbol handled{"(*yyvaluep)", "*yylocationp"};
    std::string initial;
    for (const ActionCode& action : parts.file.initialActions) initial += parts.code.action(action, lookahead);
    values.setVerbatim("rules", ruleCases(parts))
        .setVerbatim("initial_action", initial)
        .setVerbatim("destructors", parts.code.handlerCases(&SymbolFacts::destructor, handled))
        .setVerbatim("printers", parts.code.handlerCases(&SymbolFacts::printer, handled))
        .set("first_location", pushesLocations ? "yypushed_loc ? *yypushed_loc : yylloc" : "yylloc");
}

/// Automake renames y.tab.h once it is written, so that one is copied rather than included.
std::string headerInclude(const Parts& parts) {
    if (!parts.fileNames.header) return "";
    const std::string& header = *parts.fileNames.header;
    const bool canBeNamed = header != "y.tab.h" && baseName(header).find_first_of("\"\\\n?") == std::string::npos;
    return parts.settings.files.headerInclude.value_or(canBeNamed ? '"' + baseName(header) + '"' : "");
}

} // namespace

OutputFiles emitCParser(const Parts& parts) {
    const Settings& settings = parts.settings;
    TemplateValues values = parts.commonValues();
    describeSignatures(parts, values);
    describeActions(parts, values);
    if (settings.valueKind == ValueKind::Int) values.set("value_type", "int");
    values.set("bison_number", std::to_string(bisonVersionNumber))
        .set("bison_version", std::string(bisonVersion))
        .set("purity", std::to_string(static_cast<int>(settings.purity)))
        .setFlag("pure", settings.purity != Purity::Impure)
        .set("union_name", settings.unionName.empty() ? unicode::toUpper(settings.apiPrefix) + "STYPE" : settings.unionName)
        .set("renames", renamingMacros(settings))
        .set("header_include", headerInclude(parts));
    OutputFiles files;
    files.push_back(parts.expand("c/parser.c", values, parts.fileNames.parser));
    if (parts.fileNames.header) files.push_back(parts.expand("c/header.h", values, *parts.fileNames.header));
    return files;
}

} // namespace cibolo::parsegen::yacc
