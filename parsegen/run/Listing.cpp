#include "parsegen/run/Listing.hpp"

#include "cibolo/detail/LetterCase.hpp"
#include "cibolo/detail/Link.hpp"
#include "parsegen/run/RunInput.hpp"
#include "parsegen/tables/PackedTables.hpp"
#include "support/Contains.hpp"
#include "support/diagnostics/Failure.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <charconv>
#include <set>

namespace cibolo::parsegen {
namespace {

struct ListedToken {
    Position position;
    std::string_view name;
    std::string text;                       ///< as JSON reads it
    std::string bytes;                      ///< as the scanner read it
    std::optional<std::string> anyCaseRule; ///< the text that its rule matches in any case, or that it stands for
};

bool readNumber(std::string_view digits, std::uint64_t& number) {
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    return error == std::errc() && end == digits.data() + digits.size() && number > 0;
}

std::optional<std::string> readJsonString(std::string_view field) {
    const auto json = nlohmann::json::parse(field, nullptr, false);
    return json.is_string() ? std::optional(json.get<std::string>()) : std::nullopt;
}

/// lexgen writes a character past ASCII as itself, and a byte that is none as \u00XX. This gives those bytes back.
std::string bytesOf(std::string_view field, const std::string& text) {
    if (!contains(field, "\\u00")) return text;
    std::string bytes;
    std::string_view rest = trim(field).substr(1);
    for (std::size_t offset = 0; offset < text.size();) {
        const unicode::Character character = unicode::decode(text, offset);
        const bool isNumber = rest.starts_with("\\u");
        if (isNumber && character.code > 0xFF) return text; // some other program wrote this
        bytes += isNumber ? std::string(1, static_cast<char>(character.code)) : text.substr(offset, character.length);
        const std::size_t escapeLength = isNumber ? 6 : 2;
        rest.remove_prefix(rest.starts_with('\\') ? escapeLength : character.length);
        offset += character.length;
    }
    return bytes;
}

/// `1:3<tab>NAME<tab>"lexeme"`, and perhaps a remark on letter case.
std::optional<ListedToken> readListingLine(std::string_view line) {
    const std::vector<std::string_view> fields = split(line, "\t");
    if (fields.size() != 3 && fields.size() != 4) return std::nullopt;
    const std::vector<std::string_view> place = split(fields[0], ":");
    ListedToken token{.name = fields[1]};
    if (place.size() != 2 || !readNumber(place[0], token.position.line) || !readNumber(place[1], token.position.column))
        return std::nullopt;
    const std::optional<std::string> lexeme = readJsonString(fields[2]);
    if (!lexeme) return std::nullopt;
    token.text = *lexeme;
    token.bytes = bytesOf(fields[2], *lexeme);
    if (fields.size() == 3) {
        if (detail::isNamedAfter(token.name, token.text)) token.anyCaseRule = token.text;
    } else if (startsWithAny(fields[3], {detail::anyCaseRemark, detail::standsForRemark})) {
        token.anyCaseRule = readJsonString(fields[3].substr(std::min(fields[3].find('"'), fields[3].size())));
        if (!token.anyCaseRule) return std::nullopt;
    } else if (fields[3] != detail::thisCaseRemark) {
        return std::nullopt;
    }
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

/// Puts a listing in the terms of detail::fitOf. A listing does not give a token's rule, so its lexeme stands in for
/// that. Where this leaves a doubt that a compiled pair would not have, it gives advice.
class ListingLink {
public:
    ListingLink(const Grammar& grammar, const std::vector<ListedToken>& listed) : grammar_(grammar) {
        for (const auto& [word, id] : words_) {
            terminals_.push_back({word});
            ids_.push_back(id);
            byLowerCase_.emplace(unicode::toLower(word), word);
        }
        // A token that is named after a terminal goes by that terminal's other word too.
        std::set<TerminalId> named;
        for (const ListedToken& token : listed)
            if (const auto word = words_.find(token.name); word != words_.end()) named.insert(word->second);
        for (std::size_t place = 0; place < ids_.size(); ++place)
            if (named.contains(ids_[place])) kinds_.push_back({terminals_[place].name});
    }

    std::optional<TerminalId> terminalOf(const ListedToken& token) {
        using By = detail::Fit::By;
        const auto [known, isNew] = fits_.try_emplace({token.name, token.bytes, token.anyCaseRule});
        if (isNew) known->second = fitOf(token);
        const detail::Fit fit = known->second;
        if (fit.by == By::Nothing) return std::nullopt;
        const Terminal& terminal = grammar_.terminals[ids_[fit.terminal]];
        if (fit.by == By::Name) {
            if (terminal.isQuoted && terminal.isBracketed && !detail::equalButForCase(token.text, terminal.name))
                doubt(twoTokensMessage(terminal.name));
        } else if (fit.by == By::TextInVain) {
            if (terminal.isQuoted && detail::isNamedAfter(token.name, token.text))
                doubt(twoTokensMessage(terminal.name));
            return std::nullopt;
        } else if (namesAnotherToken(terminal, token)) {
            doubt(fmt::format(
                "{0} is not taken for {1}, which seems to name another token; if the rule of {0} is exactly "
                "that text, write \"{2}\"",
                token.name, terminal.spelling, terminal.name));
            return std::nullopt;
        }
        return ids_[fit.terminal];
    }

    const std::string& advice() const { return advice_; }

private:
    detail::Fit fitOf(const ListedToken& token) const {
        if (token.name == "$error") return {};
        // Unlike the compiler, we know the cases of letters past ASCII too.
        const auto folded = byLowerCase_.find(unicode::toLower(token.anyCaseRule.value_or("")));
        const std::string anyCaseText = folded != byLowerCase_.end() ? folded->second : "";
        for (const std::string* text : {&token.bytes, &token.text, &anyCaseText}) {
            const detail::Fit fit = detail::fitOf(KindInfo{token.name, *text}, kinds_, terminals_);
            if (fit.by == detail::Fit::By::Nothing) continue;
            // A lexeme with quotes in it is not the terminal that is spelt with quotes.
            const Terminal& terminal = grammar_.terminals[ids_[fit.terminal]];
            if (fit.by == detail::Fit::By::Name || *text == terminal.name || *text == terminal.alias) return fit;
        }
        return {};
    }

    /// A word that happens to be NUMBER is no <NUMBER>, even in a text that has no numbers.
    static bool namesAnotherToken(const Terminal& terminal, const ListedToken& token) {
        const bool isTokenName = terminal.isBracketed && !terminal.isQuoted;
        return isTokenName && unicode::toUpper(terminal.name) == terminal.name && !token.anyCaseRule &&
               !detail::isNamedAfter(token.name, token.text);
    }

    void doubt(std::string text) {
        if (advice_.empty()) advice_ = std::move(text);
    }

    const Grammar& grammar_;
    TerminalWords words_ = terminalWords(grammar_);
    std::vector<detail::TerminalInfo> terminals_; ///< one for each word
    std::vector<TerminalId> ids_;                 ///< beside those
    std::vector<KindInfo> kinds_;
    std::map<std::string, std::string> byLowerCase_;
    /// fitOf walks all terminals, so each answer is kept: by the token's name, bytes and rule.
    std::map<std::tuple<std::string_view, std::string, std::optional<std::string>>, detail::Fit> fits_;
    std::string advice_;
};

} // namespace

bool isListing(std::string_view text) {
    text = trim(text);
    return readListingLine(text.substr(0, text.find('\n'))).has_value();
}

ParseRecord linkListing(const Grammar& grammar, const Source& input) {
    std::vector<ListedToken> listed = readListing(input);
    ListingLink link(grammar, listed);
    ParseRecord record{.path = input.path()};
    record.tokens.reserve(listed.size());
    for (ListedToken& token : listed) {
        const TerminalId terminal = link.terminalOf(token).value_or(TerminalId{grammar.terminals.size()});
        record.tokens.push_back({terminal.value(), std::move(token.bytes), token.position});
    }
    record.tokens.back().terminal = endMarker.value();
    record.advice = link.advice();
    return record;
}

} // namespace cibolo::parsegen
