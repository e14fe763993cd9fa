#include "parsegen/read/AstTypes.hpp"

#include "parsegen/read/BnfValues.hpp"
#include "support/Digraph.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>

namespace cibolo::parsegen {
namespace {

/// Lists and tuples in one type. `A ::= "[" A* "]"` would be a list of lists of lists, without end.
constexpr std::size_t mostPartsOfType = 64;

std::size_t partsIn(const AstType& type) {
    std::size_t count = 1;
    for (const AstType& part : type.parts) count += partsIn(part);
    return count;
}

std::size_t labelsIn(const AstType& type) {
    std::size_t count = type.labels.size();
    for (const AstType& part : type.parts) count += labelsIn(part);
    return count;
}

class TypeInference {
    using Kind = AstType::Kind;

public:
    TypeInference(Grammar& grammar, const HelperShapes& shapes, const Limits& limits, Diagnostics& diagnostics)
        : grammar_(grammar), shapes_(shapes), diagnostics_(diagnostics), users_(grammar.nonterminals.size()),
          work_(Budget::times(limits.patternSize, 20), "the types of this tree take too long to work out") {
        for (const Rule& rule : grammar.rules)
            for (const Symbol symbol : rule.right)
                if (symbol.isNonterminal()) users_[symbol.nonterminal()].insert(rule.left);
    }

    AstTypes infer() && {
        findHolders();
        const std::vector<NonterminalId> wanted = findWanted();
        types_.ofNonterminal.resize(grammar_.nonterminals.size());
        for (const NonterminalId id : wanted) types_.ofNonterminal[id].emplace();
        if (!diagnostics_.hasErrors()) growTypes(wanted);
        if (!diagnostics_.hasErrors())
            for (const NonterminalId id : wanted) typeOf(id, &diagnostics_);
        return std::move(types_);
    }

private:
    void findHolders() {
        std::vector<NonterminalId> labelled;
        for (const Rule& rule : grammar_.rules)
            if (rule.semantics.build == Build::Node) labelled.push_back(rule.left);
        const auto usersOf = [&](NonterminalId id, auto leadsTo) { std::ranges::for_each(users_[id], leadsTo); };
        types_.holdsNodes.resize(grammar_.nonterminals.size());
        for (const NonterminalId id : searchFrom(grammar_.nonterminals.size(), labelled, usersOf).order)
            types_.holdsNodes[id] = true;
    }

    /// Those with labels or names, the start symbol, and all that hand a value on to one of these.
    std::vector<NonterminalId> findWanted() {
        std::vector<NonterminalId> roots = {grammar_.start()};
        for (const Rule& rule : grammar_.rules) {
            if (rule.semantics.build == Build::Node) roots.push_back(rule.left);
            for (const Binding& binding : rule.semantics.bindings)
                if (const Symbol named = rule.right[binding.symbol]; named.isNonterminal())
                    roots.push_back(named.nonterminal());
        }
        const auto sourcesOf = [&](NonterminalId left, auto leadsTo) {
            for (const RuleId id : grammar_.nonterminals[left].rules) {
                Rule& rule = grammar_.rules[id];
                if (rule.semantics.build != Build::Node) chooseOperands(rule);
                for (const std::size_t place : rule.semantics.operands)
                    if (rule.right[place].isNonterminal()) leadsTo(rule.right[place].nonterminal());
            }
        };
        return searchFrom(grammar_.nonterminals.size(), roots, sourcesOf).order;
    }

    void chooseOperands(Rule& rule) {
        Semantics& semantics = rule.semantics;
        const auto shape = shapes_.find(rule.left);
        const std::size_t length = rule.right.size();
        const bool isList = shape != shapes_.end() && shape->second == Shape::List;
        const bool isEmptyList = shape != shapes_.end() && shape->second == Shape::OptionalList && length == 0;
        if (isList || isEmptyList) {
            semantics.build = length > 1 ? Build::Append : Build::NewList;
            if (length > 0) semantics.operands = {0};
            if (length > 1) semantics.operands.push_back(length - 1);
            return;
        }
        const bool isWritten = shape == shapes_.end();
        semantics.operands = isWritten ? placesToHandOn(rule) : placesOfContents(grammar_, rule);
        semantics.build = Build::Construct;
        // Of `("not" "null")?`, all that matters is whether it is there.
        const bool isOneSequence = !isWritten && grammar_.nonterminals[rule.left].rules.size() == 1;
        if (isOneSequence && semantics.operands.empty()) semantics.operands = {0};
        if (length > 0 && (semantics.operands.empty() || (isWritten && semantics.operands.size() > 1)))
            askForLabel(rule, semantics.operands.empty() ? "it has no value to hand on" : "it has several values",
                        diagnostics_);
    }

    std::vector<std::size_t> placesToHandOn(const Rule& rule) const {
        std::vector<std::size_t> places;
        if (rule.semantics.build != Build::Action)
            for (const Binding& binding : rule.semantics.bindings) places.push_back(binding.symbol);
        if (!places.empty()) return places;
        for (std::size_t place = 0; place < rule.right.size(); ++place)
            if (const Symbol symbol = rule.right[place];
                symbol.isNonterminal() && types_.holdsNodes[symbol.nonterminal()])
                places.push_back(place);
        return places.empty() ? placesOfContents(grammar_, rule) : places;
    }

