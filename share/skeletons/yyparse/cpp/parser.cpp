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

// The tables have a namespace of their own, so that two parsers can share a translation unit.
namespace @{own} {

#undef YY_ACTION
#undef YYTRANSLATE

typedef @{class}::symbol_kind_type yysymbol_kind_t;

@include yyparse/common/tables.c

@include yyparse/common/names.c
@if written_names

YY_ATTRIBUTE_UNUSED static const char* const* const yytname_ = yytname;
@end

@include yyparse/common/lookup.c
static yysymbol_kind_t yyterminal_of(int yycode) {
    return yycode <= 0 ? static_cast<yysymbol_kind_t>(0) : YYTRANSLATE(yycode);
}

} // namespace @{own}

// For the user's code.
using namespace @{own};

@include yyparse/cpp/members.cpp

@include yyparse/cpp/parse.cpp

@{namespace_close}
@{epilogue}
