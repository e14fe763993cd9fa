#pragma once

#include "Position.hpp"

#include <string>

namespace cibolo {

/// A mode that was pushed and never popped, as by a comment that is not closed.
struct OpenMode {
    std::string name;
    Position entry; ///< of the token that pushed it

    /// A line for standard error, about the input that `path` names.
    std::string warning(const std::string& path) const;
};

} // namespace cibolo
