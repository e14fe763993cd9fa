#include "support/code/Identifiers.hpp"

#include "support/code/Embedded.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <map>
#include <unordered_set>

namespace cibolo {
namespace {

using NameList = std::unordered_set<std::string_view>;

/// The words of a file in share/skeletons/names.
NameList readNameList(std::string_view path) {
    NameList names;
    for (const std::string_view line : splitLines(embedded::skeleton(path)))
        for (const std::string_view name : split(trim(line), " ")) names.insert(name);
    return names;
}

std::string wordFor(char32_t code) {
    static const std::map<char32_t, std::string> words = {
        {'!', "BANG"},  {'"', "QUOTE"},     {'#', "HASH"},     {'$', "DOLLAR"},   {'%', "PERCENT"},
        {'&', "AMP"},   {'\'', "PRIME"},    {'(', "LPAREN"},   {')', "RPAREN"},   {'*', "STAR"},
        {'+', "PLUS"},  {',', "COMMA"},     {'-', "MINUS"},    {'.', "DOT"},      {'/', "SLASH"},
        {':', "COLON"}, {';', "SEMICOLON"}, {'<', "LESS"},     {'=', "EQUAL"},    {'>', "GREATER"},
        {'@', "AT"},    {'?', "QUESTION"},  {'[', "LBRACKET"}, {']', "RBRACKET"}, {'\\', "BACKSLASH"},
        {'^', "CARET"}, {'`', "BACKQUOTE"}, {'{', "LBRACE"},   {'|', "BAR"},      {'}', "RBRACE"},
        {'~', "TILDE"}, {'\n', "NEWLINE"},  {'\t', "TAB"},     {' ', "BLANK"}};
    const auto found = words.find(code);
    return found != words.end() ? found->second : fmt::format("U{:04X}", static_cast<std::uint32_t>(code));
}

/// Names that start with `__`, or with `_` and a capital, belong to the compiler.
bool isCompilersName(std::string_view name) {
    return name.size() > 1 && name[0] == '_' && (name[1] == '_' || (name[1] >= 'A' && name[1] <= 'Z'));
}

} // namespace

bool isReservedName(std::string_view name) {
    static const NameList keywords = readNameList("names/keywords.txt");
    static const NameList macros = readNameList("names/macros.txt");
    return isCompilersName(name) || keywords.contains(name) || macros.contains(name);
}

std::string cppIdentifier(std::string_view name) {
    const std::string text = unicode::composed(name);
    std::vector<std::string> words;
    bool inWord = false;
    for (std::size_t offset = 0; offset < text.size();) {
        const unicode::Character character = unicode::decode(text, offset);
        const bool isNamePart = character.valid && unicode::continuesName(character.code);
        if (!isNamePart || !inWord) words.emplace_back();
        words.back() += isNamePart ? text.substr(offset, character.length) : wordFor(character.code);
        inWord = isNamePart;
        offset += character.length;
    }
    std::string identifier = join(words, "_");
    if (!unicode::startsName(unicode::decode(identifier).code)) identifier.insert(0, "n");
    if (isCompilersName(identifier)) identifier.insert(0, "n");
    return isReservedName(identifier) ? identifier + '_' : identifier;
}

std::string namespaceForPath(const std::string& path) {
    std::string stem =
        unicode::composed(path == "-" || path == "<stdin>" ? "input" : std::filesystem::path(path).stem().string());
    const auto isPunctuation = [](unsigned char byte) { return byte < 0x80 && !unicode::continuesName(byte); };
    std::ranges::replace_if(stem, isPunctuation, '_');
    const std::string name = cppIdentifier(stem);
    return readNameList("names/globals.txt").contains(name) ? name + '_' : name;
}

std::string IdentifierScope::declare(std::string_view name) {
    const std::string base = cppIdentifier(name);
    std::string identifier = base;
    for (std::size_t number = 2; !taken_.insert(identifier).second; ++number)
        identifier = fmt::format("{}{}{}", base, base.ends_with('_') ? "" : "_", number);
    return identifier;
}

} // namespace cibolo
