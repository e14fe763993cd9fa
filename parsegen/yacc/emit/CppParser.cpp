#include "parsegen/yacc/emit/Parsers.hpp"

#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::parsegen::yacc {
namespace {

/// With variants, `$$` starts as a new value of its type, so handing on `$1` takes a statement.
std::string defaultAction(const Parts& parts, const Rule& rule) {
    const std::string& type = parts.file.nonterminals[rule.left].type;
    if (parts.settings.valueKind != ValueKind::Variant || type.empty() || rule.right.empty()) return "";
    const SymbolFacts& first = parts.file.facts(rule.right.front());
    if (first.type != type) return "";
    const std::string value =
        parts.code.typed(fmt::format("yyvsp[{}].value", 1 - static_cast<std::int64_t>(rule.right.size())), type);
    // Nothing but a %destructor could see that it was moved from.
    const bool moves = parts.settings.cpp.automove || !first.destructor;
    return indented(fmt::format("{} = {};", parts.code.typed("yylhs.value", type),
                                moves ? fmt::format("YY_MOVE({})", value) : value),
                    20);
}

std::string actionCases(const Parts& parts) {
    const Grammar& grammar = parts.file.grammar;
    std::string cases;
    for (const RuleId id : grammar.rules.ids()) {
        const std::optional<ActionCode>& action = parts.file.actions[id];
        const std::string body = action ? parts.code.action(*action, {"yylhs.value", "yylhs.location"})
                                        : defaultAction(parts, grammar.rules[id]);
        if (!body.empty()) cases += indented(parts.caseLabel(id), 16) + body + indented("break;", 20);
    }
    return cases;
}

std::string tokenMakers(const Parts& parts, TemplateValues values, const std::string& locationFormal) {
    std::string makers;
    for (const TerminalId id : parts.file.tokens.ids()) {
        if (parts.names.plainToken(id).empty()) continue;
        const TokenFacts& token = parts.file.tokens[id];
        const std::string valueFormal = token.type.empty() ? "" : fmt::format(", {} yyvalue", token.type);
        values.set("name", token.predefined ? parts.names.plainToken(id) : token.identifier)
            .set("type", token.type)
            .set("kind", parts.names.kind(id))
            .set("formals", withoutFirstComma(valueFormal + locationFormal));
        makers += expandSkeleton("yyparse/cpp/token-maker.hpp", values);
    }
    return makers;
}

void describeVariant(const Parts& parts, TemplateValues& values) {
    const std::string locationFormal = parts.settings.locations ? ", location_type yyloc" : "";
    const std::string locationArgument = parts.settings.locations ? ", YY_MOVE(yyloc)" : "";
    TemplateValues ofToken;
    ofToken.set("location_formal", locationFormal).set("location_argument", locationArgument);
    std::string rooms;
    std::string copies;
    std::string defaults;
    std::string constructors;
    for (const auto& [type, symbols] : parts.code.symbolsByType()) {
        rooms += fmt::format("yyroom_for_< {} > yytype_{};\n", type, parts.file.grammar.number(symbols.front()));
        copies += parts.code.caseLabels(symbols) +
                  fmt::format("    value.template copy< {} >(yyother.value);\n    break;\n", type);
        const std::vector<Symbol> nonterminals(std::lower_bound(symbols.begin(), symbols.end(), Symbol(addedStart)),
                                               symbols.end());
        if (!nonterminals.empty())
            defaults += parts.code.caseLabels(nonterminals) +
                        fmt::format("    yylhs.value.emplace< {} >();\n    break;\n", type);
        if (symbols.front().isTerminal())
            constructors += expandSkeleton("yyparse/cpp/symbol-constructor.hpp", ofToken.set("type", type));
    }
    values.set("location_formal", locationFormal)
        .set("location_argument", locationArgument)
        .set("variant_rooms", rooms)
        .set("variant_copies", copies)
        .set("variant_defaults", defaults)
        .set("symbol_constructors", constructors)
        .set("token_makers", tokenMakers(parts, ofToken, locationFormal));
}

void describeClass(const Parts& parts, TemplateValues& values) {
    const Settings& settings = parts.settings;
    std::string opening;
    std::string closing;
    for (const std::string_view name : split(settings.cpp.namespaceName, "::")) {
        if (trim(name).empty()) continue;
        opening += fmt::format("namespace {} {{\n", trim(name));
        closing.insert(0, fmt::format("}} // namespace {}\n", trim(name)));
    }
    std::string members;
    std::string initialisers;
    for (const Parameter& parameter : parts.file.parseParameters) {
        members += fmt::format("{}{}{};\n", parameter.before, parameter.name, parameter.after);
        initialisers += fmt::format(", {0}({0}_yyarg)", parameter.name);
    }
    values.set("namespace_open", opening)
        .set("namespace_close", closing)
        .set("class", settings.cpp.className)
        .set("own", "yytables_of_" + settings.cpp.className)
        .set("constructor_formals", withoutFirstComma(formalsAfterComma(parts.file.parseParameters, "_yyarg")))
        .set("members", members)
        .set("initialisers", initialisers)
        .set("name_type", settings.errorMessages == ErrorMessages::Verbose ? "std::string" : "const char*")
        .set("filename_type", settings.cpp.filenameType)
        .set("no_location", settings.locations ? ", location()" : "")
        .setFlag("compares_locations", settings.cpp.comparesLocations)
        .setFlag("variant", settings.valueKind == ValueKind::Variant)
        .setFlag("token_constructor", settings.cpp.tokenConstructor);
}

void describeCalls(const Parts& parts, TemplateValues& values) {
    const Settings& settings = parts.settings;
    const std::string lookahead = settings.locations ? ", &yyla.value, &yyla.location" : ", &yyla.value";
    const std::string toLex =
        (settings.cpp.tokenConstructor ? "" : lookahead) + argumentsAfterComma(parts.file.lexParameters);
    const OwnSymbol handled{"yysym.value", "yysym.location"};
    std::string initial;
    for (const ActionCode& action : parts.file.initialActions)
        initial += parts.code.action(action, {"yyla.value", "yyla.location"});
    values.set("lex_arguments", withoutFirstComma(toLex))
        .set("error_arguments", settings.locations ? "yyla.location, " : "")
        .set("trace_formal", settings.lookaheadCorrection ? ", std::ostream* yytrace" : "")
        .set("trace_argument", settings.lookaheadCorrection ? ", yytrace" : "")
        .set("renames", settings.namePrefix == "yy" ? "" : fmt::format("#define yylex {}lex", settings.namePrefix))
        .setVerbatim("rules", actionCases(parts))
        .setVerbatim("initial_action", initial)
        .setVerbatim("destructors", parts.code.handlerCases(&SymbolFacts::destructor, handled))
        .setVerbatim("printers", parts.code.handlerCases(&SymbolFacts::printer, handled));
}

/// The class of glr.cc calls the C parser, which must then find the tokens inside that class.
void describeGlrClass(const Parts& parts, TemplateValues& values) {
    const CppSettings& cpp = parts.settings.cpp;
    describeCParser(parts, values);
    for (const char* token : {"empty_token", "error_token", "undefined_token"})
        values.set(token, "yyparser_t::token::" + values.get(token).text);
    values.set("skeleton", "glr.cc")
        .set("qualified_class", cpp.namespaceName + "::" + cpp.className)
        .set("member_arguments", argumentsAfterComma(parts.file.parseParameters));
}

/// Empty where the location classes are the user's, or stand with the parser class.
std::string locationFileName(const Parts& parts) {
    if (!parts.settings.locations || !parts.settings.locationType.empty()) return "";
    const std::string name = parts.settings.cpp.locationFile.value_or(parts.fileNames.header ? "location.hh" : "");
    return name == "none" ? "" : name;
}

} // namespace

