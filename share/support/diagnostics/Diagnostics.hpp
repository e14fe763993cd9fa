// Errors and warnings as values. Stages add them; only a front prints them.
#pragma once

#include "support/diagnostics/Failure.hpp"
#include "support/text/Span.hpp"

#include <deque>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo {

enum class Severity { Warning, Error };

struct Diagnostic {
    struct Note {
        std::optional<Span> span;
        std::string message; ///< may have several lines
        bool quotesSource = true;
    };

    Severity severity = Severity::Error;
    std::optional<Span> span; ///< none: about the file as a whole
    std::string message;
    std::string warningName; ///< its name after -W; empty for an error
    std::string manualCode;  ///< such as "ERROR 12"
    std::vector<Note> notes;
    std::string fixText;
    ExitStatus status = ExitStatus::Rejected; ///< that an error leads to

    Diagnostic& note(std::string text) { return note(std::nullopt, std::move(text)); }
    Diagnostic& note(std::optional<Span> where, std::string text);
    /// Says what to change. An empty text says nothing.
    Diagnostic& fix(std::string text);
    Diagnostic& code(std::string text);
};

/// A warning that -W can name. Each tool keeps a table of these.
struct WarningKind {
    std::string_view name;
    std::string_view description;
    bool onByDefault = true;
    bool canBeError = true; ///< under -Werror
};

/// What the -W options asked for.
class WarningPolicy {
public:
    /// Takes one -W argument: NAME, no-NAME, all, none, error, no-error, error=NAME or no-error=NAME.
    /// Gives the NAME in it, if any, for the caller to check.
    std::string_view apply(std::string_view argument);

    bool enabled(const WarningKind& kind) const;
    bool isError(const WarningKind& kind) const;

private:
    struct Switches {
        std::optional<bool> all;
        std::map<std::string, bool, std::less<>> byName;
        bool valueFor(std::string_view name, bool fallback) const;
    };
    Switches enabled_;
    Switches errors_;
};

class Diagnostics {
public:
    Diagnostics() = default;
    explicit Diagnostics(WarningPolicy policy) : policy_(std::move(policy)) {}

    /// The reference that these give stays valid, to add notes and a fix to.
    Diagnostic& error(std::optional<Span> span, std::string message);
    Diagnostic& warning(const WarningKind& kind, std::optional<Span> span, std::string message);
    void report(const LimitExceeded& exceeded);

    /// Whether a warning would be shown, so that a costly check can be left out.
    bool wants(const WarningKind& kind) const { return policy_.enabled(kind); }
    WarningPolicy& policy() { return policy_; }

    bool hasErrors() const { return hasErrors_; }
    const std::deque<Diagnostic>& all() const { return kept_; }

private:
    WarningPolicy policy_;
    std::deque<Diagnostic> kept_;
    Diagnostic discarded_;
    bool hasErrors_ = false;
};

} // namespace cibolo
