#include "parsegen/emit/RuleFunctions.hpp"

#include "support/Contains.hpp"
#include "support/code/CodeText.hpp"
#include "support/text/CTokens.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <map>

namespace cibolo::parsegen {
namespace {

/// Such an action cannot fall off its end, so it needs no check for that.
bool startsWithReturn(std::string_view action) {
    const std::string_view code = trim(action);
    return code.starts_with("return") && endOfCToken(code, 0) == std::string_view("return").size();
}

class FunctionWriter {
    using Parameter = RuleFunction::Parameter;

public:
    FunctionWriter(const Grammar& grammar, RuleId id, const TypeNames& types, const Source& source, bool keepsSpans)
        : grammar_(grammar), id_(id), rule_(grammar.rules[id]), semantics_(rule_.semantics), types_(types),
          type_(types.of(rule_.left)), source_(source), keepsSpans_(keepsSpans), names_(rule_.right.size()) {}

    RuleFunction write() && {
        declareValues();
        const std::string code = body();
        const std::string head =
            fmt::format("{} rule{}({})", type_.empty() ? "void" : type_, id_.value(), join(declared_, ", "));
        // The head has the user's types, and so an error in it is the grammar's too.
        const std::size_t lineStart = source_.lineAround(rule_.span.begin).begin;
        return {fmt::format("\n    // {}\n{}{}", commentText(grammar_.text(id_)),
                            userCode("    " + head, source_, lineStart), code),
                std::move(parameters_)};
    }

private:
    bool hasAction() const { return semantics_.build == Build::Action || !semantics_.action.text.empty(); }

    /// A value that has no name is passed too, so that it lives until the action is over.
    void declareValues() {
        for (std::size_t operand = 0; operand < semantics_.operands.size(); ++operand)
            names_[semantics_.operands[operand]] = fmt::format("v{}", operand);
        for (const Binding& binding : semantics_.bindings)
            if (hasAction() || semantics_.build == Build::Node)
                names_[binding.symbol] = hasAction() ? binding.name : fmt::format("v{}", binding.symbol);
        for (std::size_t place = 0; place < rule_.right.size(); ++place) {
            const Symbol symbol = rule_.right[place];
            const std::string& name = names_[place];
            if (symbol.isTerminal() ? name.empty() : types_.of(symbol).empty()) continue;
            const bool isError = symbol == grammar_.errorTerminal && !isAmong(place, semantics_.operands);
            std::string type = symbol.isTerminal() ? "Token" : types_.of(symbol);
            if (isError) type = "const ::cibolo::SyntaxError&";
            parameters_.push_back({isError ? Parameter::Kind::Error : Parameter::Kind::Value, place});
            declared_.push_back(name.empty() ? type : fmt::format("[[maybe_unused]] {} {}", type, name));
        }
    }

    /// Gives the parameter's name.
    std::string declareLocation(Parameter::Kind kind, std::optional<std::size_t> place) {
        const bool isSpan = kind == Parameter::Kind::Span;
        std::string name = isSpan ? "spanOf" : "startOf";
        name += place ? fmt::format("Symbol{}", *place + 1) : "Rule";
        if (isAmong(Parameter{kind, place}, parameters_)) return name;
        parameters_.push_back({kind, place});
        declared_.push_back((isSpan ? "::cibolo::SourceSpan " : "const char* ") + name);
        return name;
    }

    std::string body() {
        if (!hasAction()) return userCode(builtBody(), source_, rule_.span.begin);
        const std::size_t brace = std::max<std::size_t>(semantics_.action.span.begin, 1) - 1;
        std::string block = userCode('{' + actionText() + '}', source_, brace);
        if (type_.empty()) return block;
        if (semantics_.build != Build::Action) {
            // Inside a lambda, `return` ends only the action.
            return fmt::format("    {{\n        [&]() -> void\n{}        ();\n        {}\n    }}\n", block,
                               builtBody());
        }
        // To fall off the end of a function with a value is undefined, so the user's block is followed by a throw.
        const SourceLocation at = source_.locate(brace);
        const std::string name = fmt::format("{}:{}: {}", at.path, at.line, grammar_.text(id_));
        if (startsWithReturn(semantics_.action.text)) return block;
        return fmt::format("    {{\n{}        ::cibolo::detail::failToReturn({});\n    }}\n", block,
                           stringLiteral(name));
    }

    std::string actionText() {
        std::string text;
        std::size_t copied = 0;
        for (const Mark& mark : semantics_.marks) {
            text += semantics_.action.text.substr(copied, mark.offset - copied) + codeFor(mark);
            copied = mark.offset + mark.length;
        }
        return text + semantics_.action.text.substr(copied);
    }

