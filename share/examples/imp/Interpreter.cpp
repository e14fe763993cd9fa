#include "Interpreter.hpp"

#include <optional>
#include <ostream>

namespace {

using Number = std::int64_t;

/// Arithmetic wraps round, as unsigned numbers do.
Number calculate(const Node& operation, Number a, Number b) {
    const std::string_view sign = operation.text;
    const auto x = static_cast<std::uint64_t>(a);
    const auto y = static_cast<std::uint64_t>(b);
    if (sign == "+" || sign == "-" || sign == "*")
        return static_cast<Number>(sign == "+" ? x + y : sign == "-" ? x - y : x * y);
    if (sign == "/" || sign == "%") {
        if (b == 0) throw ProgramError(operation.position, "division by zero");
        if (b == -1) return sign == "/" ? static_cast<Number>(0 - x) : 0;
        return sign == "/" ? a / b : a % b;
    }
    if (a == b) return sign == "==" || sign == "<=" || sign == ">=";
    return sign == "!=" || sign[0] == (a < b ? '<' : '>');
}

class Interpreter {
public:
    Interpreter(const Program& program, std::ostream& out) : program_(program), out_(out) {}

    /// Gives the value of the `return` that ended them, if one did.
    std::optional<Number> runBlock(const Nodes& statements) {
        const std::size_t outer = variables_.size();
        std::optional<Number> returned;
        for (auto statement = statements.begin(); statement != statements.end() && !returned; ++statement)
            returned = run(**statement);
        variables_.resize(outer);
        return returned;
    }

private:
    struct Variable {
        std::string_view name;
        Number value;
    };

    std::optional<Number> run(const Node& statement) {
        const Nodes& parts = statement.parts;
        switch (statement.kind) {
        case Kind::Block: return runBlock(parts);
        case Kind::Declare: variables_.push_back({statement.text, evaluate(*parts[0])}); break;
        case Kind::Assign: variable(statement) = evaluate(*parts[0]); break;
        case Kind::Print: print(parts); break;
        case Kind::Return: return evaluate(*parts[0]);
        case Kind::If:
            if (evaluate(*parts[0]) != 0) return run(*parts[1]);
            return parts.size() > 2 ? run(*parts[2]) : std::nullopt;
        case Kind::While:
            while (evaluate(*parts[0]) != 0)
                if (const std::optional<Number> returned = run(*parts[1])) return returned;
            break;
        default: evaluate(statement);
        }
        return std::nullopt;
    }

    Number evaluate(const Node& expression) {
        const Nodes& parts = expression.parts;
        if (expression.kind == Kind::Number) return expression.number;
        if (expression.kind == Kind::Variable) return variable(expression);
        if (expression.kind == Kind::Call) return call(expression);
        const Number first = evaluate(*parts[0]);
        if (expression.kind == Kind::Unary)
            return expression.text == "!" ? first == 0 : calculate(expression, 0, first);
        if (expression.text == "&&") return first != 0 && evaluate(*parts[1]) != 0;
        if (expression.text == "||") return first != 0 || evaluate(*parts[1]) != 0;
        return calculate(expression, first, evaluate(*parts[1]));
    }

    void print(const Nodes& parts) {
        std::string line;
        for (const NodePtr& part : parts) {
            if (&part != parts.data()) line += ' ';
            line += part->kind == Kind::Text ? std::string(part->text) : std::to_string(evaluate(*part));
        }
        out_ << line << '\n';
    }

    /// A function sees only its own variables.
    Number& variable(const Node& use) {
        for (auto known = variables_.rbegin(); known != variables_.rend(); ++known)
            if (known->name == use.text) return known->value;
        throw ProgramError(use.position, "no variable is called '" + std::string(use.text) + "'");
    }

    Number call(const Node& use) {
        constexpr std::size_t deepest = 8000;
        const auto found = program_.functions.find(use.text);
        if (found == program_.functions.end())
            throw ProgramError(use.position, "no function is called '" + std::string(use.text) + "'");
        const auto& [parameters, body] = found->second;
        if (parameters.size() != use.parts.size())
            throw ProgramError(use.position, "the number of arguments must be " + std::to_string(parameters.size()));
        Interpreter callee(program_, out_);
        callee.depth_ = depth_ + body->height;
        if (callee.depth_ > deepest) throw ProgramError(use.position, "too many calls are in progress");
        for (std::size_t index = 0; index < parameters.size(); ++index)
            callee.variables_.push_back({parameters[index].text, evaluate(*use.parts[index])});
        return callee.run(*body).value_or(0);
    }

    const Program& program_;
    std::ostream& out_;
    std::vector<Variable> variables_;
    std::size_t depth_ = 0; ///< the heights of the functions in progress, which bound the recursion
};

} // namespace

void interpret(const Program& program, std::ostream& out) {
    Interpreter(program, out).runBlock(program.statements);
}
