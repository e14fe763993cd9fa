// The tree of a run, or the pieces of one that were built before an error.
#include "cibolo/ParseRecord.hpp"
#include "parsegen/explain/Views.hpp"

#include <boost/range/adaptor/reversed.hpp>

#include <set>

namespace cibolo::parsegen {
namespace {

/// In pre-order.
struct ParsedNode {
    std::size_t depth = 0;
    Symbol symbol;
    const RecordedToken* token = nullptr; ///< of a terminal that was read
    std::optional<RuleId> rule;           ///< of a nonterminal that was derived
};
using ParsedTree = std::vector<ParsedNode>;

/// In the grammar as written, whatever the algorithm: the tree that a generated parser hands back.
ParsedTree writtenTree(const ParseRecord& run, const Grammar& grammar) {
    ParsedTree tree;
    for (const auto& [node, depth] : run.preorder()) {
        if (node->rule != 0)
            tree.push_back({depth, grammar.rules[RuleId{node->rule}].left, nullptr, RuleId{node->rule}});
        else
            tree.push_back({depth, TerminalId{run.tokens[node->token].terminal}, &run.tokens[node->token]});
    }
    return tree;
}

/// In the transformed grammar. Symbols that an error left on the stack are leaves.
ParsedTree treeOfExpansions(const ParseRecord& run, const Grammar& grammar) {
    ParsedTree tree;
    ParsedTree pending{{0, grammar.start()}};
    for (const ParseStep& step : run.steps) {
        if (step.kind != ParseStep::Kind::Match && step.kind != ParseStep::Kind::Expand) break;
        ParsedNode& node = tree.emplace_back(pending.back());
        pending.pop_back();
        if (step.kind == ParseStep::Kind::Match) {
            node.token = &run.tokens[step.token];
            continue;
        }
        node.rule = RuleId{step.rule};
        const std::vector<Symbol>& right = grammar.rules[*node.rule].right;
        for (const Symbol symbol : boost::adaptors::reverse(right)) pending.push_back({node.depth + 1, symbol});
    }
    tree.insert(tree.end(), pending.rbegin(), pending.rend());
    return tree;
}

view::Tree drawn(const ParsedTree& parsed, const Grammar& grammar) {
    const Labels labels(grammar);
    view::Tree tree;
    for (const ParsedNode& node : parsed) {
        const bool hasOwnText = node.token && node.token->text != grammar.name(node.symbol) &&
                                node.token->text != grammar.spelling(node.symbol);
        tree.nodes.push_back({node.depth, labels.symbol(node.symbol), hasOwnText ? view::code(node.token->text) : ""});
        if (node.rule && grammar.rules[*node.rule].right.empty())
            tree.nodes.push_back({node.depth + 1, view::code("ε")});
    }
    return tree;
}

bool haveSameRules(const Grammar& one, const Grammar& other) {
    const auto sorted = [](const Grammar& grammar) {
        std::multiset<std::string> rules;
        for (const Rule& rule : grammar.rules)
            if (rule.left != addedStart) rules.insert(grammar.name(rule.left) + ' ' + grammar.text(rule.right));
        return rules;
    };
    return sorted(one) == sorted(other);
}

view::Blocks parseTreeBlocks(const Analysis& work) {
    const Subject& subject = work.subject;
    view::Blocks blocks;
    const bool wasRewritten = !haveSameRules(work.grammar, subject.grammar);
    if (subject.ll) {
        if (wasRewritten) blocks.emplace_back(view::Heading{work.say("tree.transformed")});
        blocks.emplace_back(drawn(treeOfExpansions(*subject.run, work.grammar), work.grammar));
        if (wasRewritten) blocks.emplace_back(view::Heading{work.say("tree.written")});
    }
    if (!subject.ll || wasRewritten)
        blocks.emplace_back(drawn(writtenTree(*subject.run, subject.grammar), subject.grammar));
    if (!subject.run->accepted()) blocks.emplace_back(view::Paragraph{work.say("run.upToError")});
    return blocks;
}

Data parseTreeData(const Subject& subject) {
    const Labels labels(subject.grammar);
    return Data::array(writtenTree(*subject.run, subject.grammar), [&](const ParsedNode& node) {
        return Data::tuple(node.depth, labels.key(node.symbol),
                           node.token ? Data(node.token->text) : Data(node.rule->value()));
    });
}

} // namespace

view::Graph derivationGraph(const Analysis& work) {
    const ParseRecord& run = *work.subject.run;
    const ParsedTree tree = run.topDown ? treeOfExpansions(run, work.grammar) : writtenTree(run, work.grammar);
    return view::graphOf(drawn(tree, work.grammar));
}

view::View parseTreeView(const Analysis& work) {
    return {.title = work.say("tree"),
            .body = later(parseTreeBlocks, work),
            .data = [&work] { return parseTreeData(work.subject); },
            .graph =
                [&work] {
                    return view::graphOf(
                        drawn(writtenTree(*work.subject.run, work.subject.grammar), work.subject.grammar));
                }};
}

} // namespace cibolo::parsegen
