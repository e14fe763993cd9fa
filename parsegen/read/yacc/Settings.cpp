#include "parsegen/read/yacc/Settings.hpp"

#include "parsegen/read/yacc/Warnings.hpp"
#include "support/Spelling.hpp"
#include "support/Strings.hpp"
#include "support/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <map>

namespace cibolo::parsegen::yacc {
namespace {

struct OlderSpelling {
    std::string_view old;
    std::string_view name;
    std::string_view value = {}; ///< for a directive, which has none of its own
};

constexpr OlderSpelling olderSpellings[] = {
    {"%debug", "parse.trace"},
    {"%error-verbose", "parse.error", "verbose"},
    {"%pure-parser", "api.pure"},
    {"api.push_pull", "api.push-pull"},
    {"api.tokens.prefix", "api.token.prefix"},
    {"filename_type", "api.filename.type"},
    {"lex_symbol", "api.token.constructor"},
    {"location_type", "api.location.type"},
    {"lr.default-reductions", "lr.default-reduction"},
    {"lr.keep-unreachable-states", "lr.keep-unreachable-state"},
    {"lr.keep_unreachable_states", "lr.keep-unreachable-state"},
    {"namespace", "api.namespace"},
    {"parser_class_name", "api.parser.class"},
    {"stype", "api.value.type"},
    {"variant", "api.value.type", "variant"},
};

/// The definitions in force. Each is struck off when it is asked for, so those that remain are unknown.
class Variables {
public:
    Variables(const std::vector<Definition>& definitions, Diagnostics& diagnostics) : diagnostics_(diagnostics) {
        for (const Definition& definition : definitions) add(modernised(definition));
    }

    std::optional<Definition> take(const std::string& name) {
        known_.push_back(name);
        auto node = remaining_.extract(name);
        return node ? std::optional(std::move(node.mapped())) : std::nullopt;
    }

    std::optional<std::string> text(const std::string& name) {
        const auto definition = take(name);
        return definition ? std::optional(definition->value) : std::nullopt;
    }

    /// The enumerator whose place in `values` is that of the variable's value. No value at all means "true".
    template <class Enum>
    std::optional<Enum> choice(const std::string& name, const std::vector<std::string>& values) {
        const auto definition = take(name);
        if (!definition) return std::nullopt;
        const auto found =
            std::find(values.begin(), values.end(), definition->value.empty() ? "true" : definition->value);
        if (found != values.end()) return static_cast<Enum>(found - values.begin());
        diagnostics_.error(definition->span,
                           fmt::format("{} takes {}, not '{}'", name, joinAsProse(values, "or"), definition->value));
        return std::nullopt;
    }

    bool flag(const std::string& name) { return choice<bool>(name, {"false", "true"}).value_or(false); }

    void refuse(const std::string& name, const std::string& message) {
        const auto place = places_.find(name);
        diagnostics_.error(place == places_.end() ? std::nullopt : place->second, message);
    }

    void refuseRemaining() {
        for (const auto& [name, definition] : remaining_)
            diagnostics_.error(definition.span, fmt::format("unknown %define variable '{}'", name))
                .fix(didYouMean(name, known_));
    }

private:
    Definition modernised(Definition definition) {
        for (const OlderSpelling& spelling : olderSpellings) {
            if (spelling.old != definition.name) continue;
            definition.name = spelling.name;
            if (!spelling.value.empty()) definition.value = spelling.value;
            if (spelling.old == "%debug") continue;
            diagnostics_
                .warning(deprecatedWarning, definition.span, fmt::format("{} is an older spelling", spelling.old))
                .fix(std::string(trim(fmt::format("write %define {} {}", spelling.name, spelling.value))));
        }
        return definition;
    }

    void add(const Definition& definition) {
        const auto [entry, isNew] = remaining_.try_emplace(definition.name, definition);
        Definition& earlier = entry->second;
        const auto meaning = [](const Definition& of) { return of.value.empty() ? "true" : of.value; };
        if (!isNew && earlier.strength == Definition::Strength::Equal && definition.span &&
            !definition.name.starts_with('%') && meaning(earlier) != meaning(definition))
            diagnostics_.error(definition.span, fmt::format("{} is already defined", definition.name))
                .note(earlier.span, earlier.span ? "it is defined here" : "-D defines it; -F would override the file");
        if (earlier.strength != Definition::Strength::Forced || !definition.span) earlier = definition;
        places_[definition.name] = earlier.span;
    }

