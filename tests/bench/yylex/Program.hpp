// A scanner from programs/, whose actions do what people's do.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace cibolo::bench {

struct Program {
    std::string workload;
    std::string mode; ///< the tool that generated it
    /// Gives a checksum of the tokens, of the actions' effects, and of what they wrote over `output`.
    std::uint64_t (*scan)(std::string_view text, std::string& output);
};

/// Called before main.
bool enter(const Program& program);

} // namespace cibolo::bench
