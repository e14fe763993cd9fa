// Views in the formats of --format.
#pragma once

#include "support/tool/CommonOptions.hpp"
#include "support/view/View.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace cibolo::view {

/// Throws UsageError for a view that is none of `names`, or that --format dot cannot draw.
[[noreturn]] void refuseView(std::string_view name, const std::vector<std::string>& names,
                             const std::vector<std::string>& graphs);

/// Searches a tool's table of views, whose entries have a `name` and `isGraph`. Throws UsageError.
template <class Kinds>
const auto& findView(std::string_view name, const Kinds& kinds, OutputFormat format) {
    std::vector<std::string> names;
    std::vector<std::string> graphs;
    for (const auto& kind : kinds) {
        if (kind.name == name && (kind.isGraph || format != OutputFormat::Dot)) return kind;
        names.emplace_back(kind.name);
        if (kind.isGraph) graphs.emplace_back(kind.name);
    }
    refuseView(name, names, graphs);
}

/// Where --html writes: the file that it names, or the input's stem with ".html" in --out-dir.
std::string pagePath(const std::string& inputPath, const CommonOptions& options);

/// The views in the format and language of the options, with steps if they ask for them.
std::string render(const std::vector<View>& views, const CommonOptions& options);

/// The object that `render` writes as JSON, for a caller with more keys to add.
Data dataOf(const std::vector<View>& views, const CommonOptions& options);

} // namespace cibolo::view
