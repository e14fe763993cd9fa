#include "lexgen/flex/read/FlexReader.hpp"

#include "lexgen/flex/read/CCode.hpp"
#include "lexgen/flex/read/FlexReading.hpp"
#include "lexgen/flex/read/FlexWarnings.hpp"
#include "lexgen/spec/Warnings.hpp"
#include "support/Contains.hpp"
#include "support/text/CTokens.hpp"

#include <algorithm>
#include <map>

namespace cibolo::lexgen {
namespace {

void settleImpliedOptions(FlexOptions& options) {
    if (options.lexCompatible) options.posixCompatible = options.textArray = options.countsLines = true;
    if (options.bisonLocations) options.bisonBridge = true;
    if (options.withMain) options.callsWrap = false;
}

void checkOptionsAgree(FlexOptions& options, Diagnostics& diagnostics) {
    const auto refuse = [&](const char* message, const char* fix) {
        diagnostics.error(std::nullopt, message).fix(fix);
    };
    if (!options.cppClass) {
        if (!options.className.empty()) refuse("'yyclass' needs a C++ scanner", "add %option c++");
        return;
    }
    if (options.reentrant) refuse("'reentrant' does not go with 'c++'", "leave it out: the class is reentrant already");
    if (options.bisonBridge) refuse("'bison-bridge' does not go with 'c++'", "give yylex its parameters in YY_DECL");
    if (options.lexCompatible) refuse("'lex-compat' does not go with 'c++'", "leave one out");
    if (std::exchange(options.textArray, false))
        diagnostics.warning(warnings::ineffective, std::nullopt, "a C++ scanner's yytext is a pointer despite %array");
}

/// In the code that can reach an action, be it through a macro.
bool codeMentions(const FlexFile& file, const Source& source, std::string_view word) {
    const auto has = [&](const FlexCode& code) {
        return std::ranges::any_of(code, [&](Span span) { return mentions(source.text(span), word); });
    };
    return has(file.topCode) || has(file.definitionsCode) || has(file.entryCode) ||
           std::ranges::any_of(file.actions,
                               [&](const FlexAction& action) { return has(action.code) || has(action.codeAfter); });
}

/// Outside the actions, REJECT may be a name of the user's own. It is flex's only in a macro that an action runs.
bool actionsReject(const FlexFile& file, const Source& source) {
    std::vector<std::string_view> running;
    for (const FlexAction& action : file.actions)
        for (const FlexCode* code : {&action.code, &action.codeAfter})
            for (const Span piece : *code) running.push_back(source.text(piece));
    if (std::ranges::any_of(running, [](std::string_view code) { return mentions(code, "REJECT"); })) return true;

    std::multimap<std::string_view, std::string_view> notYetRun;
    for (const FlexCode* code : {&file.topCode, &file.definitionsCode, &file.entryCode}) {
        for (const Span piece : *code) {
            const MacrosAndRest parts = findMacros(source.text(piece));
            if (mentions(parts.rest, "REJECT")) return false;
            for (const Macro& macro : parts.macros) notYetRun.emplace(macro.name, macro.rest);
        }
    }
    if (notYetRun.contains("REJECT")) return false;
    running.emplace_back("YY_USER_ACTION");
    while (!running.empty()) {
        const std::vector<std::string_view> words = statementStarts(running.back());
        running.pop_back();
        for (const std::string_view word : words) {
            if (word == "REJECT") return true;
            while (const auto macro = notYetRun.extract(word)) running.push_back(macro.mapped());
        }
    }
    return false;
}

/// Comments count too, so that a file can ask for a name that only an included one uses.
bool namesEngine(std::string_view text) {
    constexpr std::string_view names[] = {"yy_c_buf_p", "yy_hold_char", "yy_n_chars", "yy_start",
                                          "yy_init",    "yy_bp",        "yy_cp",      "yy_start_stack_ptr"};
    for (std::size_t begin = text.find("yy_"); begin != text.npos; begin = text.find("yy_", begin + 1)) {
        if (begin > 0 && isCWordByte(text[begin - 1])) continue;
        if (isAmong(text.substr(begin, endOfCToken(text, begin) - begin), names)) return true;
    }
    return false;
}

void settleFeatures(FlexFile& file, const Source& source) {
    FlexOptions& options = file.options;
    options.namesEngine = namesEngine(source.text());
    if (!options.usesReject) options.usesReject = actionsReject(file, source);
    if (!options.usesMore)
        options.usesMore = codeMentions(file, source, "yymore") ||
                           (!file.finalCode.empty() && mentions(source.text(file.finalCode.front()), "yymore"));
    file.spec.accepting = *options.usesReject ? Accepting::EveryRule : Accepting::FirstRule;
}

/// Gives a warning the opposite default for this file. What the user asked for with -W still holds.
void reverseDefault(WarningKind kind, WarningPolicy& policy) {
    kind.onByDefault = !kind.onByDefault;
    policy.apply((policy.enabled(kind) ? "" : "no-") + std::string(kind.name));
}

} // namespace

FlexFile readFlex(const Source& source, FlexOptions given, const Limits& limits, Diagnostics& diagnostics) {
    const std::size_t size = source.text().size();
    FlexReading reading{source, limits, diagnostics, FlexCursor(source.text(), {0, size})};
    FlexFile& file = reading.file;
    file.options = std::move(given);
    file.spec.alphabet = Alphabet::Bytes;
    file.spec.modes[initialMode].name = "INITIAL";
    file.spec.allowsEmptyLexemeBeforeContext = true;
    file.spec.actionsChangeModes = true;
    if (!file.options.warns) diagnostics.policy().apply("none");

    if (!readFlexDefinitions(reading) && !diagnostics.hasErrors())
        diagnostics.error(std::nullopt, "there is no %% line").fix("put %% at the left margin, above the first rule");
    settleImpliedOptions(file.options);
    checkOptionsAgree(file.options, diagnostics);
    // In flex `[^*]*` is an idiom, and without the default rule uncovered input is fatal.
    reverseDefault(warnings::emptyMatch, diagnostics.policy());
    if (!file.options.defaultRule) reverseDefault(warnings::uncoveredInput, diagnostics.policy());

    readFlexRules(reading);
    reading.cursor.take();
    if (!reading.cursor.atEnd()) file.finalCode.push_back({reading.cursor.offset(), size});
    settleFeatures(file, source);
    return std::move(file);
}

} // namespace cibolo::lexgen
