/* flex's private names in a C++ scanner, where they are members. */
%option c++ noyywrap batch
%x LOUD
%{
#include <sstream>
%}
%%
[a-z]+      { const char *const base = YY_CURRENT_BUFFER->yy_ch_buf;
              yyout << yy_bp - base << '-' << this->yy_c_buf_p - base << " of " << yy_n_chars << yy_hold_char << '\n'; }
"("         { yy_push_state(LOUD); yyout << yy_start << ' ' << yy_start_stack_ptr << ' ' << yy_init << '\n'; }
<LOUD>")"   this->yy_start = 1;
<LOUD>.     yyout << "loud " << yytext << '\n';
#           { *yy_c_buf_p = yy_hold_char; yy_hold_char = *++yy_c_buf_p; }
" "         ;
%%
int main() {
    std::istringstream text("one (ab) #two .");
    return yyFlexLexer(text, std::cout).yylex();
}
