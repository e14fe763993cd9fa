#include "cibolo/detail/Actions.hpp"

#include <stdexcept>
#include <string>

namespace cibolo::detail {

void failToReturn(const char* rule) {
    throw std::logic_error(std::string(rule) + ": the action ended without returning a value");
}

} // namespace cibolo::detail
