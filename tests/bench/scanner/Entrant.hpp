// One scanner of one workload. Each gives the checksum of the tokens that it pulls, one call for each.
#pragma once

#include <cstddef>
#include <cstdint>

namespace cibolo::bench {

struct Entrant {
    const char* workload;
    const char* mode;
    /// Two NULs follow the text. flex may write to it, and puts back what it changed.
    std::uint64_t (*scanText)(char* text, std::size_t size);
    std::uint64_t (*scanFile)(const char* path) = nullptr;
    /// Also asks for every token's position, and adds up its line and column in `places`.
    std::uint64_t (*scanWithPositions)(char* text, std::size_t size, std::uint64_t& places) = nullptr;
};

/// Call it to initialise a static.
bool enter(const Entrant& entrant);

} // namespace cibolo::bench