    void askForLabel(const Rule& rule, std::string_view reason, Diagnostics& diagnostics) const {
        const Nonterminal& left = grammar_.nonterminals[rule.left];
        if (left.origin == Origin::Helper) {
            diagnostics
                .error(rule.span,
                       fmt::format("'{}' in this group needs a label: {}", grammar_.text(rule.right), reason))
                .fix("move the group to a rule of its own, and label its alternatives");
            return;
        }
        const bool mayBeList = rule.semantics.operands.size() == 2 && std::ranges::count(rule.right, rule.left) == 1;
        diagnostics.error(rule.span, fmt::format("this alternative needs a label: {}", reason))
            .fix(mayBeList ? "end it with -> Name; or, for a list, write Item* or Item ** \",\""
                           : "end it with -> Name");
    }

    void growTypes(const std::vector<NonterminalId>& wanted) {
        std::deque<NonterminalId> waiting(wanted.rbegin(), wanted.rend());
        std::set<NonterminalId> isWaiting(wanted.begin(), wanted.end());
        for (; !waiting.empty(); waiting.pop_front()) {
            const NonterminalId id = waiting.front();
            isWaiting.erase(id);
            const AstType type = typeOf(id, nullptr);
            if (type == types_.ofNonterminal[id]) continue;
            if (partsIn(type) > mostPartsOfType) {
                diagnostics_
                    .error(grammar_.nonterminals[id].span,
                           "this value is lists or groups inside each other, too deep for a type")
                    .fix("label an alternative that holds them: -> Name");
                return;
            }
            types_.ofNonterminal[id] = type;
            for (const NonterminalId user : users_[id])
                if (types_.ofNonterminal[user] && isWaiting.insert(user).second) waiting.push_back(user);
        }
    }

    /// Nodes come first, so that where alternatives disagree, the blame is on the one that lacks a label.
    AstType typeOf(NonterminalId id, Diagnostics* diagnostics) {
        AstType whole;
        for (const bool takesNodes : {true, false}) {
            for (const RuleId rule : grammar_.nonterminals[id].rules) {
                const AstType type = typeOf(grammar_.rules[rule]);
                work_.spend(1 + labelsIn(type), grammar_.rules[rule].span);
                if ((type.kind == Kind::Node) != takesNodes || whole.widenTo(type) || !diagnostics) continue;
                askForLabel(grammar_.rules[rule],
                            fmt::format("it gives {}, and another gives {}{}", type.words(), whole.words(),
                                        type.kind == whole.kind ? " of other things" : ""),
                            *diagnostics);
            }
        }
        if (diagnostics && whole.kind == Kind::Unknown)
            askForLabel(grammar_.rules[grammar_.nonterminals[id].rules[0]], "it has no value to hand on", *diagnostics);
        return whole;
    }

    AstType typeOf(const Rule& rule) const {
        const Semantics& semantics = rule.semantics;
        std::vector<AstType> values;
        for (const std::size_t place : semantics.operands) values.push_back(types_.of(rule.right[place]));
        if (semantics.build == Build::Node) return {.kind = Kind::Node, .labels = {semantics.node}};
        if (values.empty()) return {.isOptional = semantics.build == Build::Construct};
        if (semantics.build != Build::Construct) return {.kind = Kind::List, .parts = {values.back()}};
        return values.size() == 1 ? values[0] : AstType{.kind = Kind::Tuple, .parts = values};
    }

    Grammar& grammar_;
    const HelperShapes& shapes_;
    Diagnostics& diagnostics_;
    IndexVector<NonterminalId, std::set<NonterminalId>> users_; ///< the left sides of the rules that have it
    Budget work_;
    AstTypes types_;
};

} // namespace

bool AstType::widenTo(const AstType& other) {
    if (kind == Kind::Unknown) {
        *this = {other.kind, isOptional, other.labels, other.parts};
    } else if (other.kind != Kind::Unknown) {
        if (kind != other.kind || parts.size() != other.parts.size()) return false;
        std::vector<AstType> wider = parts;
        for (std::size_t part = 0; part < parts.size(); ++part)
            if (!wider[part].widenTo(other.parts[part])) return false;
        parts = std::move(wider);
        labels.insert(other.labels.begin(), other.labels.end());
    }
    isOptional = isOptional || other.isOptional;
    return true;
}

std::string_view AstType::words() const {
    constexpr std::string_view names[] = {"nothing", "a token", "a node", "a list", "a tuple"};
    return names[static_cast<std::size_t>(kind)];
}

AstType AstTypes::of(Symbol symbol) const {
    return symbol.isTerminal() ? AstType{AstType::Kind::Token}
                               : ofNonterminal[symbol.nonterminal()].value_or(AstType());
}

AstTypes inferAstTypes(Grammar& grammar, const HelperShapes& shapes, const Limits& limits, Diagnostics& diagnostics) {
    return TypeInference(grammar, shapes, limits, diagnostics).infer();
}

} // namespace cibolo::parsegen
