// flex and bison building the tree that %ast does: a node on the heap for each expression, a string for each token that
// is kept, and a span for both. Unlike there, a column is a byte and freeing the tree recurses.
#include "Trees.hpp"

#include <memory>
#include <stdexcept>
#include <string>

namespace peer {

struct Position {
    std::uint64_t line, column, offset;
};
struct Span {
    Position begin, end;
};
struct Token {
    std::string text;
    Span span;
};

struct Expr {
    Expr(Token&& word, const Span& whole) : token(std::move(word)), span(whole) {}
    virtual ~Expr() = default;
    virtual std::uint64_t addTo(std::uint64_t sum) const { return withNode(sum, token, span); }

    Token token;
    Span span;
};
using Owned = std::unique_ptr<Expr>;
using Exprs = std::vector<Owned>;

struct Unary final : Expr {
    Unary(Token&& sign, Expr* only, const Span& whole) : Expr(std::move(sign), whole), operand(only) {}
    std::uint64_t addTo(std::uint64_t sum) const override { return operand->addTo(Expr::addTo(sum)); }

    Owned operand;
};

struct Binary final : Expr {
    Binary(Expr* first, Token&& sign, Expr* second, const Span& whole)
        : Expr(std::move(sign), whole), left(first), right(second) {}
    std::uint64_t addTo(std::uint64_t sum) const override { return right->addTo(left->addTo(Expr::addTo(sum))); }

    Owned left, right;
};

struct Call final : Expr {
    Call(Token&& name, Exprs&& all, const Span& whole) : Expr(std::move(name), whole), arguments(std::move(all)) {}
    std::uint64_t addTo(std::uint64_t sum) const override {
        sum = Expr::addTo(sum);
        for (const Owned& argument : arguments) sum = argument->addTo(sum);
        return sum;
    }

    Exprs arguments;
};

struct Assign {
    Token name;
    Owned value;
    Span span;
};

} // namespace peer

using namespace peer;

static std::vector<Assign> statements;
static Span scanned;

static void advance(std::string_view text) {
    scanned.begin = scanned.end;
    scanned.end.offset += text.size();
    for (const char byte : text) {
        scanned.end.line += byte == '\n' ? 1 : 0;
        scanned.end.column = byte == '\n' ? 1 : scanned.end.column + 1;
    }
}

static Token token(const char* text, const Span& span) {
    return {{text, span.end.offset - span.begin.offset}, span};
}

#define YY_DECL static int scanKind()
#define YY_USER_ACTION advance({yytext, static_cast<std::size_t>(yyleng)});
#include "precedence.flex.inc"

static int bisonLex();
static void bisonError(const char* message) {
    throw std::runtime_error(message);
}

#undef yylex
#define yylex bisonLex
#define yyerror bisonError
#define YYLLOC_DEFAULT(whole, parts, count) ((whole) = {(parts)[(count) > 0].begin, (parts)[count].end})
#include "ast.bison.inc"

static int bisonLex() {
    const int kind = scanKind();
    yylval.text = yytext;
    yylloc = scanned;
    return kind;
}

std::uint64_t ast_bison(char* text, std::size_t size, Walk walk) {
    scanned.end = {1, 1, 0};
    const YY_BUFFER_STATE buffer = yy_scan_buffer(text, size + 2);
    yyparse();
    yy_delete_buffer(buffer);
    const std::vector<Assign> program = std::move(statements);
    if (walk == Walk::None) return program.size();
    std::uint64_t sum = 0;
    for (const Assign& assign : program) sum = assign.value->addTo(withNode(sum, assign.name, assign.span));
    return sum;
}
