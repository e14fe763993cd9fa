// Questions that the standard library can only ask by comparing what `find` gives with an end.
#pragma once

#include <algorithm>
#include <string_view>

namespace cibolo {

/// `values` may be a list in braces: isAmong(word, {"if", "else"}).
template <class Values = std::initializer_list<std::string_view>>
bool isAmong(const auto& value, const Values& values) {
    return std::find(std::begin(values), std::end(values), value) != std::end(values);
}

/// `part` is a character or a string.
bool contains(std::string_view text, const auto& part) {
    return text.find(part) != std::string_view::npos;
}

} // namespace cibolo
