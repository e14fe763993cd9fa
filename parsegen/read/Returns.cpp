#include "parsegen/read/Returns.hpp"

#include "support/Contains.hpp"
#include "support/text/CTokens.hpp"
#include "support/text/TokenStream.hpp"
#include "support/text/Unicode.hpp"

#include <algorithm>
#include <vector>

namespace cibolo::parsegen {
namespace {

struct CppToken {
    std::string_view text;
    bool is(std::string_view wanted) const { return text == wanted; }
};

/// Without blanks and comments. An empty one marks the end.
std::vector<CppToken> cppTokens(std::string_view code) {
    std::vector<CppToken> tokens;
    for (std::size_t offset = 0; offset < code.size();) {
        const std::string_view text = code.substr(offset, endOfCToken(code, offset) - offset);
        if (!startsComment(text, 0) && static_cast<unsigned char>(text[0]) > ' ') tokens.push_back({text});
        offset += text.size();
    }
    tokens.emplace_back();
    return tokens;
}

/// Each function takes one part of the code, and tells whether control can come out at its end.
class StatementReader : TokenStream<CppToken> {
public:
    StatementReader(std::vector<CppToken> tokens, Calls calls) : TokenStream(std::move(tokens)), calls_(calls) {}

    bool canFallOff() { return statements(0); }

private:
    static constexpr std::size_t deepestNesting = 100;

    /// One token, or all from an opening bracket to its partner. Gives that text's tokens, joined.
    std::string takeGroup() {
        std::string text;
        for (std::size_t open = 0; !atEnd() && (text.empty() || open > 0); text += take().text) {
            if (isAmong(peek().text, {"(", "[", "{"})) ++open;
            if (isAmong(peek().text, {")", "]", "}"}) && open > 0) --open;
        }
        return text;
    }

    /// Up to a closing brace.
    bool statements(std::size_t depth) {
        bool goesOn = true;
        while (!atEnd() && !accept("}")) goesOn = statement(depth + 1) && goesOn;
        return goesOn;
    }

    bool statement(std::size_t depth) {
        if (depth > deepestNesting) {
            while (!atEnd()) take();
            return false;
        }
        if (peek().is("[")) takeGroup(); // an attribute, or the start of a lambda
        if (accept("{")) return statements(depth);
        if (accept("if")) return choice(depth);
        if (accept("try")) return attempt(depth);
        if (accept("for") || accept("while")) {
            const std::string head = takeGroup();
            statement(depth + 1);
            return !isAmong(head, {"(true)", "(1)"}) && !contains(head, ";;");
        }
        if (accept("do")) {
            const bool goesOn = statement(depth + 1);
            accept("while");
            return !isAmong(takeGroup(), {"(true)", "(1)"}) && goesOn;
        }
        if (accept("switch")) {
            // Its cases may be all that there are.
            const CppToken* const first = &peek();
            takeGroup();
            takeGroup();
            return std::none_of(first, &peek(), [](const CppToken& token) { return token.is("return"); });
        }
        return simpleStatement();
    }

    bool choice(std::size_t depth) {
        accept("constexpr");
        takeGroup();
        const bool firstGoesOn = statement(depth + 1);
        return !accept("else") || statement(depth + 1) || firstGoesOn;
    }

    bool attempt(std::size_t depth) {
        bool goesOn = statement(depth + 1);
        while (accept("catch")) {
            takeGroup();
            goesOn = statement(depth + 1) || goesOn;
        }
        return goesOn;
    }

    bool simpleStatement() {
        std::vector<std::string> parts;
        while (!atEnd() && !peek().is("}") && !accept(";")) parts.push_back(takeGroup());
        const auto leaves = [](const std::string& part) { return isAmong(part, {"return", "throw", "goto"}); };
        if (parts.empty()) return true;
        if (std::ranges::any_of(parts, leaves)) return false;
        const bool isCall = parts.size() > 1 && parts.back().starts_with('(');
        const std::string& name = parts[parts.size() - (isCall ? 2 : 1)];
        const bool mayBeMacro = parts.size() <= 2 && name.size() > 1 && unicode::toUpper(name) == name;
        if (mayBeMacro && isCWordByte(name[0])) return false;
        if (!isCall) return true;
        if (name == "assert") return !parts.back().starts_with("(false") && !parts.back().starts_with("(0");
        return calls_ == Calls::Return && !isAmong(name, {"abort", "exit", "quick_exit", "terminate", "unreachable",
                                                          "__builtin_unreachable", "rethrow_exception"});
    }

    Calls calls_;
};

} // namespace

bool canFallOffEnd(std::string_view code, Calls calls) {
    std::vector<CppToken> tokens = cppTokens(code);
    const auto isDoubtful = [](const CppToken& token) { return token.is("#") || token.is("$"); };
    return std::ranges::none_of(tokens, isDoubtful) && StatementReader(std::move(tokens), calls).canFallOff();
}

} // namespace cibolo::parsegen
