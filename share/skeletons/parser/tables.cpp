@{entries}

@{check}

@if topDown
@{bodies}

@end
constexpr ::cibolo::detail::ParseTables @{name}Tables = {
@if topDown
    ::cibolo::detail::ParseTables::Method::Ll,
@else
    ::cibolo::detail::ParseTables::Method::Lr,
@end
    terminalTable, @{terminalCount}, /* the error terminal */ @{errorTerminal},
    nonterminalTable,
    ruleTable, @{ruleCount},
    @{name}Entries, @{name}Check, @{size},
    /* the first row */ @{startRow}, /* the growth limit */ @{growthLimit},
@if topDown
    @{name}Bodies,
@else
    /* no bodies */ {},
@end
};
