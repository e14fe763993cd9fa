// A parse step by step, and how `parsegen --run` and a generated main print it.
#pragma once

#include "SyntaxError.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo {

struct RecordedToken {
    TerminalNumber terminal = 0; ///< the number of terminals, for a token that the grammar does not have
    std::string text;
    Position position;
};

struct ParseStep {
    /// An LR parser shifts and reduces; an LL parser expands and matches.
    enum class Kind : std::uint8_t { Shift, Reduce, Expand, Match, Accept, Error };

    Kind kind = Kind::Error;
    RuleNumber rule = 0;     ///< of Reduce and Expand
    std::uint32_t state = 0; ///< the state that Shift or Reduce pushes
    std::size_t token = 0;   ///< the lookahead, as an index into ParseRecord::tokens
};

struct ParseRecord {
    std::string path;                  ///< how messages name the input
    std::vector<RecordedToken> tokens; ///< the end of input is the last
    std::vector<ParseStep> steps;    ///< as the table has them, with no default reduction; Accept or Error is the last
    std::vector<SyntaxError> errors; ///< the one that ends the steps, then those found after recovery
    bool topDown = false;
    std::string advice; ///< said after the errors

    bool accepted() const { return errors.empty(); }
    /// In the order applied.
    std::vector<RuleNumber> rules() const;

    /// For standard output: the rules applied, and "accepted" or "rejected".
    std::string text() const;
    /// For standard output: {"run": {"accepted": ..., "rules": [...], "errors": [...]}}
    std::string json() const;
    /// For standard error: each error with its line, a caret and the repair.
    std::string diagnostics() const;
};

} // namespace cibolo
