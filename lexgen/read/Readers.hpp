// The readers of the notations that are read as characters. Each fills in the Reading's Spec.
#pragma once

#include "lexgen/read/Reading.hpp"

namespace cibolo::lexgen {

void readCim(Reading& reading);
void readSets(Reading& reading);
void readDefinitions(Reading& reading);

} // namespace cibolo::lexgen
