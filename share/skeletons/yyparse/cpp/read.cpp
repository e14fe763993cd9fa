            if (yyla.empty()) {
                YY_TRACE_TEXT("Reading a token\n");
#if YY_EXCEPTIONS
                try
#endif
                {
@if token_constructor
                    symbol_type yyread(yylex(@{lex_arguments}));
                    yyla.move(yyread);
@else
                    yyla.kind_ = yytranslate_(yylex(@{lex_arguments}));
@end
                }
#if YY_EXCEPTIONS
                catch (const syntax_error& yyexception) {
                    YY_IF_TRACING(*yytrace << "Caught exception: " << yyexception.what() << '\n');
                    error(yyexception);
                    goto yyrecover;
                }
#endif
            }
            YY_IF_TRACING(yytrace_symbol_("Next token is", yyla));
            if (yyla.kind() == 1) {
                // The error token: the scanner has reported an error itself.
                yyla.kind_ = static_cast<symbol_kind_type>(2);
                goto yyrecover;
            }

            yyn = YY_ACTION(yystates_.back(), yyn, static_cast<int>(yyla.kind()));
            if (yyn > 0) {
                YY_IF_TRACING(yytrace_symbol_("Shifting", yyla));
                if (yyerrstatus_) --yyerrstatus_;
                yypush_(yyn, yyla);
@if lac
                YY_LAC_DISCARD("shift");
@end
                goto yyenter;
            }
@if lac
            if (!yylac_established && (yyn != 0 || yyotherwise[yystates_.back()] == 0)) {
                YY_LAC_ESTABLISH(yyla.kind());
                if (yylac_check(&yystates_.back(), yyla.kind(), yytrace) != 1) goto yyerrlab;
            }
@end
