// Bison takes the start of a word for the word, where no other word of its own starts so.
#pragma once

#include <string>
#include <string_view>

namespace cibolo::parsegen::yacc {

// Each gives the word in full, or unchanged if it is the start of none or of several.

/// `--name=x` gives `--name-prefix=x`, although parsegen also has --namespace.
std::string fullOption(const std::string& word);
/// `no-error=dep` gives `no-error=deprecated`.
std::string fullWarning(std::string_view word);
std::string fullReportThing(std::string_view word);
std::string fullFeature(std::string_view word);
std::string fullColour(std::string_view word);

} // namespace cibolo::parsegen::yacc
