/* ---- The class ---- */

yyFlexLexer::yyFlexLexer(std::istream *yy_in, std::ostream *yy_out)
    : yyin(yy_in ? yy_in->rdbuf() : std::cin.rdbuf()), yyout(yy_out ? yy_out->rdbuf() : std::cout.rdbuf()),
      yy_my_engine(new yy_engine()) {}

yyFlexLexer::yyFlexLexer(std::istream &yy_in, std::ostream &yy_out)
    : yyin(yy_in.rdbuf()), yyout(yy_out.rdbuf()), yy_my_engine(new yy_engine()) {}

yyFlexLexer::~yyFlexLexer() {
    yy_release();
    delete yy_my_engine;
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream &yy_in, int yy_size) {
    return yy_make_buffer(yy_in.rdbuf(), yy_size);
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yy_in, int yy_size) {
    return yy_make_buffer(yy_in ? yy_in->rdbuf() : NULL, yy_size);
}

void yyFlexLexer::yyrestart(std::istream &yy_in) {
    yy_restart(yy_in.rdbuf());
}

void yyFlexLexer::yyrestart(std::istream *yy_in) {
    yyrestart(yy_in ? *yy_in : yyin);
}

void yyFlexLexer::switch_streams(std::istream &yy_in, std::ostream &yy_out) {
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yy_switch_to_buffer(yy_create_buffer(yy_in, YY_BUF_SIZE));
    yyout.rdbuf(yy_out.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yy_in, std::ostream *yy_out) {
    if (yy_in) {
        switch_streams(*yy_in, yy_out ? *yy_out : yyout);
    } else if (yy_out) {
        yyout.rdbuf(yy_out->rdbuf());
    }
}

int yyFlexLexer::LexerInput(char *yy_into, int yy_most) {
    std::streamsize yy_count = 0;
    if (!yyin.good()) return 0;
#ifdef YY_INTERACTIVE
    /* Waits for one byte only. Nothing more is taken from std::cin, which the program may be reading too. */
    if (yyin.get(*yy_into)) yy_count = 1;
    if (yy_count == 1 && yyin.rdbuf() != std::cin.rdbuf()) yy_count += yyin.readsome(yy_into + 1, yy_most - 1);
#else
    yy_count = yyin.read(yy_into, yy_most).gcount();
#endif
    return yyin.bad() ? -1 : (int) yy_count;
}

void yyFlexLexer::LexerOutput(const char *yy_bytes, int yy_length) {
    yyout.write(yy_bytes, yy_length);
}

void yyFlexLexer::LexerError(const char *yy_message) {
    std::cerr << yy_message << std::endl;
    exit(YY_EXIT_FAILURE);
}

@if not wrap
int yyFlexLexer::yywrap() {
    return 1;
}

@end
