#include "support/view/Catalogue.hpp"

#include "support/text/Strings.hpp"

#include <stdexcept>
#include <string>

namespace cibolo::embedded {
/// The text of share/support/view/catalogue/PATH.
std::string_view catalogue(std::string_view path);
} // namespace cibolo::embedded

namespace cibolo::view {

Catalogue::Catalogue(Language language) {
    std::string_view key;
    std::size_t translation = 0; // of the line, in the order of Language
    for (std::string_view line : splitLines(embedded::catalogue("messages.txt"))) {
        if (line.empty() || line.front() == '#') continue;
        if (line.front() != ' ') {
            key = line.substr(0, line.find(' '));
            line.remove_prefix(key.size());
            translation = 0;
        }
        if (translation++ == static_cast<std::size_t>(language)) messages_[key] = trim(line);
    }
}

Text Catalogue::fill(std::string_view key, const std::vector<Text>& values) const {
    const auto found = messages_.find(key);
    if (found == messages_.end()) throw std::logic_error("the catalogue has no message " + std::string(key));
    std::string_view rest = found->second;
    Text text;
    for (std::size_t hole = rest.find('{'); hole != std::string_view::npos; hole = rest.find('{')) {
        text += rest.substr(0, hole);
        text += values.at(static_cast<std::size_t>(rest.at(hole + 1) - '0'));
        rest.remove_prefix(hole + 3);
    }
    return text + rest;
}

} // namespace cibolo::view
