#include "parsegen/conflicts/Derivation.hpp"

#include "support/text/Strings.hpp"

namespace cibolo::parsegen {

std::vector<Symbol> Derivation::leaves() const {
    std::vector<Symbol> symbols;
    for (const Node& node : nodes)
        if (!node.rule) symbols.push_back(node.symbol);
    return symbols;
}

std::string Derivation::sentenceText(const Grammar& grammar) const {
    std::vector<std::string> words;
    for (const Symbol leaf : leaves()) words.push_back(grammar.spelling(leaf));
    words.insert(words.begin() + static_cast<std::ptrdiff_t>(dot), "•");
    return join(words, " ");
}

std::string Derivation::treeText(const Grammar& grammar) const {
    std::vector<std::string> words;
    std::vector<std::size_t> missingChildren;
    std::size_t leafCount = 0;
    for (const Node& node : nodes) {
        if (!missingChildren.empty()) --missingChildren.back();
        if (node.rule) {
            words.push_back(grammar.spelling(node.symbol) + '[');
            missingChildren.push_back(grammar.rules[*node.rule].right.size());
        } else {
            if (leafCount++ == dot) words.emplace_back("•");
            words.push_back(grammar.spelling(node.symbol));
        }
        for (; !missingChildren.empty() && missingChildren.back() == 0; missingChildren.pop_back())
            words.emplace_back("]");
    }
    if (leafCount == dot) words.emplace_back("•");
    return join(words, " ");
}

} // namespace cibolo::parsegen
