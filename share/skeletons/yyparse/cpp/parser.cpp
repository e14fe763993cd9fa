// An LR parser that parsegen (Cibolo) made from @{source}. Change that file rather than this one.
// Every name that is the parser's own starts with yy or YY.

@{code_top}
@{renames}
@{code_before_union}

@if header_include
#include @{header_include}
@else
@include yyparse/cpp/interface.hpp
@end

@{code_after_union}
@{code_unqualified}

@include yyparse/common/translation.c

@include yyparse/cpp/actions.cpp

@{namespace_open}

typedef @{class}::symbol_kind_type yysymbol_kind_t;

@include yyparse/common/tables.c

@include yyparse/common/names.c
@if written_names

YY_ATTRIBUTE_UNUSED static const char* const* const yytname_ = yytname;
@end

@include yyparse/common/lookup.c
@include yyparse/cpp/members.cpp

@include yyparse/cpp/parse.cpp

@{namespace_close}
@{epilogue}
