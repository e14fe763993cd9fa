#include "support/tool/CommonOptions.hpp"

#include "support/Contains.hpp"
#include "support/code/Identifiers.hpp"
#include "support/text/Spelling.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

namespace cibolo {
namespace {

std::vector<std::string> formatNames(Tool tool) {
    if (tool == Tool::Lexgen) return {"text", "markdown", "json", "dot", "cim", "sets"};
    return {"text", "markdown", "json", "dot"};
}

std::optional<Colour> chosenColour(const Arguments& arguments) {
    const std::string when = arguments.last("color").value_or("auto");
    if (when.empty() || when == "always" || when == "yes") return Colour::On;
    if (when == "never" || when == "no") return Colour::Off;
    if (when != "auto") throw UsageError(fmt::format("--color takes always, never or auto, not '{}'", when));
    return std::nullopt;
}

WarningPolicy chosenWarnings(const Arguments& arguments, const std::vector<WarningKind>& warnings) {
    std::vector<std::string> known;
    for (const WarningKind& kind : warnings) known.emplace_back(kind.name);
    WarningPolicy policy;
    for (const std::string& argument : arguments.list("warnings")) {
        const std::string_view name = policy.apply(argument.empty() ? "all" : std::string_view(argument));
        if (name.empty() || isAmong(name, known)) continue;
        const std::string suggestion = didYouMean(name, known);
        throw UsageError(fmt::format("unknown warning '{}'{}{}", name, suggestion.empty() ? "" : "; ", suggestion));
    }
    return policy;
}

std::optional<std::string> chosenNamespace(const Arguments& arguments) {
    auto name = arguments.last("namespace");
    if (name)
        for (const std::string_view part : split(*name, "::"))
            if (cppIdentifier(part) != part)
                throw UsageError(fmt::format("'{}' cannot name a C++ namespace; try '{}'", part, cppIdentifier(part)));
    return name;
}

Limits chosenLimits(const Arguments& arguments) {
    const Limits usual;
    return {arguments.number("max-file-size").value_or(usual.fileSize),
            arguments.number("max-nesting").value_or(usual.nesting),
            arguments.number("max-pattern-size").value_or(usual.patternSize),
            arguments.number("max-states").value_or(usual.states)};
}

} // namespace

std::string_view version() {
    return CIBOLO_VERSION;
}

std::string nameOf(OutputFormat format) {
    return formatNames(Tool::Lexgen)[static_cast<std::size_t>(format)];
}

std::vector<OptionGroup> commonOptionGroups(Tool tool) {
    const Limits usual;
    const bool isLexgen = tool == Tool::Lexgen;
    std::vector<std::string> notations;
    for (const Notation notation : notationsOf(tool)) notations.emplace_back(nameOf(notation));
    const auto limit = [](std::string name, std::string_view what, std::size_t value) {
        return OptionSpec{std::move(name), '\0', "N", fmt::format("{} (default {})", what, value)};
    };
    return {
        {"Generating",
         {{"out-dir", '\0', "DIR", "where files go (default .)"},
          {"namespace", '\0', "NAME", "the C++ namespace (default: the input's stem)"},
          {"syntax", '\0', "NAME", "{} (default: told from the content)", notations},
          {"main", '\0', "", "also generate a main that behaves as --run does"},
          {"copy-runtime", '\0', "", "put the runtime's sources beside the generated files"},
          {"keep-unchanged", '\0', "", "do not write a file that already has the right text"}}},
        {"Looking, without generating",
         {{"check", '\0', "", "diagnostics only"},
          {"run", '\0', "FILE", "try the specification on FILE (- is standard input)"},
          {"show", '\0', "VIEW,...", "print views"},
          {"steps", '\0', "", "tell how each view was worked out"},
          {"format", '\0', "NAME", "{}", formatNames(tool)},
          {"lang", '\0', "NAME", "the language of views: {}", {"en", "es"}},
          {"html", '\0', "[FILE]", "write one offline page with every view"}}},
        {"Messages",
         {{"warnings", 'W', "NAME", "NAME, no-NAME, all, none, error or error=NAME"},
          {"color", '\0', "[WHEN]", "always, never or auto"},
          {"help", 'h', "", "print this text"},
          {"version", 'V', "", "print the version"}}},
        {"Limits",
         {limit("max-file-size", "bytes in a specification", usual.fileSize),
          limit("max-nesting", "groups inside groups", usual.nesting),
          limit("max-pattern-size", isLexgen ? "nodes in the expanded patterns" : "symbols in a transformed grammar",
                usual.patternSize),
          limit("max-states", "states in the automaton", usual.states)}}};
}

CommonOptions readCommonOptions(const Arguments& arguments, Tool tool, const std::vector<WarningKind>& warnings) {
    CommonOptions options{.files = arguments.files};
    options.outDir = arguments.last("out-dir").value_or(options.outDir);
    options.namespaceName = chosenNamespace(arguments);
    if (const auto place = arguments.number("syntax")) options.syntax = notationsOf(tool)[*place];
    options.check = arguments.has("check");
    options.withMain = arguments.has("main");
    options.copyRuntime = arguments.has("copy-runtime");
    options.keepUnchanged = arguments.has("keep-unchanged");
    options.run = arguments.last("run");
    options.views = arguments.list("show");
    options.steps = arguments.has("steps");
    options.format = static_cast<OutputFormat>(arguments.number("format").value_or(0));
    options.language = static_cast<Language>(arguments.number("lang").value_or(0));
    options.html = arguments.last("html");
    options.warnings = chosenWarnings(arguments, warnings);
    options.colour = chosenColour(arguments);
    options.limits = chosenLimits(arguments);
    for (const std::string& file : arguments.files)
        if (options.html == "" && file.ends_with(".html"))
            throw UsageError(fmt::format("the page's name follows an equals sign: --html={}", file));
    if (options.steps && options.views.empty() && !options.html)
        throw UsageError("--steps explains a view; name one with --show");
    return options;
}

std::string describeWarnings(const std::vector<WarningKind>& warnings) {
    std::string text = "\nWarnings:\n";
    for (const WarningKind& kind : warnings)
        text += fmt::format("  {:28} {}{}\n", kind.name, kind.description, kind.onByDefault ? "" : " (on request)");
    return text;
}

} // namespace cibolo
