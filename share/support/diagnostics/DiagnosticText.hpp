#pragma once

#include "support/diagnostics/Diagnostics.hpp"
#include "support/text/Source.hpp"

#include <string>

namespace cibolo {

enum class Colour { Off, On };

/// The diagnostics in file order, as a compiler prints them: place and message, source line, caret, notes, fix.
std::string renderDiagnostics(const Diagnostics& diagnostics, const Source& source, Colour colour = Colour::Off);

} // namespace cibolo
