#include "lexgen/read/flex/CCode.hpp"

#include <algorithm>
#include <string>

namespace cibolo::lexgen {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool isDecimalDigit(char c) {
    return c >= '0' && c <= '9';
}

bool isWordCharacter(char c) {
    return isDecimalDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
           static_cast<unsigned char>(c) >= 0x80;
}

std::size_t endOfLiteral(std::string_view text, std::size_t offset) {
    const char quote = text[offset++];
    while (offset < text.size() && text[offset] != '\n') {
        if (text[offset] == quote) return offset + 1;
        offset += text[offset] == '\\' ? 2U : 1U;
    }
    return std::min(offset, text.size());
}

/// The end of R"x( ... )x", whose first quote is at `quote`.
std::size_t endOfRawString(std::string_view text, std::size_t quote) {
    constexpr std::size_t longestDelimiter = 16;
    const std::string_view head = text.substr(quote + 1, longestDelimiter + 1);
    const std::size_t open = head.find_first_of("(\" \n");
    if (open == nowhere || head[open] != '(') return quote;
    const std::string closing = ')' + std::string(head.substr(0, open)) + '"';
    const std::size_t close = text.find(closing, quote);
    return close == nowhere ? nowhere : close + closing.size();
}

std::size_t endOfWord(std::string_view text, std::size_t offset) {
    const bool isNumber = isDecimalDigit(text[offset]);
    std::size_t end = offset;
    const auto separatesDigits = [&] {
        return isNumber && text[end] == '\'' && end + 1 < text.size() && isWordCharacter(text[end + 1]);
    };
    while (end < text.size() && (isWordCharacter(text[end]) || separatesDigits())) ++end;
    const std::string_view word = text.substr(offset, end - offset);
    const bool isRawPrefix = word == "R" || word == "LR" || word == "uR" || word == "UR" || word == "u8R";
    return isRawPrefix && text.substr(end).starts_with('"') ? endOfRawString(text, end) : end;
}

template <class Predicate>
bool anyCToken(std::string_view code, Predicate holds) {
    for (std::size_t offset = 0; offset < code.size();) {
        const std::size_t end = std::min(endOfCToken(code, offset), code.size());
        if (holds(code.substr(offset, end - offset))) return true;
        offset = end;
    }
    return false;
}

} // namespace

bool isCIdentifier(std::string_view name) {
    return !name.empty() && !isDecimalDigit(name.front()) && std::all_of(name.begin(), name.end(), isWordCharacter);
}

bool startsComment(std::string_view text, std::size_t offset) {
    return text.substr(offset).starts_with("/*") || text.substr(offset).starts_with("//");
}

std::size_t endOfCToken(std::string_view text, std::size_t offset) {
    const std::string_view rest = text.substr(offset);
    if (rest.starts_with("//")) return std::min(text.find('\n', offset), text.size());
    if (rest.starts_with("/*")) {
        const std::size_t close = text.find("*/", offset + 2);
        return close == nowhere ? nowhere : close + 2;
    }
    if (rest.front() == '"' || rest.front() == '\'') return endOfLiteral(text, offset);
    return isWordCharacter(rest.front()) ? endOfWord(text, offset) : offset + 1;
}

CodeExtent codeToEndOfLine(std::string_view text, std::size_t offset, Braces braces) {
    std::size_t depth = 0;
    std::size_t outermost = 0;
    while (offset < text.size()) {
        // No C has a line that starts with %%, so a forgotten brace cannot swallow the next section.
        if (text[offset] == '\n' && (depth == 0 || text.substr(offset).starts_with("\n%%"))) break;
        if (text[offset] == '{' && braces == Braces::Balanced && depth++ == 0) outermost = offset;
        if (text[offset] == '}' && depth > 0) --depth;
        const std::size_t end = endOfCToken(text, offset);
        if (end == nowhere) return {text.size(), offset};
        offset = end;
    }
    return {offset, depth > 0 ? std::optional(outermost) : std::nullopt};
}

bool mentions(std::string_view code, std::string_view word) {
    return code.find(word) != nowhere && anyCToken(code, [&](std::string_view token) { return token == word; });
}

bool doesNothing(std::string_view code) {
    return !anyCToken(code, [](std::string_view token) {
        return !startsComment(token, 0) && token.find_first_not_of(" \t\n{};") != nowhere;
    });
}

bool onlyReturns(std::string_view code) {
    std::string shape; // r for return, x for an operand, and any other punctuation as it is
    anyCToken(code, [&](std::string_view token) {
        const bool isOperand = isWordCharacter(token.front()) || token.front() == '\'';
        if (token == "return")
            shape += 'r';
        else if (isOperand)
            shape += 'x';
        else if (!doesNothing(token) && token != "(" && token != ")")
            shape += token.front();
        else if (token == "(" && shape.ends_with('x'))
            shape += '(';
        return false;
    });
    while (shape.ends_with("x::x")) shape.resize(shape.size() - 3);
    return shape == "rx";
}

} // namespace cibolo::lexgen
