// A piece of the input, and the file that it is in.
#pragma once

#include "Position.hpp"

#include <string>
#include <string_view>
#include <utility>

namespace cibolo {

/// Copies share one string, since every node of a tree has one.
/// std::shared_ptr would do, but its header makes each file that includes a parser a tenth slower to compile.
class FileName {
public:
    FileName() = default;
    FileName(std::string name);
    FileName(const char* name) : FileName(std::string(name)) {}
    FileName(const FileName& other) : shared_(other.shared_) {
        if (shared_) addOwner(*shared_);
    }
    FileName(FileName&& other) noexcept : shared_(std::exchange(other.shared_, nullptr)) {}
    FileName& operator=(FileName other) noexcept {
        std::swap(shared_, other.shared_);
        return *this;
    }
    ~FileName() {
        if (shared_) removeOwner(shared_);
    }

    /// Empty if the input was given no name.
    std::string_view text() const;

private:
    struct Shared;
    static void addOwner(Shared& shared);
    static void removeOwner(Shared* shared);

    Shared* shared_ = nullptr;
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
