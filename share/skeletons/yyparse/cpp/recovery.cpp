    yyerrlab: // A syntax error.
        if (yyerrstatus_ == 0) {
            ++yynerrs_;
@if custom
            report_syntax_error(context(*this, yyla));
@elif simple
            error(@{error_arguments}std::string(YY_("syntax error")));
@else
            char yymessage[@{own}::YY_MESSAGE_SIZE];
@if lac
            if (!yylac_established && !yyla.empty())
                YY_IF_TRACING(yylac_check(&yystates_.back(), yyla.kind(), yytrace));
@end
            @{own}::yyword_error(yymessage, &yystates_.back(), yyla.kind()@{trace_argument});
            error(@{error_arguments}std::string(yymessage));
@end
        }
@if locations
        yyerror_range[1].location = yyla.location;
@end
        // A token that fails straight after the error token is dropped. The end of the input cannot be.
        if (yyerrstatus_ == 3 && yyla.kind() == 0) YYABORT;
        if (yyerrstatus_ == 3 && !yyla.empty()) {
            yydestroy_("Error: discarding", yyla);
            yyla.clear();
        }
        goto yyrecover;

    yyerrorlab: // YYERROR. The rule's symbols belong to its action.
        yypop_(yylen);
        yylen = 0;
        YY_IF_TRACING(yytrace_stack_());

    yyrecover: // Pops until a state can shift the error token, which is terminal 1, and shifts it.
        yyerrstatus_ = 3;
        while ((yyn = yyaction_of(yystates_.back(), 1)) <= 0) {
            if (yystates_.size() == 1) YYABORT;
@if locations
            yyerror_range[1].location = yystack_.back().location;
@end
            yydestroy_("Error: popping", yystack_.back());
            yypop_(1);
            YY_IF_TRACING(yytrace_stack_());
        }
        {
            symbol_type yyerror_token;
            yyerror_token.kind_ = static_cast<symbol_kind_type>(1);
@if locations
            yyerror_range[2].location = yyla.location;
            YYLLOC_DEFAULT(yyerror_token.location, yyerror_range, 2);
@end
@if lac
            YY_LAC_DISCARD("error recovery");
@end
            YY_IF_TRACING(yytrace_symbol_("Shifting", yyerror_token));
            yypush_(yyn, yyerror_token);
        }
        goto yyenter;
