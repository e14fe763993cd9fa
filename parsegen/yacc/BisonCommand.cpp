#include "parsegen/yacc/BisonCommand.hpp"

#include "parsegen/conflicts/Report.hpp"
#include "parsegen/yacc/read/Warnings.hpp"
#include "support/diagnostics/Failure.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace cibolo::parsegen::yacc {
namespace {

/// An option that does what a directive does. With an argument, that is the directive's value.
struct DirectiveOption {
    std::string_view option;
    std::string_view directive;
    Definition::Strength strength = Definition::Strength::Default;
};

constexpr DirectiveOption directiveOptions[] = {
    {"with-header", "%header"},
    {"output", "%output"},
    {"output-file", "%output"},
    {"file-prefix", "%file-prefix"},
    {"name-prefix", "%name-prefix"},
    {"no-lines", "%no-lines"},
    {"token-table", "%token-table"},
    {"locations", "%locations", Definition::Strength::Equal},
    {"yacc", "%yacc"},
    {"fixed-output-files", "%fixed-output-files"},
    {"namespace", "api.namespace"},
    {"debug", "parse.trace", Definition::Strength::Equal},
    {"language", "%language", Definition::Strength::Forced},
    {"skeleton", "%skeleton", Definition::Strength::Forced},
};

/// NAME, NAME=keyword, NAME={code} or NAME="string".
Definition definitionFrom(const std::string& argument, Definition::Strength strength) {
    const std::size_t equals = argument.find('=');
    std::string value = equals == std::string::npos ? "" : argument.substr(equals + 1);
    if (value.size() >= 2 &&
        ((value.front() == '{' && value.back() == '}') || (value.front() == '"' && value.back() == '"')))
        value = value.substr(1, value.size() - 2);
    return {argument.substr(0, equals), value, strength};
}

void readDefinitions(const GivenOption& option, std::vector<Definition>& definitions) {
    for (const DirectiveOption& known : directiveOptions)
        if (known.option == option.name)
            definitions.push_back({std::string(known.directive), option.value, known.strength});
    if (option.name == "define") definitions.push_back(definitionFrom(option.value, Definition::Strength::Equal));
    if (option.name == "force-define")
        definitions.push_back(definitionFrom(option.value, Definition::Strength::Forced));
    if (option.name == "header" || option.name == "defines") {
        definitions.push_back({"%header", "", Definition::Strength::Default});
        if (!option.value.empty()) definitions.push_back({"%header-name", option.value, Definition::Strength::Default});
    }
}

/// Gives whether a report is wanted. Like bison, it takes the start of a word for the word.
bool readReportThings(const Arguments& arguments, ReportDetail& detail) {
    bool wanted = arguments.has("verbose");
    for (const std::string& thing : arguments.list("report")) {
        const auto names = [&](std::string_view word) { return !thing.empty() && word.starts_with(thing); };
        wanted = !names("none");
        if (names("none"))
            detail = {};
        else if (names("all"))
            detail = {true, true, true};
        else if (names("itemsets"))
            detail.itemSets = true;
        else if (names("lookaheads") || names("look-ahead"))
            detail.lookaheads = true;
        else if (names("solved"))
            detail.solved = true;
        else if (!names("states") && !names("counterexamples") && !names("cex"))
            throw UsageError(fmt::format(
                "--report takes states, itemsets, lookaheads, solved, counterexamples, all or none, not '{}'", thing));
    }
    return wanted;
}

PrefixMap readPrefixMap(const Arguments& arguments) {
    PrefixMap paths;
    for (const GivenOption& option : arguments.options) {
        if (option.name != "file-prefix-map") continue;
        const std::size_t equals = option.value.find('=');
        if (equals == std::string::npos)
            throw UsageError(fmt::format("--file-prefix-map takes OLD=NEW, not '{}'", option.value));
        paths.replacements.emplace_back(option.value.substr(0, equals), option.value.substr(equals + 1));
    }
    return paths;
}

bool standsInForBison(std::string_view program) {
    return program == "bison" || program == "yacc";
}

/// Bison's -W alone is -Wall. Under its own name parsegen takes `-W NAME` too, where the next word can be a NAME.
std::vector<std::string> withBareWarningsFilled(std::vector<std::string> words, std::string_view program) {
    for (auto word = words.begin(); word != words.end() && *word != "--"; ++word) {
        const auto next = word + 1;
        if (!standsInForBison(program) && next != words.end() && !next->starts_with('-') &&
            next->find_first_of("./") == std::string::npos)
            continue;
        if (*word == "--warnings" || *word == "--warning") *word = "-Wall";
        const bool endsBundle = word->starts_with('-') && word->find_first_not_of("dvytlk", 1) == word->size() - 1;
        if (endsBundle && word->ends_with('W')) *word += "all";
    }
    return words;
}

void translateBisonValues(Arguments& arguments) {
    for (GivenOption& option : arguments.options) {
        if (option.name == "color" && option.value == "tty") option.value = "auto";
        if (option.name != "warnings") continue;
        std::vector<std::string> names;
        for (const std::string_view name : split(option.value, ",")) {
            names.emplace_back(name == "everything" ? "all" : name);
            if (name.empty() || name == "all") names.insert(names.end(), {"no-yacc", "no-dangling-alias"});
            if (name.ends_with(otherWarning.name))
                names.push_back(replaceAll(name, otherWarning.name, neverReducedWarning.name));
        }
        option.value = join(names, ",");
    }
}

} // namespace

