// flex's command line.
#pragma once

#include "lexgen/flex/read/FlexOptions.hpp"
#include "support/tool/CommandLine.hpp"

#include <string>
#include <string_view>

namespace cibolo::lexgen {

/// The release of flex whose files and interface lexgen follows.
inline constexpr std::string_view flexVersion = "2.6.4";

/// Whether lexgen was called by one of flex's names.
bool isFlexName(std::string_view program);

OptionGroup flexOptionGroup();

/// Spells out what flex would take for one of its own options, and drops a --header-file that names no file.
std::vector<std::string> spellOutFlexOptions(const std::vector<std::string>& words);

/// What --version prints under those names.
std::string flexVersionText(std::string_view program);

/// Throws UsageError, also for an option that is not supported.
FlexOptions readFlexOptions(const Arguments& arguments, const Invocation& invocation);

} // namespace cibolo::lexgen
