#include "parsegen/read/BnfValues.hpp"

#include "parsegen/read/CppText.hpp"
#include "parsegen/read/Returns.hpp"
#include "support/Contains.hpp"
#include "support/code/Identifiers.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace cibolo::parsegen {
namespace {

class ValueMaker {
public:
    ValueMaker(Grammar& grammar, const Limits& limits, Diagnostics& diagnostics)
        : grammar_(grammar), words_(wordBudget(limits)), diagnostics_(diagnostics) {
        for (const Code& code : grammar.prologue)
            if (contains(code.text, "noreturn")) calls_ = Calls::MayNotReturn;
    }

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
            checkAction(rule);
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

    /// The places with a value. Quoted text is only punctuation, unless it stands alone.
    std::vector<std::size_t> contents(const Rule& rule) const {
        std::vector<std::size_t> places;
        for (std::size_t place = 0; place < rule.right.size(); ++place) {
            const Symbol symbol = rule.right[place];
            const bool isPunctuation =
                symbol.isTerminal() && grammar_.spelling(symbol)[0] != '<' && rule.right.size() > 1;
            if (hasValue(symbol) && !isPunctuation) places.push_back(place);
        }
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

    std::map<std::string, const Binding*> checkBindings(const Semantics& semantics) {
        std::map<std::string, const Binding*> byName;
        for (const Binding& binding : semantics.bindings) {
            if (isReservedName(binding.name) || binding.name == "context" || binding.name == tokenTypeName)
                diagnostics_.error(binding.span, fmt::format("'{}' already has a meaning in an action", binding.name))
                    .fix(fmt::format("choose another name, such as {}_", binding.name));
            if (!byName.emplace(binding.name, &binding).second)
                diagnostics_.error(binding.span,
                                   fmt::format("'{}' names two symbols of this alternative", binding.name));
        }
        return byName;
    }

    void checkAction(Rule& rule) {
        Semantics& semantics = rule.semantics;
        const auto bindings = checkBindings(semantics);
        std::vector<bool> positionUsed(rule.right.size());
        for (const CodeMark& mark : marksIn(semantics.action.text)) {
            const std::size_t begin = semantics.action.span.begin + mark.offset;
            const Span span{begin, begin + mark.text.size()};
            const auto named = bindings.find(unicode::composed(mark.text.substr(1)));
            words_.spend(1, span);
            if (mark.text[0] == '$') {
                diagnostics_.error(span, fmt::format("'{}' belongs to yacc's notation", mark.text))
                    .fix(mark.text == "$$" ? "return the value" : "name the symbol, as in Expr[a], and use that name");
            } else if (mark.text == "@$") {
                semantics.positions.push_back({mark.offset, mark.text.size(), std::nullopt});
            } else if (named != bindings.end()) {
                semantics.positions.push_back({mark.offset, mark.text.size(), named->second->symbol});
                positionUsed[named->second->symbol] = true;
            } else {
                diagnostics_.error(span, fmt::format("'{}' names no symbol of this alternative", mark.text))
                    .fix("after Expr[a], its position is @a; that of the whole alternative is @$");
            }
        }
        for (const Binding& binding : semantics.bindings)
            if (!positionUsed[binding.symbol]) checkHasValue(binding, rule.right[binding.symbol]);
        checkReturns(rule);
    }

    void checkReturns(const Rule& rule) {
        const Nonterminal& left = grammar_.nonterminals[rule.left];
        const Code& action = rule.semantics.action;
        if (!left.type || !canFallOffEnd(action.text, calls_)) return;
        diagnostics_
            .warning(missingReturnWarning, Span{action.span.end, action.span.end + 1},
                     fmt::format("this action can end without returning the value of '{}'", left.name))
            .note("the parser then throws std::logic_error")
            .fix("end every way through it with return, or with throw");
    }

    void checkHasValue(const Binding& binding, Symbol symbol) {
        if (symbol.isTerminal() || hasValue(symbol)) return;
        const Nonterminal& named = grammar_.nonterminals[symbol.nonterminal()];
        diagnostics_
            .warning(valuelessNameWarning, binding.span,
                     fmt::format("'{}' has no value, since {} has no type", binding.name, named.name))
            .fix(named.origin == Origin::Helper ? "give its parts types, the same in every alternative"
                                                : fmt::format("give it one: {} : TYPE ::= ...", named.name));
    }

    Grammar& grammar_;
    Budget words_;
    Diagnostics& diagnostics_;
    Calls calls_ = Calls::Return;
};

} // namespace

void completeValues(Grammar& grammar, const HelperShapes& shapes, const Limits& limits, Diagnostics& diagnostics) {
    const bool hasTypes =
        std::ranges::any_of(grammar.nonterminals, [](const Nonterminal& each) { return each.type.has_value(); });
    if (!hasTypes && !grammar.computesValues()) return;
    ValueMaker maker(grammar, limits, diagnostics);
    for (const auto& [helper, shape] : shapes) maker.completeHelper(grammar.nonterminals[helper], shape);
    for (Rule& rule : grammar.rules)
        if (grammar.nonterminals[rule.left].origin == Origin::Written) maker.completeWritten(rule);
}

} // namespace cibolo::parsegen
