#include "lexgen/automaton/SyntaxTree.hpp"

#include "lexgen/automaton/StateTable.hpp"
#include "support/diagnostics/Failure.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::lexgen {
namespace {

using NodeKind = SyntaxNode::Kind;

enum class Direction { Forwards, Backwards };

/// Builds a tree in post-order as a stack machine would: operands are pushed, and an operator replaces them.
class TreeWriter {
public:
    explicit TreeWriter(const Spec& spec) : regexes_(spec.regexes) {
        tree_.allowsEmptyLexemeBeforeContext = spec.allowsEmptyLexemeBeforeContext;
    }

    void beginRule(RuleId rule) { rule_ = rule; }

    void push(RegexId regex, Direction direction = Direction::Forwards) {
        for (tasks_.push_back({regex}); !tasks_.empty();) {
            const Task task = tasks_.back();
            tasks_.pop_back();
            if (task.regex)
                expand(regexes_[*task.regex], direction);
            else
                apply(task.operation);
        }
    }

    void pushContext(const TrailingContext& context) {
        push(context.pattern);
        if (context.orEndOfInput) tree_.positions.back().orEndOfInput = true;
        apply(NodeKind::Context);
    }

    /// Concatenates an end marker to the top operand.
    NodeId mark() {
        pushPosition(NodeKind::EndMarker, std::nullopt);
        apply(NodeKind::Concatenation);
        return operands_.back();
    }

    /// Makes the top operand an alternative to the one before it, if there is one.
    void joinAlternative() {
        if (operands_.size() > 1) apply(NodeKind::Choice);
    }

    SyntaxTree finish(std::vector<std::vector<NodeId>> starts) {
        if (operands_.empty()) apply(NodeKind::Empty);
        tree_.starts = std::move(starts);
        return std::move(tree_);
    }

private:
    /// An expression to write out, or else an operator to apply.
    struct Task {
        std::optional<RegexId> regex;
        NodeKind operation = NodeKind::Empty;
    };

    void expand(const Regex& regex, Direction direction) {
        const std::size_t scheduled = tasks_.size();
        const bool swapped = direction == Direction::Backwards;
        switch (regex.kind) {
        case Regex::Kind::Empty: apply(NodeKind::Empty); break;
        case Regex::Kind::Leaf: pushPosition(NodeKind::Leaf, regex.symbol); break;
        case Regex::Kind::Concatenation:
            schedule({swapped ? regex.right : regex.left, swapped ? regex.left : regex.right}, NodeKind::Concatenation);
            break;
        case Regex::Kind::Choice: schedule({regex.left, regex.right}, NodeKind::Choice); break;
        case Regex::Kind::Star: schedule({regex.left}, NodeKind::Star); break;
        case Regex::Kind::Plus: schedule({regex.left}, NodeKind::Plus); break;
        case Regex::Kind::Optional: schedule({regex.left}, NodeKind::Optional); break;
        case Regex::Kind::Repetition: scheduleCopies(regex.left, regex.count); break;
        case Regex::Kind::Group: schedule({regex.left}, std::nullopt); break;
        }
        std::reverse(tasks_.begin() + static_cast<std::ptrdiff_t>(scheduled), tasks_.end());
    }

    void schedule(std::initializer_list<RegexId> operands, std::optional<NodeKind> operation) {
        for (const RegexId operand : operands) tasks_.push_back({operand});
        if (operation) tasks_.push_back({std::nullopt, *operation});
    }

    /// x{2,} is x x+, and x{1,3} is x (x x?)?. Nesting the optional copies keeps followpos sets small.
    void scheduleCopies(RegexId operand, Count count) {
        for (std::uint32_t copy = 1; copy <= count.least; ++copy) {
            schedule({operand}, copy == count.least && !count.most ? std::optional(NodeKind::Plus) : std::nullopt);
            if (copy > 1) schedule({}, NodeKind::Concatenation);
        }
        const std::uint32_t optionalCopies = count.most.value_or(count.least) - count.least;
        for (std::uint32_t copy = 1; copy <= optionalCopies; ++copy) schedule({operand}, std::nullopt);
        for (std::uint32_t copy = 1; copy <= optionalCopies; ++copy) {
            schedule({}, NodeKind::Optional);
            if (copy < optionalCopies || count.least > 0) schedule({}, NodeKind::Concatenation);
        }
    }

    void pushPosition(NodeKind kind, std::optional<SymbolId> symbol) {
        const PositionId position = tree_.positions.add({NodeId{tree_.nodes.size()}, symbol, rule_});
        operands_.push_back(tree_.nodes.add({.kind = kind, .position = position, .nullable = false}));
    }

    void apply(NodeKind operation) {
        SyntaxNode node{.kind = operation};
        if (node.isBinary()) node.right = popOperand();
        if (node.isBinary() || node.isUnary()) node.left = popOperand();
        node.nullable = isNullable(node);
        operands_.push_back(tree_.nodes.add(node));
    }

    bool isNullable(const SyntaxNode& node) const {
        const auto nullable = [&](NodeId operand) { return tree_.nodes[operand].nullable; };
        switch (node.kind) {
        case NodeKind::Concatenation: return nullable(node.left) && nullable(node.right);
        case NodeKind::Context:
            return nullable(node.left) && nullable(node.right) && tree_.allowsEmptyLexemeBeforeContext;
        case NodeKind::Choice: return nullable(node.left) || nullable(node.right);
        case NodeKind::Plus: return nullable(node.left);
        default: return true;
        }
    }

