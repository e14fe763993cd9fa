// A view is data: paragraphs, tables, trees, a graph and steps. It knows nothing of the format that will show it.
#pragma once

#include "support/view/Data.hpp"
#include "support/view/Graph.hpp"
#include "support/view/Text.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <variant>
#include <vector>

namespace cibolo::view {

struct Paragraph {
    Text text;
};

struct Heading {
    Text text;
};

struct Table {
    /// `Facts` pairs names with values, and has no header. A `Grid` is read by row and column, and is ruled.
    enum class Kind { Listing, Facts, Grid };
    enum class Align { Left, Right };

    struct Column {
        Text title;
        Align align = Align::Left;
        Text group;             ///< a title above this column and the next ones, such as ACTION
        std::size_t wrapAt = 0; ///< the width past which a list goes on in another line; 0 for never
    };
    struct Row {
        std::vector<Text> cells; ///< one for each column
        std::string anchor;
    };

    Kind kind = Kind::Listing;
    std::vector<Column> columns;
    std::vector<Row> rows;
};

/// A titled box of lines, such as a state with its items.
struct Card {
    Text title;
    std::string anchor;
    std::vector<Text> lines;
    std::vector<Text> footer;
};
using Cards = std::vector<Card>;

/// A forest, flat and in pre-order, so that no depth calls for recursion.
struct Tree {
    struct Node {
        std::size_t depth = 0;
        Text label;
        Text remark;
    };
    std::vector<Node> nodes;
};

/// Lines that are shown as they are, such as the text of a file.
struct Verbatim {
    std::string text; ///< ends with a newline
};

using Block = std::variant<Paragraph, Heading, Table, Cards, Tree, Verbatim>;
using Blocks = std::vector<Block>;

struct Step {
    Text text;
    std::vector<Text> details;
};
using Steps = std::vector<Step>;

/// Each part is made only for a format that shows it. Only `body` and `data` are required.
struct View {
    std::string name; ///< after --show, and its key in JSON
    Text title;
    std::function<Blocks()> body;
    std::function<Data()> data;
    std::function<Steps()> steps;
    std::function<Graph()> graph;
};

Table facts(const std::vector<std::pair<Text, Text>>& pairs);
Graph graphOf(const Tree& tree);
/// For each node of the tree, the branches that lead to it, such as "│  └─ ".
std::vector<std::string> branchesOf(const Tree& tree);

} // namespace cibolo::view
