#pragma once

#include <string>
#include <vector>

namespace cibolo {

struct OutputFile {
    std::string path; ///< "-" is standard output
    std::string text;
    /// For a name that users give their own files too: one that exists is replaced only if it holds these words.
    std::string signature;
};
using OutputFiles = std::vector<OutputFile>;

/// `name` inside `directory`, spelt as briefly as the user would: "." adds nothing.
inline std::string pathIn(const std::string& directory, const std::string& name) {
    if (directory == "." || directory.empty() || name.starts_with('/')) return name;
    return directory + (directory.ends_with('/') ? "" : "/") + name;
}

} // namespace cibolo