    std::string codeFor(const Mark& mark) {
        if (mark.kind == Mark::Kind::Error) return "parseControl.complain";
        if (mark.kind == Mark::Kind::Reject) return "parseControl.reject";
        if (!keepsSpans_) // a call, so that a position is worked out only if that code is reached
            return fmt::format("parseControl.position({})", declareLocation(Parameter::Kind::Start, mark.symbol));
        const std::string span = declareLocation(Parameter::Kind::Span, mark.symbol);
        if (mark.kind == Mark::Kind::Span) return fmt::format("::cibolo::SourceSpan({})", span);
        return fmt::format("::cibolo::Position({}.begin)", span);
    }

    std::string moved(std::size_t place) const { return fmt::format("::std::move({})", names_[place]); }

    /// Under %ast, an expression of exactly the type that is wanted.
    std::string widened(std::size_t place, const std::string& wanted) const {
        const Symbol symbol = rule_.right[place];
        if (wanted == (symbol.isTerminal() ? "cibolo::AstToken" : types_.of(symbol))) return moved(place);
        return fmt::format("::cibolo::detail::widen<{}>({})", wanted, moved(place));
    }

    std::string nodeBody() {
        const AstDeclarations::Struct& node = grammar_.ast->structs[semantics_.node];
        std::map<std::string_view, std::size_t> placeOfName;
        for (const Binding& binding : semantics_.bindings)
            if (rule_.right[binding.symbol] != grammar_.errorTerminal) placeOfName[binding.name] = binding.symbol;
        std::vector<std::string> values;
        for (const AstDeclarations::Member& member : node.members) {
            const auto named = placeOfName.find(member.name);
            values.push_back(named == placeOfName.end() ? "::std::nullopt" : widened(named->second, member.type));
        }
        values.push_back(fmt::format("::std::move({})", declareLocation(Parameter::Kind::Span, std::nullopt)));
        return fmt::format("{{ return ast::{}{{{}}}; }}", node.identifier, join(values, ", "));
    }

    /// Only the compiler knows the two types. All is on one line, so that its messages point at the alternative.
    std::string handingOn() const {
        return fmt::format(
            "{{ static_assert(!::cibolo::detail::isTakenForSize<decltype(v0), {0}>, \"this alternative has no action, "
            "and a number is no container: add one, such as {{ return {{n}}; }}\"); "
            "return ::cibolo::detail::handOn<{0}>(v0, ::std::is_convertible<decltype(v0), {0}>()); }}",
            type_);
    }

    std::string builtBody() {
        const std::vector<std::size_t>& operands = semantics_.operands;
        if (semantics_.build == Build::Node) return nodeBody();
        if (operands.empty()) return fmt::format("{{ return ::cibolo::detail::emptyValue<{}>(); }}", type_);
        if (semantics_.build == Build::NewList)
            return fmt::format("{{ {} items; items.push_back(::std::move(v0)); return items; }}", type_);
        if (semantics_.build == Build::Append) return "{ v0.push_back(::std::move(v1)); return v0; }";
        if (grammar_.ast && operands.size() == 1)
            return fmt::format("{{ return {}({}); }}", type_, widened(operands[0], type_));
        if (grammar_.nonterminals[rule_.left].origin == Origin::Written) return handingOn();

        std::vector<std::string> values;
        for (const std::size_t place : operands) values.push_back(moved(place));
        if (grammar_.ast)
            return fmt::format("{{ return ::cibolo::detail::widen<{}>(::std::tuple({})); }}", type_,
                               join(values, ", "));
        // T(value) would be a cast that hides a mistake.
        return fmt::format("{{ return {}({}); }}", values.size() == 1 ? "static_cast<" + type_ + '>' : type_,
                           join(values, ", "));
    }

    const Grammar& grammar_;
    RuleId id_;
    const Rule& rule_;
    const Semantics& semantics_;
    const TypeNames& types_;
    std::string type_; ///< of the left side
    const Source& source_;
    bool keepsSpans_;
    std::vector<std::string> names_; ///< of the parameters, by place in the right side
    std::vector<Parameter> parameters_;
    std::vector<std::string> declared_; ///< beside those
};

} // namespace

RuleFunction writeRuleFunction(const Grammar& written, RuleId rule, const TypeNames& types, const Source& source,
                               bool keepsSpans) {
    return FunctionWriter(written, rule, types, source, keepsSpans).write();
}

} // namespace cibolo::parsegen
