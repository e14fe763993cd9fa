#include "lexgen/flex/read/CCode.hpp"

#include "support/Contains.hpp"
#include "support/text/CTokens.hpp"
#include "support/text/Strings.hpp"

#include <algorithm>
#include <utility>

namespace cibolo::lexgen {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool isDecimalDigit(char c) {
    return c >= '0' && c <= '9';
}

bool isWordCharacter(char c) {
    return isCWordByte(c) || static_cast<unsigned char>(c) >= 0x80;
}

template <class Predicate>
bool anyCToken(std::string_view code, Predicate holds) {
    for (std::size_t offset = 0; offset < code.size();) {
        const std::size_t end = std::min(endOfCodeToken(code, offset), code.size());
        if (holds(code.substr(offset, end - offset))) return true;
        offset = end;
    }
    return false;
}

bool isBlankOrComment(std::string_view token) {
    return startsComment(token, 0) || token.find_first_not_of(" \t\n\\") == nowhere;
}

/// The end of the line at `offset`, with the lines that backslashes join to it.
std::size_t endOfLogicalLine(std::string_view code, std::size_t offset) {
    while (offset < code.size() && (code[offset] != '\n' || code[offset - 1] == '\\'))
        offset = endOfCodeToken(code, offset);
    return std::min(offset, code.size());
}

} // namespace

bool isCIdentifier(std::string_view name) {
    return !name.empty() && !isDecimalDigit(name.front()) && std::ranges::all_of(name, isWordCharacter);
}

std::size_t endOfCodeToken(std::string_view text, std::size_t offset) {
    const std::size_t end = endOfCToken(text, offset);
    const bool isOpenLiteral = text[offset] == '\'' && end == offset + 1;
    if (!isOpenLiteral && !text.substr(offset).starts_with("//")) return end;
    return std::min(text.find('\n', offset), text.size());
}

CodeExtent codeToEndOfLine(std::string_view text, std::size_t offset, Braces braces) {
    std::size_t depth = 0;
    std::size_t outermost = 0;
    while (offset < text.size()) {
        // No C has a line that starts with %%, so a forgotten brace cannot swallow the next section.
        if (text[offset] == '\n' && (depth == 0 || text.substr(offset).starts_with("\n%%"))) break;
        if (text[offset] == '{' && braces == Braces::Balanced && depth++ == 0) outermost = offset;
        if (text[offset] == '}' && depth > 0) --depth;
        const std::size_t end = endOfCodeToken(text, offset);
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

bool onlyCounts(std::string_view code) {
    std::string shape; // x for a name or a number, and punctuation as it is
    const auto isOther = [&](std::string_view token) {
        if (isBlankOrComment(token) || token == "{" || token == "}") return false;
        if (token == "return") return true;
        if (token != ";") {
            shape += isWordCharacter(token.front()) ? 'x' : token.front();
            return false;
        }
        const std::string statement = std::exchange(shape, {});
        constexpr std::string_view counting[] = {"", "++x", "x++", "--x", "x--", "x+=x", "x-=x", "x=x"};
        return !isAmong(statement, counting);
    };
    return !anyCToken(code, isOther) && shape.empty();
}

bool onlyEchoes(std::string_view code) {
    std::string words;
    anyCToken(code, [&](std::string_view token) {
        if (!doesNothing(token)) words += std::string(token) + ' ';
        return false;
    });
    return words == "ECHO ";
}

bool callsOrLoops(std::string_view code) {
    bool followsName = false;
    return anyCToken(code, [&](std::string_view token) {
        if (isBlankOrComment(token)) return false;
        if (token == "(" && followsName) return true;
        followsName = isCIdentifier(token) && token != "if" && token != "return";
        return false;
    });
}

MacrosAndRest findMacros(std::string_view code) {
    MacrosAndRest found;
    for (std::size_t offset = 0; offset < code.size();) {
        const bool isDirective = code[offset] == '#';
        const std::size_t end = isDirective ? endOfLogicalLine(code, offset) : endOfCodeToken(code, offset);
        const std::string_view piece = code.substr(offset, end - offset);
        offset += piece.size();
        const std::string_view directive = isDirective ? trim(piece.substr(1)) : "";
        const std::string_view definition = directive.starts_with("define") ? trim(directive.substr(6)) : "";
        if (definition.empty()) {
            found.rest += piece;
            continue;
        }
        const std::string_view name = definition.substr(0, endOfCToken(definition, 0));
        found.macros.push_back({name, definition.substr(name.size())});
    }
    return found;
}

std::vector<std::string_view> statementStarts(std::string_view code) {
    std::vector<std::string_view> words;
    bool mayStart = true;
    anyCToken(code, [&](std::string_view token) {
        if (isBlankOrComment(token)) return false;
        if (mayStart) words.push_back(token);
        mayStart = token == "else" || token == "do" || token.find_first_not_of("{};:)") == nowhere;
        return false;
    });
    return words;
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
