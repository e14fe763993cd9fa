// A picture as data, and its DOT.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace cibolo::view {

struct Graph {
    /// An automaton of circles is drawn from left to right. A tree keeps its children in order.
    enum class Kind { Automaton, Tree };
    enum class Mark { None, Accepting, Conflict, Leaf };

    struct Node {
        std::string label;
        std::vector<std::string> lines; ///< below the label: items, or the token accepted
        Mark mark = Mark::None;
        std::string link; ///< the anchor that it leads to, if any
    };
    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        std::string label;
    };
    /// An arrow from nowhere.
    struct Start {
        std::size_t node = 0;
        std::string label;
    };

    Kind kind = Kind::Automaton;
    bool boxes = false; ///< whether an automaton's states are boxes of left-aligned lines rather than circles
    std::vector<Node> nodes;
    std::vector<Edge> edges;
    std::vector<Start> starts;
};

/// `name` keeps the ids of two pictures on one page apart. It and the labels must be `visible` text.
std::string renderDot(const Graph& graph, const std::string& name);

} // namespace cibolo::view
