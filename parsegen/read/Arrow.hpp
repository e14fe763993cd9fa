// The textbook's notation: E -> E + T | T
#pragma once

#include "parsegen/read/Reading.hpp"

namespace cibolo::parsegen {

/// The grammar is usable unless an error was reported.
std::optional<Grammar> readArrow(Reading& reading);

} // namespace cibolo::parsegen
