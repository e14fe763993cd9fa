#include "Program.hpp"
#include "frame/Checksum.hpp"

#include <cstdio>
#include <cstring>
#include <functional>

/// What the actions add up.
static std::uint64_t effects;

#include GENERATED

namespace {

void scanPiece(std::string_view piece) {
    YY_BUFFER_STATE buffer = yy_scan_bytes(piece.data(), static_cast<int>(piece.size()));
    while (const int kind = yylex()) effects = cibolo::bench::withToken(effects, kind, yytext, yyleng);
    yy_delete_buffer(buffer);
}

std::uint64_t scan(std::string_view text, std::string& output) {
    effects = 0;
    FILE* const file = yyout = fmemopen(output.data(), output.size(), "w");
#ifdef BY_LINE
    for (std::size_t end = text.find('\n'); end != text.npos; end = text.find('\n')) {
        scanPiece(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
#else
    scanPiece(text);
#endif
    const auto written = static_cast<std::size_t>(ftell(file));
    fclose(file);
    yylex_destroy();
    return effects + std::hash<std::string_view>()({output.data(), written});
}

const bool entered = cibolo::bench::enter(cibolo::bench::Program{WORKLOAD, MODE, scan});

} // namespace
