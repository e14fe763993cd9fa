#include "parsegen/read/EbnfCounts.hpp"

#include "support/text/Strings.hpp"

#include <charconv>

namespace cibolo::parsegen {
namespace {

struct Copies {
    std::size_t least;
    std::size_t most;
};

std::optional<std::size_t> smallNumber(std::string_view text) {
    std::uint8_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
    return number;
}

std::optional<Copies> copiesInBraces(std::string_view text) {
    if (text.size() < 3 || !text.starts_with('{') || !text.ends_with('}')) return std::nullopt;
    const std::vector<std::string_view> numbers = split(text.substr(1, text.size() - 2), ",");
    const std::optional<std::size_t> least = smallNumber(trim(numbers.front()));
    const std::optional<std::size_t> most = smallNumber(trim(numbers.back()));
    if (numbers.size() > 2 || !least || !most || *least > *most || *most == 0) return std::nullopt;
    return Copies{*least, *most};
}

/// Replaces the words from `begin` on by their copies. `x{1,3}` becomes `x x? x?`.
void repeatFrom(EbnfWords& words, std::size_t begin, Copies copies, Reading& reading) {
    EbnfWords operand(words.begin() + static_cast<std::ptrdiff_t>(begin), words.end());
    operand.front().touchesPrevious = false;
    const std::size_t end = operand.back().mention.span.end;
    words.resize(begin);
    for (std::size_t copy = 0; copy < copies.most; ++copy) {
        for (const EbnfWord& word : operand) reading.words.spend(1 + word.members.size(), word.mention.span);
        words.insert(words.end(), operand.begin(), operand.end());
        if (copy >= copies.least)
            words.push_back({.kind = EbnfWord::Kind::Mark, .mention = {"?", "?", {end, end}}, .touchesPrevious = true});
    }
}

} // namespace

std::string_view takeCount(Cursor& cursor) {
    const std::string_view near = cursor.rest().substr(0, sizeof "{255, 255}");
    const std::string_view count = near.substr(0, near.find('}') + 1);
    if (!copiesInBraces(count)) return {};
    cursor.moveTo(cursor.offset() + count.size());
    return count;
}

void writeOutCounts(EbnfWords& words, bool isIso, Reading& reading) {
    EbnfWords done;
    // All these places are in `done`. An operand is a symbol, or a group with its brackets.
    std::vector<std::size_t> openBrackets;
    std::size_t lastOperand = 0;
    std::map<std::size_t, std::size_t> times; // for each operand that follows a count

    for (std::size_t place = 0; place < words.size(); ++place) {
        const EbnfWord& word = words[place];
        const std::string& name = word.mention.name;
        const bool isMark = word.kind == EbnfWord::Kind::Mark;
        if (const auto copies = copiesInBraces(name); copies && isMark && !done.empty()) {
            repeatFrom(done, lastOperand, *copies, reading);
            continue;
        }
        const bool startsProduct =
            word.kind == EbnfWord::Kind::Name && place + 2 < words.size() && words[place + 1].isMark("*");
        if (const auto count = smallNumber(name); count && *count > 0 && isIso && startsProduct) {
            times[done.size()] = *count;
            ++place;
            continue;
        }
        lastOperand = done.size();
        done.push_back(word);
        if (isOneOf(word, "([{")) {
            openBrackets.push_back(lastOperand);
            continue;
        }
        if (isOneOf(word, ")]}") && !openBrackets.empty()) {
            lastOperand = openBrackets.back();
            openBrackets.pop_back();
        }
        if (const auto count = times.extract(lastOperand))
            repeatFrom(done, lastOperand, {count.mapped(), count.mapped()}, reading);
    }
    words = std::move(done);
}

} // namespace cibolo::parsegen
