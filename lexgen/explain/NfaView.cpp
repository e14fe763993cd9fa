// Thompson's automaton.
#include "lexgen/explain/TableDrawing.hpp"
#include "lexgen/explain/Views.hpp"

namespace cibolo::lexgen {
namespace {

std::string inputOf(const NfaState& state, const Spec& spec) {
    return state.symbol ? view::visible(labelOf(*state.symbol, spec)) : "ε";
}

view::Graph nfaGraph(Construction& work) {
    const Nfa& nfa = work.nfa();
    view::Graph graph;
    for (const NfaStateId id : nfa.states.ids()) {
        const NfaState& state = nfa.states[id];
        view::Graph::Node node{.label = std::to_string(id.value()), .link = view::anchor("nfa", id.value())};
        if (state.accepted) {
            node.mark = view::Graph::Mark::Accepting;
            node.lines.push_back(ruleLabel(*state.accepted, work.spec).plain());
        }
        graph.nodes.push_back(std::move(node));
        for (const NfaStateId target : state.targets)
            graph.edges.push_back({id.value(), target.value(), inputOf(state, work.spec)});
    }
    for (const auto& [state, label] : startLabels(nfaNumbers.of(nfa.starts), work.spec))
        graph.starts.push_back({state, label});
    return graph;
}

view::Blocks nfaBlocks(Construction& work) {
    const auto& say = work.say;
    const Nfa& nfa = work.nfa();
    view::Table table;
    table.columns = {
        {say("state"), view::Table::Align::Right}, {say("symbol")}, {say("nfa.targets")}, {say("automaton.accepts")}};
    for (const NfaStateId id : nfa.states.ids()) {
        const NfaState& state = nfa.states[id];
        const Text input(inputOf(state, work.spec), state.symbol ? view::Role::Terminal : view::Role::Code);
        table.rows.push_back({{view::number(id.value()), state.targets.empty() ? Text() : input,
                               nfaNumbers.list(nfaNumbers.of(state.targets)),
                               state.accepted ? ruleLabel(*state.accepted, work.spec) : Text()},
                              view::anchor("nfa", id.value())});
    }
    std::vector<Text> starts;
    for (const auto& [state, label] : startLabels(nfaNumbers.of(nfa.starts), work.spec))
        starts.push_back(view::reference("nfa", state) + (label.empty() ? "" : " (" + view::code(label) + ")"));
    return {view::Paragraph{say("automaton.start", view::joined(starts, ", "))}, std::move(table)};
}

Data nfaData(Construction& work) {
    const view::Graph graph = nfaGraph(work);
    Data accepting = Data::array();
    for (const NfaStateId id : work.nfa().states.ids())
        if (const auto rule = work.nfa().states[id].accepted)
            accepting.add(Data::tuple(id.value(), work.spec.rules[*rule].name));
    const auto startData = [](const view::Graph::Start& start) { return Data::tuple(start.node, start.label); };
    const auto edgeData = [](const view::Graph::Edge& edge) { return Data::tuple(edge.from, edge.label, edge.to); };
    return Data::object()
        .set("states", graph.nodes.size())
        .set("starts", Data::array(graph.starts, startData))
        .set("accepting", std::move(accepting))
        .set("edges", Data::array(graph.edges, edgeData));
}

view::Steps nfaSteps(Construction& work) {
    const auto& say = work.say;
    view::Step built{say("nfa.built"),
                     {say("nfa.symbol"), say("nfa.concatenation"), say("nfa.choice"), say("nfa.loop")}};
    view::Step ends{say("nfa.ends")};
    for (const NfaStateId id : work.nfa().states.ids())
        if (const auto rule = work.nfa().states[id].accepted)
            ends.details.push_back(ruleLabel(*rule, work.spec) + ": " + nfaNumbers.text(id));
    return {built, ends, {say("nfa.next")}};
}

} // namespace

view::View nfaView(const SharedConstruction& work) {
    return {.title = work->say("nfa"),
            .body = [work] { return nfaBlocks(*work); },
            .data = [work] { return nfaData(*work); },
            .steps = [work] { return nfaSteps(*work); },
            .graph = [work] { return nfaGraph(*work); }};
}

} // namespace cibolo::lexgen
