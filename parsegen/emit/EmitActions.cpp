#include "parsegen/emit/EmitActions.hpp"

#include "parsegen/tables/PackedTables.hpp"
#include "support/Contains.hpp"
#include "support/code/CodeText.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace cibolo::parsegen {
namespace {

class ActionWriter {
public:
    ActionWriter(const Grammar& grammar, const Source& source) : grammar_(grammar), source_(source) {}

    GeneratedActions write() && {
        nameTypes();
        for (const RuleId rule : grammar_.rules.ids())
            if (rule != startRule) writeRule(rule);
        return std::move(code_);
    }

private:
    struct Call {
        std::vector<std::string> parameters;
        std::vector<std::string> arguments;
    };

    void nameTypes() {
        std::map<std::string_view, std::string> aliasOfType;
        std::vector<std::string> names;
        for (const Nonterminal& nonterminal : grammar_.nonterminals) {
            std::string& alias = aliases_.emplace_back();
            if (!nonterminal.type) continue;
            const auto [known, isNew] =
                aliasOfType.try_emplace(nonterminal.type->text, fmt::format("ValueType{}", names.size() + 1));
            alias = known->second;
            if (!isNew) continue;
            names.push_back(alias);
            code_.aliases += typeAlias(alias, *nonterminal.type, source_);
        }
        code_.types = join(names, ", ");
    }

    /// Empty for a terminal, and for a nonterminal with no value.
    std::string typeOf(Symbol symbol) const { return symbol.isTerminal() ? "" : aliases_[symbol.nonterminal()]; }
    bool isError(Symbol symbol) const { return symbol.isTerminal() && symbol.terminal() == grammar_.errorTerminal; }

    /// An expression that moves the value out of its slot.
    std::string take(const Rule& rule, std::size_t place) const {
        const Symbol symbol = rule.right[place];
        if (isError(symbol)) return fmt::format("Token{{{{}}, {}}}", symbol.terminal().value());
        if (symbol.isTerminal()) return fmt::format("control.lexeme(right[{}])", place);
        return fmt::format("right[{}].take<{}>()", place, typeOf(symbol));
    }

    void writeRule(RuleId id) {
        const Rule& rule = grammar_.rules[id];
        const std::string heading = commentText(grammar_.text(id));
        const std::size_t slots = std::max<std::size_t>(rule.right.size(), 1);
        code_.cases += fmt::format("case {}: // {}\n", id.value(), heading);
        if (changesNoValue(grammar_, id)) {
            code_.cases += fmt::format("    return {{top - {}, {}}};\n", slots, numberOf(rule.left));
            return;
        }
        code_.cases += fmt::format("    right = top - {};\n", slots);
        for (const std::string& statement : statementsFor(id, heading)) code_.cases += "    " + statement + ";\n";
        code_.cases += fmt::format("    return {{right, {}}};\n", numberOf(rule.left));
    }

    std::vector<std::string> statementsFor(RuleId id, const std::string& heading) {
        const Rule& rule = grammar_.rules[id];
        const Semantics& semantics = rule.semantics;
        const std::string type = typeOf(rule.left);
        std::vector<std::string> statements;
        const bool appendsInPlace = semantics.build == Build::Append && semantics.operands[0] == 0;
        if (semantics.build != Build::Nothing && !appendsInPlace) {
            const std::string call = writeFunction(id, heading);
            return {type.empty() ? call : fmt::format("right[0].put({})", call)};
        }
        if (appendsInPlace)
            statements.push_back(
                fmt::format("right[0].as<{}>().push_back({})", type, take(rule, semantics.operands[1])));
        for (std::size_t place = 0; place < rule.right.size(); ++place)
            if (!typeOf(rule.right[place]).empty() && !isOperand(semantics, place))
                statements.push_back(fmt::format("right[{}].drop<{}>()", place, typeOf(rule.right[place])));
        return statements;
    }

    static bool isOperand(const Semantics& semantics, std::size_t place) { return isAmong(place, semantics.operands); }

    /// Gives the call.
    std::string writeFunction(RuleId id, const std::string& heading) {
        const Rule& rule = grammar_.rules[id];
        const std::string type = typeOf(rule.left);
        Call call = valueParameters(rule);
        const std::string body = rule.semantics.build == Build::Action
                                     ? actionBody(id, call)
                                     : userCode(builtBody(rule), source_, rule.span.begin);
        code_.functions += fmt::format("\n    // {}\n    {} rule{}({})\n{}", heading, type.empty() ? "void" : type,
                                       id.value(), join(call.parameters, ", "), body);
        return fmt::format("actions.rule{}({})", id.value(), join(call.arguments, ", "));
    }