Arguments parseAsBison(const Invocation& invocation, const std::vector<OptionGroup>& groups) {
    Arguments arguments = parseArguments(withBareWarningsFilled(invocation.words, invocation.program), groups);
    translateBisonValues(arguments);
    return arguments;
}

std::optional<std::string> bisonAnswer(const Arguments& arguments, std::string_view program) {
    // CMake takes all the rest of the first line for the version, so what this really is must wait for the second.
    if (arguments.has("version") && standsInForBison(program))
        return fmt::format(
            "bison (GNU Bison) {}\n"
            "This is parsegen {}, from Cibolo. It stands in for GNU Bison, and shares no code with it.\n",
            bisonVersion, version());
    // Where a system keeps bison-runtime, the catalogue that parsers built with YYENABLE_NLS look in.
    if (arguments.has("print-localedir") && !arguments.has("version")) return "/usr/share/locale\n";
    return std::nullopt;
}

OptionGroup bisonOptionGroup() {
    return {"For yacc files, as bison has them",
            {{"output", 'o', "FILE", "the parser's file"},
             {"file-prefix", 'b', "PREFIX", "start the files' names with this"},
             {"with-header", 'd', "", "also write the header"},
             {"header", 'H', "[FILE]", "the same, under any name; also --defines"},
             {"verbose", 'v', "", "also write the .output report"},
             {"report", 'r', "THINGS", "the same, with itemsets, lookaheads, solved or all"},
             {"report-file", '\0', "FILE", "the report's file"},
             {"graph", 'g', "[FILE]", "also write the automaton for Graphviz"},
             {"yacc", 'y', "", "name the files y.tab.c and so on, and define the tokens as macros"},
             {"debug", 't', "", "compile the trace in"},
             {"locations", '\0', "", "track locations"},
             {"name-prefix", 'p', "PREFIX", "start the parser's external names with this, not yy"},
             {"token-table", 'k', "", "include yytname"},
             {"no-lines", 'l', "", "write no #line directives"},
             {"define", 'D', "NAME=VALUE", "as %define does"},
             {"force-define", 'F', "NAME=VALUE", "the same, overriding the file"},
             {"language", 'L', "NAME", "c or c++"},
             {"skeleton", 'S', "NAME", "yacc.c or lalr1.cc"},
             {"file-prefix-map", 'M', "OLD=NEW", "rewrite the start of the paths in generated code"},
             {"feature", 'f', "[NAME]", "syntax-only writes no file; the others change nothing"},
             {"defines", '\0', "[FILE]", ""},
             {"output-file", '\0', "FILE", ""},
             {"fixed-output-files", '\0', "", ""},
             {"xml", 'x', "[FILE]", ""},
             {"update", 'u', "", ""},
             {"style", '\0', "FILE", ""},
             {"print-localedir", '\0', "", ""},
             {"print-datadir", '\0', "", ""}}};
}

std::vector<WarningKind> bisonWarnings() {
    return {otherWarning,       deprecatedWarning,
            emptyRuleWarning,   midruleValuesWarning,
            precedenceWarning,  danglingAliasWarning,
            posixWarning,       {"counterexamples", "needless: conflicts always come with examples"},
            {"cex", "the same"}};
}

BisonOptions readBisonOptions(const Arguments& arguments, std::string_view program, CommonOptions& common) {
    if (arguments.has("update")) throw UsageError("--update is not supported; each warning says what to write instead");
    if (arguments.has("print-datadir")) throw UsageError("there is no --print-datadir: the skeletons are built in");
    BisonOptions options;
    if (program == "yacc") options.definitions.push_back({"%yacc", "", Definition::Strength::Default});
    for (const GivenOption& option : arguments.options) readDefinitions(option, options.definitions);
    if (readReportThings(arguments, options.reportDetail))
        options.definitions.push_back({"%verbose", "", Definition::Strength::Default});
    options.reportFile = arguments.last("report-file").value_or("");
    options.graphFile = arguments.last("graph");
    options.paths = readPrefixMap(arguments);
    options.xml = arguments.has("xml");
    options.isStandIn = standsInForBison(program);
    if (std::ranges::count(arguments.list("feature"), "syntax-only") > 0) common.check = true;
    const bool onlyLooks = common.check || common.run || !common.views.empty();
    if (!onlyLooks && (options.isStandIn || arguments.firstOf(bisonOptionGroup())))
        options.pageFile = std::exchange(common.html, std::nullopt);
    return options;
}

} // namespace cibolo::parsegen::yacc
