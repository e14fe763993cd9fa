#pragma once

#include "support/Diagnostics.hpp"
#include "support/Source.hpp"

#include <string>

namespace cibolo {

enum class Colour { Off, On };

/// The diagnostics in file order, as a compiler prints them: place and message, source line, caret, notes, fix.
std::string renderDiagnostics(const Diagnostics& diagnostics, const Source& source, Colour colour = Colour::Off);

} // namespace cibolo
