// flex and bison take the start of a word for the word, where no other word of their own starts so.
#pragma once

#include <string>
#include <string_view>

namespace cibolo {

/// The word in full, or `start` if it is the start of none or of several.
/// `known` has blanks between its meanings, and bars between the words for one. The first of those is given.
std::string completedWord(std::string_view start, std::string_view known);

/// The same for the name in `--name` or `--name=value`. Any other word of a command line stays as it is.
std::string completedOption(const std::string& word, std::string_view known);

} // namespace cibolo
