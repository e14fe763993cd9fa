// Reading and writing what the user names. The path "-" is standard input or output. Failures are thrown as IoError.
#pragma once

#include "support/code/OutputFile.hpp"

#include <cerrno>
#include <cstdint>

namespace cibolo {

/// The bytes of a file as they are; reading stops soon after `stopAfter` of them.
std::string readBytes(const std::string& path, std::size_t stopAfter = SIZE_MAX);

/// What becomes of a file that already has the right text. Keeping it keeps its time, which is what make goes by.
enum class UnchangedFiles { Rewrite, Keep };

/// Writes all of the files, or leaves the old ones whole. Missing directories are made. Links, devices and open
/// descriptors are written through. No file may be one of `inputs`.
void writeOutputs(const OutputFiles& files, const std::vector<std::string>& inputs,
                  UnchangedFiles unchanged = UnchangedFiles::Rewrite);

void writeStandardOutput(std::string_view text);

[[noreturn]] void failToWrite(const std::string& path, int error = errno);

} // namespace cibolo