    NodeId popOperand() {
        const NodeId top = operands_.back();
        operands_.pop_back();
        return top;
    }

    const RegexPool& regexes_;
    SyntaxTree tree_;
    RuleId rule_;
    std::vector<Task> tasks_;
    std::vector<NodeId> operands_;
};

void checkPatternSize(const Spec& spec, const std::vector<RuleId>& rules, const Limits& limits) {
    const auto sizeOf = [&](RuleId id) {
        const Rule& rule = spec.rules[id];
        return spec.regexes[rule.pattern].expandedSize +
               (rule.context ? spec.regexes[rule.context->pattern].expandedSize : 0);
    };
    std::uint64_t total = 0;
    for (const RuleId rule : rules) total += sizeOf(rule);
    if (total <= limits.patternSize) return;
    const Rule& largest =
        spec.rules[*std::ranges::max_element(rules, [&](RuleId a, RuleId b) { return sizeOf(a) < sizeOf(b); })];
    throw LimitExceeded(largest.span,
                        fmt::format("written out, the patterns have more than {} nodes; the largest is rule '{}'",
                                    limits.patternSize, largest.name),
                        "--max-pattern-size");
}

/// a, b and c for `a | b | c`.
std::vector<RegexId> outermostAlternatives(RegexId regex, const RegexPool& regexes) {
    std::vector<RegexId> alternatives;
    for (; regexes[regex].kind == Regex::Kind::Choice; regex = regexes[regex].left)
        alternatives.push_back(regexes[regex].right);
    alternatives.push_back(regex);
    std::ranges::reverse(alternatives);
    return alternatives;
}

SyntaxTree treeWithSharedMarker(const Spec& spec, const std::vector<RuleId>& rules) {
    TreeWriter writer(spec);
    for (const RuleId id : rules) {
        const Rule& rule = spec.rules[id];
        writer.beginRule(id);
        for (const RegexId part :
             rule.context ? std::vector{rule.pattern} : outermostAlternatives(rule.pattern, spec.regexes)) {
            writer.push(part);
            if (rule.context) writer.pushContext(*rule.context);
            writer.joinAlternative();
        }
    }
    writer.beginRule(rules.front());
    const std::vector<NodeId> root{writer.mark()};
    return writer.finish(std::vector(2 * spec.modes.size(), root));
}

SyntaxTree treeWithMarkerPerRule(const Spec& spec, const std::vector<RuleId>& rules) {
    TreeWriter writer(spec);
    std::vector<std::vector<NodeId>> starts(2 * spec.modes.size());
    for (const RuleId id : rules) {
        const Rule& rule = spec.rules[id];
        writer.beginRule(id);
        writer.push(rule.pattern);
        if (rule.context) writer.pushContext(*rule.context);
        const NodeId root = writer.mark();
        writer.joinAlternative();
        for (const ModeId mode : rule.modes) {
            starts[startIndex(mode, LinePlace::Start)].push_back(root);
            if (!rule.atLineStart) starts[startIndex(mode, LinePlace::Within)].push_back(root);
        }
    }
    return writer.finish(std::move(starts));
}

} // namespace

std::vector<RuleId> writtenRules(const Spec& spec) {
    std::vector<RuleId> rules;
    for (const RuleId id : spec.rules.ids())
        if (const Rule& rule = spec.rules[id]; !rule.reservedIn && !rule.isDefault && !rule.isSeparator)
            rules.push_back(id);
    return rules;
}

SyntaxTree buildSyntaxTree(const Spec& spec, const std::vector<RuleId>& rules, EndMarkers markers,
                           const Limits& limits) {
    checkPatternSize(spec, rules, limits);
    const bool shared = markers == EndMarkers::Shared && !rules.empty();
    return shared ? treeWithSharedMarker(spec, rules) : treeWithMarkerPerRule(spec, rules);
}

SyntaxTree buildContextTree(const Spec& spec, const std::vector<RuleId>& rules) {
    TreeWriter writer(spec);
    std::vector<std::vector<NodeId>> starts;
    const auto addStart = [&](RegexId regex, Direction direction) {
        writer.push(regex, direction);
        starts.push_back({writer.mark()});
        writer.joinAlternative();
    };
    for (const RuleId id : rules) {
        writer.beginRule(id);
        addStart(spec.rules[id].pattern, Direction::Forwards);
        addStart(spec.rules[id].context->pattern, Direction::Backwards);
    }
    return writer.finish(std::move(starts));
}

std::string labelOf(SymbolId symbol, const Spec& spec) {
    const auto& [characters, name] = spec.regexes.symbols()[symbol];
    return name.empty() ? describe(characters, spec.alphabet) : name;
}

std::string labelOf(NodeId node, const SyntaxTree& tree, const Spec& spec) {
    constexpr const char* operators[] = {"ε", "", "#", ".", "/", "|", "*", "+", "?"};
    const SyntaxNode& labelled = tree.nodes[node];
    if (labelled.kind == NodeKind::Leaf) return labelOf(*tree.positions[labelled.position].symbol, spec);
    return operators[static_cast<std::size_t>(labelled.kind)];
}

} // namespace cibolo::lexgen
