// Files that are compiled into the tools, so that they run from anywhere. An empty path lists them, one a line.
#pragma once

#include <string_view>

namespace cibolo::embedded {

/// The text of share/skeletons/PATH.
std::string_view skeleton(std::string_view path);

/// The text of share/web/PATH.
std::string_view web(std::string_view path);

/// The text of runtime/PATH.
std::string_view runtime(std::string_view path);

} // namespace cibolo::embedded
