// The textbook's classes that a grammar is in.
#include "parsegen/explain/Views.hpp"

namespace cibolo::parsegen {
namespace {

struct Membership {
    std::string key; ///< as --algorithm names the class
    Text title;
    std::optional<bool> holds; ///< none where a limit stopped the test
    Text why;
};

Membership llMembership(const LlVerdict& verdict, const Labels& labels, const view::Catalogue& say) {
    std::vector<Text> reasons;
    if (verdict.leftRecursive) reasons.push_back(say("classify.leftRecursive", labels.symbol(*verdict.leftRecursive)));
    if (const auto& clash = verdict.witness)
        reasons.push_back(say("classify.predicted", labels.symbol(clash->terminal), labels.rule(clash->first),
                              labels.rule(clash->second)));
    return {"ll1", "LL(1)", reasons.empty(), view::joined(reasons, "; ")};
}

Membership lrMembership(const LrVerdict& verdict, const Labels& labels, const view::Catalogue& say) {
    const LrAlgorithm algorithm = verdict.algorithm == LrAlgorithm::Ielr ? LrAlgorithm::Lr1 : verdict.algorithm;
    Membership result{std::string(nameOf(algorithm)), titleOf(algorithm), verdict.answer == LrVerdict::Answer::Yes};
    if (verdict.answer == LrVerdict::Answer::TooLarge) {
        result.holds.reset();
        result.why = say("classify.tooLarge");
    } else if (const auto& witness = verdict.witness) {
        // Under ll1 the page numbers other rules, so these items lead nowhere.
        const auto itemText = [&](Item item) { return view::code("[" + labels.item(item).plain() + "]"); };
        result.why = say(witness->conflict.shifts ? "classify.shiftReduce" : "classify.reduceReduce",
                         labels.symbol(witness->conflict.terminal), labels.symbols(witness->prefix),
                         view::joined(view::texts(witness->items, itemText), " "));
        if (verdict.settledByPrecedence) result.why += "; " + say("classify.settled");
    }
    return result;
}

std::vector<Membership> memberships(const Analysis& work) {
    const Labels labels(work.subject.grammar);
    std::vector<Membership> all{llMembership(work.classification().ll1, labels, work.say)};
    for (const LrVerdict& verdict : work.classification().lr) all.push_back(lrMembership(verdict, labels, work.say));
    return all;
}

view::Blocks classifyBlocks(const Analysis& work) {
    view::Table table;
    table.columns = {{work.say("classify.class")}, {}, {work.say("classify.why")}};
    for (const Membership& each : memberships(work)) {
        Text answer = "?";
        if (each.holds) answer = *each.holds ? Text(work.say("yes").plain(), Role::Accept) : work.say("no");
        table.rows.push_back({{each.title, answer, each.why}});
    }
    return {std::move(table), view::Paragraph{work.say("classify.asWritten")}};
}

Data classifyData(const Analysis& work) {
    Data answers = Data::object();
    Data reasons = Data::object();
    for (const Membership& each : memberships(work)) {
        answers.set(each.key, each.holds ? Data(*each.holds) : Data());
        if (!each.why.empty()) reasons.set(each.key, each.why.plain());
    }
    return std::move(answers.set("why", std::move(reasons)));
}

} // namespace

view::View classifyView(const Analysis& work) {
    return {.title = work.say("classify"), .body = later(classifyBlocks, work), .data = later(classifyData, work)};
}

} // namespace cibolo::parsegen
