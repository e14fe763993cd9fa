// As much of C++'s statements as it takes to see that an action lacks a return.
#pragma once

#include <string_view>

namespace cibolo::parsegen {

/// What is assumed of a call to one of the user's functions.
enum class Calls { Return, MayNotReturn };

/// Whether control can plainly reach the end of the code. Where that is unsure, as with macros, the answer is no.
bool canFallOffEnd(std::string_view code, Calls calls);

} // namespace cibolo::parsegen
