#include "parsegen/read/Returns.hpp"

#include "support/text/CTokens.hpp"
#include "support/text/Unicode.hpp"

#include <algorithm>
#include <initializer_list>
#include <vector>

namespace cibolo::parsegen {
namespace {

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

/// Each function takes one part of the code, and tells whether control can come out at its end.
class StatementReader {
public:
    StatementReader(std::string_view code, Calls calls) : calls_(calls) {
        for (std::size_t offset = 0; offset < code.size();) {
            const std::string_view token = code.substr(offset, endOfCToken(code, offset) - offset);
            if (!startsComment(token, 0) && static_cast<unsigned char>(token[0]) > ' ') tokens_.push_back(token);
            offset += token.size();
        }
    }

    bool canFallOff() {
        if (std::ranges::any_of(tokens_, [](auto token) { return isOneOf(token, {"#", "$"}); })) return false;
        return statements(0);
    }

private:
    static constexpr std::size_t deepestNesting = 100;

    bool atEnd() const { return next_ == tokens_.size(); }
    std::string_view peek() const { return atEnd() ? "" : tokens_[next_]; }
    std::string_view take() { return atEnd() ? "" : tokens_[next_++]; }
    bool take(std::string_view token) { return peek() == token && !take().empty(); }

    /// One token, or all from an opening bracket to its partner. Gives that text's tokens, joined.
    std::string takeGroup() {
        std::string text;
        for (std::size_t open = 0; !atEnd() && (text.empty() || open > 0); text += take()) {
            if (isOneOf(peek(), {"(", "[", "{"})) ++open;
            if (isOneOf(peek(), {")", "]", "}"}) && open > 0) --open;
        }
        return text;
    }

    /// Up to a closing brace.
    bool statements(std::size_t depth) {
        bool goesOn = true;
        while (!atEnd() && !take("}")) goesOn = statement(depth + 1) && goesOn;
        return goesOn;
    }

    bool statement(std::size_t depth) {
        if (depth > deepestNesting) {
            next_ = tokens_.size();
            return false;
        }
        if (peek() == "[") takeGroup(); // an attribute, or the start of a lambda
        if (take("{")) return statements(depth);
        if (take("if")) return choice(depth);
        if (take("try")) return attempt(depth);
        if (take("for") || take("while")) {
            const std::string head = takeGroup();
            statement(depth + 1);
            return !isOneOf(head, {"(true)", "(1)"}) && head.find(";;") == std::string::npos;
        }
        if (take("do")) {
            const bool goesOn = statement(depth + 1);
            take("while");
            return !isOneOf(takeGroup(), {"(true)", "(1)"}) && goesOn;
        }
        if (take("switch")) {
            // Its cases may be all that there are.
            const std::size_t first = next_;
            takeGroup();
            takeGroup();
            return std::none_of(&tokens_[first - 1], tokens_.data() + next_,
                                [](auto word) { return word == "return"; });
        }
        return simpleStatement();
    }

    bool choice(std::size_t depth) {
        take("constexpr");
        takeGroup();
        const bool firstGoesOn = statement(depth + 1);
        return !take("else") || statement(depth + 1) || firstGoesOn;
    }

    bool attempt(std::size_t depth) {
        bool goesOn = statement(depth + 1);
        while (take("catch")) {
            takeGroup();
            goesOn = statement(depth + 1) || goesOn;
        }
        return goesOn;
    }

    bool simpleStatement() {
        std::vector<std::string> parts;
        while (!atEnd() && peek() != "}" && !take(";")) parts.push_back(takeGroup());
        const auto leaves = [](const std::string& part) { return isOneOf(part, {"return", "throw", "goto"}); };
        if (parts.empty()) return true;
        if (std::ranges::any_of(parts, leaves)) return false;
        const bool isCall = parts.size() > 1 && parts.back().starts_with('(');
        const std::string& name = parts[parts.size() - (isCall ? 2 : 1)];
        const bool mayBeMacro = parts.size() <= 2 && name.size() > 1 && unicode::toUpper(name) == name;
        if (mayBeMacro && isCWordByte(name[0])) return false;
        if (!isCall) return true;
        if (name == "assert") return !parts.back().starts_with("(false") && !parts.back().starts_with("(0");
        return calls_ == Calls::Return && !isOneOf(name, {"abort", "exit", "quick_exit", "terminate", "unreachable",
                                                          "__builtin_unreachable", "rethrow_exception"});
    }

    std::vector<std::string_view> tokens_;
    std::size_t next_ = 0;
    Calls calls_;
};

} // namespace

bool canFallOffEnd(std::string_view code, Calls calls) {
    return StatementReader(code, calls).canFallOff();
}

} // namespace cibolo::parsegen
