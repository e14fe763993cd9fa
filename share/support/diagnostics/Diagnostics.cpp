#include "support/diagnostics/Diagnostics.hpp"

#include <utility>

namespace cibolo {

Diagnostic& Diagnostic::note(std::optional<Span> where, std::string text) {
    notes.push_back({where, std::move(text)});
    return *this;
}

Diagnostic& Diagnostic::fix(std::string text) {
    fixText = std::move(text);
    return *this;
}

Diagnostic& Diagnostic::code(std::string text) {
    manualCode = std::move(text);
    return *this;
}

std::string_view WarningPolicy::apply(std::string_view argument) {
    const bool on = !argument.starts_with("no-");
    if (!on) argument.remove_prefix(3);
    if (argument == "all" || argument == "none") {
        enabled_ = {on == (argument == "all"), {}};
        return {};
    }
    if (argument == "error" || argument == "error=all") {
        errors_.all = on;
        return {};
    }
    const bool aboutErrors = argument.starts_with("error=");
    if (aboutErrors) {
        argument.remove_prefix(6);
        errors_.byName[std::string(argument)] = on;
    }
    if (on || !aboutErrors) enabled_.byName[std::string(argument)] = on;
    return argument;
}

bool WarningPolicy::Switches::valueFor(std::string_view name, bool fallback) const {
    const auto named = byName.find(name);
    return named != byName.end() ? named->second : all.value_or(fallback);
}

bool WarningPolicy::enabled(const WarningKind& kind) const {
    return enabled_.valueFor(kind.name, kind.onByDefault);
}

bool WarningPolicy::isError(const WarningKind& kind) const {
    return kind.canBeError && errors_.valueFor(kind.name, false);
}

Diagnostic& Diagnostics::error(std::optional<Span> span, std::string message) {
    hasErrors_ = true;
    return kept_.emplace_back(Diagnostic{Severity::Error, span, std::move(message)});
}

Diagnostic& Diagnostics::warning(const WarningKind& kind, std::optional<Span> span, std::string message) {
    discarded_ = {};
    if (!wants(kind)) return discarded_;
    const bool isError = policy_.isError(kind);
    hasErrors_ = hasErrors_ || isError;
    return kept_.emplace_back(
        Diagnostic{isError ? Severity::Error : Severity::Warning, span, std::move(message), std::string(kind.name)});
}

void Diagnostics::report(const LimitExceeded& exceeded) {
    error(exceeded.blame, exceeded.what()).fix("if that is meant, raise the limit with " + exceeded.option);
}

} // namespace cibolo
