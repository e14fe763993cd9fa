@# The arrays that depend on how the states are numbered, and the function that gathers all the arrays.
// The start states of each mode: within a line, and at its start.
constexpr std::uint32_t starts[] = {
    @{starts}
};

constexpr std::uint32_t columnOf[] = {
    @{columnOf}
};

constexpr @{stateType} transitions[] = {
    @{transitions}
};

// For each state, the rule that it accepts, or 0.
constexpr std::uint32_t ruleOf[] = {
    @{ruleOf}
};

// The kind of token that the rule gives.
constexpr std::uint32_t kindOf[] = {
    @{kindOf}
};

// Whether any byte continues the token. If none does, the scanner does not wait for one.
constexpr std::uint8_t readsOn[] = {
    @{readsOn}
};
@if ruleAtEndOf

// The rule that wins if the input ends in the state.
constexpr std::uint32_t ruleAtEndOf[] = {
    @{ruleAtEndOf}
};
@end
@if modeOf

// The mode that each state is in, and whether the table enters and leaves each mode with no stop.
constexpr std::uint32_t modeOf[] = {
    @{modeOf}
};

constexpr std::uint8_t isFolded[] = {
    @{isFolded}
};
@end

static constexpr ::cibolo::detail::ScanTables gathered() {
    ::cibolo::detail::ScanTables tables;
    tables.rules = rules;
    tables.starts = starts;
    tables.modeNames = modeNames;
    tables.setTransitions(transitions, columnOf);
    tables.ruleOf = ruleOf;
    tables.kindOf = kindOf;
    tables.readsOn = readsOn;
@if ruleAtEndOf
    tables.ruleAtEndOf = ruleAtEndOf;
@end
@if contextTransitions
    tables.contexts = {contextColumnOf, contextTransitions, contextAccepts};
@end
@if endRuleOf
    tables.endRuleOf = endRuleOf;
@end
@if modeOf
    tables.modeOf = modeOf;
    tables.isFolded = isFolded;
@end
@if skipsCopies
    tables.skipsCopies = true;
@end
@if nestingOf
    tables.layout = {@{layoutKinds}, nestingOf};
@end
    tables.firstSkipped = @{firstSkipped};
    tables.firstMarked = @{firstMarked};
    tables.endOfSkipped = @{endOfSkipped};
    tables.firstStop = @{firstStop};
    tables.errorKind = @{errorKind};
    tables.byteMode = @{byteMode};
    return tables;
}
