// The item sets of an LR automaton, with their transitions.
#include "parsegen/explain/Views.hpp"
#include "support/text/Unicode.hpp"

#include <algorithm>
#include <set>

namespace cibolo::parsegen {
namespace {

const Automaton& automatonOf(const Analysis& work) {
    return work.subject.lr->automaton;
}

/// In yacc's numbering the end marker is shifted too.
std::vector<Transition> transitionsOf(StateId state, const Analysis& work) {
    std::vector<Transition> transitions = work.itemSets().transitions(state);
    const Automaton& automaton = automatonOf(work);
    if (automaton.finalState && state == automaton.acceptingState)
        transitions.push_back({endMarker, *automaton.finalState});
    return transitions;
}

/// In a column of their own, which a long item overflows.
void addLookaheads(const std::vector<ListedItem>& items, const Labels& labels, std::vector<Text>& lines) {
    const auto widthOf = [](const Text& line) { return std::min<std::size_t>(40, unicode::width(line.plain())); };
    std::size_t column = 0;
    for (const Text& line : lines) column = std::max(column, widthOf(line));
    for (std::size_t index = 0; index < items.size(); ++index) {
        const std::string gap(column - widthOf(lines[index]) + 3, ' ');
        lines[index] += Text(gap + labels.set(items[index].lookahead.value()).plain(), Role::Faint);
    }
}

std::vector<Text> itemLines(StateId state, ItemsShown shown, const Analysis& work) {
    std::vector<ListedItem> items = work.itemSets().items(state);
    if (shown == ItemsShown::Kernels) items.resize(automatonOf(work).states[state].kernel.size());
    std::vector<Text> lines =
        view::texts(items, [&](const ListedItem& listed) { return work.labels.item(listed.item); });
    if (automatonOf(work).hasItemLookaheads()) addLookaheads(items, work.labels, lines);
    if (state == automatonOf(work).finalState)
        lines.insert(lines.begin(), work.labels.rule(startRule) + view::code(" $ •"));
    return lines;
}

std::set<StateId> statesInConflict(const Analysis& work) {
    std::set<StateId> states;
    for (const Conflict& conflict : work.subject.lr->conflicts) states.insert(conflict.state);
    return states;
}

view::Blocks itemCards(ItemsShown shown, const Analysis& work) {
    const std::set<StateId> inConflict = statesInConflict(work);
    view::Cards cards;
    for (const StateId state : automatonOf(work).states.ids()) {
        const Text number(std::to_string(state.value()), Role::Prose, view::anchor("row", state.value()));
        view::Card card{work.say("items.state", number), view::anchor("state", state.value()),
                        itemLines(state, shown, work)};
        if (inConflict.contains(state))
            card.title += " " + Text(work.say("items.conflict").plain(), Role::Conflict, "conflicts");
        if (shown == ItemsShown::All)
            for (const Transition& transition : transitionsOf(state, work))
                card.footer.push_back(work.say("items.transition", work.labels.symbol(transition.symbol),
                                               stateNumber(transition.target)));
        cards.push_back(std::move(card));
    }
    view::Blocks blocks;
    if (shown == ItemsShown::Kernels) blocks.emplace_back(view::Paragraph{work.say("items.kernels")});
    blocks.emplace_back(std::move(cards));
    return blocks;
}

Data itemData(const Analysis& work) {
    const auto nameOfSymbol = [&](Symbol symbol) { return work.labels.key(symbol); };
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
            .set("transitions", Data::array(transitionsOf(state, work), transitionData));
    });
}

view::Graph itemGraph(ItemsShown shown, const Analysis& work) {
    using Mark = view::Graph::Mark;
    const std::set<StateId> inConflict = statesInConflict(work);
    view::Graph graph{.boxes = true, .starts = {{initialState.value()}}};
    for (const StateId state : automatonOf(work).states.ids()) {
        const bool accepts = state == automatonOf(work).finalState.value_or(automatonOf(work).acceptingState);
        view::Graph::Node node{.label = std::to_string(state.value()), .link = view::anchor("state", state.value())};
        if (accepts) node.mark = Mark::Accepting;
        if (inConflict.contains(state)) node.mark = Mark::Conflict;
        for (const Text& line : itemLines(state, shown, work)) node.lines.push_back(line.plain());
        graph.nodes.push_back(std::move(node));
        for (const Transition& transition : transitionsOf(state, work))
            graph.edges.push_back(
                {state.value(), transition.target.value(), work.labels.symbol(transition.symbol).plain()});
    }
    return graph;
}

Text kernelText(StateId state, const Analysis& work) {
    const auto itemText = [&](Item item) { return "[" + work.labels.item(item) + "]"; };
    return view::setOf(view::texts(automatonOf(work).states[state].kernel, itemText));
}

view::Step stateStep(StateId state, const Analysis& work) {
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
        const Text outcome =
            say(transition.madeTarget ? "state.made" : "state.rejoined", stateNumber(transition.target));
        step.details.push_back(say("items.goto", stateNumber(state), work.labels.symbol(transition.symbol),
                                   kernelText(transition.target, work), outcome));
    }
    return step;
}

view::Steps itemSteps(const Analysis& work) {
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

view::View itemsView(const Analysis& work, ItemsShown shown) {
    return {.title = work.say("items"),
            .body = [shown, &work] { return itemCards(shown, work); },
            .data = later(itemData, work),
            .steps = later(itemSteps, work),
            .graph = [shown, &work] { return itemGraph(shown, work); }};
}

} // namespace cibolo::parsegen
