#include "Interpreter.hpp"

#include <charconv>
#include <map>
#include <ostream>

namespace {

using namespace imp::ast;
using cibolo::AstToken;

using Value = std::int64_t;
/// What a statement gives: the value of the `return` that ended it, if one did.
using Returned = std::optional<Value>;
using Functions = std::map<std::string_view, const Function*>;

/// Arithmetic wraps round, as unsigned numbers do.
Value calculate(const AstToken& operation, Value a, Value b) {
    const std::string_view sign = operation.text;
    const auto x = static_cast<std::uint64_t>(a);
    const auto y = static_cast<std::uint64_t>(b);
    if (sign == "+") return static_cast<Value>(x + y);
    if (sign == "-") return static_cast<Value>(x - y);
    if (sign == "*") return static_cast<Value>(x * y);
    if (sign == "/" || sign == "%") {
        if (b == 0) throw ProgramError(operation.span, "division by zero");
        if (b == -1) return sign == "/" ? static_cast<Value>(0 - x) : 0;
        return sign == "/" ? a / b : a % b;
    }
    if (a == b) return sign == "==" || sign == "<=" || sign == ">=";
    return sign == "!=" || sign[0] == (a < b ? '<' : '>');
}

/// One call of a function, or the program itself. It has a case of `run` or `evaluate` for each struct.
class Frame {
public:
    Frame(const Functions& functions, std::ostream& out, std::size_t depth)
        : functions_(functions), out_(out), depth_(depth) {}

    /// A tree may be of any depth, but the stack that walks it is not.
    template <class... Labels>
    Returned run(const cibolo::AstNode<Labels...>& node) {
        if (++depth_ > deepest) throw ProgramError(node.span(), "this is nested too deeply");
        const Returned returned = node.visit([&](const auto& statement) { return run(statement); });
        --depth_;
        return returned;
    }

private:
    static constexpr std::size_t deepest = 5000;

    Returned run(const Function&) { return {}; }
    Returned run(const Return& statement) { return evaluate(statement.value); }
    Returned run(const If& statement) {
        if (evaluate(statement.test) != 0) return run(statement.yes);
        return statement.no ? run(*statement.no) : Returned();
    }
    Returned run(const While& loop) {
        while (evaluate(loop.test) != 0)
            if (const Returned returned = run(loop.body)) return returned;
        return {};
    }
    Returned run(const Block& block) {
        const std::size_t outer = variables_.size();
        Returned returned;
        for (auto statement = block.statements.begin(); statement != block.statements.end() && !returned; ++statement)
            returned = run(*statement);
        variables_.resize(outer);
        return returned;
    }
    Returned run(const Declare& statement) {
        variables_.emplace_back(statement.name.text, evaluate(statement.value));
        return {};
    }
    Returned run(const Assign& statement) {
        variable(statement.name) = evaluate(statement.value);
        return {};
    }
    Returned run(const Call& call) {
        evaluate(call);
        return {};
    }
    Returned run(const Print& statement) {
        std::string line;
        for (const auto& value : statement.values)
            line += ' ' + value.visit(
                              [](const Text& text) { return text.quoted.text.substr(1, text.quoted.text.size() - 2); },
                              [&](const auto& expression) { return std::to_string(evaluate(expression)); });
        out_ << line.substr(1) << '\n';
        return {};
    }

    Value evaluate(const Expr& node) {
        if (++depth_ > deepest) throw ProgramError(node.span(), "this is nested too deeply");
        const Value value = node.visit([&](const auto& expression) { return evaluate(expression); });
        --depth_;
        return value;
    }
    Value evaluate(const Variable& use) { return variable(use.name); }
    Value evaluate(const Unary& unary) {
        return unary.sign.text == "!" ? evaluate(unary.a) == 0 : calculate(unary.sign, 0, evaluate(unary.a));
    }
    Value evaluate(const Logical& logical) {
        if (logical.sign.text == "&&") return evaluate(logical.a) != 0 && evaluate(logical.b) != 0;
        return evaluate(logical.a) != 0 || evaluate(logical.b) != 0;
    }
    Value evaluate(const Binary& binary) {
        const Value first = evaluate(binary.a);
        return calculate(binary.sign, first, evaluate(binary.b));
    }
    static Value evaluate(const Number& number) {
        const std::string& digits = number.digits.text;
        Value value = 0;
        if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc())
            throw ProgramError(number.span, "this number is too large");
        return value;
    }
    Value evaluate(const Call& call) {
        const auto found = functions_.find(call.name.text);
        if (found == functions_.end())
            throw ProgramError(call.name.span, "no function is called '" + call.name.text + "'");
        const std::vector<AstToken>& parameters = found->second->parameters;
        if (parameters.size() != call.arguments.size())
            throw ProgramError(call.span, "the number of arguments must be " + std::to_string(parameters.size()));
        if (depth_ > deepest - 100) throw ProgramError(call.span, "too many calls are in progress");
        Frame callee(functions_, out_, depth_ + 1);
        for (std::size_t index = 0; index < parameters.size(); ++index)
            callee.variables_.emplace_back(parameters[index].text, evaluate(call.arguments[index]));
        return callee.run(found->second->body).value_or(0);
    }

    /// A function sees only its own variables.
    Value& variable(const AstToken& name) {
        for (auto known = variables_.rbegin(); known != variables_.rend(); ++known)
            if (known->first == name.text) return known->second;
        throw ProgramError(name.span, "no variable is called '" + name.text + "'");
    }

    const Functions& functions_;
    std::ostream& out_;
    std::vector<std::pair<std::string_view, Value>> variables_;
    std::size_t depth_;
};

} // namespace

void interpret(const Program& program, std::ostream& out) {
    Functions functions;
    for (const auto& item : program.items) {
        const auto* const function = item.as<Function>();
        if (function && !functions.try_emplace(function->name.text, function).second)
            throw ProgramError(function->name.span, "'" + function->name.text + "' is defined twice");
    }
    Frame frame(functions, out, 0);
    for (const auto& item : program.items)
        if (frame.run(item)) return;
}
