/* A derived class, with its own input, output, errors and parameters. */
%option c++ yyclass="Words" prefix="words" yylineno nodefault
%{
#include <sstream>
#include <stdexcept>

class Words : public yyFlexLexer {
public:
    Words(std::istream& in, std::ostream& out) : yyFlexLexer(in, out) {}
    using yyFlexLexer::yylex;
    int yylex(std::string& word);
    int yywrap() override { yyout << "[wrap]"; return 1; }

protected:
    int LexerInput(char* into, int most) override { return yyFlexLexer::LexerInput(into, most < 5 ? most : 5); }
    void LexerOutput(const char* text, int length) override { yyout << '`' << std::string(text, text + length) << '`'; }
    void LexerError(const char* message) override { throw std::runtime_error(message); }

private:
    std::istringstream included_{"from inside"};
    bool isInside_ = false;
};
#undef YY_DECL
#define YY_DECL int Words::yylex(std::string& word)
%}
%x NOTE
%%
[a-z]+     { word = YYText(); return YYLeng(); }
"@"        { isInside_ = true; yypush_buffer_state(yy_create_buffer(included_, 64)); }
"("        yy_push_state(NOTE);
<NOTE>")"  { yyout << yy_top_state(); yy_pop_state(); }
<NOTE>.    ECHO;
"\\"       { const int c = yyinput(); unput(c == 'n' ? '\n' : ' '); }
[ \n]      ;
<<EOF>>    { if (!isInside_) return 0; isInside_ = false; yypop_buffer_state(); }
%%
int wordsFlexLexer::yywrap() { return 1; }

static void scan(Words& words) try {
    std::string word;
    while (const int length = words.yylex(word)) std::cout << word << ':' << length << '@' << words.lineno() << ' ';
    std::cout << '\n';
} catch (const std::runtime_error& error) {
    std::cout << error.what() << '\n';
}

int main() {
    std::istringstream first("one (a b) two\nthree @ four\\nfive"), second("second stream"), third("x ? y");
    std::ostringstream out;
    Words words(first, std::cout);
    scan(words);
    words.switch_streams(second, out);
    scan(words);
    words.yyrestart(&third);
    scan(words);
    std::cout << out.str() << words.debug() << '\n';
    try {
        static_cast<FlexLexer&>(words).yylex();
    } catch (const std::runtime_error& error) {
        std::cout << error.what() << '\n';
    }
}
