/* The classes of a C++ scanner that lexgen generates from a flex file.
 *
 * To use several scanners in one file, include this once for each prefix:
 *
 *     #undef yyFlexLexer
 *     #define yyFlexLexer xxFlexLexer
 *     #include <FlexLexer.h>
 */
#ifndef CIBOLO_FLEX_LEXER
/* Generated code checks this number, which changes whenever the members below do. */
#define CIBOLO_FLEX_LEXER 1
/* Some projects test for this, to see whether the header has been included. */
#define __FLEX_LEXER_H

#include <cstddef>
#include <iostream>

extern "C++" {

struct yy_buffer_state;
struct yy_vector;

/* What every scanner class offers. */
class FlexLexer {
public:
    FlexLexer() : yytext(), yyleng(0), yylineno(1), yy_flex_debug(0) {}
    virtual ~FlexLexer() {}

    virtual int yylex() = 0;
    int yylex(std::istream& yy_in, std::ostream& yy_out) {
        switch_streams(yy_in, yy_out);
        return yylex();
    }
    int yylex(std::istream* yy_in, std::ostream* yy_out = 0) {
        switch_streams(yy_in, yy_out);
        return yylex();
    }

    const char* YYText() const { return yytext; }
    int YYLeng() const { return yyleng; }
    int lineno() const { return yylineno; }
    int debug() const { return yy_flex_debug; }
    void set_debug(int yy_flag) { yy_flex_debug = yy_flag; }

    /* A null pointer leaves that stream as it is. */
    virtual void switch_streams(std::istream* yy_in = 0, std::ostream* yy_out = 0) = 0;
    virtual void switch_streams(std::istream& yy_in, std::ostream& yy_out) = 0;
    virtual void yyrestart(std::istream* yy_in) = 0;
    virtual void yyrestart(std::istream& yy_in) = 0;
    virtual yy_buffer_state* yy_create_buffer(std::istream* yy_in, int yy_size) = 0;
    virtual yy_buffer_state* yy_create_buffer(std::istream& yy_in, int yy_size) = 0;
    virtual void yy_switch_to_buffer(yy_buffer_state* yy_b) = 0;
    virtual void yy_delete_buffer(yy_buffer_state* yy_b) = 0;

protected:
    char* yytext;
    int yyleng;
    int yylineno;
    int yy_flex_debug;
};
}
#endif

#if defined yyFlexLexer || !defined yyFlexLexerOnce
#define yyFlexLexerOnce

extern "C++" {

class yyFlexLexer : public FlexLexer {
public:
    /* The streams must outlive the scanner. Null pointers stand for std::cin and std::cout. */
    yyFlexLexer(std::istream* yy_in = 0, std::ostream* yy_out = 0);
    yyFlexLexer(std::istream& yy_in, std::ostream& yy_out);
    virtual ~yyFlexLexer();

    using FlexLexer::yylex;
    virtual int yylex();
    virtual int yywrap();

    virtual void switch_streams(std::istream* yy_in = 0, std::ostream* yy_out = 0);
    virtual void switch_streams(std::istream& yy_in, std::ostream& yy_out);
    virtual void yyrestart(std::istream* yy_in);
    virtual void yyrestart(std::istream& yy_in);
    virtual yy_buffer_state* yy_create_buffer(std::istream* yy_in, int yy_size);
    virtual yy_buffer_state* yy_create_buffer(std::istream& yy_in, int yy_size);
    virtual void yy_switch_to_buffer(yy_buffer_state* yy_b);
    virtual void yy_delete_buffer(yy_buffer_state* yy_b);
    void yy_flush_buffer(yy_buffer_state* yy_b);
    void yypush_buffer_state(yy_buffer_state* yy_b);
    void yypop_buffer_state();

protected:
    /* Gives the number of bytes read: 0 at the end of the input, and less on an error. */
    virtual int LexerInput(char* yy_into, int yy_most);
    virtual void LexerOutput(const char* yy_bytes, int yy_length);
    /* Must not return: it exits, or throws. */
    virtual void LexerError(const char* yy_message);

    int yyinput();
    void yyunput(int yy_byte, char* yy_text);
    void yy_push_state(int yy_condition);
    void yy_pop_state();
    int yy_top_state();

    std::istream yyin;
    std::ostream yyout;

    /* The rest is for generated code, which describes it. It is not private, since yylex may be a derived class's. */
    struct yy_engine;
    yy_engine* yy_my_engine;
    int yy_char_count;

    void yy_fail(const char*); /* only an older lexgen defines it */
    void* yy_resize(void*, std::size_t);
    void yy_reserve(yy_vector*, std::size_t);
    void yy_release();

    yy_buffer_state* yy_buffer_over(char*, std::size_t);
    yy_buffer_state* yy_make_buffer(std::streambuf*, int);
    yy_buffer_state* yy_current_buffer();
    void yy_make_current(yy_buffer_state*);
    void yy_restart(std::streambuf*);
    void yy_begin_input();
    void yy_move_text(yy_buffer_state*, std::size_t);
    int yy_refill();
    int yy_has_another_input();

    int yy_start_token();
    int yy_take_ahead();
    int yy_take_before_stop(yy_buffer_state*, long, long); /* only an older lexgen defines it */
    void yy_look_ahead(yy_buffer_state*);
    int yy_match();
    std::size_t yy_run_to_end(yy_buffer_state*, unsigned*);
    std::size_t yy_back_up(unsigned, unsigned*, std::size_t);
    int yy_take_match(int, std::size_t);
    void yy_set_token(yy_buffer_state*, char*, char*);
    void yy_keep_choices(unsigned, std::size_t);
    int yy_reject();
    void yy_give_back(int);
};
}
#endif
