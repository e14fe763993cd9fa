#include "lexgen/emit/EmitReplacements.hpp"

#include "support/code/CodeText.hpp"

#include <fmt/core.h>

namespace cibolo::lexgen {
namespace {

std::string rowOf(const detail::Replacement& replacement) {
    return fmt::format("{}, {}, {}", replacement.firstPart, replacement.partCount, replacement.start);
}

std::string rowOf(const detail::ReplacementPart& part) {
    constexpr const char* kinds[] = {"Text", "Lexeme", "Capture", "Line"};
    constexpr const char* changes[] = {"None", "Upper", "Lower"};
    if (part.kind == detail::ReplacementPart::Kind::Text) return "Part::Text, " + viewLiteral(part.text);
    return fmt::format("Part::{}, {{}}, CaseChange::{}, {}", kinds[static_cast<std::size_t>(part.kind)],
                       changes[static_cast<std::size_t>(part.change)], part.capture);
}

std::string rowOf(const detail::CaptureStep& step) {
    constexpr const char* kinds[] = {"Read", "Fork", "Jump", "Open", "Close", "BeginRound", "EndRound", "Accept"};
    return fmt::format("Step::{}, {}, {}", kinds[static_cast<std::size_t>(step.kind)], step.first, step.second);
}

std::string rowOf(const detail::CasedLetter& letter) {
    return fmt::format("{:#x}, {:#x}, {:#x}", std::uint32_t{letter.code}, std::uint32_t{letter.upper},
                       std::uint32_t{letter.lower});
}

template <class Item>
std::string rowsOf(const std::vector<Item>& items) {
    std::string text;
    for (const Item& item : items) text += "{" + rowOf(item) + "},\n";
    return text;
}

} // namespace

void describeReplacements(const ReplacementArrays& arrays, TemplateValues& values) {
    values.set("replacements", rowsOf(arrays.ofRule))
        .set("parts", rowsOf(arrays.parts))
        .set("steps", rowsOf(arrays.captures.steps))
        .set("bounds", numberRows(arrays.captures.bounds))
        .set("letters", rowsOf(arrays.letters))
        .set("letterCount", arrays.letters.size());
}

} // namespace cibolo::lexgen
