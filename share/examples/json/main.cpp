// Checks the JSON on standard input, and prints it indented.
#include "Parser.hpp"
#include "Scanner.hpp"

#include <iostream>
#include <iterator>
#include <string>

namespace {

void print(const Value& value, std::size_t indent) {
    if (!value.name.empty()) std::cout << value.name << ": ";
    if (value.kind == Value::Kind::Scalar) {
        std::cout << value.text;
        return;
    }
    const std::string_view brackets = value.kind == Value::Kind::Array ? "[]" : "{}";
    std::cout << brackets[0];
    for (const Value& part : value.parts) {
        std::cout << (&part == value.parts.data() ? "\n" : ",\n") << std::string(indent + 2, ' ');
        print(part, indent + 2);
    }
    if (!value.parts.empty()) std::cout << '\n' << std::string(indent, ' ');
    std::cout << brackets[1];
}

} // namespace

int main() {
    const std::string text(std::istreambuf_iterator<char>(std::cin), {});
    cibolo::ParseOptions options;
    options.maxDepth = 2000; // a Value is printed and destroyed by recursion
    json::Scanner scanner{text};
    const auto result = json::Parser{options}.parse(scanner);
    for (const auto& error : result.errors()) std::cerr << error << '\n';
    if (!result) return 1;
    print(*result, 0);
    std::cout << '\n';
}
