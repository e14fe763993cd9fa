// The start of a grammar's rule, as people write it: `3. <if statement> ::=`.
#pragma once

#include "support/text/Cursor.hpp"

#include <optional>

namespace cibolo {

/// What stands between a left side and its alternatives. The earlier a sign is here, the less else it can mean.
enum class RuleSign { Produces, Arrow, ColonEquals, Equals, Colon, Greater };

/// Whether prose and headers are unlikely to have this sign.
constexpr bool isUnmistakable(RuleSign sign) {
    return sign <= RuleSign::Arrow;
}

struct RuleHead {
    Span name; ///< with its brackets, if any
    bool isBracketed = false;
    bool hasBlanks = false; ///< inside the name
    RuleSign sign = RuleSign::Produces;
    std::size_t end = 0; ///< after the sign
};

/// Moves past a sign, if one comes next.
std::optional<RuleSign> takeRuleSign(Cursor& cursor);

/// Moves past a rule's number or bullet, such as `3.`, `(3)` or `-`, if one comes next.
bool takeRuleNumber(Cursor& cursor);

/// Moves past `<a name>`, if that comes next, and gives the name.
std::optional<std::string> takeBracketedName(Cursor& cursor);

/// The head that starts here, perhaps after a number or a label such as `G[S]:`. The sign may be on a later line.
std::optional<RuleHead> ruleHeadAt(Cursor cursor);

/// Whether every rule starts with `#`, as some courses have it. Otherwise that starts a comment.
bool marksRulesWithHash(std::string_view text);

} // namespace cibolo
