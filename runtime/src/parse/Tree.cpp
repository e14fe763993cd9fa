#include "cibolo/Tree.hpp"

#include "cibolo/Quoting.hpp"
#include "cibolo/detail/LlDriver.hpp"
#include "cibolo/detail/LrDriver.hpp"

#include <algorithm>
#include <ostream>
#include <stdexcept>

namespace cibolo {

std::string_view Tree::Node::name() const {
    const detail::ParseTables& tables = *tree_->tables_;
    return isToken() ? tables.terminals[symbol()].name : tables.nonterminals[symbol()].name;
}

std::string_view Tree::Node::text() const {
    return isToken() ? std::string_view(tree_->texts_).substr(data().first, data().count) : std::string_view();
}

SourceSpan Tree::Node::span() const {
    // Its last children may be empty, so the search for its last token may have to go back.
    for (std::vector<Node> waiting = {*this}; !waiting.empty();) {
        const Node last = waiting.back();
        waiting.pop_back();
        for (std::size_t child = 0; child < last.size(); ++child) waiting.push_back(last[child]);
        if (last.text().empty() || last.isInvented() || last.data().file.text() != data().file.text()) continue;
        return {position(), detail::positionAfter(last.position(), last.text(), tree_->byteMode_), data().file};
    }
    return {position(), position(), data().file};
}

Tree::Node Tree::Node::operator[](std::size_t child) const {
    if (child >= size()) throw std::out_of_range("the node has no such child");
    return {*tree_, tree_->children_[data().first + child]};
}

std::vector<Tree::Node> Tree::Node::children() const {
    std::vector<Node> nodes;
    nodes.reserve(size());
    for (std::size_t child = 0; child < size(); ++child) nodes.push_back((*this)[child]);
    return nodes;
}

std::vector<Tree::Visit> Tree::preorder() const {
    std::vector<Visit> visits;
    visits.reserve(nodes_.size());
    for (std::vector<Visit> waiting = {{root(), 0}}; !waiting.empty();) {
        const Visit visit = visits.emplace_back(waiting.back());
        waiting.pop_back();
        for (std::size_t child = visit.node.size(); child > 0; --child)
            waiting.push_back({visit.node[child - 1], visit.depth + 1});
    }
    return visits;
}

std::ostream& operator<<(std::ostream& out, const Tree& tree) {
    constexpr std::size_t deepestIndent = 40;
    for (const auto& [node, depth] : tree.preorder()) {
        std::string line = depth <= deepestIndent ? std::string(2 * depth, ' ') : '[' + std::to_string(depth) + "] ";
        if (node.isToken() && node.text() != node.name()) line.append(node.name()) += ' ';
        if (node.isToken())
            appendJsonString(line, node.text());
        else
            line += node.name();
        out << line << '\n';
    }
    return out;
}

namespace detail {

/// The actions of a grammar that has none.
class TreeBuilder {
public:
    /// A nonterminal's slot holds the index of its node.
    using Slot = SlotFor<>;
    static constexpr bool observes = false;

    static ParseResult<Tree> parse(const ParseTables& tables, TokenReader& reader, ParseOptions options) {
        options.textLifetime = TextLifetime::Action;
        ParseControl control(tables, reader, options, Slot::layout());
        Tree tree(tables);
        tree.byteMode_ = reader.byteMode();
        std::vector<std::size_t> waiting;
        const TreeBuilder builder(control, tree, waiting);
        const bool accepted =
            tables.method == ParseTables::Method::Lr ? driveLr(control, builder) : driveLl(control, builder);
        return {control.result(), accepted ? std::optional(std::move(tree)) : std::nullopt};
    }

    const ParseTables& tables() const { return control_.tables(); }

    Reduced<Slot> reduce(RuleNumber number, Slot* top) {
        const RuleInfo& rule = tables().rules[number];
        Slot* const first = top - std::max<std::uint32_t>(rule.length, 1);
        for (Slot* slot = first; slot < first + rule.length; ++slot) waiting_.push_back(nodeIn(*slot));
        const Position position =
            rule.length == 0 ? control_.position(first->head.start) : tree_.nodes_[waiting_[0]].position;
        FileName file = rule.length == 0 ? control_.file(first->head.start) : tree_.nodes_[waiting_[0]].file;
        const std::size_t firstChild = tree_.children_.size();
        adoptWaiting(!tables().nonterminals[rule.left].isHelper);
        first->head.terminal = tables().unknownTerminal();
        first->put(add(
            {position, firstChild, tree_.children_.size() - firstChild, rule.left, number, false, std::move(file)}));
        return {first, rule.left};
    }

private:
    TreeBuilder(ParseControl& control, Tree& tree, std::vector<std::size_t>& waiting)
        : control_(control), tree_(tree), waiting_(waiting) {}

    std::size_t add(Tree::Node::Data node) {
        tree_.nodes_.push_back(std::move(node));
        return tree_.nodes_.size() - 1;
    }

    std::size_t nodeIn(Slot& slot) {
        if (slot.head.terminal == tables().unknownTerminal()) return slot.as<std::size_t>();
        const Lexeme token =
            slot.head.terminal == tables().errorTerminal ? Lexeme{{}, slot.head.terminal} : control_.lexeme(slot);
        const std::size_t start = tree_.texts_.size();
        tree_.texts_ += token.text;
        return add({control_.position(slot.head.start), start, token.text.size(), token.terminal, 0, token.invented,
                    control_.file(slot.head.start)});
    }

    /// A list is opened only once it is complete, so that each of its items is copied once.
    void adoptWaiting(bool opensHelpers) {
        std::reverse(waiting_.begin(), waiting_.end());
        while (!waiting_.empty()) {
            const std::size_t index = waiting_.back();
            waiting_.pop_back();
            const Tree::Node::Data& node = tree_.nodes_[index];
            if (opensHelpers && node.rule != 0 && tables().nonterminals[node.symbol].isHelper) {
                for (std::size_t child = node.count; child > 0; --child)
                    waiting_.push_back(tree_.children_[node.first + child - 1]);
            } else {
                tree_.children_.push_back(index);
            }
        }
    }

    ParseControl& control_;
    Tree& tree_;
    std::vector<std::size_t>& waiting_;
};

ParseResult<Tree> parseTree(const ParseTables& tables, TokenReader& reader, const ParseOptions& options) {
    return TreeBuilder::parse(tables, reader, options);
}

} // namespace detail
} // namespace cibolo
