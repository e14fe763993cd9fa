// Views in the formats of --format.
#pragma once

#include "support/CommonOptions.hpp"
#include "support/view/View.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace cibolo::view {

/// A view as the command line knows it.
struct ViewName {
    std::string name;
    bool isGraph = false;
};

/// Throws UsageError unless `name` is one of `known`, and a graph if the format is DOT.
void checkViewName(std::string_view name, const std::vector<ViewName>& known, OutputFormat format);

/// Where --html writes: the file that it names, or the input's stem with ".html" in --out-dir.
std::string pagePath(const std::string& inputPath, const CommonOptions& options);

/// The views in the format and language of the options, with steps if they ask for them.
std::string render(const std::vector<View>& views, const CommonOptions& options);

/// The object that `render` writes as JSON, for a caller with more keys to add.
Data dataOf(const std::vector<View>& views, const CommonOptions& options);

} // namespace cibolo::view
