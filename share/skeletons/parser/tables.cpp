@{entries}

@{check}

@if topDown
@{bodies}

@end
@if phrases
// For messages: each nonterminal that has a %name, how the table knows it, and for each terminal whether it starts it.
constexpr ::cibolo::detail::PhraseInfo @{name}Phrases[] = {
    @{phrases}
};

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
@if phrases
    @{name}Phrases, @{phraseCount},
@else
    /* no phrases */ nullptr, 0,
@end
    /* whether it keeps spans */ @{keepsSpans},
};
