// An action may turn the trace on or off.
#define yytrace yytrace_()

int @{class}::parse() {
    // These hide the names of any other parser in the same namespace.
    using @{own}::yyaction_of;
    using @{own}::yyactions;
@if checked
    using @{own}::yycheck;
@end
    using @{own}::yygoto_of;
@if lac
    using @{own}::yylac_check;
@end
    using @{own}::yyotherwise;
    using @{own}::yyr1;
    using @{own}::yyr2;
    using @{own}::yyrow_start;
    using @{own}::yysymbol_kind_t;
    using @{own}::yysymbol_name;

    symbol_type yyla; // the lookahead
@if locations
    symbol_type yyerror_range[3]; // at 1 and 2: the first and the last thing that the error token covers
@end
    int yyn = 0;          // an action
    int yylen = 0;        // while an action runs, the length of its rule
    int yynerrs_ = 0;     // the number of syntax errors so far
    int yyerrstatus_ = 0; // how many tokens must be shifted before another error is reported
    int yyresult = 0;

    YY_USE(&yynerrs_);
    yypop_(static_cast<int>(yystates_.size()));
#if YY_EXCEPTIONS
    try
#endif
    {
        if (false) YYERROR; // A grammar need not use it.
@if lac
        YY_LAC_DISCARD("init");
@end
        YY_TRACE_TEXT("Starting parse\n");
        @{initial_action}
        yypush_(0, yyla);

    yyenter:
        YY_IF_TRACING(*yytrace << "Entering state " << yystates_.back() << '\n');
        YY_IF_TRACING(yytrace_stack_());

        // A state that has only one thing to do does it without reading a token.
        yyn = yyrow_start[yystates_.back()];
        if (yyn > 0) {
@include yyparse/cpp/read.cpp
        }
        yyn = -yyn;
        if (yyn == 0) goto yyerrlab;
        if (yyn == 1) YYACCEPT;

        // yyn is a rule's number plus one.
        yylen = yyr2[yyn];
        {
@include yyparse/cpp/reduce.cpp
        }
        goto yyenter;

@include yyparse/cpp/recovery.cpp

    yyabortlab:
        yyresult = 1;

    yyacceptlab: // Destroys the lookahead, and all of the stack but the symbols of the action that led here.
        if (!yyla.empty()) yydestroy_("Cleanup: discarding lookahead", yyla);
        yypop_(yylen);
        YY_IF_TRACING(yytrace_stack_());
        for (; yystates_.size() > 1; yypop_(1)) yydestroy_("Cleanup: popping", yystack_.back());
        return yyresult;
    }
#if YY_EXCEPTIONS
    catch (...) {
        // A %printer might throw too, so none is run.
        YY_TRACE_TEXT("Exception caught: cleaning lookahead and stack\n");
        if (!yyla.empty()) yydestroy_(YY_NULLPTR, yyla);
        for (; yystates_.size() > 1; yypop_(1)) yydestroy_(YY_NULLPTR, yystack_.back());
        throw;
    }
#endif
}

#undef yytrace
