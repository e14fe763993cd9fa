yyacceptlab:
    yyresult = 0;
    goto yyfinish;

yyabortlab:
    yyresult = 1;
    goto yyfinish;

yyexhaustedlab:
    yyerror(@{error_arguments}YY_("memory exhausted"));
    yyresult = 2;

yyfinish: /* Destroys the lookahead, and all of the stack but the symbols of the action that led here. */
@if glr
    if (yyphase != YY_JOINED)
        YY_ABANDON();
@end
    if (yychar != @{empty_token})
        yydestruct("Cleanup: discarding lookahead", YYTRANSLATE(yychar), YY_LOOKAHEAD);
@if glr
    if (yyphase != YY_JOINED)
        YY_JOIN("Cleanup: popping");
    yygraph_release(yyg);
@end
    YYPOPSTACK(yylen);
@if not glr
    YY_IF_TRACING(yytrace_stack(yyss, yyssp));
@end
    for (; yyssp != yyss; YYPOPSTACK(1))
        yydestruct("Cleanup: popping", yystos[*yyssp], YY_TOP);
@if push

yysuspend:
    yyps->yyunder_way = yyresult == YYPUSH_MORE;
    yyps->yytop = yyssp - yyss;
    yyps->yyerrstatus = yyerrstatus;
@if pure
    yyps->yynerrs = yynerrs;
@end
@else
    yystack_release(yystack);
@end
@if first_start
    *yyerrors = yynerrs;
@end
    return yyresult;
