// Random choices that are the same for a seed on every machine, as those of the standard's distributions are not.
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

    unsigned below(std::size_t bound) { return static_cast<unsigned>(random_() % bound); }
    bool oneIn(std::size_t odds) { return below(odds) == 0; }
    template <class List>
    const auto& among(const List& list) {
        return list[below(list.size())];
    }
    /// The same for texts that are listed in the call.
    std::string pick(const std::vector<std::string>& choices) { return among(choices); }

private:
    std::mt19937 random_;
};

/// How many seeds to try: the usual number, unless this environment variable asks for another.
inline std::uint32_t seedCount(const char* variable, std::uint32_t usual) {
    const char* asked = std::getenv(variable);
    return asked ? static_cast<std::uint32_t>(std::stoul(asked)) : usual;
}

} // namespace cibolo::testing
