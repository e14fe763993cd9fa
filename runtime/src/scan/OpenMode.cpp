#include "cibolo/OpenMode.hpp"

namespace cibolo {

std::string OpenMode::warning(const std::string& path) const {
    const std::string place = path + ':' + std::to_string(entry.line) + ':' + std::to_string(entry.column);
    return place + ": warning: the input ends inside mode '" + name + "', which was entered here\n";
}

} // namespace cibolo
