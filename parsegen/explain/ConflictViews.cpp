// The conflicts of an LR table, by cause.
#include "parsegen/explain/Views.hpp"

#include <array>

namespace cibolo::parsegen {
namespace {

/// In JSON, and after "cause." in the catalogue.
std::string keyOf(Cause cause) {
    constexpr std::array<std::string_view, 7> keys = {
        "missingPrecedence", "danglingElse", "weakLookahead", "lalrMerging", "ambiguity", "moreLookahead", "undecided"};
    return std::string(keys.at(static_cast<std::size_t>(cause)));
}

std::string keyOf(AddedLine::Place place) {
    constexpr std::array<std::string_view, 4> keys = {"anywhere", "before", "after", "within"};
    return std::string(keys.at(static_cast<std::size_t>(place)));
}

view::Tree derivationTree(const Derivation& derivation, const Analysis& work) {
    view::Tree tree;
    std::vector<std::size_t> depths{0}; // of the nodes still to come, the next one last
    std::size_t leaves = 0;
    for (const Derivation::Node& node : derivation.nodes) {
        const std::size_t depth = depths.back();
        depths.pop_back();
        const bool followsDot = !node.rule && leaves++ == derivation.dot;
        tree.nodes.push_back({depth, view::code(followsDot ? "• " : "") + work.labels.symbol(node.symbol)});
        if (!node.rule) continue;
        const std::size_t children = work.grammar.rules[*node.rule].right.size();
        depths.insert(depths.end(), children, depth + 1);
        if (children == 0) tree.nodes.push_back({depth + 1, view::code("ε")});
    }
    return tree;
}

Text dottedLeaves(const Derivation& derivation, const Analysis& work) {
    std::vector<Text> words = view::texts(derivation.leaves(), [&](Symbol leaf) { return work.labels.symbol(leaf); });
    words.insert(words.begin() + static_cast<std::ptrdiff_t>(derivation.dot), view::code("•"));
    return view::joined(words, view::code(" "));
}

Text choiceText(Item item, const Analysis& work) {
    if (symbolAfterDot(work.grammar, item)) return work.say("choice.shift", work.labels.item(item));
    return work.say(item.rule == startRule ? "choice.accept" : "choice.reduce", work.labels.item(item));
}

void addChoice(std::string_view key, const Choice& choice, const Analysis& work, view::Blocks& blocks) {
    const Text outcome = choice.derivation ? work.say("choice.example", dottedLeaves(*choice.derivation, work))
                                           : work.say("choice.neverRight");
    blocks.emplace_back(view::Paragraph{work.say(key, choiceText(choice.item, work), outcome)});
    if (choice.derivation) blocks.emplace_back(derivationTree(*choice.derivation, work));
}

Text placesOf(const std::vector<Conflict>& conflicts, const Analysis& work) {
    constexpr std::size_t mostNamed = 12;
    std::vector<Text> places;
    for (std::size_t index = 0; index < conflicts.size() && index <= mostNamed; ++index)
        places.push_back(index == mostNamed ? "…"
                                            : "[" + stateNumber(conflicts[index].state) + ", " +
                                                  work.labels.symbol(conflicts[index].terminal) + "]");
    return view::joined(places, " ");
}

void addGroup(const ConflictGroup& group, const Analysis& work, view::Blocks& blocks) {
    const auto& say = work.say;
    const auto addParagraph = [&](Text text) { blocks.emplace_back(view::Paragraph{std::move(text)}); };
    blocks.emplace_back(view::Heading{say("cause." + keyOf(group.cause))});
    addParagraph(say("cause." + keyOf(group.cause) + ".why"));
    addParagraph(say("conflicts.cells", view::number(group.conflicts.size()), placesOf(group.conflicts, work)));
    if (group.example) {
        if (const auto& sentence = group.example->sentence)
            addParagraph(say("conflicts.sentence",
                             work.labels.symbols(std::vector<Symbol>(sentence->begin(), sentence->end()))));
        addChoice("choice.chosen", group.example->chosen, work, blocks);
        addChoice("choice.rejected", group.example->rejected, work, blocks);
    }
    if (group.tokensNeeded) addParagraph(say("conflicts.tokensNeeded", view::number(*group.tokensNeeded)));
    for (const AddedLine& line : group.linesToAdd)
        addParagraph(say("conflicts.add." + keyOf(line.place), view::code(line.text), view::code(line.neighbour)));
    if (group.sufficient)
        addParagraph(say("conflicts.sufficient", view::code("--algorithm " + std::string(nameOf(*group.sufficient)))));
}

view::Blocks lrConflictBlocks(const Analysis& work) {
    const ConflictCounts counts = work.subject.lr->counts();
    if (work.subject.lr->conflicts.empty()) return {view::Paragraph{work.say("conflicts.none")}};
    view::Blocks blocks{view::facts({{work.say("parser.shiftReduce"), view::number(counts.shiftReduce)},
                                     {work.say("parser.reduceReduce"), view::number(counts.reduceReduce)}})};
    for (const ConflictGroup& group : work.conflictGroups()) addGroup(group, work, blocks);
    return blocks;
}

Data choiceData(const Choice& choice, const Analysis& work) {
    Data data = Data::object().set("item", Data::tuple(choice.item.rule.value(), choice.item.dot));
    if (!choice.derivation) return data;
    const auto nameOfSymbol = [&](Symbol symbol) { return work.labels.key(symbol); };
    Data rules = Data::array();
    for (const Derivation::Node& node : choice.derivation->nodes)
        rules.add(Data::tuple(nameOfSymbol(node.symbol), node.rule ? Data(node.rule->value()) : Data()));
    return std::move(data.set("example", Data::array(choice.derivation->leaves(), nameOfSymbol))
                         .set("dot", choice.derivation->dot)
                         .set("tree", std::move(rules)));
}

Data groupData(const ConflictGroup& group, const Analysis& work) {
    const auto cellData = [&](const Conflict& conflict) {
        Data actions = Data::array();
        if (conflict.shifts) actions.add(actionCode(work.subject.lr->at(conflict.state, conflict.terminal)));
        for (const RuleId rule : conflict.rules) actions.add(actionCode({.kind = Action::Kind::Reduce, .rule = rule}));
        return Data::tuple(conflict.state.value(), work.labels.key(conflict.terminal), std::move(actions));
    };
    Data data = Data::object()
                    .set("cause", keyOf(group.cause))
                    .set("cells", Data::array(group.conflicts, cellData))
                    .set("linesToAdd", Data::array(group.linesToAdd, [](const AddedLine& line) { return line.text; }))
                    .set("sufficient", group.sufficient ? Data(nameOf(*group.sufficient)) : Data());
    const auto placeData = [](const AddedLine& line) { return Data::tuple(keyOf(line.place), line.neighbour); };
    if (!group.linesToAdd.empty() && group.linesToAdd[0].place != AddedLine::Place::Anywhere)
        data.set("places", Data::array(group.linesToAdd, placeData));
    if (group.example)
        data.set("ambiguous", group.example->unifying)
            .set("chosen", choiceData(group.example->chosen, work))
            .set("rejected", choiceData(group.example->rejected, work));
    return data;
}

} // namespace

view::View lrConflictsView(const Analysis& work) {
    const auto data = [&work] {
        return Data::array(work.conflictGroups(), [&](const ConflictGroup& group) { return groupData(group, work); });
    };
    return {.title = work.say("conflicts"), .body = later(lrConflictBlocks, work), .data = data};
}

} // namespace cibolo::parsegen
