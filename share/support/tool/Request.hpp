// What a front gives a tool. The command line is one front; an editor or a web page can be another.
#pragma once

#include "support/tool/Specification.hpp"

#include <functional>
#include <optional>

namespace cibolo {

/// The <svg> element for a graph in the DOT language, or nothing if it cannot be drawn.
using DrawGraph = std::function<std::optional<std::string>(const std::string& dot)>;

struct CommonRequest {
    std::vector<SavedFile> specification; ///< one file; only flex takes several
    std::string input;                    ///< the bytes that --run is tried on
    bool streams = false;                 ///< the front has streams in place of `input`: see Response::rest
    DrawGraph draw = [](const std::string&) { return std::nullopt; };
    std::function<void(const char* stage)> announce = [](const char*) {}; ///< told when each stage begins
    /// Shows a line for standard error at once, in the middle of Response::rest. Without it, the line is a closing
    /// remark.
    std::function<void(const std::string& line)> remark;
};

template <class Options>
struct Request : CommonRequest {
    Options options;
};

} // namespace cibolo
