// The function that makes the value of a rule as written: an action, or what stands for one.
#pragma once

#include "parsegen/emit/TypeNames.hpp"

namespace cibolo::parsegen {

struct RuleFunction {
    struct Parameter {
        enum class Kind {
            Value,
            Error, ///< the SyntaxError of an `error`
            Start, ///< a pointer to the text of the first token
            Span,
        };

        Kind kind = Kind::Value;
        std::optional<std::size_t> place; ///< in the right side; none for the whole rule

        bool operator==(const Parameter&) const = default;
    };

    std::string code; ///< a member of `Actions`, named rule1, rule2...
    std::vector<Parameter> parameters;
};

/// With `keepsSpans` it has no Start parameter, since a span holds the position too.
RuleFunction writeRuleFunction(const Grammar& written, RuleId rule, const TypeNames& types, const Source& source,
                               bool keepsSpans);

} // namespace cibolo::parsegen
