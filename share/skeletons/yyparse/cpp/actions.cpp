@include yyparse/cpp/exceptions.hpp

// What actions may use.
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYRECOVERING() (!!yyerrstatus_)
#define yyerrok (yyerrstatus_ = 0)
#define yyclearin (yyla.clear())

@if locations
// A rule's location runs from its first symbol to its last. An empty one stands at the end of the symbol before.
#ifndef YYLLOC_DEFAULT
# define YYLLOC_DEFAULT(Current, Rhs, N) \
    do { \
        (Current).begin = (N) ? YYRHSLOC(Rhs, 1).begin : YYRHSLOC(Rhs, 0).end; \
        (Current).end = YYRHSLOC(Rhs, N).end; \
    } while (false)
#endif
#define YYRHSLOC(Rhs, K) ((Rhs)[K].location)

@end
// The trace goes to yytrace, which is null while it is off.
#undef YY_IF_TRACING
#if @{API}DEBUG
# define YY_IF_TRACING(Statement) do { if (yytrace) Statement; } while (false)
#else
# define YY_IF_TRACING(Statement) YY_USE(yytrace)
#endif
#define YY_TRACE_TEXT(Text) YY_IF_TRACING(*yytrace << (Text))
#define YY_TRACE_NUMBER(Text, Number) YY_IF_TRACING(*yytrace << (Text) << (Number))
@if lac

@include yyparse/common/lac-discard.c
@end
