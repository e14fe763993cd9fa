#include "parsegen/read/AstStructs.hpp"

#include "parsegen/read/AstTypes.hpp"
#include "parsegen/read/BnfActions.hpp"
#include "support/Digraph.hpp"
#include "support/code/Identifiers.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::parsegen {
namespace {

class StructMaker {
    using Kind = AstType::Kind;

public:
    StructMaker(Grammar& grammar, const Limits& limits, Diagnostics& diagnostics)
        : grammar_(grammar), limits_(limits), words_(wordBudget(limits)), diagnostics_(diagnostics) {}

    void complete(const HelperShapes& shapes) {
        for (const Nonterminal& nonterminal : grammar_.nonterminals)
            if (nonterminal.type)
                diagnostics_.error(nonterminal.type->span, "under %ast, types come from the labels")
                    .fix("remove this type; an action may still run for its effect");
        numberLabels();
        types_ = inferAstTypes(grammar_, shapes, limits_, diagnostics_);
        if (diagnostics_.hasErrors()) return;
        for (const LabelId label : labels_.ids()) gatherMembers(labels_[label]);
        orderStructs();
        declareAliases();
        for (const LabelId label : labels_.ids()) declareMembers(label);
        for (const NonterminalId id : grammar_.nonterminals.ids())
            if (Nonterminal& nonterminal = grammar_.nonterminals[id]; types_.ofNonterminal[id])
                nonterminal.type = Code{spell(types_.of(id)), nonterminal.span};
        grammar_.ast = std::move(declarations_);

        ActionChecker actions(grammar_, words_, diagnostics_);
        for (Rule& rule : grammar_.rules) {
            if (rule.semantics.action.text.empty())
                actions.checkDistinctNames(rule.semantics);
            else
                actions.check(rule);
        }
    }

private:
    struct Member {
        Binding first;
        AstType type;
        std::size_t uses = 0;
    };
    struct Label {
        std::vector<RuleId> rules;
        std::vector<Member> members;
        bool holdsItself = false; ///< so it cannot be held by value
    };

    void numberLabels() {
        for (const RuleId id : grammar_.rules.ids()) {
            Semantics& semantics = grammar_.rules[id].semantics;
            if (semantics.label.text.empty()) continue;
            const auto [known, isNew] = labelOfName_.try_emplace(semantics.label.text, labels_.size());
            if (isNew) {
                labels_.emplace_back();
                declarations_.structs.add({semantics.label.text, names_.declare(semantics.label.text)});
            }
            labels_[known->second].rules.push_back(id);
            semantics.build = Build::Node;
            semantics.node = known->second;
        }
    }

    /// Alternatives may share a label. A member that some of them lack is optional.
    void gatherMembers(Label& label) {
        std::map<std::string, std::size_t> placeOfMember;
        for (const RuleId id : label.rules) {
            const Rule& rule = grammar_.rules[id];
            reportUnnamed(rule);
            for (const Binding& binding : rule.semantics.bindings) {
                if (rule.right[binding.symbol] == grammar_.errorTerminal) continue; // it is only for an action
                if (binding.name == "span")
                    diagnostics_.error(binding.span, "every struct has a member 'span' already")
                        .fix("choose another name");
                const auto [known, isNew] = placeOfMember.try_emplace(binding.name, label.members.size());
                Member& member = isNew ? label.members.emplace_back(Member{binding}) : label.members[known->second];
                const AstType type = types_.of(rule.right[binding.symbol]);
                words_.spend(type.labels.size() / 32, binding.span);
                ++member.uses;
                if (member.type.widenTo(type)) continue;
                diagnostics_
                    .error(binding.span, fmt::format("'{}' of {} is {} here, and has another type elsewhere",
                                                     binding.name, rule.semantics.label.text, type.words()))
                    .note(member.first.span, fmt::format("here it is {}", member.type.words()))
                    .fix("rename one of the two, or give the alternatives different labels");
            }
        }
        for (Member& member : label.members)
            if (member.uses < label.rules.size()) member.type.isOptional = true;
    }

    void reportUnnamed(const Rule& rule) {
        std::vector<bool> isNamed(rule.right.size());
        for (const Binding& binding : rule.semantics.bindings) isNamed[binding.symbol] = true;
        for (std::size_t place = 0; place < rule.right.size(); ++place) {
            const Symbol symbol = rule.right[place];
            if (isNamed[place] || symbol.isTerminal() || !types_.holdsNodes[symbol.nonterminal()]) continue;
            diagnostics_
                .warning(unnamedWarning, rule.span,
                         fmt::format("{} has no name, and so is left out of {}", grammar_.name(symbol),
                                     rule.semantics.label.text))
                .fix(fmt::format("make it a member: {}[name]", grammar_.name(symbol)));
        }
    }

