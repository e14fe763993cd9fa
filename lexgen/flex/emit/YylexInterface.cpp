#include "lexgen/flex/emit/YylexParts.hpp"

#include "support/text/Strings.hpp"

#include <fmt/core.h>

namespace cibolo::lexgen {
namespace {

/// A variable that other files reach through yyget_NAME and yyset_NAME.
struct Accessor {
    enum class Access { Read, ReadWrite };

    std::string name;
    std::string type; ///< ready for a name to follow
    Access access = Access::ReadWrite;

    std::string variable() const { return name == "debug" ? "yy_flex_debug" : "yy" + name; }
};

std::vector<Accessor> accessorsFor(const FlexOptions& options) {
    if (options.cppClass) return {};
    std::vector<Accessor> accessors{{"text", "char *", Accessor::Access::Read},
                                    {"leng", "int ", Accessor::Access::Read},
                                    {"lineno", "int "},
                                    {"in", "FILE *"},
                                    {"out", "FILE *"},
                                    {"debug", "int "}};
    if (!options.reentrant) return accessors;
    accessors.insert(accessors.end(), {{"column", "int "}, {"extra", "YY_EXTRA_TYPE "}});
    if (options.bisonBridge) accessors.push_back({"lval", "YYSTYPE *"});
    if (options.bisonLocations) accessors.push_back({"lloc", "YYLTYPE *"});
    return accessors;
}

/// Sets the accessors' declarations and definitions, and gives their names without the yy.
std::vector<std::string> setAccessors(TemplateValues& values, const FlexOptions& options) {
    std::vector<std::string> names;
    std::string declarations;
    std::string definitions;
    for (const Accessor& accessor : accessorsFor(options)) {
        values.set("name", accessor.name).set("type", accessor.type).set("variable", accessor.variable());
        values.setFlag("per_buffer", options.reentrant && (accessor.name == "lineno" || accessor.name == "column"));
        const auto add = [&](const std::string& name, std::string_view declaration, std::string_view skeleton) {
            names.push_back(name);
            declarations += expandTemplate(declaration, values);
            if (!options.omittedFunctions.contains("yy" + name)) definitions += expandSkeleton(skeleton, values);
        };
        add("get_" + accessor.name, "@{type}@{prefix}get_@{name}(@{param});", "yylex/interface/getter.c");
        if (accessor.access == Accessor::Access::ReadWrite)
            add("set_" + accessor.name, "void @{prefix}set_@{name}(@{type}yy_value@{last_param});",
                "yylex/interface/setter.c");
    }
    values.set("accessor_declarations", declarations).set("accessor_definitions", definitions);
    return names;
}

/// `names` are the accessors; this adds all else that has external linkage.
std::string renames(const FlexOptions& options, std::vector<std::string> names) {
    if (options.prefix == "yy") return {};
    names.insert(names.end(), {"alloc", "realloc", "free"});
    if (!options.cppClass) {
        names.insert(names.end(), {"lex", "lex_destroy", "restart", "_create_buffer", "_delete_buffer", "_flush_buffer",
                                   "_switch_to_buffer", "push_buffer_state", "pop_buffer_state", "_scan_buffer",
                                   "_scan_bytes", "_scan_string"});
        if (options.callsWrap) names.emplace_back("wrap");
        if (options.reentrant)
            names.insert(names.end(), {"lex_init", "lex_init_extra"});
        else
            names.insert(names.end(), {"text", "leng", "lineno", "in", "out", "_flex_debug"});
    }
    std::string lines;
    for (const std::string& name : names) lines += fmt::format("#define yy{0} {1}{0}\n", name, options.prefix);
    return lines;
}

std::string parametersOfYylex(const FlexOptions& options) {
    std::vector<std::string> parameters;
    if (options.bisonBridge) parameters.emplace_back("YYSTYPE *yylval_param");
    if (options.bisonLocations) parameters.emplace_back("YYLTYPE *yylloc_param");
    if (options.reentrant) parameters.emplace_back("yyscan_t yyscanner");
    return parameters.empty() ? "void" : join(parameters, ", ");
}

std::string macroDefinitions(const FlexOptions& options) {
    std::string lines;
    for (const std::string_view macro : options.macros) {
        const std::size_t equals = macro.find('=');
        lines += fmt::format("#define {} {}\n", macro.substr(0, equals),
                             equals == std::string_view::npos ? "1" : macro.substr(equals + 1));
    }
    return lines;
}

/// How the engine's functions are declared and called; see the table in scanner.c.
void setCallingConvention(TemplateValues& values, const FlexOptions& options) {
    const auto ifReentrant = [&](const char* text) { return options.reentrant ? text : ""; };
    const bool cpp = options.cppClass;
    values.set("private", cpp ? "" : "static ")
        .set("optional", cpp ? "" : "static YY_UNUSED ")
        .set("inline", cpp ? "YY_INLINE " : "static YY_INLINE ")
        .set("class", cpp ? "yyFlexLexer::" : "")
        .set("param", cpp || options.reentrant ? ifReentrant("yyscan_t yyscanner") : "void")
        .set("last_param", ifReentrant(", yyscan_t yyscanner"))
        .set("arg", ifReentrant("yyscanner"))
        .set("last_arg", ifReentrant(", yyscanner"))
        .set("enter", ifReentrant("struct yyguts_t *yyg YY_UNUSED = (struct yyguts_t *) yyscanner;"))
        .set("stream", cpp ? "yyin.rdbuf()" : "yyin");
}

void setFlags(TemplateValues& values, const FlexOptions& options) {
    values.setFlag("cpp", options.cppClass)
        .setFlag("reentrant", options.reentrant)
        .setFlag("plain", !options.cppClass && !options.reentrant)
        .setFlag("prefixed", options.prefix != "yy")
        .setFlag("bridge", options.bisonBridge)
        .setFlag("locations", options.bisonLocations)
        .setFlag("array", options.textArray)
        .setFlag("stack", options.conditionStack || options.cppClass)
        .setFlag("main", options.withMain)
        .setFlag("wrap", options.callsWrap)
        .setFlag("lineno", options.countsLines)
        .setFlag("debug", options.debug)
        .setFlag("names_engine", options.namesEngine)
        .setFlag("quick", !options.needsPlainPath())
        .setFlag("batch", options.batch)
        .setFlag("always_interactive", options.alwaysInteractive)
        .setFlag("never_interactive", options.neverInteractive)
        .setFlag("read", options.usesRead)
        .setFlag("stdinit", options.initialisesStreams)
        .setFlag("unistd", options.includesUnistd)
        .setFlag("lex_compatible", options.lexCompatible)
        .setFlag("reject", options.usesReject == true)
        .setFlag("more", options.usesMore == true);
    for (const std::string name : {"input", "unput", "yy_push_state", "yy_pop_state", "yy_top_state", "yy_scan_buffer",
                                   "yy_scan_bytes", "yy_scan_string", "yyalloc", "yyrealloc", "yyfree"})
        values.setFlag("has_" + name, !options.omittedFunctions.contains(name));
    // Each way to scan memory is built on the one before.
    if (options.omittedFunctions.contains("yy_scan_buffer")) values.setFlag("has_yy_scan_bytes", false);
    if (values.get("has_yy_scan_bytes").text.empty()) values.setFlag("has_yy_scan_string", false);
}

} // namespace

void setInterface(TemplateValues& values, const FlexOptions& options) {
    setFlags(values, options);
    setCallingConvention(values, options);
    values.set("prefix", options.prefix)
        .set("class_name", options.className)
        .set("lexer_class", options.className.empty() ? "yyFlexLexer" : options.className)
        .set("extra_type", options.extraType.empty() ? "void *" : options.extraType)
        .set("yylex_params", parametersOfYylex(options))
        .set("command_line_macros", macroDefinitions(options));
    values.set("renames", renames(options, setAccessors(values, options)));
}

} // namespace cibolo::lexgen
