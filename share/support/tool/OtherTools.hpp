// Files that were written for a tool whose notation Cibolo does not read.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo {

/// Says what the file is and what to do, as in "is an ANTLR grammar; ...". `lines` are trimmed, and in lower case.
std::optional<std::string_view> describeOtherTool(const std::vector<std::string_view>& lines);

} // namespace cibolo
