@# The interface of glr.cc: the class is a thin cover on the C parser.
@if guard
#ifndef @{guard}
#define @{guard}

@end
@{code_requires}

#include <iostream>
#include <stdexcept>
#include <string>

@include yyparse/cpp/class-head.hpp

    @{class}(@{constructor_formals});
    virtual ~@{class}();

    /// These give 0 for a sentence, 1 for a syntax error, an ambiguity or YYABORT, and 2 if memory ran out.
    virtual int parse();
    int operator()();

    /// Reports an error. The user defines the first.
@if locations
    virtual void error(const location_type& yyloc, const std::string& yymessage);
    void error(const syntax_error& yyexception) { error(yyexception.location, yyexception.what()); }
@else
    virtual void error(const std::string& yymessage);
    void error(const syntax_error& yyexception) { error(yyexception.what()); }
@end

    /// The trace, which is written only if @{API}DEBUG was set when the parser was compiled.
    /// All parsers of this class share one level.
    typedef int debug_level_type;
    debug_level_type debug_level() const;
    void set_debug_level(debug_level_type yylevel);
    std::ostream& debug_stream() const { return *yycdebug_; }
    void set_debug_stream(std::ostream& yystream) { yycdebug_ = &yystream; }

private:
    std::ostream* yycdebug_;
@if members

    @{members}
@end
};

@{namespace_close}

#ifndef @{API}STYPE
# define @{API}STYPE @{qualified_class}::value_type
#endif
@if locations
#ifndef @{API}LTYPE
# define @{API}LTYPE @{qualified_class}::location_type
#endif
@end

@{code_provides}
@if guard

#endif
@end
