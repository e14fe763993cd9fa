#include "cibolo/ScanError.hpp"

#include <string>

namespace cibolo {

ScanError::ScanError(Reason reason, Position position)
    : std::runtime_error(std::to_string(position.line) + ':' + std::to_string(position.column) + ": " +
                         (reason == Reason::ReadFailed ? "the input cannot be read" : "the token is too long")),
      reason_(reason), position_(position) {}

} // namespace cibolo
