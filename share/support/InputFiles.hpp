// Reading what the user names. The path "-" is standard input. Failures are thrown as IoError.
#pragma once

#include "support/Limits.hpp"
#include "support/Source.hpp"

#include <cstddef>
#include <cstdint>
#include <string>

namespace cibolo {

/// How messages name a path: "-" is "<stdin>".
std::string displayPath(const std::string& path);

/// The bytes of a file as they are; reading stops soon after `stopAfter` of them.
std::string readBytes(const std::string& path, std::size_t stopAfter = SIZE_MAX);

/// Text to try a specification on, cleaned as a generated main cleans it.
std::string readText(const std::string& path);

/// A specification after normaliseText, its 8-bit bytes untouched. Refuses an empty, binary or oversized file.
Source readSource(const std::string& path, const Limits& limits);

} // namespace cibolo
