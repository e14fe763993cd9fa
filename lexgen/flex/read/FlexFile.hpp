// A flex file: the Spec of its patterns, and the code and options that go around the automaton.
#pragma once

#include "lexgen/flex/read/FlexOptions.hpp"
#include "lexgen/spec/Spec.hpp"
#include "support/text/Span.hpp"

#include <vector>

namespace cibolo::lexgen {

/// Pieces of the user's C, in order.
using FlexCode = std::vector<Span>;

/// The <<EOF>> rule of one start condition.
struct EndRule {
    ModeId condition;
    RuleId nextRule; ///< the first pattern below it
};

/// An action, with the rules that run it: several, where all but the last have the action `|`.
struct FlexAction {
    std::vector<RuleId> rules;
    std::vector<EndRule> endsOfInput;
    FlexCode code;
    FlexCode codeAfter; ///< `%{ %}` blocks that stand between this rule and the next
};

struct FlexFile {
    /// Start conditions are its modes. Its last rule is the default rule.
    Spec spec;
    FlexOptions options;

    FlexCode topCode;         ///< `%top{ }`
    FlexCode definitionsCode; ///< from the first section
    FlexCode entryCode;       ///< before the first rule: runs at each call of yylex
    /// In file order. The last is the default rule's, and has no code.
    std::vector<FlexAction> actions;
    FlexCode finalCode; ///< the third section
};

} // namespace cibolo::lexgen
