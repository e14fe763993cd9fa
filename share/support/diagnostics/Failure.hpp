// The ways in which a run of a tool ends early, and the exit status of each.
#pragma once

#include "support/text/Span.hpp"

#include <optional>
#include <stdexcept>
#include <string>
#include <utility>

namespace cibolo {

/// Automake's `missing` script takes 63 to mean that a tool is too old for its input.
enum class ExitStatus { Success = 0, Rejected = 1, Trouble = 2, TooOld = 63 };

/// Told to the user as one line.
struct Failure : std::runtime_error {
    Failure(ExitStatus exitStatus, const std::string& message) : std::runtime_error(message), status(exitStatus) {}
    ExitStatus status;
    bool suggestsHelp = false;
};

/// A wrong command line.
struct UsageError : Failure {
    explicit UsageError(const std::string& message) : Failure(ExitStatus::Trouble, message) { suggestsHelp = true; }
};

/// A file that cannot be read or written.
struct IoError : Failure {
    explicit IoError(const std::string& message) : Failure(ExitStatus::Trouble, message) {}
};

/// A file that is no specification at all: empty, binary, or meant for the other tool.
struct NotASpecification : Failure {
    explicit NotASpecification(const std::string& message) : Failure(ExitStatus::Rejected, message) {}
};

/// Work that would pass one of the Limits. Diagnostics::report turns it into a located error.
struct LimitExceeded : Failure {
    LimitExceeded(std::optional<Span> culprit, const std::string& message, std::string raisingOption)
        : Failure(ExitStatus::Rejected, message), blame(culprit), option(std::move(raisingOption)) {}

    std::optional<Span> blame; ///< the rule that is the cause
    std::string option;        ///< the flag that raises the limit, such as "--max-states"
};

} // namespace cibolo
