// lexgen's command line.
#pragma once

#include "lexgen/emit/Emit.hpp"
#include "lexgen/read/Read.hpp"
#include "support/CommandLine.hpp"
#include "support/CommonOptions.hpp"

#include <string>
#include <vector>

namespace cibolo::lexgen {

struct Options : CommonOptions {
    ReadOptions reading;
    ScanTask task = ScanTask::List;
    std::vector<std::string> files;
};

std::vector<OptionGroup> optionGroups();
std::string helpText();

/// Throws UsageError.
Options readOptions(const Arguments& arguments);
/// Throws UsageError for an option that means nothing in this notation.
void checkOptionsFor(Notation notation, const Options& options);

} // namespace cibolo::lexgen
