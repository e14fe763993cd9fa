// parsegen's command line.
#pragma once

#include "parsegen/lr/Automaton.hpp"
#include "support/CommandLine.hpp"
#include "support/CommonOptions.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace cibolo::parsegen {

struct Options : CommonOptions {
    std::string file;
    std::optional<LrAlgorithm> algorithm; ///< none: the notation's default, unless `topDown`
    bool topDown = false;                 ///< --algorithm ll1
    std::optional<std::size_t> sentences; ///< --generate
    std::uint64_t seed = 1;
};

std::vector<OptionGroup> optionGroups();
std::string helpText();

/// Throws UsageError.
Options readOptions(const Arguments& arguments);

} // namespace cibolo::parsegen
