#include "cibolo/detail/InputFile.hpp"

#include <cerrno>
#include <iostream>
#include <system_error>

namespace cibolo::detail {

InputFile::InputFile(const std::string& path) : path_(path) {
    if (path == "-") {
        std::ios::sync_with_stdio(false); // or std::cin would give a pipe's text a byte at a time
        return;
    }
    file_.open(path, std::ios::binary);
    if (!file_) throw failure();
}

std::istream& InputFile::stream() {
    return path_ == "-" ? std::cin : file_;
}

InputFile::Unreadable InputFile::failure() const {
    const std::string cause = std::generic_category().message(errno);
    return Unreadable("cannot read " + displayPath(path_) + ": " + cause);
}

} // namespace cibolo::detail
