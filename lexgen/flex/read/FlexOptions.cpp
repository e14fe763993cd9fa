#include "lexgen/flex/read/FlexOptions.hpp"

#include "lexgen/flex/read/CCode.hpp"
#include "support/text/Spelling.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::lexgen {
namespace {

struct Switch {
    std::string_view name;
    void (*set)(FlexOptions&, bool);
};

template <auto... members>
void turnOn(FlexOptions& options, bool on) {
    ((options.*members = on), ...);
}

template <auto member>
void turnOff(FlexOptions& options, bool on) {
    options.*member = !on;
}

/// There is one kind of table, and it is always over 8-bit bytes.
void needless(FlexOptions&, bool) {}

using O = FlexOptions;

constexpr Switch switches[] = {
    {"7bit", needless},
    {"8bit", needless},
    {"align", needless},
    {"always-interactive", turnOn<&O::alwaysInteractive>},
    {"ansi-definitions", needless},
    {"ansi-prototypes", needless},
    {"array", turnOn<&O::textArray>},
    {"backup", turnOn<&O::reportsBackingUp>},
    {"batch", turnOn<&O::batch>},
    {"bison-bridge", turnOn<&O::bisonBridge>},
    {"bison-locations", turnOn<&O::bisonLocations>},
    {"c++", turnOn<&O::cppClass>},
    {"case-insensitive", turnOn<&O::caseless>},
    {"case-sensitive", turnOff<&O::caseless>},
    {"caseful", turnOff<&O::caseless>},
    {"caseless", turnOn<&O::caseless>},
    {"debug", turnOn<&O::debug>},
    {"default", turnOn<&O::defaultRule>},
    {"ecs", needless},
    {"fast", turnOn<&O::usesRead, &O::batch, &O::wholeTable>},
    {"full", turnOn<&O::usesRead, &O::batch, &O::wholeTable>},
    {"hex", needless},
    {"interactive", turnOff<&O::batch>},
    {"lex-compat", turnOn<&O::lexCompatible>},
    {"line", turnOn<&O::lineDirectives>},
    {"main", turnOn<&O::withMain>},
    {"meta-ecs", needless},
    {"never-interactive", turnOn<&O::neverInteractive, &O::batch>},
    {"perf-report", turnOn<&O::reportsPerformance>},
    {"pointer", turnOff<&O::textArray>},
    {"posix", turnOn<&O::posixCompatible>},
    {"posix-compat", turnOn<&O::posixCompatible>},
    {"read", turnOn<&O::usesRead>},
    {"reentrant", turnOn<&O::reentrant>},
    {"reject", turnOn<&O::usesReject>},
    {"stack", turnOn<&O::conditionStack>},
    {"stdinit", turnOn<&O::initialisesStreams>},
    {"stdout", turnOn<&O::toStandardOutput>},
    {"unistd", turnOn<&O::includesUnistd>},
    {"verbose", turnOn<&O::reportsStatistics>},
    {"warn", turnOn<&O::warns>},
    {"yylineno", turnOn<&O::countsLines>},
    {"yymore", turnOn<&O::usesMore>},
    {"yywrap", turnOn<&O::callsWrap>},
};

constexpr std::string_view omissibleFunctions[] = {
    "input",         "unput",          "yy_push_state", "yy_pop_state", "yy_top_state", "yy_scan_buffer",
    "yy_scan_bytes", "yy_scan_string", "yyalloc",       "yyrealloc",    "yyfree",       "yyget_debug",
    "yyset_debug",   "yyget_extra",    "yyset_extra",   "yyget_leng",   "yyget_text",   "yyget_lineno",
    "yyset_lineno",  "yyget_column",   "yyset_column",  "yyget_in",     "yyset_in",     "yyget_out",
    "yyset_out",     "yyget_lval",     "yyset_lval",    "yyget_lloc",   "yyset_lloc"};

struct Setting {
    std::string_view name;
    std::string FlexOptions::*member;
};

constexpr Setting settings[] = {{"backup-file", &O::backupFile}, {"extra-type", &O::extraType},
                                {"header", &O::headerFile},      {"header-file", &O::headerFile},
                                {"outfile", &O::outFile},        {"prefix", &O::prefix},
                                {"yyclass", &O::className}};

std::optional<OptionFault> refusalOf(std::string_view name) {
    if (name == "tables-file" || name == "tables-verify")
        return OptionFault{fmt::format("'{}' is not supported: tables cannot be serialised", name),
                           "leave it out, with any call of yytables_fload; the tables are compiled into the scanner"};
    if (name == "skel") return OptionFault{"'skel' is not supported: lexgen has only its own skeleton", "leave it out"};
    if (name == "trace")
        return OptionFault{"'trace' is not supported", "--show nfa,dfa --steps tells how the automaton is built"};
    return std::nullopt;
}

/// Each `no` before the name turns it round.
bool applySwitch(FlexOptions& options, std::string_view name) {
    bool on = true;
    for (; name.starts_with("no"); name.remove_prefix(2)) on = !on;
    for (const Switch& candidate : switches) {
        if (candidate.name != name) continue;
        candidate.set(options, on);
        return true;
    }
    if (std::count(std::begin(omissibleFunctions), std::end(omissibleFunctions), name) == 0)
        return !on && refusalOf(name);
    if (on)
        options.omittedFunctions.erase(std::string(name));
    else
        options.omittedFunctions.emplace(name);
    return true;
}

std::optional<OptionFault> applySetting(FlexOptions& options, const Setting& setting,
                                        const std::optional<std::string>& value) {
    if (!value || value->empty())
        return OptionFault{fmt::format("'{}' needs a value", setting.name),
                           fmt::format("write {}=\"...\"", setting.name)};
    if (setting.member == &O::prefix && !isCIdentifier(*value))
        return OptionFault{fmt::format("the prefix '{}' cannot begin a name in C", *value),
                           "use letters, digits and underscores"};
    options.*setting.member = *value;
    return std::nullopt;
}

std::string suggestOption(std::string_view name) {
    std::vector<std::string> known;
    for (const std::string& candidate : flexSwitchNames()) known.insert(known.end(), {candidate, "no" + candidate});
    for (const Setting& setting : settings) known.emplace_back(setting.name);
    return didYouMean(name, known);
}

} // namespace

std::optional<OptionFault> applyFlexOption(FlexOptions& options, std::string_view name,
                                           const std::optional<std::string>& value) {
    const std::string lower = unicode::isValid(name) ? unicode::toLower(name) : std::string(name);
    if (auto refusal = refusalOf(lower)) return refusal;
    for (const Setting& setting : settings)
        if (setting.name == lower) return applySetting(options, setting, value);
    if (!applySwitch(options, lower))
        return OptionFault{fmt::format("unknown option '{}'", name), suggestOption(lower)};
    if (value) return OptionFault{fmt::format("'{}' takes no value", name), ""};
    return std::nullopt;
}

std::vector<std::string> flexSwitchNames() {
    std::vector<std::string> names(std::begin(omissibleFunctions), std::end(omissibleFunctions));
    for (const Switch& each : switches) names.emplace_back(each.name);
    return names;
}

} // namespace cibolo::lexgen
