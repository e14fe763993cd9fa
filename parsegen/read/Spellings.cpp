#include "parsegen/read/Spellings.hpp"

#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

namespace cibolo::parsegen {

std::string unescaped(std::string_view character) {
    if (character == "n") return "\n";
    if (character == "t") return "\t";
    if (character == "r") return "\r";
    const bool needsEscape = character == "\\" || character == "\"" || character == "'";
    return (needsEscape ? "" : "\\") + std::string(character);
}

std::string quotedSpelling(const std::string& text, const std::string& quote) {
    const std::string quoted = replaceAll(replaceAll(text, "\\", "\\\\"), quote, '\\' + quote);
    return quote + replaceAll(replaceAll(replaceAll(quoted, "\n", "\\n"), "\t", "\\t"), "\r", "\\r") + quote;
}

std::string_view takeUsualOperator(Cursor& cursor) {
    for (const std::string_view text :
         {"===", "!==", "<<=", ">>=", ":=", "==", "!=", "<=", ">=", "<>", "&&", "++", "--",
          "+=",  "-=",  "*=",  "/=",  "%=", "->", "=>", "<-", "<<", ">>", "::", "**", "//"})
        if (cursor.accept(text)) return text;
    return {};
}

bool isEllipsis(std::string_view word) {
    return word.size() >= 2 && word.find_first_not_of('.') == std::string_view::npos;
}

std::optional<std::vector<std::string>> charactersBetween(std::string_view first, std::string_view last) {
    if (unicode::length(first) != 1 || unicode::length(last) != 1) return std::nullopt;
    const char32_t low = unicode::decode(first).code;
    const char32_t high = unicode::decode(last).code;
    if (low >= high || high - low >= largestRange) return std::nullopt;
    std::vector<std::string> characters;
    for (char32_t code = low; code <= high; ++code) characters.push_back(unicode::encode(code));
    return characters;
}

} // namespace cibolo::parsegen
