// flex's command line.
#pragma once

#include "lexgen/read/flex/FlexOptions.hpp"
#include "support/CommandLine.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace cibolo::lexgen {

/// The release of flex whose files and interface lexgen follows.
inline constexpr std::string_view flexVersion = "2.6.4";

/// Whether lexgen was called by one of flex's names.
bool isFlexName(std::string_view program);

OptionGroup flexOptionGroup();

/// The first of the arguments that only a flex file can use, as the user might spell it.
std::optional<std::string> firstFlexOption(const Arguments& arguments);

/// Throws UsageError, also for an option that is not supported.
FlexOptions readFlexOptions(const Arguments& arguments, std::string_view program);

} // namespace cibolo::lexgen
