#include "parsegen/yacc/emit/Parsers.hpp"

#include "parsegen/yacc/emit/Glr.hpp"
#include "parsegen/yacc/tables/Chains.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <map>

namespace cibolo::parsegen::yacc {
namespace {

/// The end of a rule's case. It goes straight to whatever the tables are sure to say next.
std::string gotoStatement(const Parts& parts, RuleId id) {
    const ParserTables& tables = parts.tables;
    const Rule& rule = parts.file.grammar.rules[id];
    std::string target = fmt::format("YY_COLUMN({})", tables.columns[rule.left]);
    std::string next = tables.targetsAllRead[rule.left] ? "goto yyread" : "goto yyenter";
    if (tables.takesChain[id] && !tables.chains.empty()) {
        target = fmt::format("YY_CHAIN({})", tables.columns[rule.left]);
        next = "goto yyenter";
    } else if (const std::optional<StateId> only = tables.onlyTargets[rule.left]) {
        target = std::to_string(only->value());
        if (tables.rows[*only] < 0) next = fmt::format("YY_REDUCE({})", ruleReducedBy(tables.rows[*only]).value());
    }
    if (rule.right.empty()) next = "goto yypushed";
    return fmt::format("        YY_GOTO({}, {}, {});\n", rule.right.size(), target, next);
}

std::string actionStatement(const Parts& parts, RuleId id) {
    const OwnSymbol own{"yyval", "yyloc"};
    const std::optional<ActionCode>& action = parts.file.actions[id];
    if (!action) return "        {}\n";
    if (!parts.file.glrFacts[id].isPredicate) return parts.code.action(*action, own);
    ActionCode condition = *action;
    condition.code.text.front() = '(';
    condition.code.text.back() = ')';
    return "        { if (!\n" + parts.code.action(condition, own) + "        ) YYERROR; }\n";
}

/// A C++ parser takes no api.pure, and has no globals.
Purity purityOf(const Settings& settings) {
    return settings.language == TargetLanguage::Cpp ? Purity::Pure : settings.purity;
}

/// Rules with nothing to do share a case where they go the same way.
std::string ruleCases(const Parts& parts) {
    const Grammar& grammar = parts.file.grammar;
    std::string cases;
    std::map<std::pair<NonterminalId, std::string>, std::string> idle;
    for (RuleId id{1}; id.value() < grammar.rules.size(); ++id) {
        const Rule& rule = grammar.rules[id];
        if (isIdle(parts.file, id)) {
            idle[{rule.left, gotoStatement(parts, id)}] += "    " + parts.caseLabel(id);
            continue;
        }
        cases += fmt::format(
            "    {}        YY_BEFORE({}, {});\n        do\n{}        while (0);\n        YY_AFTER({});\n",
            parts.caseLabel(id), id.value(), rule.right.size(), actionStatement(parts, id), rule.right.size());
        cases += gotoStatement(parts, id);
    }
    for (const auto& [way, labels] : idle) cases += labels + way.second;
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
    if (purityOf(settings) == Purity::Impure) names.insert(names.end(), {"lval", "char"});
    if (purityOf(settings) == Purity::Impure && settings.locations) names.emplace_back("lloc");
    for (const std::string_view name : names)
        macros += fmt::format("#define yy{0} {1}{0}\n", name, settings.namePrefix);
    return macros;
}

void describeSignatures(const Parts& parts, TemplateValues& values) {
    const Settings& settings = parts.settings;
    std::vector<Parameter> parameters = parts.file.parseParameters;
    if (settings.language == TargetLanguage::Cpp) {
        parameters.insert(parameters.begin(), {"yyparser_t& ", "yyparser", ""});
        values.set("use_parameters", "YY_USE(yyparser);\n" + values.get("use_parameters").text);
    }
    const bool pure = purityOf(settings) != Purity::Impure;
    const std::string capitals = unicode::toUpper(settings.apiPrefix);
    const std::string formals = formalsAfterComma(parameters);
    const std::string arguments = argumentsAfterComma(parameters);
    const auto ifLocations = [&](const std::string& text) { return settings.locations ? text : ""; };
    const bool errorHasLocation = settings.purity == Purity::Full || (pure && (settings.splits || !parameters.empty()));
    const auto toError = [&](const std::string& location) {
        const std::string list = (errorHasLocation ? ifLocations(", " + location) : "") + arguments;
        return list.empty() ? "" : withoutFirstComma(list) + ", ";
    };
    const std::string toLex =
        (pure ? ", &yylval" + ifLocations(", &yylloc") : "") + argumentsAfterComma(parts.file.lexParameters);
    const std::string pushed = fmt::format(", int yypushed_char, {}STYPE const *yypushed_val", capitals) +
                               ifLocations(fmt::format(", {}LTYPE *yypushed_loc", capitals));
    values.set("formals", formals)
        .set("arguments", arguments)
        .set("parse_formals", formals.empty() ? "void" : withoutFirstComma(formals))
        .set("pushed_formals", pure ? pushed : "")
        .set("lex_arguments", withoutFirstComma(toLex))
        .set("error_arguments", toError("&yylloc"))
        .set("ambiguity_arguments", toError("yyg->yylocations"))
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

/// With several start symbols, each has a function of its own.
void describeStarts(const Parts& parts, TemplateValues& values) {
    const Settings& settings = parts.settings;
    const std::vector<StartSymbol>& starts = parts.file.starts;
    TemplateValues ofStart;
    for (const char* name : {"prefix", "parse_formals", "arguments"}) ofStart.set(name, values.get(name).text);
    std::string declarations;
    std::string functions;
    for (const StartSymbol& start : starts) {
        const bool tagIsType = settings.valueKind == ValueKind::Union && !start.type.empty();
        ofStart.set("start", start.name)
            .set("start_token", fmt::format("{}YY_PARSE_{}", settings.tokenPrefix, start.name))
            .set("start_type", tagIsType ? start.type : unicode::toUpper(settings.apiPrefix) + "STYPE")
            .set("start_value", parts.code.typed("yyparsed", tagIsType ? start.type : ""));
        declarations += expandSkeleton("yyparse/c/start-symbol.h", ofStart);
        functions += expandSkeleton("yyparse/c/start-symbol.c", ofStart);
    }
    values.set("first_start", starts.empty() ? "" : starts.front().name)
        .set("start_declarations", declarations)
        .set("start_functions", functions)
        .set("parse_arguments", withoutFirstComma(values.get("arguments").text));
}

/// Automake renames y.tab.h once it is written, so that one is copied rather than included.
std::string headerInclude(const Parts& parts) {
    if (!parts.fileNames.header) return "";
    const std::string& header = *parts.fileNames.header;
    const bool canBeNamed = header != "y.tab.h" && baseName(header).find_first_of("\"\\\n?") == std::string::npos;
    return parts.settings.files.headerInclude.value_or(canBeNamed ? '"' + baseName(header) + '"' : "");
}

} // namespace

void describeCParser(const Parts& parts, TemplateValues& values) {
    const Settings& settings = parts.settings;
    describeSignatures(parts, values);
    describeActions(parts, values);
    describeStarts(parts, values);
    if (settings.splits) describeGlr(parts, values);
    if (settings.valueKind == ValueKind::Int) values.set("value_type", "int");
    values.set("bison_number", bisonVersionNumber)
        .set("bison_version", std::string(bisonVersion))
        .set("skeleton", settings.splits ? "glr.c" : "yacc.c")
        .set("purity", static_cast<int>(purityOf(settings)))
        .setFlag("pure", purityOf(settings) != Purity::Impure)
        .set("union_name",
             settings.unionName.empty() ? unicode::toUpper(settings.apiPrefix) + "STYPE" : settings.unionName)
        .set("renames", renamingMacros(settings))
        .set("header_include", headerInclude(parts));
}

OutputFiles emitCParser(Parts& parts) {
    TemplateValues values = parts.takeCommonValues();
    describeCParser(parts, values);
    OutputFiles files;
    files.push_back(parts.expand("c/parser.c", values, parts.fileNames.parser));
    if (parts.fileNames.header) files.push_back(parts.expand("c/header.h", values, *parts.fileNames.header));
    return files;
}

} // namespace cibolo::parsegen::yacc
