// lexgen's command line.
#pragma once

#include "lexgen/emit/Emit.hpp"
#include "lexgen/read/Read.hpp"
#include "lexgen/read/flex/FlexOptions.hpp"
#include "support/CommandLine.hpp"
#include "support/CommonOptions.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo::lexgen {

struct Options : CommonOptions {
    ReadOptions reading;
    ScanTask task = ScanTask::List;
    FlexOptions flex;
    std::optional<std::string> flexFlag; ///< one that was given, and that only a flex file can use
    std::vector<std::string> files;
};

std::vector<OptionGroup> optionGroups();
std::string helpText();
/// `program` is the name that lexgen was called by.
std::string versionText(std::string_view program);

/// Throws UsageError.
Options readOptions(const Arguments& arguments, std::string_view program);
/// Throws UsageError for an option that means nothing in this notation.
void checkOptionsFor(Notation notation, const Options& options);

} // namespace cibolo::lexgen
