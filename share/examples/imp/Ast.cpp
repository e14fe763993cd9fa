#include "Ast.hpp"

#include <algorithm>
#include <charconv>

NodePtr node(Kind kind, cibolo::Position position, std::string_view text, Nodes parts) {
    constexpr std::size_t tallest = 1000;
    auto made = std::make_unique<Node>(Node{kind, position, text, std::move(parts)});
    for (const NodePtr& part : made->parts) made->height = std::max(made->height, part->height + 1);
    if (made->height > tallest) throw ProgramError(position, "this is nested too deeply");
    return made;
}

NodePtr number(cibolo::Position position, std::string_view digits) {
    NodePtr made = node(Kind::Number, position, digits);
    if (std::from_chars(digits.data(), digits.data() + digits.size(), made->number).ec != std::errc())
        throw ProgramError(position, "this number is too large");
    return made;
}

void Program::define(cibolo::Lexeme name, cibolo::Position position, std::vector<cibolo::Lexeme> parameters,
                     NodePtr body) {
    if (!functions.try_emplace(name.text, Function{std::move(parameters), std::move(body)}).second)
        throw ProgramError(position, "'" + std::string(name.text) + "' is defined twice");
}
