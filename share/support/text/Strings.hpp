// Small operations on strings.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo {

std::string_view trim(std::string_view text);
bool startsWithAny(std::string_view text, std::initializer_list<std::string_view> prefixes);
std::vector<std::string_view> split(std::string_view text, std::string_view separator);
/// A final newline ends the last line; it does not start another.
std::vector<std::string_view> splitLines(std::string_view text);
std::string join(const std::vector<std::string>& parts, std::string_view separator);
/// "a", "a or b", "a, b or c".
std::string joinAsProse(const std::vector<std::string>& parts, std::string_view conjunction);
std::string replaceAll(std::string_view text, std::string_view from, std::string_view to);
/// "1 rule", "2 rules".
std::string counted(std::size_t count, std::string_view noun);

} // namespace cibolo
