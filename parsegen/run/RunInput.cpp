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
        auto found = words.find(word);
        if (found == words.end()) found = words.find(unicode::composed(word));
        tokens.push_back({found == words.end() ? unknown : found->second.value(), std::string(word), at});
        end = at = {at.line, at.column + unicode::length(word), at.offset + word.size()};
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
