#pragma once

#include "lexgen/tables/ReplacementArrays.hpp"
#include "support/code/Template.hpp"

namespace cibolo::lexgen {

/// Sets the values of the skeleton scanner/replacements.cpp. An array that is not needed is an empty value.
void describeReplacements(const ReplacementArrays& arrays, TemplateValues& values);

} // namespace cibolo::lexgen
