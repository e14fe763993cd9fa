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
    for (const Notation notation : notationsOf(Tool::Lexgen))
        if (target == nameOf(notation)) return readScanner(notation, bytes);
    for (const Notation notation : notationsOf(Tool::Parsegen))
        if (target == nameOf(notation)) return readGrammar(notation, bytes);
    require(false, "the target is one that exists");
}

} // namespace cibolo::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const target = std::getenv("CIBOLO_FUZZ_TARGET");
    cibolo::fuzz::require(target != nullptr, "CIBOLO_FUZZ_TARGET is set, as tests/fuzz/run sets it");
    cibolo::fuzz::runTarget(target, {reinterpret_cast<const char*>(data), size});
    return 0;
}
