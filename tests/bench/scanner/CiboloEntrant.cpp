#include "Entrant.hpp"
#include "Scanner.hpp"
#include "frame/Checksum.hpp"

#include <fstream>

namespace {

template <class Input>
std::uint64_t checksumOf(Input&& input) {
    NAMESPACE::Scanner scanner{input};
    std::uint64_t sum = 0;
    for (const auto& token : scanner)
        sum =
            cibolo::bench::withToken(sum, static_cast<std::uint64_t>(token.kind), token.text.data(), token.text.size());
    return sum;
}

std::uint64_t scanText(char* text, std::size_t size) {
    return checksumOf(std::string_view(text, size));
}

std::uint64_t scanFile(const char* path) {
    return checksumOf(std::ifstream(path, std::ios::binary));
}

const bool entered = cibolo::bench::enter({WORKLOAD, "cibolo", scanText, scanFile});

} // namespace
