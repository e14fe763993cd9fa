#include "Entrant.hpp"
#include "frame/Checksum.hpp"

namespace {

/// It has one caller, so the compiler inlines it where it can.
unsigned nextToken(const unsigned char*& start, const unsigned char*& YYCURSOR, [[maybe_unused]] int& mode) {
    [[maybe_unused]] const unsigned char* YYMARKER = nullptr;
#include GENERATED
}

std::uint64_t scanText(char* text, std::size_t) {
    const unsigned char* start = nullptr;
    const unsigned char* cursor = reinterpret_cast<unsigned char*>(text);
    int mode = 0;
    std::uint64_t sum = 0;
    while (const unsigned kind = nextToken(start, cursor, mode))
        sum = cibolo::bench::withToken(sum, kind, reinterpret_cast<const char*>(start), cursor - start);
    return sum;
}

const bool entered = cibolo::bench::enter({WORKLOAD, MODE, scanText});

} // namespace
