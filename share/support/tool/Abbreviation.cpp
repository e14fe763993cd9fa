#include "support/tool/Abbreviation.hpp"

#include "support/text/Strings.hpp"

#include <algorithm>
#include <set>

namespace cibolo {

std::string completedWord(std::string_view start, std::string_view known) {
    std::set<std::string_view> candidates;
    for (const std::string_view meaning : split(known, " ")) {
        const std::vector<std::string_view> words = split(meaning, "|");
        for (const std::string_view word : words) {
            if (word == start) return std::string(words.front());
            if (word.starts_with(start)) candidates.insert(words.front());
        }
    }
    return std::string(candidates.size() == 1 ? *candidates.begin() : start);
}

std::string completedOption(const std::string& word, std::string_view known) {
    if (!word.starts_with("--")) return word;
    const std::size_t end = std::min(word.find('='), word.size());
    return "--" + completedWord(word.substr(2, end - 2), known) + word.substr(end);
}

} // namespace cibolo
