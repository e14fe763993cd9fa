#include "parsegen/yacc/read/Variables.hpp"

#include "parsegen/yacc/read/Warnings.hpp"
#include "support/Contains.hpp"
#include "support/text/Spelling.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::parsegen::yacc {
namespace {

struct OlderSpelling {
    std::string_view old;
    std::string_view name;
    std::string_view value = {}; ///< for a directive, which has none of its own
};

constexpr OlderSpelling olderSpellings[] = {
    {"%debug", "parse.trace"},
    {"%locations", "locations"},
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

std::string meaningOf(const Definition& definition) {
    if (definition.name == "%language") return unicode::toLower(definition.value);
    return definition.value.empty() ? "true" : definition.value;
}

/// Whether bison refuses `later` after `earlier`, where they differ. Of most directives, it takes the last.
bool mustAgree(const Definition& earlier, const Definition& later) {
    if (later.name == "%language" || later.name == "%skeleton")
        return earlier.span.has_value() == later.span.has_value();
    return !later.name.starts_with('%') && earlier.strength == Definition::Strength::Equal && later.span;
}

} // namespace

Variables::Variables(const std::vector<Definition>& definitions, Diagnostics& diagnostics) : diagnostics_(diagnostics) {
    for (const Definition& definition : definitions) add(modernised(definition));
}

Definition Variables::modernised(Definition definition) {
    for (const OlderSpelling& spelling : olderSpellings) {
        if (spelling.old != definition.name) continue;
        definition.name = spelling.name;
        if (!spelling.value.empty()) definition.value = spelling.value;
        if (spelling.old == "%debug" || spelling.old == "%locations") continue;
        diagnostics_.warning(deprecatedWarning, definition.span, fmt::format("{} is an older spelling", spelling.old))
            .fix(std::string(trim(fmt::format("write %define {} {}", spelling.name, spelling.value))));
    }
    return definition;
}

void Variables::add(const Definition& definition) {
    const auto [entry, isNew] = inForce_.try_emplace(definition.name, definition);
    Definition& earlier = entry->second;
    if (isNew) return;
    const bool differs = meaningOf(earlier) != meaningOf(definition);
    const char* const commandLineNote =
        definition.span ? "-D defines it; -F would override the file" : "the command line has it twice";
    if (differs && mustAgree(earlier, definition))
        diagnostics_.error(definition.span, fmt::format("{} is already defined", definition.name))
            .note(earlier.span, earlier.span ? "it is defined here" : commandLineNote);
    if (earlier.span && (definition.name == "%name-prefix" || definition.name == "%file-prefix")) {
        if (differs)
            diagnostics_.warning(otherWarning, definition.span, fmt::format("a second {} is ignored", definition.name))
                .note(earlier.span, "this is the first");
        return;
    }
    if (earlier.strength != Definition::Strength::Forced || !definition.span) earlier = definition;
}

const Definition* Variables::find(const std::string& name) const {
    const auto found = inForce_.find(name);
    return found == inForce_.end() ? nullptr : &found->second;
}

std::optional<Definition> Variables::take(const std::string& name) {
    known_.push_back(name);
    const Definition* definition = find(name);
    return definition ? std::optional(*definition) : std::nullopt;
}

std::optional<std::string> Variables::text(const std::string& name) {
    const auto definition = take(name);
    return definition ? std::optional(definition->value) : std::nullopt;
}

std::optional<std::size_t> Variables::placeAmong(const std::string& name, const std::vector<std::string>& values) {
    const auto definition = take(name);
    if (!definition) return std::nullopt;
    const auto found = std::ranges::find(values, meaningOf(*definition));
    if (found != values.end()) return found - values.begin();
    refuse(name, fmt::format("{} takes {}, not '{}'", name, joinAsProse(values, "or"), definition->value));
    return std::nullopt;
}

void Variables::refuse(const std::string& name, const std::string& message) {
    const Definition* definition = find(name);
    diagnostics_.error(definition ? definition->span : std::nullopt, message);
}

void Variables::refuseBoth(const std::string& one, const std::string& other) {
    if (!find(one) || !find(other)) return;
    diagnostics_.error(find(one)->span, fmt::format("{} and {} cannot be used together", one, other))
        .note(find(other)->span, find(other)->span ? other + " is given here" : "the command line gives " + other)
        .fix("keep one of them");
}

void Variables::refuseRemaining() {
    for (const auto& [name, definition] : inForce_)
        if (!isAmong(name, known_))
            diagnostics_.error(definition.span, fmt::format("unknown %define variable '{}'", name))
                .fix(didYouMean(name, known_));
}

} // namespace cibolo::parsegen::yacc
