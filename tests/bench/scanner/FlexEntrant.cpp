#include "Entrant.hpp"
#include "frame/Checksum.hpp"

#include GENERATED

namespace {

/// Scans in place, which is flex's fastest way.
std::uint64_t scanText(char* text, std::size_t size) {
    YY_BUFFER_STATE buffer = yy_scan_buffer(text, size + 2);
    BEGIN(INITIAL);
    std::uint64_t sum = 0;
    while (const int kind = yylex()) sum = cibolo::bench::withToken(sum, kind, yytext, yyleng);
    yy_delete_buffer(buffer);
    return sum;
}

const bool entered = cibolo::bench::enter({WORKLOAD, MODE, scanText});

} // namespace
