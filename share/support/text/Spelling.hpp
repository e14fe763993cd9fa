#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo {

/// The candidate that `name` is most likely a slip for, if any is near enough.
std::optional<std::string> closestName(std::string_view name, const std::vector<std::string>& candidates);

/// "did you mean 'x'?", or an empty string: ready for Diagnostic::fix.
std::string didYouMean(std::string_view name, const std::vector<std::string>& candidates);

} // namespace cibolo