OutputFiles emitCppParser(Parts& parts) {
    const FileNames& names = parts.fileNames;
    const CppSettings& cpp = parts.settings.cpp;
    const std::string locationFile = locationFileName(parts);
    const std::string locationPath = locationFile.starts_with('/') ? locationFile : names.directory + locationFile;
    TemplateValues values = parts.takeCommonValues();
    describeClass(parts, values);
    const bool splits = parts.settings.splits;
    if (splits)
        describeGlrClass(parts, values);
    else
        describeCalls(parts, values);
    if (parts.settings.valueKind == ValueKind::Variant) describeVariant(parts, values);
    values.set("location_guard", parts.guardFor(locationPath))
        .set("location_include", locationFile.empty() ? "" : cpp.locationInclude.value_or('"' + locationFile + '"'))
        .set("header_include",
             names.header ? parts.settings.files.headerInclude.value_or('"' + baseName(*names.header) + '"') : "");

    OutputFiles files;
    files.push_back(parts.expand(splits ? "c/parser.c" : "cpp/parser.cpp", values, names.parser));
    if (names.header)
        files.push_back(parts.expand(splits ? "glr/header.hpp" : "cpp/header.hpp", values, *names.header));
    if (!locationFile.empty()) files.push_back(parts.expand("cpp/location-file.hpp", values, locationPath));
    if (names.header && cpp.obsoleteHeaders) {
        if (!locationFile.empty())
            files.push_back(parts.expand("cpp/obsolete.hpp", values, names.directory + "position.hh"));
        if (!splits)
            files.push_back(
                parts.expand("cpp/obsolete.hpp", values.set("location_include", ""), names.directory + "stack.hh"));
    }
    return files;
}

} // namespace cibolo::parsegen::yacc
