// The expression tree, and the two tables that are read off it.
#include "lexgen/explain/Labels.hpp"
#include "lexgen/explain/Views.hpp"

namespace cibolo::lexgen {
namespace {

constexpr auto toRight = view::Table::Align::Right;

Text nodeLabel(NodeId node, Construction& work, std::string link = {}) {
    const bool isLeaf = work.tree().nodes[node].kind == SyntaxNode::Kind::Leaf;
    return {labelOf(node, work.tree(), work.spec), isLeaf ? view::Role::Terminal : view::Role::Code, std::move(link)};
}

/// The rule that an end marker stands for, where it stands for one.
std::optional<RuleId> markedRule(PositionId id, Construction& work) {
    const Position& position = work.tree().positions[id];
    return position.symbol || work.spec.drawnWith == EndMarkers::Shared ? std::nullopt : std::optional(position.rule);
}

view::Tree expressionTree(Construction& work) {
    view::Tree drawn;
    std::vector<std::pair<NodeId, std::size_t>> pending{{work.tree().root(), 0}};
    while (!pending.empty()) {
        const auto [id, depth] = pending.back();
        pending.pop_back();
        const SyntaxNode& node = work.tree().nodes[id];
        Text remark;
        if (node.isPosition()) {
            remark = positionNumbers.text(node.position);
            if (const auto rule = markedRule(node.position, work)) remark += " " + ruleLabel(*rule, work.spec);
        }
        drawn.nodes.push_back({depth, nodeLabel(id, work, view::anchor("node", nodeNumbers.of(id))), remark});
        if (node.isBinary()) pending.emplace_back(node.right, depth + 1);
        if (node.isBinary() || node.isUnary()) pending.emplace_back(node.left, depth + 1);
    }
    return drawn;
}

Data expressionTreeData(Construction& work) {
    return Data::array(work.tree().nodes.ids(), [&](NodeId id) {
        const SyntaxNode& node = work.tree().nodes[id];
        Data children = Data::array();
        if (node.isBinary() || node.isUnary()) children.add(node.left.value());
        if (node.isBinary()) children.add(node.right.value());
        return Data::tuple(labelOf(id, work.tree(), work.spec), std::move(children),
                           node.isPosition() ? Data(positionNumbers.of(node.position)) : Data());
    });
}

view::Steps expressionTreeSteps(Construction& work) {
    const bool shared = work.spec.drawnWith == EndMarkers::Shared;
    view::Step numbered{work.say("expression.numbered")};
    const auto& positions = work.tree().positions;
    const std::size_t count = positions.size() - (shared && !positions.empty() ? 1 : 0);
    for (std::size_t first = 0, last = 0; first < count; first = ++last) {
        const RuleId rule = positions[PositionId{first}].rule;
        while (last + 1 < count && positions[PositionId{last + 1}].rule == rule) ++last;
        const Text range = positionNumbers.text(PositionId{first}) +
                           (first == last ? "" : "–" + positionNumbers.text(PositionId{last}));
        numbered.details.push_back(ruleLabel(rule, work.spec) + ": " + range);
    }
    return {{work.say("expression.expanded")},
            {work.say(shared ? "expression.sharedMarker" : "expression.markerPerRule")},
            numbered};
}

/// Calls `visit` with each node, its firstpos and its lastpos, in post-order.
template <class Visit>
void forEachNode(Construction& work, Visit visit) {
    Budget budget = setBudget(work.limits);
    for (const NodeId id : work.tree().nodes.ids()) {
        const PositionSet first = work.followpos().first(id);
        const PositionSet last = work.followpos().last(id);
        budget.spend((first.size() + last.size()) / 10);
        visit(id, first, last);
    }
}

Text nullability(NodeId node, Construction& work) {
    return work.say(work.tree().nodes[node].nullable ? "true" : "false");
}

view::Table nodeTable(Construction& work) {
    const auto& say = work.say;
    view::Table table;
    table.columns = {{say("node"), toRight},
                     {say("symbol")},
                     {.title = say("firstpos"), .wrapAt = 40},
                     {.title = say("lastpos"), .wrapAt = 40},
                     {say("nullable")}};
    forEachNode(work, [&](NodeId id, const PositionSet& first, const PositionSet& last) {
        table.rows.push_back(
            {{view::number(nodeNumbers.of(id)), nodeLabel(id, work), positionNumbers.list(positionNumbers.of(first)),
              positionNumbers.list(positionNumbers.of(last)), nullability(id, work)},
             view::anchor("node", nodeNumbers.of(id))});
    });
    return table;
}

Data nodeData(Construction& work) {
    Data rows = Data::array();
    forEachNode(work, [&](NodeId id, const PositionSet& first, const PositionSet& last) {
        rows.add(Data::tuple(labelOf(id, work.tree(), work.spec), Data::array(positionNumbers.of(first)),
                             Data::array(positionNumbers.of(last)), work.tree().nodes[id].nullable));
    });
    return rows;
}

/// What a node is, and the formulas of its firstpos and lastpos.
struct NodeRule {
    Text description;
    Text first;
    Text last;
};

NodeRule ruleOfNode(NodeId id, Construction& work) {
    using Kind = SyntaxNode::Kind;
    const auto& say = work.say;
    const auto& nodes = work.tree().nodes;
    const SyntaxNode& node = nodes[id];
    const Text left = nodeNumbers.text(node.left);
    const Text right = nodeNumbers.text(node.right);
    const auto of = [&](std::string_view function, const Text& operand) { return say(function) + "(" + operand + ")"; };
    const auto ofBoth = [&](std::string_view function) { return of(function, left) + " ∪ " + of(function, right); };
    if (node.kind == Kind::Empty) return {say("node.empty")};
    if (node.isPosition()) return {say("node.leaf", positionNumbers.text(node.position))};
    if (node.kind == Kind::Choice) return {say("node.choice", left, right), ofBoth("firstpos"), ofBoth("lastpos")};
    if (node.isUnary())
        return {say(node.kind == Kind::Plus ? "node.plus" : "node.optional", left), of("firstpos", left),
                of("lastpos", left)};
    const bool mayBeEmpty = node.kind == Kind::Concatenation || work.tree().allowsEmptyLexemeBeforeContext;
    const Text because = " (" + say("node.isNullable", left) + ")";
    return {say("node.concatenation", left, right),
            nodes[node.left].nullable && mayBeEmpty ? ofBoth("firstpos") + because : of("firstpos", left),
            nodes[node.right].nullable ? ofBoth("lastpos") + " (" + say("node.isNullable", right) + ")"
                                       : of("lastpos", right)};
}

view::Steps nodeSteps(Construction& work) {
    view::Steps steps;
    forEachNode(work, [&](NodeId id, const PositionSet& first, const PositionSet& last) {
        const NodeRule rule = ruleOfNode(id, work);
        view::Step& step = steps.emplace_back(view::Step{nodeLabel(id, work) + " " + rule.description});
        if (rule.first.empty()) return;
        step.details = {work.say("firstpos") + " = " + rule.first + " = " + positionNumbers.set(first),
                        work.say("lastpos") + " = " + rule.last + " = " + positionNumbers.set(last),
                        work.say("nullable") + " = " + nullability(id, work)};
    });
    return steps;
}

/// Calls `visit` with each position and its followpos.
template <class Visit>
void forEachPosition(Construction& work, Visit visit) {
    Budget budget = setBudget(work.limits);
    for (const PositionId id : work.tree().positions.ids()) {
        const PositionSet follow = work.followpos().follow(id);
        budget.spend(follow.size() / 10);
        visit(id, follow);
    }
}

view::Table followposTable(Construction& work) {
    view::Table table;
    table.columns = {
        {work.say("position"), toRight}, {work.say("symbol")}, {.title = work.say("followpos"), .wrapAt = 80}};
    forEachPosition(work, [&](PositionId id, const PositionSet& follow) {
        Text symbol = nodeLabel(work.tree().positions[id].node, work);
        if (const auto rule = markedRule(id, work)) symbol += " " + ruleLabel(*rule, work.spec);
        table.rows.push_back(
            {{view::number(positionNumbers.of(id)), symbol, positionNumbers.list(positionNumbers.of(follow))},
             view::anchor("position", positionNumbers.of(id))});
    });
    return table;
}

Data followposData(Construction& work) {
    Data sets = Data::object();
    forEachPosition(work, [&](PositionId id, const PositionSet& follow) {
        sets.set(std::to_string(positionNumbers.of(id)), Data::array(positionNumbers.of(follow)));
    });
    return sets;
}

view::Steps followposSteps(Construction& work) {
    view::Steps steps;
    Budget budget = setBudget(work.limits);
    forEachPosition(work, [&](PositionId id, const PositionSet& follow) {
        const Text position = positionNumbers.text(id);
        view::Step step{work.say("followpos") + "(" + position + ") = " + positionNumbers.set(follow)};
        for (const Followpos::Reason& reason : work.followpos().reasons(id)) {
            const PositionSet added = work.followpos().first(reason.follower);
            budget.spend((added.size() + 100) / 10);
            const bool isLoop = work.tree().nodes[reason.cause].isUnary();
            step.details.push_back(work.say(isLoop ? "followpos.loop" : "followpos.concatenation",
                                            nodeNumbers.text(reason.cause), position, positionNumbers.set(added)));
        }
        steps.push_back(std::move(step));
    });
    return steps;
}

} // namespace

view::View treeView(const SharedConstruction& work) {
    return {.title = work->say("expression"),
            .body = [work] { return view::Blocks{expressionTree(*work)}; },
            .data = [work] { return expressionTreeData(*work); },
            .steps = [work] { return expressionTreeSteps(*work); },
            .graph = [work] { return view::graphOf(expressionTree(*work)); }};
}

view::View nodesView(const SharedConstruction& work) {
    return {.title = work->say("nodes"),
            .body = [work] { return view::Blocks{nodeTable(*work)}; },
            .data = [work] { return nodeData(*work); },
            .steps = [work] { return nodeSteps(*work); }};
}

view::View followposView(const SharedConstruction& work) {
    return {.title = work->say("followpos.title"),
            .body = [work] { return view::Blocks{followposTable(*work)}; },
            .data = [work] { return followposData(*work); },
            .steps = [work] { return followposSteps(*work); }};
}

} // namespace cibolo::lexgen
