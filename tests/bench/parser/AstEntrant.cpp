#include "Trees.hpp"
#include "ast/Parser.hpp"
#include "precedence/Scanner.hpp"

namespace {

using namespace bench_ast::ast;

std::uint64_t withExpr(std::uint64_t sum, const Expr& expr) {
    return expr.visit(
        [&](const Atom& atom) { return withNode(sum, atom.word, atom.span); },
        [&](const Unary& unary) { return withExpr(withNode(sum, unary.sign, unary.span), unary.operand); },
        [&](const Binary& binary) {
            return withExpr(withExpr(withNode(sum, binary.sign, binary.span), binary.left), binary.right);
        },
        [&](const Call& call) {
            sum = withNode(sum, call.name, call.span);
            for (const Expr& argument : call.arguments) sum = withExpr(sum, argument);
            return sum;
        });
}

} // namespace

std::uint64_t ast_cibolo(char* text, std::size_t size, Walk walk) {
    bench_precedence::Scanner scanner{std::string_view(text, size)};
    const auto program = bench_ast::Parser{}.parse(scanner);
    if (walk == Walk::None) return program->statements.size();
    std::uint64_t sum = 0;
    for (const Assign& assign : program->statements)
        sum = withExpr(withNode(sum, assign.name, assign.span), assign.value);
    return sum;
}
