// Comparing the names and texts of tokens. Only ASCII letters have a case here.
#pragma once

#include <cstddef>
#include <string_view>

namespace cibolo::detail {

constexpr bool equalButForCase(std::string_view one, std::string_view other) {
    if (one.size() != other.size()) return false;
    const auto folded = [](char byte) { return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte; };
    for (std::size_t index = 0; index < one.size(); ++index)
        if (folded(one[index]) != folded(other[index])) return false;
    return true;
}

/// Whether the word is the name, or a part of it between underscores: BEGIN and KW_BEGIN are named after `begin`.
constexpr bool isNamedAfter(std::string_view name, std::string_view word) {
    for (std::size_t start = 0; start + word.size() <= name.size(); ++start) {
        const std::size_t end = start + word.size();
        const bool isPart = (start == 0 || name[start - 1] == '_') && (end == name.size() || name[end] == '_');
        if (isPart && equalButForCase(name.substr(start, word.size()), word)) return !word.empty();
    }
    return false;
}

/// A reader of lexgen's listing takes a token that is named after its lexeme for a keyword in any case. Where that
/// would mislead it, the line has one of these as a fourth field. The first is followed by the rule's text.
constexpr std::string_view anyCaseRemark = "any case of ";
constexpr std::string_view thisCaseRemark = "this case only";
/// Likewise followed by the rule's text, where `as` has given the token some other.
constexpr std::string_view standsForRemark = "stands for ";

} // namespace cibolo::detail
