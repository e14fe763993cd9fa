#include "support/diagnostics/Failure.hpp"
#include "support/system/Files.hpp"
#include "support/tool/Specification.hpp"

#include <array>
#include <cstdio>
#include <cstring>
#include <memory>

namespace cibolo {

std::string readBytes(const std::string& path, std::size_t stopAfter) {
    const auto fail = [&] {
        const char* reason = errno == EISDIR ? "it is a directory, not a file" : std::strerror(errno);
        throw IoError("cannot read " + displayPath(path) + ": " + reason);
    };
    const auto closeUnlessStdin = [](std::FILE* file) { return file == stdin ? 0 : std::fclose(file); };
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(path == "-" ? stdin : std::fopen(path.c_str(), "rb"),
                                                               closeUnlessStdin);
    if (!file) fail();
    std::string bytes;
    std::array<char, 1U << 16U> block{};
    while (bytes.size() <= stopAfter && std::feof(file.get()) == 0) {
        bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file.get()));
        if (std::ferror(file.get()) != 0) fail();
    }
    return bytes;
}

} // namespace cibolo
