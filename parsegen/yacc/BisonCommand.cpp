#include "parsegen/yacc/BisonCommand.hpp"

#include "parsegen/conflicts/Report.hpp"
#include "parsegen/yacc/Abbreviations.hpp"
#include "parsegen/yacc/read/Warnings.hpp"
#include "support/Contains.hpp"
#include "support/diagnostics/Failure.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <set>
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
    const bool isCode = value.starts_with('{') && value.ends_with('}');
    const bool isString = value.size() >= 2 && value.starts_with('"') && value.ends_with('"');
    if (isCode || isString) value = value.substr(1, value.size() - 2);
    return {argument.substr(0, equals), value, strength, std::nullopt, isCode};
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

/// One word of --report or --feature, which each turn things on and off.
struct Choice {
    std::string name;
    bool on = true;
};

/// `none` is `no-all`.
Choice choiceFrom(const std::string& word) {
    const Choice choice = word.starts_with("no-") ? Choice{word.substr(3), false} : Choice{word, true};
    return choice.name == "none" ? Choice{"all", !choice.on} : choice;
}

/// Gives whether a report is wanted.
bool readReportThings(const Arguments& arguments, ReportDetail& detail) {
    const std::vector<std::string> things = {"states", "itemsets", "lookaheads", "solved", "counterexamples"};
    std::set<std::string> wanted;
    for (const GivenOption& option : arguments.options) {
        if (option.name == "verbose") wanted.insert("states");
        if (option.name != "report") continue;
        for (const std::string_view word : split(option.value, ",")) {
            if (trim(word).empty()) continue;
            // Bison finds `s` ambiguous.
            const auto [name, on] = choiceFrom(word == "s" ? "solved" : fullReportThing(trim(word)));
            if (name != "all" && !isAmong(name, things))
                throw UsageError(fmt::format("--report takes {}, all or none, not '{}'", join(things, ", "), word));
            for (const std::string& thing : things) {
                if (name != "all" && name != thing) continue;
                wanted.erase(thing);
                if (on) wanted.insert(thing);
            }
        }
    }
    detail.itemSets = wanted.contains("itemsets");
    detail.lookaheads = wanted.contains("lookaheads");
    detail.solved = wanted.contains("solved");
    return !wanted.empty();
}

bool asksForSyntaxOnly(const Arguments& arguments) {
    bool asks = false;
    for (const GivenOption& option : arguments.options) {
        if (option.name != "feature") continue;
        if (option.value.empty()) asks = true; // as `all` does
        for (const std::string_view word : split(option.value, ",")) {
            const auto [name, on] = choiceFrom(fullFeature(trim(word)));
            if (name == "all" || name == "syntax-only") asks = on;
        }
    }
    return asks;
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
        if (*word == "--warnings") *word = "-Wall";
        const bool endsBundle = word->starts_with('-') && word->find_first_not_of("dvytlk", 1) == word->size() - 1;
        if (endsBundle && word->ends_with('W')) *word += "all";
    }
    return words;
}

std::vector<std::string> withOptionsInFull(std::vector<std::string> words) {
    for (auto word = words.begin(); word != words.end() && *word != "--"; ++word) {
        // --lang is an option of our own, unless it names a language that bison writes.
        const std::string given = *word == "--lang" && word + 1 != words.end() ? "--lang=" + word[1] : *word;
        constexpr std::string_view ofBison[] = {"c", "C", "c++", "C++", "d", "D", "java", "Java"};
        const bool isOurs = given.starts_with("--lang=") && !isAmong(given.substr(given.find('=') + 1), ofBison);
        if (!isOurs) *word = fullOption(*word);
    }
    return words;
}

/// Bison's -Wall leaves these as they are.
constexpr std::string_view outsideAll[] = {posixWarning.name, danglingAliasWarning.name, examplesWarning.name};

void translateWarnings(Arguments& arguments) {
    WarningPolicy sofar;
    for (GivenOption& option : arguments.options) {
        if (option.name != "warnings") continue;
        if (option.value.empty()) option.value = "all";
        std::vector<std::string> names;
        for (const std::string_view word : split(option.value, ",")) {
            if (word.empty()) continue;
            const std::string name = fullWarning(word);
            const std::size_t first = names.size();
            names.push_back(replaceAll(name, "everything", "all"));
            for (const std::string_view kept : outsideAll)
                if (name == "all" && !sofar.enabled({kept, "", false})) names.push_back(fmt::format("no-{}", kept));
            if (name.ends_with(otherWarning.name))
                names.push_back(replaceAll(name, otherWarning.name, neverReducedWarning.name));
            for (std::size_t place = first; place < names.size(); ++place) sofar.apply(names[place]);
        }
        option.value = join(names, ",");
    }
}

} // namespace

Arguments parseAsBison(const Invocation& invocation, const std::vector<OptionGroup>& groups) {
    Arguments arguments =
        parseArguments(withBareWarningsFilled(withOptionsInFull(invocation.words), invocation.program), groups);
    translateWarnings(arguments);
    for (GivenOption& option : arguments.options)
        if (option.name == "color") option.value = fullColour(option.value);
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
             {"feature", 'f', "[NAME]", "syntax-only, all or no NAME writes no file; the others change nothing"},
             {"defines", '\0', "[FILE]", ""},
             {"trace", 'T', "[NAME]", ""},
             {"fixed-output-files", '\0', "", ""},
             {"xml", 'x', "[FILE]", ""},
             {"update", 'u', "", ""},
             {"style", '\0', "FILE", ""},
             {"print-localedir", '\0', "", ""},
             {"print-datadir", '\0', "", ""}}};
}

std::vector<WarningKind> bisonWarnings() {
    return {otherWarning,      deprecatedWarning,    emptyRuleWarning, midruleValuesWarning,
            precedenceWarning, danglingAliasWarning, posixWarning,     examplesWarning};
}

BisonOptions readBisonOptions(const Arguments& arguments, const Invocation& invocation, CommonOptions& common) {
    if (arguments.has("update")) throw UsageError("--update is not supported; each warning says what to write instead");
    if (arguments.has("print-datadir")) throw UsageError("there is no --print-datadir: the skeletons are built in");
    BisonOptions options;
    if (invocation.program == "yacc") options.definitions.push_back({"%yacc", "", Definition::Strength::Default});
    for (const GivenOption& option : arguments.options) readDefinitions(option, options.definitions);
    if (readReportThings(arguments, options.reportDetail))
        options.definitions.push_back({"%verbose", "", Definition::Strength::Default});
    options.reportDetail.ascii = !invocation.isUtf8Locale;
    options.reportFile = arguments.last("report-file").value_or("");
    options.graphFile = arguments.last("graph");
    options.paths = readPrefixMap(arguments);
    options.xml = arguments.has("xml");
    options.isStandIn = standsInForBison(invocation.program);
    if (options.isStandIn && !common.warnings.enabled(examplesWarning)) options.telling = Telling::Brief;
    if (asksForSyntaxOnly(arguments)) common.check = true;
    const bool onlyLooks = common.check || common.run || !common.views.empty();
    if (!onlyLooks && (options.isStandIn || arguments.firstOf(bisonOptionGroup())))
        options.pageFile = std::exchange(common.html, std::nullopt);
    return options;
}

} // namespace cibolo::parsegen::yacc
