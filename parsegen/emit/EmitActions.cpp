#include "parsegen/emit/EmitActions.hpp"

#include "parsegen/emit/RuleFunctions.hpp"
#include "parsegen/grammar/WriteOut.hpp"
#include "parsegen/tables/PackedTables.hpp"
#include "support/Contains.hpp"
#include "support/code/CodeText.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace cibolo::parsegen {
namespace {

class CaseWriter {
public:
    CaseWriter(const Grammar& grammar, const TypeNames& types, const Source& source)
        : grammar_(grammar), written_(grammar.asWritten()), types_(types), source_(source),
          keepsSpans_(needsSpans(grammar)) {
        for (const Rule& rule : grammar.rules)
            if (rule.right.size() > 1 && rule.right[0] == grammar.errorTerminal && rule.right.back().isTerminal())
                endsOfErrorRules_.insert(rule.right.back());
    }

    GeneratedActions write() && {
        GeneratedActions code;
        for (const RuleId rule : grammar_.rules.ids())
            if (rule != startRule) code.cases += caseOf(rule);
        for (const auto& [rule, function] : functions_) code.functions += function.code;
        return code;
    }

private:
    /// A symbol of a rule as written. It has one slot, unless it is a helper that was written out.
    struct Operand {
        std::size_t first = 0;
        std::size_t end = 0;
        std::optional<std::string> made; ///< of such a helper: the expression for its value, or "" if it has none
    };

    std::string caseOf(RuleId id) {
        const Rule& rule = grammar_.rules[id];
        slots_ = std::max<std::size_t>(rule.right.size(), 1);
        const std::string heading = fmt::format("case {}: // {}\n", id.value(), commentText(grammar_.text(id)));
        if (changesNoValue(grammar_, id))
            return heading + fmt::format("    return {{top - {}, {}}};\n", slots_, numberOf(rule.left));

        statements_.clear();
        const RuleId outermost = grammar_.original ? rule.reductions.back().rule : id;
        const auto inSlot = [](std::size_t place) { return Operand{place, place + 1}; };
        const auto reduce = [&](InnerReduction inner, std::span<Operand> right) {
            const std::size_t first = right.empty() ? inner.place : right[0].first;
            return Operand{first, inner.place, valueOf(inner.rule, right, {first, inner.place})};
        };
        const std::string value = *valueAsWritten<Operand>(grammar_, id, inSlot, reduce).made;
        const bool hasType = !types_.of(written_.rules[outermost].left).empty();
        if (!value.empty()) statements_.push_back(hasType ? fmt::format("right[0].put({});", value) : value + ';');
        if (written_.rules[outermost].semantics.has(Mark::Kind::Reject)) catchRejection(rule);
        return fmt::format("{}    right = top - {};\n{}    return {{right, {}}};\n", heading, slots_,
                           statements_.empty() ? "" : "    " + join(statements_, "\n    ") + '\n', numberOf(rule.left));
    }

    void catchRejection(const Rule& rule) {
        const bool endsErrorRule = !rule.right.empty() && endsOfErrorRules_.contains(rule.right.back());
        for (std::string& statement : statements_) statement.insert(0, "    ");
        statements_.insert(statements_.begin(), "try {");
        statements_.insert(
            statements_.end(),
            {"} catch (::cibolo::detail::Rejection& rejection) {",
             fmt::format("    control.giveUpRule(::std::move(rejection), top, ::cibolo::detail::LastToken::{});",
                         endsErrorRule ? "EndsErrorRule" : "IsDropped"),
             "    return {nullptr, 0};", "}"});
    }

    /// An expression for the value of a rule as written, or "" if statements have done all.
    std::string valueOf(RuleId id, std::span<const Operand> right, const Operand& whole) {
        const Rule& rule = written_.rules[id];
        const Semantics& semantics = rule.semantics;
        const bool appendsInPlace = semantics.build == Build::Append && !right[0].made;
        if (semantics.build != Build::Nothing && !appendsInPlace) return callOf(id, right, whole);
        if (appendsInPlace)
            statements_.push_back(fmt::format("right[0].as<{}>().push_back({});", types_.of(rule.left),
                                              take(rule.right.back(), right.back())));
        for (std::size_t place = 0; place < right.size(); ++place) {
            const std::string type = types_.of(rule.right[place]);
            if (type.empty() || isAmong(place, semantics.operands)) continue;
            statements_.push_back(right[place].made ? fmt::format("static_cast<void>({});", *right[place].made)
                                                    : fmt::format("right[{}].drop<{}>();", right[place].first, type));
        }
        return "";
    }

    std::string callOf(RuleId id, std::span<const Operand> right, const Operand& whole) {
        using Kind = RuleFunction::Parameter::Kind;
        if (!functions_.contains(id)) functions_[id] = writeRuleFunction(written_, id, types_, source_, keepsSpans_);
        std::vector<std::string> arguments;
        for (const auto& [kind, place] : functions_[id].parameters) {
            const Operand& operand = place ? right[*place] : whole;
            switch (kind) {
            case Kind::Value: arguments.push_back(take(written_.rules[id].right[*place], operand)); break;
            case Kind::Error: arguments.push_back(fmt::format("control.error(right[{}])", operand.first)); break;
            case Kind::Start: arguments.push_back(fmt::format("right[{}].head.start", operand.first)); break;
            case Kind::Span: arguments.push_back(spanOf(operand)); break;
            }
        }
        return fmt::format("actions.rule{}({})", id.value(), join(arguments, ", "));
    }

    /// An expression that moves the value out of its slot.
    std::string take(Symbol symbol, const Operand& operand) const {
        if (operand.made) return *operand.made;
        if (symbol.isNonterminal()) return fmt::format("right[{}].take<{}>()", operand.first, types_.of(symbol));
        if (symbol == written_.errorTerminal)
            return written_.ast ? "Token()" : fmt::format("Token{{{{}}, {}}}", symbol.terminal().value());
        return fmt::format("{}(right[{}])", written_.ast ? "tokenIn" : "control.lexeme", operand.first);
    }

    std::string spanOf(const Operand& operand) const {
        if (operand.first < operand.end)
            return fmt::format("control.spans().of(right + {}, right + {})", operand.first, operand.end - 1);
        if (operand.first < slots_) return fmt::format("control.spans().before(right + {})", operand.first);
        return "control.spans().after(top - 1)";
    }

    const Grammar& grammar_;
    const Grammar& written_;
    const TypeNames& types_;
    const Source& source_;
    bool keepsSpans_;
    std::set<Symbol> endsOfErrorRules_;
    std::map<RuleId, RuleFunction> functions_; ///< by rule as written
    // Of the case that is being written.
    std::size_t slots_ = 0;
    std::vector<std::string> statements_;
};

} // namespace

bool needsSpans(const Grammar& grammar) {
    const Grammar& written = grammar.asWritten();
    for (const Rule& rule : written.rules) {
        for (const Mark& mark : rule.semantics.marks) {
            // An option that is written out has no slot where it is absent.
            const bool mayLackSlot =
                grammar.original && mark.symbol && helperKind(written, rule.right[*mark.symbol]) != HelperKind::None;
            if (mark.kind != Mark::Kind::Position || mayLackSlot) return true;
        }
    }
    return written.ast.has_value();
}

GeneratedActions writeActions(const Grammar& grammar, const TypeNames& types, const Source& source) {
    return CaseWriter(grammar, types, source).write();
}

} // namespace cibolo::parsegen
