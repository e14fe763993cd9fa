#ifdef @{API}STYPE
    typedef @{API}STYPE value_type;
#else
@if variant
@include yyparse/cpp/variant.hpp
@elif value_members
    union value_type {
        @{value_members}
    };
@elif value_type
    typedef @{value_type} value_type;
@else
    typedef int value_type;
@end
#endif
    typedef value_type semantic_type;
@if location_type and locations
    typedef @{location_type} location_type;
@elif locations
    typedef location location_type;
@end

    /// Thrown by an action or by yylex, it is reported, and the parser recovers as from any other.
    struct syntax_error : std::runtime_error {
@if locations
        syntax_error(const location_type& yyloc, const std::string& yymessage)
            : std::runtime_error(yymessage), location(yyloc) {}
# if !YY_HAS_MOVES
        ~syntax_error() throw() {}
# endif

        location_type location;
@else
        syntax_error(const std::string& yymessage) : std::runtime_error(yymessage) {}
@end
    };

    /// What yylex returns.
    struct token {
        enum token_kind_type {
            @{token_kinds}
        };
        typedef token_kind_type yytokentype;
    };
    typedef token::token_kind_type token_kind_type;
    typedef token_kind_type token_type;

    /// The symbols: terminals, then nonterminals.
    struct symbol_kind {
        enum symbol_kind_type {
            YYNTOKENS = @{token_count},
            @{symbol_kinds}
        };
    };
    typedef symbol_kind::symbol_kind_type symbol_kind_type;
    static const symbol_kind_type YYNTOKENS = symbol_kind::YYNTOKENS;
