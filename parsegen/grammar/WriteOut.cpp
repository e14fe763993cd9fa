#include "parsegen/grammar/WriteOut.hpp"

#include "support/diagnostics/Budget.hpp"

#include <algorithm>
#include <map>

namespace cibolo::parsegen {
namespace {

/// One way to write a helper or a rule out. Its symbols are those of the grammar as written.
struct Variant {
    std::vector<Symbol> symbols;
    std::vector<InnerReduction> reductions;

    void append(const Variant& more) {
        for (const auto& [rule, place] : more.reductions) reductions.push_back({rule, symbols.size() + place});
        symbols.insert(symbols.end(), more.symbols.begin(), more.symbols.end());
    }
};

class HelperWriter {
public:
    HelperWriter(const Grammar& written, const std::set<NonterminalId>& helpers)
        : written_(written), helpers_(helpers), numbers_(written.nonterminals.size()) {}

    Grammar write() && {
        // A helper is numbered after those inside it, so theirs are known by then.
        for (const NonterminalId helper : helpers_) variants_[helper] = variantsOfHelper(helper);
        Grammar grammar = written_;
        grammar.nonterminals.clear();
        grammar.rules.clear();
        for (const NonterminalId id : written_.nonterminals.ids()) {
            if (!keepsRules(id)) continue;
            numbers_[id] = grammar.nonterminals.add(written_.nonterminals[id]);
            Nonterminal& kept = grammar.nonterminals.back();
            kept.rules.clear();
            if (helpers_.contains(id) && kept.name.ends_with('*')) kept.name.back() = '+';
        }
        for (const RuleId id : written_.rules.ids()) {
            const Rule& rule = written_.rules[id];
            const bool isEmptyList = helpers_.contains(rule.left) && rule.right.empty();
            if (!keepsRules(rule.left) || isEmptyList) continue;
            for (Variant& variant : variantsOfRule(id)) grammar.addRule(ruleOf(rule, std::move(variant), grammar));
        }
        return grammar;
    }

private:
    /// `X*` stays, as `X+`, unless the grammar has that already.
    bool keepsRules(NonterminalId id) const {
        if (!helpers_.contains(id)) return true;
        return helperKind(written_, id) == HelperKind::Star && plusFor(id) == id;
    }

    NonterminalId plusFor(NonterminalId star) const {
        const std::string& name = written_.name(star);
        if (!name.ends_with('*')) return star;
        const std::string wanted = name.substr(0, name.size() - 1) + '+';
        for (const NonterminalId id : written_.nonterminals.ids()) {
            const Nonterminal& other = written_.nonterminals[id];
            // Under %ast, one of the two may have a value that is wanted, and the other none.
            const bool isAlike = other.type.has_value() == written_.nonterminals[star].type.has_value();
            if (other.name == wanted && other.origin == Origin::Helper && isAlike) return id;
        }
        return star;
    }

    /// What is present comes before what is absent. An ambiguity is then settled as a shift settled it.
    std::vector<Variant> variantsOfHelper(NonterminalId helper) {
        const std::vector<RuleId>& rules = written_.nonterminals[helper].rules;
        if (helperKind(written_, helper) == HelperKind::Star) return {{{plusFor(helper)}, {}}, {{}, {{rules[0], 0}}}};
        std::vector<Variant> all;
        for (const RuleId rule : rules)
            for (Variant& variant : variantsOfRule(rule)) all.push_back(std::move(variant));
        std::stable_partition(all.begin(), all.end(), [](const Variant& variant) { return !variant.symbols.empty(); });
        return all;
    }

    std::vector<Variant> variantsOfRule(RuleId rule) {
        std::vector<Variant> sofar(1);
        for (const Symbol symbol : written_.rules[rule].right) {
            const auto known = symbol.isTerminal() ? variants_.end() : variants_.find(symbol.nonterminal());
            if (known == variants_.end()) {
                growth_.spend(sofar.size() - 1);
                for (Variant& variant : sofar) variant.symbols.push_back(symbol);
                continue;
            }
            std::vector<Variant> longer;
            for (const Variant& start : sofar) {
                for (const Variant& part : known->second) {
                    longer.push_back(start);
                    longer.back().append(part);
                    growth_.spend(longer.back().symbols.size() + longer.back().reductions.size());
                }
            }
            sofar = std::move(longer);
        }
        for (Variant& variant : sofar) variant.reductions.push_back({rule, variant.symbols.size()});
        return sofar;
    }

    Rule ruleOf(const Rule& written, Variant variant, const Grammar& grammar) const {
        Rule rule{numbers_[written.left], std::move(variant.symbols), written.span, written.precedence};
        for (Symbol& symbol : rule.right)
            if (symbol.isNonterminal()) symbol = numbers_[symbol.nonterminal()];
        if (!written.hasOwnPrecedence) rule.precedence = grammar.defaultPrecedence(rule.right);
        rule.reductions = std::move(variant.reductions);
        return rule;
    }

    const Grammar& written_;
    const std::set<NonterminalId>& helpers_;
    std::map<NonterminalId, std::vector<Variant>> variants_;
    IndexVector<NonterminalId, NonterminalId> numbers_; ///< in the new grammar
    Budget growth_{mostSymbolsWrittenOut};
};

} // namespace

HelperKind helperKind(const Grammar& grammar, Symbol symbol) {
    if (symbol.isTerminal() || grammar.nonterminals[symbol.nonterminal()].origin != Origin::Helper)
        return HelperKind::None;
    // A list has two rules, and the second starts with the list itself.
    const std::vector<RuleId>& rules = grammar.nonterminals[symbol.nonterminal()].rules;
    const std::vector<Symbol>& last = grammar.rules[rules.back()].right;
    if (last.empty() || last[0] != symbol) return HelperKind::Finite;
    return grammar.rules[rules[0]].right.empty() ? HelperKind::Star : HelperKind::None;
}

std::optional<Grammar> writeOut(const std::shared_ptr<const Grammar>& grammar, const std::set<NonterminalId>& helpers) {
    try {
        Grammar longer = HelperWriter(*grammar, helpers).write();
        longer.original = grammar;
        return longer;
    } catch (const LimitExceeded&) {
        return std::nullopt;
    }
}

} // namespace cibolo::parsegen
