// lexgen's listing as the input of --run.
#pragma once

#include "cibolo/ParseRecord.hpp"
#include "parsegen/grammar/Grammar.hpp"
#include "support/text/Source.hpp"

namespace cibolo::parsegen {

bool isListing(std::string_view text);

/// Gives each token its terminal, as the link of a compiled pair does. Throws Failure for a damaged listing.
ParseRecord linkListing(const Grammar& grammar, const Source& input);

} // namespace cibolo::parsegen
