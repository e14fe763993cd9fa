// What the entrants that build a parse tree share.
#pragma once

#include "frame/Checksum.hpp"

#include <string_view>
#include <vector>

enum class Walk { None, Whole };

/// Builds the tree of a text, after which come two NULs, and frees it. Gives the checksum of what it walked.
using TreeEntry = std::uint64_t(char* text, std::size_t size, Walk walk);

/// Of every node's rule, text and number of children. `Node` has those members of cibolo::Tree::Node.
template <class Node>
std::uint64_t checksumOf(Node root, Walk walk) {
    if (walk == Walk::None) return root.size();
    std::uint64_t sum = 0;
    for (std::vector<Node> waiting = {root}; !waiting.empty();) {
        const Node node = waiting.back();
        waiting.pop_back();
        const std::size_t size = node.size();
        const std::string_view text = node.text();
        sum = cibolo::bench::withToken(sum + size, node.rule(), text.empty() ? "" : text.data(), text.size());
        for (std::size_t child = 0; child < size; ++child) waiting.push_back(node[child]);
    }
    return sum;
}

/// Adds a node of a syntax tree, each of which has one token.
template <class Token, class Span>
std::uint64_t withNode(std::uint64_t sum, const Token& token, const Span& span) {
    const std::uint64_t place = span.begin.line + 3 * span.begin.column + 5 * span.end.offset + token.span.end.column;
    return cibolo::bench::withToken(sum, place, token.text.data(), token.text.size());
}
