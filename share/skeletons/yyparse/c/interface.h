@if guard
#ifndef @{guard}
#define @{guard}

@end
@include yyparse/common/debug-default.h
#if @{API}DEBUG
extern int @{prefix}debug;
#endif

@{code_requires}

/* What @{prefix}lex returns. */
#ifndef @{API}TOKENTYPE
# define @{API}TOKENTYPE
enum @{api}tokentype {
    @{token_kinds}
};
typedef enum @{api}tokentype @{api}token_kind_t;
#endif
@{token_macros}

@if value_members or value_type
/* The value of a symbol. */
#if !defined @{API}STYPE && !defined @{API}STYPE_IS_DECLARED
@if value_members
union @{union_name} {
    @{value_members}
};
typedef union @{union_name} @{API}STYPE;
@else
typedef @{value_type} @{API}STYPE;
@end
# define @{API}STYPE_IS_TRIVIAL 1
# define @{API}STYPE_IS_DECLARED 1
#endif

@end
@if locations
/* Where a symbol stands in the input. */
@if location_type
typedef @{location_type} @{API}LTYPE;
@else
#if !defined @{API}LTYPE && !defined @{API}LTYPE_IS_DECLARED
typedef struct @{API}LTYPE @{API}LTYPE;
struct @{API}LTYPE {
    int first_line;
    int first_column;
    int last_line;
    int last_column;
};
# define @{API}LTYPE_IS_TRIVIAL 1
# define @{API}LTYPE_IS_DECLARED 1
#endif
@end

@end
@if not pure
extern @{API}STYPE @{prefix}lval;
@if locations
extern @{API}LTYPE @{prefix}lloc;
@end

@end
@if pull
/* Gives 0 for a sentence, 1 for a syntax error or YYABORT, and 2 if memory ran out. */
int @{prefix}parse(@{parse_formals});
@if first_start

/* The same for each start symbol. */
@{start_declarations}
@end
@end
@if push
#ifndef YYPUSH_MORE_DEFINED
# define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif

typedef struct @{prefix}pstate @{prefix}pstate;

@{prefix}pstate *@{prefix}pstate_new(void);
void @{prefix}pstate_delete(@{prefix}pstate *yyps);
/* Takes one token, and gives YYPUSH_MORE while it wants another. */
int @{prefix}push_parse(@{prefix}pstate *yyps@{pushed_formals}@{formals});
@if pull
int @{prefix}pull_parse(@{prefix}pstate *yyps@{formals});
@end
@end

@{code_provides}
@if guard

#endif
@end
