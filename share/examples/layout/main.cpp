// Prints each statement of a file as a tree, after the lines that it covers.
#include "Parser.hpp"
#include "Scanner.hpp"
#include "cibolo/SavedText.hpp"

#include <iostream>

int main(int argc, char** argv) try {
    const std::string path = argc > 1 ? argv[1] : "-";
    const std::string text = cibolo::cleanText(cibolo::readInput(path));
    cibolo::ScanOptions options;
    options.file = path;
    const auto result = blocks::Parser{}.parse(blocks::Scanner{text, options});
    for (const auto& error : result.errors()) cibolo::printMessage(std::cerr, text, error);
    if (!result) return 1;
    for (const blocks::ast::Statement& statement : *result)
        std::cout << statement.span().begin << " to " << statement.span().end << ' ' << statement << '\n';
} catch (const std::exception& error) {
    std::cerr << "blocks: " << error.what() << '\n';
    return 2;
}