    /// To fall off the end of a function with a value is undefined, so the user's block is followed by a throw.
    std::string actionBody(RuleId id, Call& call) const {
        const Rule& rule = grammar_.rules[id];
        const std::size_t brace = std::max<std::size_t>(rule.semantics.action.span.begin, 1) - 1;
        std::string block = userCode('{' + withPositions(rule.semantics, call) + '}', source_, brace);
        if (typeOf(rule.left).empty()) return block;
        const SourceLocation at = source_.locate(brace);
        const std::string name = fmt::format("{}:{}: {}", at.path, at.line, grammar_.text(id));
        return fmt::format("    {{\n{}        ::cibolo::detail::failToReturn({});\n    }}\n", block,
                           stringLiteral(name));
    }

    /// A value that has no name is passed too, so that it lives until the action is over.
    Call valueParameters(const Rule& rule) const {
        std::vector<std::string> names(rule.right.size());
        if (rule.semantics.build == Build::Action)
            for (const Binding& binding : rule.semantics.bindings) names[binding.symbol] = binding.name;
        for (std::size_t operand = 0; operand < rule.semantics.operands.size(); ++operand)
            names[rule.semantics.operands[operand]] = fmt::format("v{}", operand);
        Call call;
        for (std::size_t place = 0; place < rule.right.size(); ++place) {
            const Symbol symbol = rule.right[place];
            if (symbol.isTerminal() ? names[place].empty() : typeOf(symbol).empty()) continue;
            const bool takesError = isError(symbol) && rule.semantics.build == Build::Action;
            std::string type = symbol.isTerminal() ? "Token" : typeOf(symbol);
            if (takesError) type = "const ::cibolo::SyntaxError&";
            call.parameters.push_back(names[place].empty() ? type
                                                           : fmt::format("[[maybe_unused]] {} {}", type, names[place]));
            call.arguments.push_back(takesError ? fmt::format("control.error(right[{}])", place) : take(rule, place));
        }
        return call;
    }

    /// The action's text with a call for each `@`, so that a position is worked out only if that code is reached.
    static std::string withPositions(const Semantics& semantics, Call& call) {
        std::string text;
        std::size_t copied = 0;
        for (const PositionUse& use : semantics.positions) {
            const std::string name = fmt::format("startOfSymbol{}", use.symbol.value_or(0) + 1);
            const std::string parameter = "const char* " + name;
            if (!isAmong(parameter, call.parameters)) {
                call.parameters.push_back(parameter);
                call.arguments.push_back(fmt::format("right[{}].head.start", use.symbol.value_or(0)));
            }
            text += semantics.action.text.substr(copied, use.offset - copied) +
                    fmt::format("parseControl.position({})", name);
            copied = use.offset + use.length;
        }
        return text + semantics.action.text.substr(copied);
    }

    /// Only the compiler knows the two types. All is on one line, so that its messages point at the alternative.
    static std::string handingOn(const std::string& type) {
        return fmt::format(
            "{{ static_assert(!::cibolo::detail::isTakenForSize<decltype(v0), {0}>, \"this alternative has no action, "
            "and a number is no container: add one, such as {{ return {{n}}; }}\"); "
            "return ::cibolo::detail::handOn<{0}>(v0, ::std::is_convertible<decltype(v0), {0}>()); }}",
            type);
    }

    std::string builtBody(const Rule& rule) const {
        const std::string type = typeOf(rule.left);
        if (rule.semantics.build == Build::NewList)
            return fmt::format("{{ {} list; list.push_back(::std::move(v0)); return list; }}", type);
        if (rule.semantics.build == Build::Append) return "{ v0.push_back(::std::move(v1)); return v0; }";
        const bool isWritten = grammar_.nonterminals[rule.left].origin == Origin::Written;
        if (isWritten && rule.semantics.operands.size() == 1) return handingOn(type);
        std::vector<std::string> values;
        for (std::size_t operand = 0; operand < rule.semantics.operands.size(); ++operand)
            values.push_back(fmt::format("::std::move(v{})", operand));
        // T(value) would be a cast that hides a mistake.
        return fmt::format("{{ return {}({}); }}", values.size() == 1 ? "static_cast<" + type + '>' : type,
                           join(values, ", "));
    }

    const Grammar& grammar_;
    const Source& source_;
    IndexVector<NonterminalId, std::string> aliases_;
    GeneratedActions code_;
};

} // namespace

GeneratedActions writeActions(const Grammar& grammar, const Source& source) {
    return ActionWriter(grammar, source).write();
}

std::string typeAlias(const std::string& name, const Code& type, const Source& source) {
    return fmt::format("using {} =\n{}", name, userCode(type.text + ';', source, type.span.begin));
}

} // namespace cibolo::parsegen
