// Runs the Imp program in the file that is named, or on standard input.
#include "Interpreter.hpp"
#include "Parser.hpp"
#include "Scanner.hpp"
#include "cibolo/SavedText.hpp"

#include <iostream>

int main(int argc, char** argv) {
    const std::string path = argc > 1 ? argv[1] : "-";
    std::string text;
    try {
        text = cibolo::cleanText(cibolo::readInput(path));
        cibolo::ScanOptions options;
        options.file = path;
        const auto result = imp::Parser{}.parse(imp::Scanner{text, options});
        for (const auto& error : result.errors()) cibolo::printMessage(std::cerr, text, error);
        if (!result) return 1;
        interpret(*result, std::cout);
    } catch (const ProgramError& error) {
        cibolo::printMessage(std::cerr, text, error.span, error.what());
        return 1;
    } catch (const std::runtime_error& error) {
        std::cerr << "imp: " << error.what() << '\n';
        return 2;
    }
}
