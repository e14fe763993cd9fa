#include "parsegen/run/RunInput.hpp"

#include "parsegen/grammar/Names.hpp"
#include "parsegen/run/Listing.hpp"
#include "support/text/Unicode.hpp"

#include <algorithm>

namespace cibolo::parsegen {
namespace {

bool separatesWords(char32_t code) {
    return code <= ' ' || code == U'\u00A0' || (code >= U'\u2000' && code <= U'\u200B') || code == U'\u202F';
}

/// The bytes before the first separator.
std::size_t lengthOfWord(std::string_view text) {
    std::size_t length = 0;
    for (unicode::Character next = unicode::decode(text); !separatesWords(next.code);
         next = unicode::decode(text, length))
        length += next.length;
    return length;
}

/// The same, unless the text starts with the spelling of a terminal that has a blank between its quotes.
std::size_t lengthOfName(std::string_view text, const std::vector<std::string_view>& spaced) {
    for (const std::string_view spelling : spaced)
        if (text.starts_with(spelling) && lengthOfWord(text.substr(spelling.size())) == 0) return spelling.size();
    return lengthOfWord(text);
}

/// The bytes of the longest terminal that starts the text, or 0.
std::size_t longestTerminal(std::string_view text, const TerminalWords& words) {
    std::size_t longest = 0;
    for (std::size_t length = 1; length <= text.size(); ++length) {
        const auto next = words.lower_bound(text.substr(0, length));
        if (next == words.end() || !next->first.starts_with(text.substr(0, length))) break;
        if (next->first.size() == length) longest = length;
    }
    return longest;
}

/// Cuts `id+id` into terminals, each the longest that fits. Where none fits, the rest is one last piece.
/// share/web/parser.js does the same for the page.
std::vector<std::string_view> cutIntoTerminals(std::string_view word, const TerminalWords& words) {
    if (words.contains(unicode::composed(word))) return {word};
    std::vector<std::string_view> pieces;
    while (const std::size_t length = longestTerminal(word, words)) {
        pieces.push_back(word.substr(0, length));
        word.remove_prefix(length);
    }
    // `idx` is one wrong word, and not `id` before a wrong `x`.
    const auto startsWithName = [](std::string_view text) {
        return unicode::continuesName(unicode::decode(text).code);
    };
    for (; !word.empty() && startsWithName(word) && !pieces.empty() && startsWithName(pieces.back()); pieces.pop_back())
        word = {pieces.back().data(), pieces.back().size() + word.size()};
    if (!word.empty()) pieces.push_back(word);
    return pieces;
}

std::vector<RecordedToken> readNames(const Grammar& grammar, const Source& input) {
    const auto unknown = static_cast<TerminalNumber>(grammar.terminals.size());
    const TerminalWords words = terminalWords(grammar);
    std::vector<std::string_view> spaced;
    for (const Terminal& terminal : grammar.terminals)
        if (lengthOfWord(terminal.spelling) < terminal.spelling.size()) spaced.push_back(terminal.spelling);

    std::vector<RecordedToken> tokens;
    Position at;
    Position end;
    while (at.offset < input.text().size()) {
        const std::string_view rest = input.text().substr(at.offset);
        const std::string_view word = rest.substr(0, lengthOfName(rest, spaced));
        if (word.empty()) {
            at = rest[0] == '\n' ? Position{at.line + 1, 1, at.offset + 1}
                                 : Position{at.line, at.column + 1, at.offset + unicode::decode(rest).length};
            continue;
        }
        for (const std::string_view piece : cutIntoTerminals(word, words)) {
            auto found = words.find(piece);
            if (found == words.end()) found = words.find(unicode::composed(piece));
            tokens.push_back({found == words.end() ? unknown : found->second.value(), std::string(piece), at});
            end = at = {at.line, at.column + unicode::length(piece), at.offset + piece.size()};
        }
    }
    // Textbooks write the end marker after the input.
    if (!tokens.empty() && tokens.back().text == "$" && tokens.back().terminal == unknown) {
        end = tokens.back().position;
        tokens.pop_back();
    }
    tokens.push_back({endMarker.value(), {}, end});
    return tokens;
}

} // namespace

TerminalWords terminalWords(const Grammar& grammar) {
    TerminalWords words;
    const auto add = [&](const std::string& word, TerminalId id) {
        if (id != endMarker && id != grammar.errorTerminal && !word.empty()) words.try_emplace(word, id);
    };
    const auto shown = distinctNames(grammar, Audience::Reader);
    // Where two terminals have one name, as yacc's a and 'a' do, it is that of the one that is written so.
    for (const TerminalId id : grammar.terminals.ids())
        if (shown[id] == grammar.name(id)) add(shown[id], id);
    for (const auto field : {&Terminal::name, &Terminal::alias, &Terminal::spelling})
        for (const TerminalId id : grammar.terminals.ids()) add(grammar.terminals[id].*field, id);
    for (const TerminalId id : grammar.terminals.ids()) add(shown[id], id);
    return words;
}

IndexVector<TerminalId, std::string> wordsToType(const Grammar& grammar) {
    const TerminalWords words = terminalWords(grammar);
    IndexVector<TerminalId, std::string> typed;
    for (const TerminalId id : grammar.terminals.ids()) {
        const std::string& name = grammar.name(id);
        const auto found = words.find(name);
        const bool isPlain = found != words.end() && found->second == id && lengthOfWord(name) == name.size();
        typed.add(isPlain && name != "$" ? name : grammar.spelling(id));
    }
    return typed;
}

ParseRecord readRunInput(const Grammar& grammar, const Source& input) {
    if (isListing(input.text())) return linkListing(grammar, input);
    ParseRecord record{.path = input.path(), .tokens = readNames(grammar, input)};
    if (std::ranges::count(record.tokens, grammar.terminals.size(), &RecordedToken::terminal) > 0)
        record.advice = "--run takes the names of terminals; to parse a text, scan it first: "
                        "lexgen SCANNER --run FILE | parsegen GRAMMAR --run -";
    return record;
}

} // namespace cibolo::parsegen
