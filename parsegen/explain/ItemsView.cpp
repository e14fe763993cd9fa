// The item sets of an LR automaton, with their transitions.
#include "parsegen/explain/Views.hpp"

#include <set>

namespace cibolo::parsegen {
namespace {

using view::Data;
using view::Text;

const Automaton& automatonOf(const Workings& work) {
    return work.subject.lr->automaton;
}

Text itemLine(const ListedItem& listed, const Workings& work) {
    Text line = work.labels.item(listed.item);
    if (listed.lookahead) line += Text("   " + work.labels.set(*listed.lookahead).plain(), view::Role::Faint);
    return line;
}

std::vector<Text> itemLines(StateId state, ItemsShown shown, Workings& work) {
    std::vector<ListedItem> items = work.itemSets().items(state);
    if (shown == ItemsShown::Kernels) items.resize(automatonOf(work).states[state].kernel.size());
    std::vector<Text> lines = view::texts(items, [&](const ListedItem& listed) { return itemLine(listed, work); });
    if (state == automatonOf(work).finalState)
        lines.insert(lines.begin(), work.labels.rule(startRule) + view::code(" $ •"));
    return lines;
}

std::set<StateId> statesInConflict(const Workings& work) {
    std::set<StateId> states;
    for (const Conflict& conflict : work.subject.lr->conflicts) states.insert(conflict.state);
    return states;
}

view::Blocks itemCards(ItemsShown shown, Workings& work) {
    const std::set<StateId> inConflict = statesInConflict(work);
    view::Cards cards;
    for (const StateId state : automatonOf(work).states.ids()) {
        const Text number(std::to_string(state.value()), view::Role::Prose, view::anchor("row", state.value()));
        view::Card card{work.say("items.state", number), view::anchor("state", state.value()),
                        itemLines(state, shown, work)};
        if (inConflict.contains(state))
            card.title += " " + Text(work.say("items.conflict").plain(), view::Role::Conflict, "conflicts");
        for (const Transition& transition : work.itemSets().transitions(state))
            card.footer.push_back(
                work.say("items.transition", work.labels.symbol(transition.symbol), stateNumber(transition.target)));
        cards.push_back(std::move(card));
    }
    view::Blocks blocks;
    if (shown == ItemsShown::Kernels) blocks.emplace_back(view::Paragraph{work.say("items.kernels")});
    blocks.emplace_back(std::move(cards));
    return blocks;
}

Data itemData(Workings& work) {
    const auto nameOfSymbol = [&](Symbol symbol) { return work.grammar.name(symbol); };
    const auto listedData = [&](const ListedItem& listed) {
        Data item = Data::tuple(listed.item.rule.value(), listed.item.dot);
        if (listed.lookahead) item.add(Data::array(inTextbookOrder(*listed.lookahead), nameOfSymbol));
        return item;
    };
    const auto transitionData = [&](const Transition& transition) {
        return Data::tuple(nameOfSymbol(transition.symbol), transition.target.value());
    };
    return Data::array(automatonOf(work).states.ids(), [&](StateId state) {
        return Data::object()
            .set("state", state.value())
            .set("kernel", automatonOf(work).states[state].kernel.size())
            .set("items", Data::array(work.itemSets().items(state), listedData))
            .set("transitions", Data::array(work.itemSets().transitions(state), transitionData));
    });
}

view::Graph itemGraph(ItemsShown shown, Workings& work) {
    using Mark = view::Graph::Mark;
    const std::set<StateId> inConflict = statesInConflict(work);
    view::Graph graph{.boxes = true, .starts = {{initialState.value()}}};
    for (const StateId state : automatonOf(work).states.ids()) {
        const bool accepts = state == automatonOf(work).finalState.value_or(automatonOf(work).acceptingState);
        view::Graph::Node node{.label = std::to_string(state.value()),
                               .mark = inConflict.contains(state) ? Mark::Conflict
                                       : accepts                  ? Mark::Accepting
                                                                  : Mark::None,
                               .link = view::anchor("state", state.value())};
        for (const Text& line : itemLines(state, shown, work)) node.lines.push_back(line.plain());
        graph.nodes.push_back(std::move(node));
        for (const Transition& transition : work.itemSets().transitions(state))
            graph.edges.push_back(
                {state.value(), transition.target.value(), work.labels.symbol(transition.symbol).plain()});
    }
    return graph;
}

Text kernelText(StateId state, const Workings& work) {
    const auto itemText = [&](Item item) { return "[" + work.labels.item(item) + "]"; };
    return view::setOf(view::texts(automatonOf(work).states[state].kernel, itemText));
}

view::Step stateStep(StateId state, Workings& work) {
    const auto& say = work.say;
    view::Step step{say("items.closure", stateNumber(state), kernelText(state, work))};
    std::set<Symbol> expanded;
    for (const ListedItem& listed : work.itemSets().items(state)) {
        const std::optional<Symbol> next = symbolAfterDot(work.grammar, listed.item);
        if (!next || next->isTerminal() || !expanded.insert(*next).second) continue;
        const std::vector<RuleId>& rules = work.grammar.nonterminals[next->nonterminal()].rules;
        step.details.push_back(say("items.added", work.labels.symbol(*next), work.labels.item(listed.item),
                                   view::joined(view::texts(rules, ruleNumber), ", ")));
    }
    for (const Transition& transition : work.itemSets().transitions(state)) {
        if (transition.target == automatonOf(work).finalState) continue;
        const Text outcome =
            say(transition.madeTarget ? "state.made" : "state.rejoined", stateNumber(transition.target));
        step.details.push_back(say("items.goto", stateNumber(state), work.labels.symbol(transition.symbol),
                                   kernelText(transition.target, work), outcome));
    }
    return step;
}

view::Steps itemSteps(Workings& work) {
    const Automaton& automaton = automatonOf(work);
    view::Steps steps;
    if (automaton.hasItemLookaheads())
        steps.push_back(
            {work.say("items.lookaheads"), {work.say("items." + std::string(nameOf(automaton.algorithm)))}});
    for (const StateId state : automaton.states.ids())
        if (state != automaton.finalState) steps.push_back(stateStep(state, work));
    return steps;
}

} // namespace

view::View itemsView(Workings& work, ItemsShown shown) {
    return {.title = work.say("items"),
            .body = [shown, &work] { return itemCards(shown, work); },
            .data = [&work] { return itemData(work); },
            .steps = [&work] { return itemSteps(work); },
            .graph = [shown, &work] { return itemGraph(shown, work); }};
}

} // namespace cibolo::parsegen
