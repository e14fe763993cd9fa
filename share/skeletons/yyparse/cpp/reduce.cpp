            symbol_type* const yyvsp = &yystack_.back();
            symbol_type yylhs; // $$
@if variant
            YY_USE(yyvsp);
            switch (yyr1[yyn]) {
            @{variant_defaults}
            default: break;
            }
@else
            yylhs.value = yyvsp[yylen ? 1 - yylen : 0].value;
@end
            yylhs.kind_ = static_cast<symbol_kind_type>(yyr1[yyn]);
@if locations
            YYLLOC_DEFAULT(yylhs.location, (yyvsp - yylen), yylen);
            yyerror_range[1].location = yylhs.location;
@end
            YY_IF_TRACING(yytrace_rule_(yyn));
#if YY_EXCEPTIONS
            try
#endif
            {
                switch (yyn) {
                @{rules}
                default: break;
                }
            }
#if YY_EXCEPTIONS
            catch (const syntax_error& yyexception) {
                YY_IF_TRACING(*yytrace << "Caught exception: " << yyexception.what() << '\n');
                error(yyexception);
                YYERROR;
            }
#endif
            YY_IF_TRACING(yytrace_symbol_("-> $$ =", yylhs));
            yypop_(yylen);
            yylen = 0;
            yypush_(yygoto_of(yystates_.back(), yyn), yylhs);
