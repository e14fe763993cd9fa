@if guard
#ifndef @{guard}
#define @{guard}

@end
@{code_requires}

#include <cstdlib>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>
@if asserts
#include <cassert>
@end
@if variant
#include <new>
@if asserts
#include <typeinfo>
@end
@end

@include yyparse/cpp/class-head.hpp

@include yyparse/cpp/symbol.hpp

    @{class}(@{constructor_formals});
    virtual ~@{class}();

    /// These give 0 for a sentence, and 1 for a syntax error or YYABORT.
    virtual int parse();
    int operator()();

    /// Reports an error. The user defines the first.
@if locations
    virtual void error(const location_type& yyloc, const std::string& yymessage);
@else
    virtual void error(const std::string& yymessage);
@end
    void error(const syntax_error& yyexception);

    /// The trace, which is written only if @{API}DEBUG was set when the parser was compiled.
    typedef int debug_level_type;
    debug_level_type debug_level() const { return yydebug_; }
    void set_debug_level(debug_level_type yylevel) { yydebug_ = yylevel; }
    std::ostream& debug_stream() const { return *yycdebug_; }
    void set_debug_stream(std::ostream& yystream) { yycdebug_ = &yystream; }

    static @{name_type} symbol_name(symbol_kind_type yysymbol);

@if variant
    /// The tokens, for yylex to return.
    @{token_makers}

@end
@if not simple
    /// What may be asked about a syntax error.
    class context {
    public:
        context(const @{class}& yyparser, const symbol_type& yyla) : yyparser_(yyparser), yyla_(yyla) {}

        const symbol_type& lookahead() const { return yyla_; }
        symbol_kind_type token() const { return yyla_.kind(); }
@if locations
        const location_type& location() const { return yyla_.location; }
@end
        /// Stores the terminals that may come next, and counts them. Gives 0 if there are more than yyargn.
        int expected_tokens(symbol_kind_type yyarg[], int yyargn) const;

    private:
        const @{class}& yyparser_;
        const symbol_type& yyla_;
    };

@end
private:
    @{class}(const @{class}&);
    @{class}& operator=(const @{class}&);

@if custom
    /// The user defines it.
    void report_syntax_error(const context& yyctx) const;

@end
    static symbol_kind_type yytranslate_(int yycode);
    std::ostream* yytrace_() const { return yydebug_ ? yycdebug_ : YY_NULLPTR; }
    void yytrace_symbol_(const char* yytitle, const symbol_type& yysym) const;
    void yytrace_stack_() const;
    void yytrace_rule_(int yyrule) const;
    void yydestroy_(const char* yytitle, symbol_type& yysym) const;
    void yypush_(int yystate, symbol_type& yysym);
    void yypop_(int yycount);

    /// To an action, yystack_[0] is the symbol on top.
    typedef symbol_type stack_symbol_type;
    struct stack_type : std::vector<symbol_type> {
        symbol_type& operator[](std::ptrdiff_t yydepth) { return this->rbegin()[yydepth]; }
        const symbol_type& operator[](std::ptrdiff_t yydepth) const { return this->rbegin()[yydepth]; }
        std::ptrdiff_t size() const { return this->end() - this->begin(); }
    };

@if written_names
    static const char* const* const yytname_;

@end
    int yydebug_;
    std::ostream* yycdebug_;
    /// The stack: the states, and beside each the symbol that led to it.
    std::vector<int> yystates_;
    stack_type yystack_;
@if lac
    int yylac_established;
@end
@if members

    @{members}
@end
};

@{namespace_close}

@{code_provides}
@if guard

#endif
@end