    Diagnostics& diagnostics_;
    std::map<std::string, Definition> remaining_;
    std::map<std::string, std::optional<Span>> places_;
    std::vector<std::string> known_;
};

std::vector<int> versionParts(std::string_view version) {
    std::vector<int> parts;
    for (const std::string_view part : split(version, ".")) {
        parts.push_back(0);
        std::from_chars(part.data(), part.data() + part.size(), parts.back());
    }
    parts.resize(3);
    return parts;
}

void settleVersion(Variables& variables, Settings& settings) {
    const auto required = variables.text("%require");
    if (!required) return;
    settings.cpp.obsoleteHeaders = versionParts(*required) < versionParts("3.2");
    if (versionParts(*required) > versionParts(bisonVersion))
        variables.refuse("%require",
                         fmt::format("this file requires bison {}, but parsegen follows {}", *required, bisonVersion));
}

/// Gives false for a language that is refused.
bool settleLanguage(Variables& variables, Settings& settings) {
    if (const auto glr = variables.take("%glr-parser")) {
        settings.glr = true;
        settings.glrSpan = glr->span;
    }
    variables.take("%nondeterministic-parser");
    const std::string language = variables.text("%language").value_or("c");
    if (unicode::toLower(language) == "c++") {
        settings.language = TargetLanguage::Cpp;
    } else if (unicode::toLower(language) != "c") {
        variables.refuse("%language", fmt::format("parsers in {} are not supported; there are C and C++", language));
        return false;
    }
    const auto skeleton = variables.take("%skeleton");
    if (!skeleton) return true;
    const std::string& name = skeleton->value;
    if (name == "glr.c" || name == "glr.cc" || name == "glr2.cc") {
        settings.glr = true;
        settings.glrSpan = skeleton->span;
    } else if (name != "yacc.c" && name != "lalr1.cc") {
        const char* remark = name.ends_with(".java") ? " (Java)" : name.ends_with(".d") ? " (D)" : "";
        variables.refuse("%skeleton", fmt::format("the skeleton {}{} is not supported; there are yacc.c and lalr1.cc",
                                                  name, remark));
        return false;
    }
    settings.language = name.ends_with(".cc") ? TargetLanguage::Cpp : TargetLanguage::C;
    return true;
}

void settleTables(Variables& variables, Settings& settings) {
    constexpr LrAlgorithm algorithms[] = {LrAlgorithm::Lalr, LrAlgorithm::Ielr, LrAlgorithm::Lr1};
    settings.algorithm =
        algorithms[variables.choice<std::size_t>("lr.type", {"lalr", "ielr", "canonical-lr"}).value_or(0)];
    settings.defaultReductions =
        variables.choice<DefaultReductions>("lr.default-reduction", {"most", "consistent", "accepting"});
    settings.keepUnreachableStates = variables.flag("lr.keep-unreachable-state");
}

void settleParser(Variables& variables, Settings& settings) {
    settings.purity = variables.choice<Purity>("api.pure", {"false", "true", "full"}).value_or(Purity::Impure);
    settings.interface =
        variables.choice<Interface>("api.push-pull", {"pull", "push", "both"}).value_or(Interface::Pull);
    if (settings.interface != Interface::Pull && settings.language == TargetLanguage::Cpp)
        variables.refuse("api.push-pull", "a C++ parser cannot be a push parser");
    settings.errorMessages = variables.choice<ErrorMessages>("parse.error", {"simple", "verbose", "detailed", "custom"})
                                 .value_or(ErrorMessages::Simple);
    settings.lookaheadCorrection = variables.choice<bool>("parse.lac", {"none", "full"}).value_or(false);
    // Lookahead correction allocates nothing here, so there is nothing to tune.
    variables.take("parse.lac.es-capacity-initial");
    variables.take("parse.lac.memory-trace");
    settings.trace = variables.flag("parse.trace");
    settings.tokenTable = variables.flag("%token-table");
    settings.rawTokens = variables.flag("api.token.raw");
}

void settleValues(Variables& variables, const Usage& usage, Settings& settings) {
    settings.locations = variables.flag("%locations") || usage.locations;
    settings.locations = variables.flag("locations") || settings.locations;
    settings.locationType = variables.text("api.location.type").value_or("");
    settings.unionName = variables.text("api.value.union.name").value_or("");
    const std::string type = variables.text("api.value.type").value_or("");
    if (usage.unionDirective) {
        settings.valueKind = ValueKind::Members;
        if (!type.empty() && type != "union-directive")
            variables.refuse("api.value.type", "%union and api.value.type cannot be used together");
    } else if (type == "union" || type == "variant") {
        settings.valueKind = type == "union" ? ValueKind::Union : ValueKind::Variant;
    } else if (!type.empty()) {
        settings.valueKind = ValueKind::Named;
        settings.valueType = type;
    } else if (usage.tags || usage.tagsInCode) {
        settings.valueKind = ValueKind::Undeclared;
    }
    if (settings.valueKind == ValueKind::Variant && settings.language == TargetLanguage::C)
        variables.refuse("api.value.type", "variants need a C++ parser: add %language \"c++\"");
}

void settleNames(Variables& variables, Settings& settings) {
    settings.apiPrefix = variables.text("api.prefix").value_or("yy");
    settings.namePrefix = variables.text("%name-prefix").value_or(settings.apiPrefix);
    settings.tokenPrefix = variables.text("api.token.prefix").value_or("");
    settings.symbolPrefix =
        variables.text("api.symbol.prefix").value_or(settings.language == TargetLanguage::C ? "YYSYMBOL_" : "S_");
}

void settleFiles(Variables& variables, Settings& settings) {
    FileSettings& files = settings.files;
    settings.yaccMode = variables.flag("%yacc");
    files.header = variables.flag("%header");
    files.report = variables.flag("%verbose");
    files.lineDirectives = !variables.flag("%no-lines");
    files.headerName = variables.text("%header-name").value_or("");
    files.outputName = variables.text("%output").value_or(variables.flag("%fixed-output-files") ? "y.tab.c" : "");
    files.prefix = variables.text("%file-prefix").value_or("");
    files.headerInclude = variables.text("api.header.include");
}

void settleCpp(Variables& variables, Settings& settings) {
    CppSettings& cpp = settings.cpp;
    cpp.namespaceName = variables.text("api.namespace").value_or(settings.namePrefix);
    if (trim(cpp.namespaceName).empty() && settings.language == TargetLanguage::Cpp)
        variables.refuse("api.namespace", "the namespace needs a name");
    cpp.className = variables.text("api.parser.class").value_or(cpp.className);
    cpp.filenameType = variables.text("api.filename.type").value_or(cpp.filenameType);
    cpp.locationFile = variables.text("api.location.file");
    cpp.locationInclude = variables.text("api.location.include");
    cpp.tokenConstructor = variables.flag("api.token.constructor");
    cpp.automove = variables.flag("api.value.automove");
    cpp.asserts = variables.flag("parse.assert");
    if (cpp.tokenConstructor && settings.valueKind != ValueKind::Variant)
        variables.refuse("api.token.constructor", "token constructors need %define api.value.type variant");
}

} // namespace

Settings settle(const std::vector<Definition>& definitions, const Usage& usage, Diagnostics& diagnostics) {
    Variables variables(definitions, diagnostics);
    Settings settings;
    if (!settleLanguage(variables, settings)) return settings;
    settleVersion(variables, settings);
    settleTables(variables, settings);
    settleParser(variables, settings);
    settleValues(variables, usage, settings);
    settleNames(variables, settings);
    settleFiles(variables, settings);
    settleCpp(variables, settings);
    variables.refuseRemaining();
    return settings;
}

} // namespace cibolo::parsegen::yacc
