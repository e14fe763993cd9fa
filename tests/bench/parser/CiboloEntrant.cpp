// The Makefile defines NAMESPACE and ENTRY.
#include "Parser.hpp"
#include "Scanner.hpp"

Value ENTRY(char* text, std::size_t size) {
    NAMESPACE::Scanner scanner{std::string_view(text, size)};
    return *NAMESPACE::Parser{}.parse(scanner);
}
