// The input is a script for the actions, a NUL and a text. Our generated code must see all that the real tool's does.
#include "tests/fuzz/Targets.hpp"

#include "trial.h"

#include <algorithm>
#include <vector>

extern "C" {
void scan_with_flex(trial*);
void scan_with_defaults(trial*);
void scan_with_short_lanes(trial*);
void parse_with_bison_none(trial*);
void parse_with_bison_full(trial*);
void parse_with_bison_glr(trial*);
void parse_with_parsegen_glr(trial*);
void parse_with_parsegen_none(trial*);
void parse_with_parsegen_full(trial*);
}

namespace cibolo::fuzz {
namespace {

/// The text is repeated until it has `leastLength` bytes.
std::uint64_t digestOf(void (*run)(trial*), std::string_view bytes, std::size_t leastLength) {
    const auto [script, piece] = splitAtNul(bytes);
    std::string text(piece);
    while (!piece.empty() && text.size() < leastLength) text += piece;
    // At each NUL, flex's scanner reads its token again from the start, so a long text of them takes it minutes.
    std::replace(text.begin() + static_cast<std::ptrdiff_t>(piece.size()), text.end(), '\0', '\1');
    // With no spare capacity, a read past the end is a read past the allocation.
    std::vector<char> exact(text.c_str(), text.c_str() + text.size() + 1);
    exact.reserve(exact.size() + 1);
    exact.push_back('\0');
    trial trial{exact.data(), text.size(), reinterpret_cast<const unsigned char*>(script.data()), script.size(), 0, 0};
    run(&trial);
    return trial.digest;
}

} // namespace

void runYylex(std::string_view bytes) {
    // By default, scanning ahead starts at 8 KB. That is slow to reach, so most runs have shorter lanes instead.
    const bool usesDefaults = Choices(bytes).below(256) == 0;
    const std::size_t length = usesDefaults ? 9'000 : 0;
    const std::uint64_t ours = digestOf(usesDefaults ? scan_with_defaults : scan_with_short_lanes, bytes, length);
    require(ours == digestOf(scan_with_flex, bytes, length), "yylex does what flex's does");
}

void runYyparse(std::string_view bytes) {
    Choices choices(bytes);
    const bool corrects = choices.below(2) == 0;
    // The stack first grows at 200 entries.
    const std::size_t length = choices.below(8) == 0 ? 700 : 0;
    const std::uint64_t ours = digestOf(corrects ? parse_with_parsegen_full : parse_with_parsegen_none, bytes, length);
    require(ours == digestOf(corrects ? parse_with_bison_full : parse_with_bison_none, bytes, length),
            "yyparse does what bison's does");
    require(digestOf(parse_with_parsegen_glr, bytes, length) == digestOf(parse_with_bison_glr, bytes, length),
            "a GLR parser does what bison's does");
}

} // namespace cibolo::fuzz
