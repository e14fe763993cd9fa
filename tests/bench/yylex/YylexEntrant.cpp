#include "frame/Checksum.hpp"
#include "scanner/Entrant.hpp"

#include GENERATED

namespace {

std::uint64_t scanAll() {
    std::uint64_t sum = 0;
    while (const int kind = yylex()) sum = cibolo::bench::withToken(sum, kind, yytext, yyleng);
    yylex_destroy();
    return sum;
}

std::uint64_t scanText(char* text, std::size_t size) {
    yy_scan_buffer(text, size + 2);
    return scanAll();
}

std::uint64_t scanFile(const char* path) {
    FILE* file = yyin = fopen(path, "rb");
    const std::uint64_t sum = scanAll();
    fclose(file);
    return sum;
}

const bool entered = cibolo::bench::enter({WORKLOAD, MODE, scanText, scanFile});

} // namespace
