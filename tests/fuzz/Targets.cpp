#include "tests/fuzz/Targets.hpp"

#include <cstdint>
#include <cstdlib>

namespace cibolo::fuzz {

void runTarget(std::string_view target, std::string_view bytes) {
    if (target == "scanner") return scanText(bytes);
    if (target == "parser") return parseTokens(bytes);
#ifdef CIBOLO_HAS_PEERS
    if (target == "yylex") return runYylex(bytes);
    if (target == "yyparse") return runYyparse(bytes);
#endif
    if (target == "bnf" || target == "arrow" || target == "yacc")
        return readGrammar(notationNamed(target, Tool::Parsegen), bytes);
    readScanner(notationNamed(target, Tool::Lexgen), bytes);
}

} // namespace cibolo::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const target = std::getenv("CIBOLO_FUZZ_TARGET");
    cibolo::fuzz::require(target != nullptr, "CIBOLO_FUZZ_TARGET is set, as tests/fuzz/run sets it");
    cibolo::fuzz::runTarget(target, {reinterpret_cast<const char*>(data), size});
    return 0;
}
