#include "parsegen/emit/RunInput.hpp"

#include "support/Failure.hpp"
#include "support/Strings.hpp"
#include "support/Unicode.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <charconv>
#include <unordered_set>

namespace cibolo::parsegen {
namespace {

class TerminalNames {
public:
    explicit TerminalNames(const Grammar& grammar)
        : unknown(static_cast<TerminalNumber>(grammar.terminals.size())), words_(terminalWords(grammar)) {
        for (const auto& [word, id] : words_) {
            if (word != grammar.terminals[id].name && word != grammar.terminals[id].alias) continue;
            texts_.emplace(word, id);
            anyCaseTexts_.emplace(unicode::toLower(word), id);
        }
    }

    const TerminalNumber unknown;

    TerminalNumber find(std::string_view word) const { return findIn(words_, word); }

    /// A lexeme with quotes in it is not the terminal that is spelt with quotes.
    TerminalNumber findText(std::string_view lexeme) const {
        const TerminalNumber exact = findIn(texts_, lexeme);
        return exact != unknown ? exact : findIn(anyCaseTexts_, unicode::toLower(lexeme));
    }

private:
    template <class Word>
    TerminalNumber findIn(const std::map<Word, TerminalId>& terminals, const Word& word) const {
        const auto found = terminals.find(word);
        return found != terminals.end() ? found->second.value() : unknown;
    }

    std::map<std::string_view, TerminalId> words_;
    std::map<std::string_view, TerminalId> texts_;
    std::map<std::string, TerminalId> anyCaseTexts_;
};

struct ListedToken {
    Position position;
    std::string_view name;
    std::string text;
};

bool readNumber(std::string_view digits, std::uint64_t& number) {
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    return error == std::errc() && end == digits.data() + digits.size() && number > 0;
}

/// `1:3<tab>NAME<tab>"lexeme"`
std::optional<ListedToken> readListingLine(std::string_view line) {
    const std::vector<std::string_view> fields = split(line, "\t");
    if (fields.size() != 3) return std::nullopt;
    const std::vector<std::string_view> place = split(fields[0], ":");
    ListedToken token{.name = fields[1]};
    if (place.size() != 2 || !readNumber(place[0], token.position.line) || !readNumber(place[1], token.position.column))
        return std::nullopt;
    const auto lexeme = nlohmann::json::parse(fields[2], nullptr, false);
    if (!lexeme.is_string()) return std::nullopt;
    token.text = lexeme.get<std::string>();
    return token;
}

std::vector<ListedToken> readListing(const Source& input) {
    std::vector<ListedToken> listed;
    std::size_t number = 0;
    const auto fail = [&](std::string_view message) {
        throw Failure(ExitStatus::Rejected, fmt::format("{}:{}: {}", input.path(), number, message));
    };
    for (const std::string_view line : splitLines(input.text())) {
        ++number;
        if (trim(line).empty()) continue;
        std::optional<ListedToken> token = readListingLine(line);
        if (!token)
            fail("this is not a line of lexgen's listing: a position, a name and a quoted lexeme, with tabs between");
        if (!listed.empty() && listed.back().name == "$end") fail("the listing goes on after $end");
        listed.push_back(std::move(*token));
    }
    if (listed.back().name != "$end") fail("the listing stops before its $end line");
    return listed;
}

/// As in the link, a terminal takes the token of its name or else one with that text. A listing does not say what a
/// token's rule is, so its lexeme stands in for that.
std::vector<RecordedToken> linkListing(const TerminalNames& names, std::vector<ListedToken> listed) {
    std::unordered_set<TerminalNumber> takenByName;
    for (const ListedToken& token : listed) takenByName.insert(names.find(token.name));
    std::vector<RecordedToken> tokens;
    tokens.reserve(listed.size());
    for (ListedToken& token : listed) {
        TerminalNumber terminal = names.find(token.name);
        if (terminal == names.unknown && token.name != "$error") {
            terminal = names.findText(token.text);
            if (takenByName.contains(terminal)) terminal = names.unknown;
        }
        tokens.push_back({terminal, std::move(token.text), token.position});
    }
    tokens.back().terminal = endMarker.value();
    return tokens;
}

bool separatesWords(char32_t code) {
    return code <= ' ' || code == U'\u00A0' || (code >= U'\u2000' && code <= U'\u200B') || code == U'\u202F';
}

std::vector<RecordedToken> readNames(const TerminalNames& names, std::string_view text) {
    std::vector<RecordedToken> tokens;
    Position at;
    Position end;
    bool inWord = false;
    while (at.offset < text.size()) {
        const unicode::Character character = unicode::decode(text, at.offset);
        const bool isInWord = !separatesWords(character.code);
        if (isInWord && !inWord) tokens.push_back({.position = at});
        if (isInWord) tokens.back().text += text.substr(at.offset, character.length);
        at = character.code == '\n' ? Position{at.line + 1, 1, at.offset + 1}
                                    : Position{at.line, at.column + 1, at.offset + character.length};
        if (isInWord) end = at;
        inWord = isInWord;
    }
    for (RecordedToken& token : tokens) {
        token.terminal = names.find(token.text);
        if (token.terminal == names.unknown) token.terminal = names.find(unicode::composed(token.text));
    }
    // Textbooks write the end marker after the input.
    if (!tokens.empty() && tokens.back().text == "$" && tokens.back().terminal == names.unknown) {
        end = tokens.back().position;
        tokens.pop_back();
    }
    tokens.push_back({endMarker.value(), {}, end});
    return tokens;
}

} // namespace

std::map<std::string_view, TerminalId> terminalWords(const Grammar& grammar) {
    std::map<std::string_view, TerminalId> words;
    for (const auto field : {&Terminal::name, &Terminal::alias, &Terminal::spelling})
        for (const TerminalId id : grammar.terminals.ids())
            if (const std::string& word = grammar.terminals[id].*field;
                id != endMarker && id != grammar.errorTerminal && !word.empty())
                words.try_emplace(word, id);
    return words;
}

ParseRecord readRunInput(const Grammar& grammar, const Source& input) {
    const TerminalNames names(grammar);
    const std::string_view text = trim(input.text());
    if (readListingLine(text.substr(0, text.find('\n'))))
        return {.path = input.path(), .tokens = linkListing(names, readListing(input))};
    ParseRecord record{.path = input.path(), .tokens = readNames(names, input.text())};
    if (std::ranges::count(record.tokens, names.unknown, &RecordedToken::terminal) > 0)
        record.advice = "--run takes the names of terminals; to parse a text, scan it first: "
                        "lexgen SCANNER --run FILE | parsegen GRAMMAR --run -";
    return record;
}

} // namespace cibolo::parsegen
