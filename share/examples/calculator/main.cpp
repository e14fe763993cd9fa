// Prints the value of each line of standard input, as soon as the line is typed.
#include "Parser.hpp"
#include "Scanner.hpp"

#include <iostream>

int main() {
    calc::Scanner scanner{std::cin};
    return calc::Parser{}.parse(scanner) ? 0 : 1;
}
