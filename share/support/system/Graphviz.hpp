#pragma once

#include <optional>
#include <string>

namespace cibolo {

/// The <svg> element that Graphviz's `dot`, found on PATH, draws. Nothing if it is absent, fails or takes too long.
std::optional<std::string> drawWithGraphviz(const std::string& dot);

} // namespace cibolo
