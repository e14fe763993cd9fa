// Views in the formats of --format.
#pragma once

#include "support/tool/CommonOptions.hpp"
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

/// The place of `name` in `known`. Throws UsageError unless it is there, and a graph if the format is DOT.
std::size_t placeOfView(std::string_view name, const std::vector<ViewName>& known, OutputFormat format);

/// The same search in a tool's own table, whose entries have a `name` and `traits`.
template <class Kinds>
const auto& findView(std::string_view name, const Kinds& kinds, OutputFormat format) {
    std::vector<ViewName> known;
    known.reserve(kinds.size());
    for (const auto& kind : kinds) known.push_back({std::string(kind.name), (kind.traits & kind.IsGraph) != 0});
    return kinds[placeOfView(name, known, format)];
}

/// Where --html writes: the file that it names, or the input's stem with ".html" in --out-dir.
std::string pagePath(const std::string& inputPath, const CommonOptions& options);

/// The views in the format and language of the options, with steps if they ask for them.
std::string render(const std::vector<View>& views, const CommonOptions& options);

/// The object that `render` writes as JSON, for a caller with more keys to add.
Data dataOf(const std::vector<View>& views, const CommonOptions& options);

} // namespace cibolo::view
