// The tree of a run, or the pieces of one that were built before an error.
#include "cibolo/ParseRecord.hpp"
#include "parsegen/explain/Views.hpp"
#include "parsegen/ll/LlTable.hpp"

#include <boost/range/adaptor/reversed.hpp>

#include <algorithm>
#include <set>
#include <variant>

namespace cibolo::parsegen {
namespace {

using view::Data;

/// In pre-order.
struct ParsedNode {
    std::size_t depth = 0;
    Symbol symbol;
    const RecordedToken* token = nullptr; ///< of a terminal that was read
    std::optional<RuleId> rule;           ///< of a nonterminal that was derived
};
using ParsedTree = std::vector<ParsedNode>;

/// Trees that grow from their leaves.
class Forest {
public:
    explicit Forest(const Grammar& grammar) : grammar_(grammar) {}

    void addLeaf(const RecordedToken& token) {
        roots_.push_back(nodes_.size());
        nodes_.push_back({{0, TerminalId{token.terminal}, &token}});
    }

    /// Joins the trees of the rule's right side, which lie below the last `above` trees.
    void reduce(RuleId id, std::size_t above) {
        const Rule& rule = grammar_.rules[id];
        const auto end = roots_.end() - static_cast<std::ptrdiff_t>(above);
        const auto begin = end - static_cast<std::ptrdiff_t>(rule.right.size());
        nodes_.push_back({{0, rule.left, nullptr, id}, {begin, end}});
        roots_.insert(roots_.erase(begin, end), nodes_.size() - 1);
    }

    ParsedTree flattened() const {
        ParsedTree tree;
        std::vector<std::pair<std::size_t, std::size_t>> pending; // node and depth
        for (const std::size_t root : boost::adaptors::reverse(roots_)) pending.emplace_back(root, 0);
        while (!pending.empty()) {
            const auto [index, depth] = pending.back();
            pending.pop_back();
            const Node& node = nodes_[index];
            tree.emplace_back(node.content).depth = depth;
            for (const std::size_t child : boost::adaptors::reverse(node.children))
                pending.emplace_back(child, depth + 1);
        }
        return tree;
    }

private:
    struct Node {
        ParsedNode content;
        std::vector<std::size_t> children;
    };

    const Grammar& grammar_;
    std::vector<Node> nodes_;
    std::vector<std::size_t> roots_;
};

ParsedTree treeOfReductions(const ParseRecord& run, const Grammar& grammar) {
    Forest forest(grammar);
    for (const ParseStep& step : run.steps) {
        if (step.kind == ParseStep::Kind::Shift) forest.addLeaf(run.tokens[step.token]);
        if (step.kind == ParseStep::Kind::Reduce) forest.reduce(RuleId{step.rule}, 0);
    }
    return forest.flattened();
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

/// The tree that a predictive parser hands back: it reduces by a written rule wherever one is complete.
ParsedTree treeOfCompletions(const ParseRecord& run, const Grammar& written, const TransformedGrammar& transformed) {
    Forest forest(written);
    std::vector<std::variant<Symbol, Completion>> pending;
    const auto predict = [&](const Alternative& alternative) {
        auto completion = alternative.completions.rbegin();
        for (std::size_t place = alternative.symbols.size() + 1; place-- > 0;) {
            for (; completion != alternative.completions.rend() && completion->place == place; ++completion)
                pending.emplace_back(*completion);
            if (place > 0) pending.emplace_back(alternative.symbols[place - 1]);
        }
    };
    predict(transformed.procedures.front().alternatives.front());
    for (const ParseStep& step : run.steps) {
        for (; !pending.empty() && std::holds_alternative<Completion>(pending.back()); pending.pop_back())
            if (const auto& done = std::get<Completion>(pending.back()); done.rule != startRule)
                forest.reduce(done.rule, done.depth);
        if (step.kind != ParseStep::Kind::Match && step.kind != ParseStep::Kind::Expand) break;
        const Symbol top = std::get<Symbol>(pending.back());
        pending.pop_back();
        if (step.kind == ParseStep::Kind::Match) {
            forest.addLeaf(run.tokens[step.token]);
            continue;
        }
        const Procedure& procedure = transformed.procedures[top.nonterminal()];
        const std::vector<RuleId>& rules = transformed.grammar.nonterminals[procedure.shown].rules;
        predict(procedure.alternatives.at(
            static_cast<std::size_t>(std::find(rules.begin(), rules.end(), RuleId{step.rule}) - rules.begin())));
    }
    return forest.flattened();
}

ParsedTree writtenTree(const Subject& subject) {
    return subject.ll ? treeOfCompletions(*subject.run, subject.grammar, subject.ll->transformed)
                      : treeOfReductions(*subject.run, subject.grammar);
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

view::Blocks parseTreeBlocks(const Workings& work) {
    const Subject& subject = work.subject;
    view::Blocks blocks;
    const bool wasRewritten = !haveSameRules(work.grammar, subject.grammar);
    if (subject.ll) {
        if (wasRewritten) blocks.emplace_back(view::Heading{work.say("tree.transformed")});
        blocks.emplace_back(drawn(treeOfExpansions(*subject.run, work.grammar), work.grammar));
        if (wasRewritten) blocks.emplace_back(view::Heading{work.say("tree.written")});
    }
    if (!subject.ll || wasRewritten) blocks.emplace_back(drawn(writtenTree(subject), subject.grammar));
    if (!subject.run->accepted()) blocks.emplace_back(view::Paragraph{work.say("run.upToError")});
    return blocks;
}

Data parseTreeData(const Subject& subject) {
    return Data::array(writtenTree(subject), [&](const ParsedNode& node) {
        return Data::tuple(node.depth, subject.grammar.name(node.symbol),
                           node.token ? Data(node.token->text) : Data(node.rule->value()));
    });
}

} // namespace

view::Graph derivationGraph(const Workings& work) {
    const ParseRecord& run = *work.subject.run;
    return view::graphOf(drawn((run.topDown ? treeOfExpansions : treeOfReductions)(run, work.grammar), work.grammar));
}

view::View parseTreeView(Workings& work) {
    return {.title = work.say("tree"),
            .body = [&work] { return parseTreeBlocks(work); },
            .data = [&work] { return parseTreeData(work.subject); },
            .graph = [&work] { return view::graphOf(drawn(writtenTree(work.subject), work.subject.grammar)); }};
}

} // namespace cibolo::parsegen