    /// A value that can be only one struct is that struct itself, unless the struct would then be inside itself.
    void orderStructs() {
        Digraph holds{labels_.size()};
        for (const LabelId label : labels_.ids())
            for (const Member& member : labels_[label].members) addHeld(label, member.type, holds);
        const Components components = stronglyConnectedComponents(holds);
        for (const auto& [outer, inner] : holds.edges)
            if (components.of[outer] == components.of[inner]) labels_[LabelId{inner}].holdsItself = true;
        for (const std::vector<Digraph::Vertex>& component : components.members)
            for (const Digraph::Vertex label : component) declarations_.order.emplace_back(label);
    }

    static void addHeld(LabelId outer, const AstType& type, Digraph& holds) {
        if (type.labels.size() == 1) holds.edges.emplace_back(outer.value(), type.labels.begin()->value());
        for (const AstType& part : type.parts) addHeld(outer, part, holds);
    }

    /// Nodes first, so that the other types can be spelt with their names.
    void declareAliases() {
        for (const bool takesNodes : {true, false}) {
            for (const NonterminalId id : grammar_.nonterminals.ids()) {
                const AstType type = types_.of(id);
                const bool isNode = type.kind == Kind::Node && !type.isOptional;
                const bool deservesName = type.kind != Kind::Unknown && type.kind != Kind::Token;
                if (grammar_.nonterminals[id].origin != Origin::Written || !deservesName || isNode != takesNodes)
                    continue;
                const std::string& name = grammar_.name(id);
                const auto namesake = labelOfName_.find(name);
                const bool isTaken = namesake != labelOfName_.end();
                if (isTaken && isNode && type.labels == std::set{namesake->second}) continue;
                const std::string identifier = names_.declare(isTaken ? "Any" + name : name);
                declarations_.aliases.push_back({identifier, spell(type)});
                if (isNode && type.labels.size() > 1) aliasOfLabels_.try_emplace(type.labels, identifier);
            }
        }
    }

    void declareMembers(LabelId label) {
        IdentifierScope scope{"span"};
        for (const Member& member : labels_[label].members)
            declarations_.structs[label].members.push_back(
                {member.first.name, scope.declare(member.first.name), spell(member.type)});
    }

    std::string spell(const AstType& type) {
        std::vector<std::string> parts;
        for (const AstType& part : type.parts) parts.push_back(spell(part));
        std::string text = "cibolo::AstToken";
        if (type.kind == Kind::Node) text = spell(type.labels);
        if (type.kind == Kind::List) text = fmt::format("std::vector<{}>", parts[0]);
        if (type.kind == Kind::Tuple) text = fmt::format("std::tuple<{}>", join(parts, ", "));
        words_.spend(text.size() / 32);
        return type.isOptional ? fmt::format("std::optional<{}>", text) : text;
    }

    std::string spell(const std::set<LabelId>& labels) const {
        if (const auto alias = aliasOfLabels_.find(labels); alias != aliasOfLabels_.end())
            return "ast::" + alias->second;
        std::vector<std::string> structs;
        for (const LabelId label : labels) structs.push_back("ast::" + declarations_.structs[label].identifier);
        if (labels.size() == 1 && !labels_[*labels.begin()].holdsItself) return structs[0];
        return fmt::format("cibolo::AstNode<{}>", join(structs, ", "));
    }

    Grammar& grammar_;
    const Limits& limits_;
    Budget words_;
    Diagnostics& diagnostics_;
    AstTypes types_;
    IndexVector<LabelId, Label> labels_;
    std::map<std::string, LabelId> labelOfName_;
    std::map<std::set<LabelId>, std::string> aliasOfLabels_;
    IdentifierScope names_{"ast", "cibolo", "std", "describe"}; ///< of the namespace
    AstDeclarations declarations_;
};

} // namespace

void completeAst(Grammar& grammar, const HelperShapes& shapes, const Limits& limits, Diagnostics& diagnostics) {
    StructMaker(grammar, limits, diagnostics).complete(shapes);
}

} // namespace cibolo::parsegen
