#include "Entrant.hpp"
#include "Scanner.hpp"
#include "frame/Checksum.hpp"

#include <fstream>

namespace {

std::uint64_t withToken(std::uint64_t sum, const NAMESPACE::Token& token) {
    return cibolo::bench::withToken(sum, static_cast<std::uint64_t>(token.kind), token.text.data(), token.text.size());
}

template <class Input>
std::uint64_t checksumOf(Input&& input) {
    NAMESPACE::Scanner scanner{input};
    std::uint64_t sum = 0;
    for (const auto& token : scanner) sum = withToken(sum, token);
    return sum;
}

std::uint64_t scanText(char* text, std::size_t size) {
    return checksumOf(std::string_view(text, size));
}

std::uint64_t scanFile(const char* path) {
    return checksumOf(std::ifstream(path, std::ios::binary));
}

std::uint64_t scanWithPositions(char* text, std::size_t size, std::uint64_t& places) {
    NAMESPACE::Scanner scanner{std::string_view(text, size)};
    std::uint64_t sum = 0;
    std::uint64_t placeSum = 0;
    for (const auto& token : scanner) {
        sum = withToken(sum, token);
        const cibolo::Position position = scanner.position(token);
        placeSum += position.line + position.column;
    }
    places = placeSum;
    return sum;
}

const bool entered = cibolo::bench::enter({WORKLOAD, "cibolo", scanText, scanFile, scanWithPositions});

} // namespace
