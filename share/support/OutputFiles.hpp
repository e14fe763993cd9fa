#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cibolo {

struct OutputFile {
    std::string path;
    std::string text;
};

using OutputFiles = std::vector<OutputFile>;

/// `name` inside `directory`, spelt as briefly as the user would: "." adds nothing.
std::string pathIn(const std::string& directory, const std::string& name);

/// Writes all of the files or, throwing IoError, leaves the old ones whole. Missing directories are made; links,
/// devices and open descriptors are written through; the path "-" is standard output. No file may be one of `inputs`.
void writeOutputs(const OutputFiles& files, const std::vector<std::string>& inputs);

/// Throws IoError if standard output does not take the text.
void writeStandardOutput(std::string_view text);

} // namespace cibolo
