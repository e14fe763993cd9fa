#include "cibolo/SyntaxError.hpp"

#include "cibolo/Quoting.hpp"
#include "cibolo/detail/Utf8.hpp"

#include <algorithm>
#include <ostream>

namespace cibolo {
namespace {

/// In single quotes, on one line, and cut short if it is long.
std::string quotedExcerpt(std::string_view text) {
    constexpr std::size_t longest = 40;
    const std::size_t length = text.size() <= longest ? text.size() : detail::utf8::characterStart(text, longest);
    std::string json;
    appendJsonString(json, text.substr(0, length));
    std::string quoted = "'";
    for (std::size_t index = 1; index + 1 < json.size(); ++index) {
        const bool isEscape = json[index] == '\\';
        if (isEscape && json[++index] != '"') quoted += '\\';
        quoted += json[index];
    }
    return quoted + (length < text.size() ? "...'" : "'");
}

std::string describeToken(const NamedTerminal& terminal, const std::string& text) {
    if (terminal.name.empty()) return text.empty() ? "token" : quotedExcerpt(text);
    const bool nameSaysAll = text.empty() || terminal.name == text || terminal.name[0] == '\'';
    return nameSaysAll ? terminal.name : terminal.name + ' ' + quotedExcerpt(text);
}

/// A %name such as "a number" reads well after "expected", but not after "unexpected".
std::string withoutArticle(std::string words, const NamedTerminal& terminal) {
    for (const std::string_view article : {"a ", "an "})
        if (terminal.name.compare(0, article.size(), article) == 0) words.erase(0, article.size());
    return words;
}

/// The phrases, and then the terminals that start none of them. Several symbols may share a name.
std::vector<std::string> expectedWords(const SyntaxError& error) {
    std::vector<std::string> words;
    const auto add = [&](const std::string& word) {
        if (std::find(words.begin(), words.end(), word) == words.end()) words.push_back(word);
    };
    std::vector<TerminalNumber> said = {0};
    for (const NamedPhrase& phrase : error.expectedPhrases) {
        add(phrase.name);
        said.insert(said.end(), phrase.first.begin(), phrase.first.end());
    }
    for (const NamedTerminal& terminal : error.expected)
        if (std::find(said.begin(), said.end(), terminal.number) == said.end()) add(terminal.name);
    // The end of input is number 0, but reads best last.
    if (!error.expected.empty() && error.expected[0].number == 0) add(error.expected[0].name);
    return words;
}

} // namespace

std::string SyntaxError::message() const {
    if (kind == Kind::TooDeep) return "the input is nested too deeply";
    if (kind != Kind::UnexpectedToken) return explanation;
    std::string words = "unexpected " + withoutArticle(describeToken(found, text), found);
    const std::vector<std::string> names = expectedWords(*this);
    for (std::size_t index = 0; index < names.size(); ++index) {
        const char* const separator = index + 1 < names.size() ? ", " : " or ";
        words += index == 0 ? ", expected " : separator;
        words += names[index];
    }
    return words;
}

std::string SyntaxError::remedy() const {
    if (outcome == Outcome::Skipped)
        return "parsing resumed at " + std::to_string(resumedAt.line) + ':' + std::to_string(resumedAt.column);
    std::string words;
    for (std::size_t index = 0; index < repair.size(); ++index) {
        const Edit& edit = repair[index];
        if (index == 0 || edit.kind != repair[index - 1].kind) {
            if (index > 0) words += ", ";
            constexpr const char* verbs[] = {"insert", "delete", "keep"};
            words += verbs[static_cast<std::size_t>(edit.kind)];
        }
        words += ' ' + (edit.text.empty() ? describeToken(edit.terminal, {}) : quotedExcerpt(edit.text));
    }
    return words;
}

std::ostream& operator<<(std::ostream& out, const SyntaxError& error) {
    const std::string remedy = error.remedy();
    return out << error.span() << ": error: " << error.message() << (remedy.empty() ? "" : "; ") << remedy;
}

} // namespace cibolo
