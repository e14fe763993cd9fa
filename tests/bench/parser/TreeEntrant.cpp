// The Makefile defines SCANNER, PARSER and ENTRY.
#include "Parser.hpp"
#include "Scanner.hpp"
#include "Trees.hpp"

std::uint64_t ENTRY(char* text, std::size_t size, Walk walk) {
    SCANNER scanner{std::string_view(text, size)};
    return checksumOf(PARSER{}.parse(scanner)->root(), walk);
}
