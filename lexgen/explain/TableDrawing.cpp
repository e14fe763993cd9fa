#include "lexgen/explain/TableDrawing.hpp"

#include <map>

namespace cibolo::lexgen {

namespace {

std::size_t shownNumber(StateId state) {
    return state.value() - 1;
}

} // namespace

std::vector<std::pair<std::size_t, std::string>> startLabels(const std::vector<std::size_t>& starts, const Spec& spec) {
    std::vector<std::pair<std::size_t, std::string>> labels;
    for (const ModeId mode : spec.modes.ids()) {
        const std::string name = spec.modes.size() == 1 ? "" : view::visible(spec.modes[mode].name);
        const std::size_t within = starts[startIndex(mode, LinePlace::Within)];
        const std::size_t atLineStart = starts[startIndex(mode, LinePlace::Start)];
        labels.emplace_back(within, name);
        if (atLineStart != within) labels.emplace_back(atLineStart, name + (name.empty() ? "^" : " ^"));
    }
    return labels;
}

TableDrawing::TableDrawing(const StateTable& table, const CharClasses& columns, const Construction& work, Style style,
                           std::optional<Members> members)
    : table_(table), work_(work), style_(std::move(style)), members_(std::move(members)), labels_(columns, work.spec) {}

Text TableDrawing::name(StateId state) const {
    if (state == deadState) return "∅";
    return {style_.prefix + std::to_string(shownNumber(state)), view::Role::Code,
            style_.anchorKind.empty() ? "" : view::anchor(style_.anchorKind, shownNumber(state))};
}

Text TableDrawing::inputText(const std::vector<ClassId>& inputs) {
    if (!style_.ofCourse) return {labels_.of(inputs), view::Role::Terminal};
    return view::joined(
        view::texts(inputs, [&](ClassId input) { return Text(labels_.of({input}), view::Role::Terminal); }), ", ");
}

Text TableDrawing::accepted(StateId state) const {
    const State& found = table_.states[state];
    if (style_.ofCourse) return found.accepted.empty() ? "" : "#";
    std::vector<Text> rules;
    for (const RuleId rule : found.accepted)
        if (rules.empty() || work_.spec.accepting == Accepting::EveryRule) rules.push_back(ruleLabel(rule, work_.spec));
    if (found.acceptedAtEnd) rules.push_back(work_.say("automaton.atEnd", ruleLabel(*found.acceptedAtEnd, work_.spec)));
    return view::joined(rules, ", ");
}

std::vector<StateId> TableDrawing::liveStates() const {
    std::vector<StateId> states;
    for (const StateId state : table_.states.ids())
        if (state != deadState) states.push_back(state);
    return states;
}

std::vector<TableDrawing::Edge> TableDrawing::edgesFrom(StateId state) {
    std::map<StateId, std::vector<ClassId>> inputsByTarget;
    for (const ClassId input : table_.classes())
        if (const StateId target = table_.next(state, input); target != deadState)
            inputsByTarget[target].push_back(input);
    std::vector<Edge> edges;
    edges.reserve(inputsByTarget.size());
    for (const auto& [target, inputs] : inputsByTarget) edges.push_back({inputText(inputs).plain(), target});
    return edges;
}

Text TableDrawing::edgesText(StateId state) {
    const auto edgeText = [&](const Edge& edge) {
        return Text(edge.label, view::Role::Terminal) + " → " + name(edge.to);
    };
    return view::joined(view::texts(edgesFrom(state), edgeText), ";  ");
}

std::vector<view::Graph::Start> TableDrawing::starts() const {
    std::vector<std::size_t> states;
    for (const StateId state : table_.starts) states.push_back(state.value());
    std::vector<view::Graph::Start> arrows;
    for (const auto& [state, label] : startLabels(states, work_.spec))
        if (StateId{state} != deadState) arrows.push_back({shownNumber(StateId{state}), label});
    return arrows;
}

view::Table::Row TableDrawing::row(StateId state, bool asGrid) {
    std::vector<Text> cells{view::code(name(state).plain())};
    if (members_) cells.push_back(members_->numberStyle.list(members_->of(state)));
    cells.push_back(accepted(state));
    if (!asGrid) cells.push_back(edgesText(state));
    for (std::size_t input = 0; asGrid && input < table_.classCount; ++input) {
        const StateId target = table_.next(state, ClassId{input});
        cells.push_back(target == deadState ? Text() : name(target));
    }
    return {std::move(cells), view::anchor(style_.anchorKind, shownNumber(state))};
}

view::Blocks TableDrawing::blocks() {
    const auto& say = work_.say;
    // A wide grid is nearly all blanks, but a course asks for one all the same.
    const bool asGrid = table_.classCount <= (style_.ofCourse ? 200 : 14);
    view::Table table{asGrid ? view::Table::Kind::Grid : view::Table::Kind::Listing, {{say("state")}}};
    if (members_) table.columns.push_back({.title = members_->title, .wrapAt = 32});
    table.columns.push_back({say("automaton.accepts")});
    if (!asGrid) table.columns.push_back({.title = say("automaton.edges"), .wrapAt = 72});
    for (std::size_t input = 0; asGrid && input < table_.classCount; ++input)
        table.columns.push_back({inputText({ClassId{input}})});
    Budget budget = setBudget(work_.limits);
    for (const StateId state : liveStates()) {
        if (members_) budget.spend(members_->of(state).size() / 10);
        table.rows.push_back(row(state, asGrid));
    }
    const auto startText = [&](const view::Graph::Start& start) {
        return name(StateId{start.node + 1}) + (start.label.empty() ? "" : " (" + view::code(start.label) + ")");
    };
    const std::vector<Text> first = view::texts(starts(), startText);
    return {view::Paragraph{say("automaton.start", first.empty() ? name(deadState) : view::joined(first, ", "))},
            std::move(table)};
}

view::Graph TableDrawing::graph() {
    view::Graph graph{.starts = starts()};
    for (const StateId state : liveStates()) {
        view::Graph::Node node{name(state).plain()};
        node.link = view::anchor(style_.anchorKind, shownNumber(state));
        if (const Text rules = accepted(state); !rules.empty()) {
            node.mark = view::Graph::Mark::Accepting;
            if (!style_.ofCourse) node.lines.push_back(rules.plain());
        }
        graph.nodes.push_back(std::move(node));
        for (Edge& edge : edgesFrom(state))
            graph.edges.push_back({shownNumber(state), shownNumber(edge.to), std::move(edge.label)});
    }
    return graph;
}

Data TableDrawing::data() {
    Data accepting = Data::array();
    Data edges = Data::array();
    for (const StateId state : liveStates()) {
        const std::vector<RuleId>& rules = table_.states[state].accepted;
        if (!rules.empty())
            accepting.add(
                Data::tuple(shownNumber(state), style_.ofCourse ? "#" : work_.spec.rules[rules.front()].name));
        for (const Edge& edge : edgesFrom(state))
            edges.add(Data::tuple(shownNumber(state), edge.label, shownNumber(edge.to)));
    }
    const auto startData = [](const view::Graph::Start& start) { return Data::tuple(start.node, start.label); };
    Data all = Data::object();
    all.set("states", table_.states.size() - 1).set("starts", Data::array(starts(), startData));
    if (members_)
        all.set("sets", Data::array(liveStates(), [&](StateId state) { return Data::array(members_->of(state)); }));
    return std::move(all.set("accepting", std::move(accepting)).set("edges", std::move(edges)));
}

} // namespace cibolo::lexgen
