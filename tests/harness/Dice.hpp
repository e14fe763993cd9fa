// Random choices that are the same for a seed on every machine.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <random>
#include <string>
#include <vector>

namespace cibolo::testing {

class Dice {
public:
    explicit Dice(std::uint32_t seed) : random_(seed) {}

    std::size_t below(std::size_t bound) { return random_() % bound; }
    bool oneIn(std::size_t odds) { return below(odds) == 0; }
    std::string pick(const std::vector<std::string>& choices) { return choices[below(choices.size())]; }

private:
    std::mt19937 random_;
};

/// How many seeds to try: the usual number, unless this environment variable asks for another.
inline std::uint32_t seedCount(const char* variable, std::uint32_t usual) {
    const char* asked = std::getenv(variable);
    return asked ? static_cast<std::uint32_t>(std::stoul(asked)) : usual;
}

} // namespace cibolo::testing
