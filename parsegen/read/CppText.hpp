// As much of C++ as it takes to find the end of an action, and the marks in it.
#pragma once

#include "parsegen/grammar/Values.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo::parsegen {

/// The code between the brace at `open` and its partner. Pasted characters become what was typed, except in comments
/// and between straight quotes.
std::optional<Code> readBlock(std::string_view text, std::size_t open);

/// `@name`, `@$`, the same with `@@`, `$$` or `$1`, outside strings and comments.
struct CodeMark {
    std::size_t offset = 0;
    std::string text;
};

std::vector<CodeMark> marksIn(std::string_view code);

} // namespace cibolo::parsegen
