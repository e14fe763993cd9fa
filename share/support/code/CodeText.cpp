#include "support/code/CodeText.hpp"

#include "support/Contains.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <array>
#include <charconv>

namespace cibolo {
namespace {

/// Stands for "#line <the next line> <this file>". No program holds this line, since no compiler takes it.
constexpr std::string_view returnMarker = "#line \x01\n";

constexpr std::size_t rowWidth = 100;
constexpr std::size_t deepestColumnKept = 200;

std::string_view decimal(std::int64_t number, std::array<char, 24>& digits) {
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

} // namespace

std::string stringLiteral(std::string_view bytes) {
    std::string literal = "\"";
    for (const char byte : bytes) {
        const auto code = static_cast<unsigned char>(byte);
        if (byte == '"' || byte == '\\' || (byte == '?' && literal.back() == '?'))
            literal += {'\\', byte};
        else if (byte == '\n' || byte == '\t')
            literal += byte == '\n' ? "\\n" : "\\t";
        else if (code < ' ' || code > '~')
            literal += fmt::format("\\{:03o}", code);
        else
            literal += byte;
    }
    return literal + '"';
}

std::string viewLiteral(std::string_view bytes) {
    if (!contains(bytes, '\0')) return stringLiteral(bytes);
    return fmt::format("{{{}, {}}}", stringLiteral(bytes), bytes.size());
}

std::string commentText(std::string_view text) {
    const std::string valid = legacyToUtf8(text);
    std::string safe;
    for (std::size_t offset = 0; offset < valid.size();) {
        const auto [code, length, isValid] = unicode::decode(valid, offset);
        const char last = safe.empty() ? ' ' : safe.back();
        if ((last == '*' && code == '/') || (last == '/' && code == '*') || (last == '?' && code == '?')) safe += ' ';
        const bool reordersText = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
        safe += code < ' ' || reordersText ? " " : valid.substr(offset, length);
        offset += length;
    }
    // A backslash at the end of a line, even before blanks, would draw the next line into the comment.
    if (trim(safe).ends_with('\\')) safe += " .";
    return safe;
}

std::string commentLines(std::string_view text) {
    std::string comments;
    for (const std::string_view line : splitLines(text))
        comments += (line.empty() ? "//" : "// ") + commentText(line) + '\n';
    return comments;
}

std::string_view integerType(std::int64_t lowest, std::int64_t highest, CodeLanguage language) {
    struct Type {
        std::int64_t lowest;
        std::int64_t highest;
        std::string_view c;
        std::string_view cpp;
    };
    static constexpr Type types[] = {
        {0, UINT8_MAX, "unsigned char", "std::uint8_t"},    {INT8_MIN, INT8_MAX, "signed char", "std::int8_t"},
        {0, UINT16_MAX, "unsigned short", "std::uint16_t"}, {INT16_MIN, INT16_MAX, "short", "std::int16_t"},
        {INT32_MIN, INT32_MAX, "int", "std::int32_t"},      {INT64_MIN, INT64_MAX, "long", "std::int64_t"}};
    const Type* type = types;
    while (lowest < type->lowest || highest > type->highest) ++type;
    return language == CodeLanguage::C ? type->c : type->cpp;
}

std::string numberRows(const std::vector<std::int64_t>& numbers) {
    if (numbers.empty()) return "0";
    std::array<char, 24> digits{};
    const auto [lowest, highest] = std::ranges::minmax_element(numbers);
    const std::size_t width = std::max(decimal(*lowest, digits).size(), decimal(*highest, digits).size());
    const std::size_t perRow = rowWidth / (width + 2);
    std::string rows;
    rows.reserve(numbers.size() * (width + 2));
    for (std::size_t index = 0; index < numbers.size(); ++index) {
        if (index > 0) rows += index % perRow == 0 ? ",\n" : ", ";
        const std::string_view number = decimal(numbers[index], digits);
        rows.append(width - number.size(), ' ') += number;
    }
    return rows;
}

std::string userCode(std::string_view code, const Source& source, std::size_t offset, LineDirectives directives) {
    const SourceLocation at = source.locate(offset);
    std::string text;
    if (directives == LineDirectives::On) text = fmt::format("#line {} {}\n", at.line, stringLiteral(at.path));
    if (!code.starts_with('\n')) text.append(std::min(at.column - 1, deepestColumnKept), ' ');
    text += code;
    if (!code.ends_with('\n')) text += '\n';
    if (trim(code).ends_with('\\')) text += '\n';
    if (directives == LineDirectives::On) text += returnMarker;
    return text;
}

std::string resolveLineDirectives(std::string generated, std::string_view path) {
    const std::string name = stringLiteral(path);
    std::vector<std::pair<std::size_t, std::string>> directives; // each with the offset of its marker
    std::size_t growth = 0;
    std::ptrdiff_t line = 1;
    std::size_t from = 0;
    for (auto at = generated.find(returnMarker); at != std::string::npos; at = generated.find(returnMarker, from)) {
        line += std::count(&generated[from], &generated[at], '\n') + 1;
        directives.emplace_back(at, fmt::format("#line {} {}\n", line, name));
        growth += directives.back().second.size() - returnMarker.size();
        from = at + returnMarker.size();
    }
    // In place, from the end: a large parser's text is most of the tool's memory.
    std::size_t unmoved = generated.size();
    generated.resize(unmoved + growth);
    char* end = generated.data() + generated.size();
    for (; !directives.empty(); directives.pop_back()) {
        const auto& [at, directive] = directives.back();
        end = std::copy_backward(&generated[at + returnMarker.size()], &generated[unmoved], end);
        end = std::copy_backward(directive.begin(), directive.end(), end);
        unmoved = at;
    }
    return generated;
}

} // namespace cibolo
