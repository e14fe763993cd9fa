// Runs the Imp program in the file that is named, or on standard input.
#include "Interpreter.hpp"
#include "Parser.hpp"
#include "Scanner.hpp"
#include "cibolo/SavedText.hpp"

#include <iostream>

int main(int argc, char** argv) {
    const std::string path = argc > 1 ? argv[1] : "-";
    try {
        const std::string text = cibolo::cleanText(cibolo::readInput(path));
        imp::Scanner scanner{text};
        Program program;
        const auto result = imp::Parser{}.parse(scanner, program);
        for (const auto& error : result.errors()) std::cerr << path << ':' << error << '\n';
        if (!result) return 1;
        interpret(program, std::cout);
    } catch (const ProgramError& error) {
        std::cerr << path << ':' << error.position << ": error: " << error.what() << '\n';
        return 1;
    } catch (const std::runtime_error& error) {
        std::cerr << "imp: " << error.what() << '\n';
        return 2;
    }
}
