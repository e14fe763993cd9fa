// FIRST and FOLLOW.
#include "parsegen/explain/Views.hpp"

namespace cibolo::parsegen {
namespace {

enum class SetKind { First, Follow };

std::string_view keyOf(SetKind kind) {
    return kind == SetKind::First ? "first" : "follow";
}

const TerminalSet& membersOf(SetKind kind, NonterminalId owner, const Analysis& work) {
    return kind == SetKind::First ? work.sets().first[owner] : work.sets().follow[owner];
}

bool holdsEmptyString(SetKind kind, NonterminalId owner, const Analysis& work) {
    return kind == SetKind::First && work.sets().isNullable(Symbol(owner));
}

view::Table setTable(SetKind kind, const Analysis& work) {
    view::Table table;
    table.columns = {{work.say("nonterminal")}, {work.say(keyOf(kind))}};
    for (const NonterminalId owner : work.nonterminals()) {
        std::vector<Text> members;
        if (const TerminalSet& set = membersOf(kind, owner, work); !set.empty())
            members.push_back(work.labels.list(inTextbookOrder(set)));
        if (holdsEmptyString(kind, owner, work)) members.push_back(view::code("ε"));
        table.rows.push_back(
            {{work.labels.symbol(owner), view::setOf(members)}, view::anchor(keyOf(kind), owner.value())});
    }
    return table;
}

Data setData(SetKind kind, const Analysis& work) {
    Data sets = Data::object();
    for (const NonterminalId owner : work.nonterminals()) {
        Data members = Data::array(inTextbookOrder(membersOf(kind, owner, work)),
                                   [&](TerminalId terminal) { return work.labels.key(terminal); });
        if (holdsEmptyString(kind, owner, work)) members.add("ε");
        sets.set(work.labels.key(owner), std::move(members));
    }
    return sets;
}

/// "FIRST(A)", leading to that set.
Text setName(SetKind kind, NonterminalId owner, const Analysis& work) {
    const std::string link = owner == addedStart ? "" : view::anchor(keyOf(kind), owner.value());
    return work.say(keyOf(kind)) + "(" + Text(work.labels.name(owner), Role::Nonterminal, link) + ")";
}

Text reasonFor(const Inclusion& reason, const Analysis& work) {
    const Text rule = work.labels.numberedRule(reason.rule);
    const Text source = work.labels.symbol(reason.source);
    const Text target = work.labels.symbol(reason.target);
    // The user's start symbol has the end marker from the added one, which textbooks do not mention.
    if (reason.kind == Inclusion::Kind::EndMarker || reason.source == Symbol(addedStart))
        return work.say("follow.start", target);
    if (reason.kind == Inclusion::Kind::FollowOfLeft)
        return work.say("follow.ends", rule, target, setName(SetKind::Follow, reason.source.nonterminal(), work));
    const Text taken = reason.source.isTerminal()
                           ? Text()
                           : work.say("first.taken", setName(SetKind::First, reason.source.nonterminal(), work));
    if (reason.kind == Inclusion::Kind::FirstOfNext) return work.say("follow.next", rule, target, source) + taken;
    return work.say(reason.place == 0 ? "first.starts" : "first.startsAfterNullable", rule, source) + taken;
}

/// Starts a step where the heading is new.
void addToRound(view::Steps& steps, const Text& heading, Text line) {
    if (steps.empty() || steps.back().text.plain() != heading.plain()) steps.push_back({heading});
    steps.back().details.push_back(std::move(line));
}

view::Steps setSteps(SetKind kind, const Analysis& work) {
    const auto& say = work.say;
    FirstFollowRecord record;
    computeFirstFollow(work.grammar, &record);
    view::Steps steps;
    for (const auto& step : record.nullable) {
        if (kind != SetKind::First || step.rule == startRule) continue;
        const Rule& rule = work.grammar.rules[step.rule];
        addToRound(
            steps, say("first.nullableRound", view::number(step.round)),
            say("set.gains", setName(kind, rule.left, work), view::setOf({view::code("ε")}),
                say(rule.right.empty() ? "first.empty" : "first.allNullable", work.labels.numberedRule(step.rule))));
    }
    for (const auto& step : kind == SetKind::First ? record.first : record.follow)
        if (step.reason.target != addedStart)
            addToRound(steps, say("set.round", view::number(step.round)),
                       say("set.gains", setName(kind, step.reason.target, work), work.labels.set(step.added),
                           reasonFor(step.reason, work)));
    steps.push_back({say("set.done")});
    return steps;
}

view::View setView(SetKind kind, const Analysis& work) {
    return {.title = work.say(keyOf(kind)),
            .body = [kind, &work] { return view::Blocks{setTable(kind, work)}; },
            .data = [kind, &work] { return setData(kind, work); },
            .steps = [kind, &work] { return setSteps(kind, work); }};
}

} // namespace

view::View firstView(const Analysis& work) {
    return setView(SetKind::First, work);
}

view::View followView(const Analysis& work) {
    return setView(SetKind::Follow, work);
}

} // namespace cibolo::parsegen
