#pragma once

#include "Position.hpp"

#include <stdexcept>

namespace cibolo {

/// Thrown where a scanner cannot go on. Text that matches no rule is not such a case: it is a token.
class ScanError : public std::runtime_error {
public:
    enum class Reason { ReadFailed, TokenTooLong };

    ScanError(Reason reason, Position position);

    Reason reason() const { return reason_; }
    /// The start of the token that was being scanned.
    Position position() const { return position_; }

private:
    Reason reason_;
    Position position_;
};

} // namespace cibolo
