#include "cibolo/Quoting.hpp"
#include "cibolo/detail/ParseMain.hpp"

namespace cibolo::detail {
namespace {

constexpr std::string_view treeHeading = R"(digraph G {
graph [id="tree-graph", ordering=out, nodesep=0.2, ranksep=0.25];
node [fontname=monospace, fontsize=11, shape=box, style=rounded, width=0.3, height=0.3, margin="0.08,0.04"];
edge [fontname=monospace, fontsize=11, arrowhead=none];
)";

/// Takes nodes in pre-order, and numbers them so.
class TreeDrawing {
public:
    void add(std::size_t depth, std::string_view label, std::string_view lexeme, bool isLeaf) {
        const std::size_t number = childrenOf_.size();
        childrenOf_.emplace_back();
        ancestors_.resize(depth);
        if (depth > 0) childrenOf_[ancestors_.back()].push_back(number);
        ancestors_.push_back(number);
        nodes_ += std::to_string(number) + " [label=\"" + dotEscaped(visible(label));
        if (!lexeme.empty()) nodes_ += "\\n" + dotEscaped(visible(lexeme));
        nodes_ += isLeaf ? "\", style=solid, class=leaf];\n" : "\"];\n";
    }

    std::string text() const {
        std::string dot = std::string(treeHeading) + nodes_;
        for (std::size_t parent = 0; parent < childrenOf_.size(); ++parent)
            for (const std::size_t child : childrenOf_[parent])
                dot += std::to_string(parent) + "->" + std::to_string(child) + " ;\n";
        return dot + "}\n";
    }

private:
    std::string nodes_;
    std::vector<std::vector<std::size_t>> childrenOf_;
    std::vector<std::size_t> ancestors_;
};

} // namespace

std::string drawTree(const ParseRecord& record, const MainFacts& facts) {
    const ParseTables& tables = *facts.tables;
    TreeDrawing drawing;
    for (const auto& [node, depth] : record.preorder()) {
        if (node->rule != 0) {
            drawing.add(depth, tables.nonterminals[tables.rules[node->rule].left].name, "", false);
            if (node->children.empty()) drawing.add(depth + 1, "\xCE\xB5", "", true); // ε
            continue;
        }
        const RecordedToken& token = record.tokens[node->token];
        const TerminalWords& words = facts.terminals[token.terminal];
        const bool hasOwnText = token.text != tables.terminals[token.terminal].name && token.text != words.spelling;
        drawing.add(depth, words.shown, hasOwnText ? token.text : "", true);
    }
    return drawing.text();
}

} // namespace cibolo::detail
