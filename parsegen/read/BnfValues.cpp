#include "parsegen/read/BnfValues.hpp"

#include "parsegen/read/BnfActions.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::parsegen {
namespace {

class ValueMaker {
public:
    ValueMaker(Grammar& grammar, const Limits& limits, Diagnostics& diagnostics)
        : grammar_(grammar), words_(wordBudget(limits)), diagnostics_(diagnostics) {}

    void completeHelper(Nonterminal& helper, Shape shape) {
        // The last symbol of a repetition's last rule is its element.
        const std::vector<Symbol>& longest = grammar_.rules[helper.rules.back()].right;
        std::string type = shape == Shape::Group ? groupType(helper) : typeOf(longest.back());
        if (type.empty()) return;
        if (shape == Shape::List) type = fmt::format("std::vector<{}>", type);
        if (shape == Shape::Option) type = fmt::format("std::optional<{}>", type);
        helper.type = Code{type, helper.span};
        for (const RuleId id : helper.rules) {
            Rule& rule = grammar_.rules[id];
            const std::size_t length = rule.right.size();
            if (shape != Shape::List || length == 0)
                rule.semantics = {.build = Build::Construct, .operands = contents(rule)};
            else if (length == 1)
                rule.semantics = {.build = Build::NewList, .operands = {0}};
            else
                rule.semantics = {.build = Build::Append, .operands = {0, length - 1}};
        }
    }

    void completeWritten(Rule& rule) {
        if (rule.semantics.build == Build::Action)
            actions_.check(rule);
        else if (grammar_.nonterminals[rule.left].type)
            handOn(rule);
    }

private:
    /// Empty for a symbol with no value.
    std::string typeOf(Symbol symbol) {
        if (symbol.isTerminal()) return std::string(symbol == grammar_.errorTerminal ? "" : tokenTypeName);
        const Nonterminal& nonterminal = grammar_.nonterminals[symbol.nonterminal()];
        if (!nonterminal.type) return "";
        // Types spell out the helpers inside them, and so can grow much faster than the file.
        words_.spend(nonterminal.type->text.size() / 32, nonterminal.span);
        return nonterminal.type->text;
    }

    bool hasValue(Symbol symbol) const {
        return symbol.isTerminal() ? symbol != grammar_.errorTerminal
                                   : grammar_.nonterminals[symbol.nonterminal()].type.has_value();
    }

    std::vector<std::size_t> contents(const Rule& rule) const {
        std::vector<std::size_t> places = placesOfContents(grammar_, rule);
        std::erase_if(places, [&](std::size_t place) { return !hasValue(rule.right[place]); });
        return places;
    }

    /// Empty unless all alternatives agree.
    std::string groupType(const Nonterminal& group) {
        std::optional<std::string> agreed;
        for (const RuleId id : group.rules) {
            std::vector<std::string> types;
            for (const std::size_t place : contents(grammar_.rules[id]))
                types.push_back(typeOf(grammar_.rules[id].right[place]));
            const std::string type =
                types.size() > 1 ? fmt::format("std::tuple<{}>", join(types, ", ")) : join(types, "");
            if (agreed && agreed != type) return "";
            agreed = type;
        }
        return *agreed;
    }

    void handOn(Rule& rule) {
        const Nonterminal& left = grammar_.nonterminals[rule.left];
        const bool takesToken = left.type->text == tokenTypeName;
        std::vector<std::size_t> places = contents(rule);
        if (!takesToken) std::erase_if(places, [&](std::size_t place) { return rule.right[place].isTerminal(); });
        if (places.size() == 1 || rule.right.empty()) {
            rule.semantics = {.build = Build::Construct, .operands = places};
            return;
        }
        diagnostics_.error(rule.span, fmt::format("this alternative needs an action, since '{}' has a type", left.name))
            .note(fmt::format("without one, it hands on the value of its only nonterminal with a type; it has {}",
                              places.empty() ? "none" : std::to_string(places.size())))
            .fix("add { return ...; }");
    }

    Grammar& grammar_;
    Budget words_;
    Diagnostics& diagnostics_;
    ActionChecker actions_{grammar_, words_, diagnostics_};
};

} // namespace

std::vector<std::size_t> placesOfContents(const Grammar& grammar, const Rule& rule) {
    std::vector<std::size_t> places;
    for (std::size_t place = 0; place < rule.right.size(); ++place) {
        const Symbol symbol = rule.right[place];
        const bool isPunctuation = symbol.isTerminal() && grammar.spelling(symbol)[0] != '<' && rule.right.size() > 1;
        if (!isPunctuation && symbol != grammar.errorTerminal) places.push_back(place);
    }
    return places;
}

void completeValues(Grammar& grammar, const HelperShapes& shapes, const Limits& limits, Diagnostics& diagnostics) {
    for (const Rule& rule : grammar.rules) {
        if (rule.semantics.label.text.empty()) continue;
        diagnostics
            .error(rule.semantics.label.span, "a label names a struct of %ast, which this grammar does not declare")
            .fix("add %ast; before the rules");
        return;
    }
    const bool hasTypes =
        std::ranges::any_of(grammar.nonterminals, [](const Nonterminal& each) { return each.type.has_value(); });
    if (!hasTypes && !grammar.computesValues()) return;
    ValueMaker maker(grammar, limits, diagnostics);
    for (const auto& [helper, shape] : shapes) maker.completeHelper(grammar.nonterminals[helper], shape);
    for (Rule& rule : grammar.rules)
        if (grammar.nonterminals[rule.left].origin == Origin::Written) maker.completeWritten(rule);
}

} // namespace cibolo::parsegen
