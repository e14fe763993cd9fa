// Parses standard input as a stream, for the measure of memory.
#include "layered/Parser.hpp"
#include "layered/Scanner.hpp"

#include <iostream>

int main() {
    std::ios::sync_with_stdio(false);
    cibolo::ParseOptions options;
    options.textLifetime = cibolo::TextLifetime::Action;
    bench_layered::Scanner scanner{std::cin};
    return bench_layered::Parser{options}.parse(scanner) ? 0 : 1;
}
