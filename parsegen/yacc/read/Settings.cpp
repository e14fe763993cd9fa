#include "parsegen/yacc/read/Settings.hpp"

#include "parsegen/yacc/read/Variables.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <charconv>

namespace cibolo::parsegen::yacc {
namespace {

std::vector<int> versionParts(std::string_view version) {
    std::vector<int> parts;
    for (const std::string_view part : split(version, ".")) {
        parts.push_back(0);
        std::from_chars(part.data(), part.data() + part.size(), parts.back());
    }
    parts.resize(3);
    return parts;
}

/// Each %require counts, wherever it stands.
void settleVersion(const std::vector<Definition>& definitions, Settings& settings, Diagnostics& diagnostics) {
    for (const Definition& required : definitions) {
        if (required.name != "%require") continue;
        const std::string& version = required.value;
        if (versionParts(version) >= versionParts("3.2")) settings.cpp.obsoleteHeaders = false;
        if (version.find_first_of("0123456789") != 0)
            diagnostics.error(required.span, fmt::format("%require takes a version such as 3.2, not '{}'", version));
    }
}

/// Gives false for a language that is refused.
bool settleLanguage(Variables& variables, Settings& settings) {
    if (const auto glr = variables.take("%glr-parser")) {
        settings.glr = true;
        settings.glrSpan = glr->span;
        settings.splits = true;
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
        const char* remark = name.ends_with(".java") ? " (Java)" : "";
        if (name.ends_with(".d")) remark = " (D)";
        variables.refuse("%skeleton", fmt::format("the skeleton {}{} is not supported; there are yacc.c, lalr1.cc, "
                                                  "glr.c and glr.cc",
                                                  name, remark));
        return false;
    }
    settings.cpp.namesFiles = name != "glr.cc" || settings.language == TargetLanguage::Cpp;
    settings.splits = name == "glr.c" || name == "glr.cc";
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
    settings.locations = variables.flag("locations") || usage.locations;
    settings.locationType = variables.text("api.location.type").value_or("");
    settings.unionName = variables.text("api.value.union.name").value_or("");
    const std::string type = variables.text("api.value.type").value_or("");
    // In braces it is a type of the user's, whatever it is called. None can be called `union`.
    const bool isKeyword = !type.empty() && !variables.find("api.value.type")->isCode;
    if (usage.unionDirective) {
        settings.valueKind = ValueKind::Members;
        if (!type.empty()) variables.refuse("api.value.type", "%union and api.value.type cannot be used together");
    } else if (type == "union") {
        settings.valueKind = ValueKind::Union;
    } else if (isKeyword && type == "variant") {
        settings.valueKind = ValueKind::Variant;
    } else if (isKeyword && type == "union-directive") {
        settings.valueKind = ValueKind::Members;
    } else if (isKeyword && (type == "yystype" || type == "none")) {
        settings.valueKind = ValueKind::Undeclared;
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
    cpp.comparesLocations = variables.flag("define_location_comparison");
    if (cpp.tokenConstructor && settings.valueKind != ValueKind::Variant)
        variables.refuse("api.token.constructor", "token constructors need %define api.value.type variant");
}

/// A variable that is for the other language would do nothing, so one of the two is not what the user meant.
void refuseOtherLanguage(Variables& variables, const Settings& settings) {
    const auto refuse = [&](const std::string& name, std::string_view reason) {
        const Definition* definition = variables.find(name);
        if (definition && definition->strength != Definition::Strength::Default)
            variables.refuse(name, fmt::format("{} {}", name, reason));
    };
    if (settings.language == TargetLanguage::C) {
        for (const char* name : {"api.namespace", "api.parser.class", "api.value.automove", "api.location.file",
                                 "api.location.include", "api.filename.type", "define_location_comparison"})
            refuse(name, "needs a C++ parser: add %language \"c++\", or leave it out");
        return;
    }
    if (settings.interface != Interface::Pull)
        variables.refuse("api.push-pull", "a C++ parser cannot be a push parser");
    for (const char* name : {"api.pure", "api.header.include"}) refuse(name, "is for C parsers; leave it out");
    refuse("api.value.union.name", "is for C parsers: in C++, a %union has no name");
}

void refuseContradictions(Variables& variables, const Settings& settings) {
    refuseOtherLanguage(variables, settings);
    variables.refuseBoth("api.prefix", "%name-prefix");
    for (const char* name : {"api.location.file", "api.location.include", "api.filename.type"})
        variables.refuseBoth(name, "api.location.type");
    if (settings.cpp.locationFile == "none" && settings.cpp.locationInclude)
        variables.refuse("api.location.include", "api.location.file is none, so there is no file to include");
    if (settings.yaccMode && settings.valueKind == ValueKind::Union)
        variables.refuse("api.value.type", "%yacc and api.value.type union cannot be used together");
    if (settings.tokenTable && settings.errorMessages >= ErrorMessages::Detailed)
        variables.refuse("parse.error", "%token-table and parse.error detailed or custom cannot be used together");
    if (settings.glr && settings.interface != Interface::Pull)
        variables.refuse("api.push-pull", "a GLR parser cannot be a push parser");
    if (settings.glr && settings.lookaheadCorrection)
        variables.refuse("parse.lac", "a GLR parser has no lookahead correction");
}

} // namespace

bool refuseNewerVersion(const std::vector<Definition>& definitions, Diagnostics& diagnostics) {
    for (const Definition& required : definitions) {
        if (required.name != "%require" || versionParts(required.value) <= versionParts(bisonVersion)) continue;
        const std::string message =
            fmt::format("this file requires bison {}, but parsegen follows {}", required.value, bisonVersion);
        diagnostics.error(required.span, message).status = ExitStatus::TooOld;
        return true;
    }
    return false;
}

Settings settle(const std::vector<Definition>& definitions, const Usage& usage, Diagnostics& diagnostics) {
    Variables variables(definitions, diagnostics);
    Settings settings;
    if (!settleLanguage(variables, settings)) return settings;
    variables.take("%require");
    settleVersion(definitions, settings, diagnostics);
    settleTables(variables, settings);
    settleParser(variables, settings);
    settleValues(variables, usage, settings);
    settleNames(variables, settings);
    settleFiles(variables, settings);
    settleCpp(variables, settings);
    if (settings.valueKind == ValueKind::Variant) settings.splits = false;
    refuseContradictions(variables, settings);
    variables.refuseRemaining();
    return settings;
}

} // namespace cibolo::parsegen::yacc
