// flex and bison building the tree that cibolo::Tree is: it owns a copy of the text, and each node knows its rule, its
// children and where it starts. Lines and columns are left until they are asked for, as there.
// The Makefile defines SCANNER, PARSER and ENTRY, and ARENA for nodes that are cut from large blocks.
#include "Trees.hpp"

#include <algorithm>
#include <cstdlib>
#include <initializer_list>
#include <new>
#include <stdexcept>
#include <string>

#define YY_DECL static int scanKind()
#include SCANNER

/// Pointers to its children follow it in memory.
struct Node {
    const char* start;
    std::uint32_t count; ///< of a token's bytes, or of a nonterminal's children
    std::uint16_t rule;  ///< 0 for a token
    std::uint16_t kind;

    Node** children() { return reinterpret_cast<Node**>(this + 1); }
};

namespace {

struct Handle {
    Node* node;

    std::uint32_t rule() const { return node->rule; }
    std::size_t size() const { return node->rule == 0 ? 0 : node->count; }
    std::string_view text() const { return {node->start, node->rule == 0 ? node->count : 0}; }
    Handle operator[](std::size_t child) const { return {node->children()[child]}; }
};

#ifdef ARENA

constexpr std::size_t blockSize = 1 << 20;
std::vector<char*> blocks;
std::size_t usedOfBlock = blockSize;

void* allocate(std::size_t size) {
    if (usedOfBlock + size > blockSize) {
        blocks.push_back(static_cast<char*>(std::malloc(blockSize)));
        usedOfBlock = 0;
    }
    usedOfBlock += size;
    return blocks.back() + usedOfBlock - size;
}

void freeTree(Node* /*root*/) {
    for (char* const block : blocks) std::free(block);
    blocks.clear();
    usedOfBlock = blockSize;
}

#else

void* allocate(std::size_t size) {
    return std::malloc(size);
}

void freeTree(Node* root) {
    for (std::vector<Node*> waiting = {root}; !waiting.empty();) {
        Node* const node = waiting.back();
        waiting.pop_back();
        for (std::size_t child = 0; child < Handle{node}.size(); ++child) waiting.push_back(node->children()[child]);
        std::free(node);
    }
}

#endif

Node* branch(std::uint16_t rule, std::initializer_list<Node*> children) {
    const auto count = static_cast<std::uint32_t>(children.size());
    const char* const start = count == 0 ? yytext : children.begin()[0]->start;
    Node* const node = new (allocate(sizeof(Node) + count * sizeof(void*))) Node{start, count, rule, 0};
    std::copy(children.begin(), children.end(), node->children());
    return node;
}

Node* result;

int bisonLex();
void bisonError(const char* message) {
    throw std::runtime_error(message);
}

} // namespace

#undef yylex
#define yylex bisonLex
#define yyerror bisonError
#include PARSER

namespace {

int bisonLex() {
    const auto kind = static_cast<std::uint16_t>(scanKind());
    if (kind != 0) yylval = new (allocate(sizeof(Node))) Node{yytext, static_cast<std::uint32_t>(yyleng), 0, kind};
    return kind;
}

} // namespace

std::uint64_t ENTRY(char* text, std::size_t size, Walk walk) {
    std::string owned(text, size + 2);
    const YY_BUFFER_STATE buffer = yy_scan_buffer(owned.data(), owned.size());
    yyparse();
    yy_delete_buffer(buffer);
    const std::uint64_t sum = checksumOf(Handle{result}, walk);
    freeTree(result);
    return sum;
}
