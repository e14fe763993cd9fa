// The syntax tree of an Imp program. Its texts point into the source.
#pragma once

#include "cibolo/Lexeme.hpp"
#include "cibolo/Position.hpp"

#include <cstdint>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

struct ProgramError : std::runtime_error {
    ProgramError(cibolo::Position where, const std::string& message) : std::runtime_error(message), position(where) {}

    cibolo::Position position;
};

enum class Kind { Block, Declare, Assign, Print, Return, While, If, Text, Call, Binary, Unary, Number, Variable };

struct Node;
using NodePtr = std::unique_ptr<Node>;
using Nodes = std::vector<NodePtr>;

struct Node {
    Kind kind;
    cibolo::Position position;
    std::string_view text; ///< a name, an operator, or what to print
    Nodes parts;
    std::int64_t number = 0;
    std::size_t height = 1;
};

/// Throws ProgramError for a tree too tall to run or destroy by recursion.
NodePtr node(Kind kind, cibolo::Position position, std::string_view text, Nodes parts = {});
NodePtr number(cibolo::Position position, std::string_view digits);

/// Moves its arguments into a vector.
template <class... Parts>
Nodes list(Parts&... parts) {
    Nodes nodes;
    (nodes.push_back(std::move(parts)), ...);
    return nodes;
}

struct Program {
    struct Function {
        std::vector<cibolo::Lexeme> parameters;
        NodePtr body;
    };

    std::map<std::string_view, Function> functions;
    Nodes statements;

    void define(cibolo::Lexeme name, cibolo::Position position, std::vector<cibolo::Lexeme> parameters, NodePtr body);
};
