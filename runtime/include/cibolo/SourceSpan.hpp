// A piece of the input, and the file that it is in.
#pragma once

#include "Position.hpp"

#include <memory>
#include <string>
#include <string_view>

namespace cibolo {

/// Copies share one string, since every node of a tree has one.
class FileName {
public:
    FileName() = default;
    FileName(std::string name) : name_(std::make_shared<const std::string>(std::move(name))) {}
    FileName(const char* name) : FileName(std::string(name)) {}

    /// Empty if the input was given no name.
    std::string_view text() const { return name_ ? std::string_view(*name_) : std::string_view(); }

private:
    std::shared_ptr<const std::string> name_;
};

struct SourceSpan {
    Position begin;
    Position end; ///< just past the last character
    FileName file;
};

/// Prints "file:line:column" of its beginning, or "line:column" if the file has no name.
std::ostream& operator<<(std::ostream& out, const SourceSpan& span);

/// A mistake in the text that a scanner has noticed, such as a string that is never closed.
struct LexicalError {
    SourceSpan span;
    std::string message;
};

} // namespace cibolo
