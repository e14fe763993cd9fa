#pragma once

#include <fstream>
#include <stdexcept>
#include <string>

namespace cibolo::detail {

/// A file that the user named; "-" is standard input.
class InputFile {
public:
    struct Unreadable : std::runtime_error {
        using std::runtime_error::runtime_error;
    };

    /// Throws failure().
    explicit InputFile(const std::string& path);

    std::istream& stream();
    /// Says why the file could not be opened or read.
    Unreadable failure() const;

private:
    std::string path_;
    std::ifstream file_;
};

/// How messages name a path: "-" is "<stdin>".
inline std::string displayPath(const std::string& path) {
    return path == "-" ? "<stdin>" : path;
}

} // namespace cibolo::detail
