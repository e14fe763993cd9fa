#include "parsegen/read/LetterRuns.hpp"

#include "parsegen/read/EmptyWords.hpp"
#include "support/Contains.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {
namespace {

/// The terminals of textbook exercises, with a blank on each side.
constexpr std::string_view usualWords = " id num int if then else while do for or and not true false begin end var "
                                        "float real char bool void return print read write ident number digit const "
                                        "op mod div cte si ";

/// A grammar with more single letters than this lists the alphabet, and they say nothing of its words.
constexpr std::size_t mostSingleLetters = 12;

std::string_view firstCharacter(std::string_view word) {
    return word.substr(0, unicode::decode(word).length);
}

/// An equation editor gives letters such as 𝑆, which have no other case. Each style has 26 capitals, then 26 small.
std::optional<char32_t> placeInMathematicalStyle(std::string_view word) {
    const char32_t code = unicode::decode(word).code;
    if (code < U'𝐀' || code > U'𝚣') return std::nullopt;
    return (code - U'𝐀') % 52;
}

std::vector<Mention> lettersOf(const Mention& run, std::string_view text) {
    std::vector<Mention> letters;
    // A ligature, or an accent that was saved apart, makes the name and the text differ in length.
    const bool isAsWritten = text.substr(run.span.begin).starts_with(run.name);
    for (std::size_t offset = 0; offset < run.name.size(); offset += letters.back().name.size()) {
        const std::string letter(firstCharacter(std::string_view(run.name).substr(offset)));
        const Span span{run.span.begin + offset, run.span.begin + offset + letter.size()};
        letters.push_back({letter, letter, isAsWritten ? span : run.span});
    }
    return letters;
}

} // namespace

bool startsWithCapital(std::string_view word) {
    if (const auto place = placeInMathematicalStyle(word)) return *place < 26;
    return unicode::toLower(firstCharacter(word)) != firstCharacter(word);
}

bool startsWithSmallLetter(std::string_view word) {
    if (const auto place = placeInMathematicalStyle(word)) return *place >= 26;
    const std::string first(firstCharacter(word));
    return unicode::toUpper(first) != first && emptinessOf(first, {}) < Emptiness::WhenAlone;
}

bool isShortName(std::string_view word) {
    return startsWithCapital(word) &&
           word.find_first_not_of("0123456789'`", firstCharacter(word).size()) == std::string_view::npos;
}

bool isUsualWord(std::string_view word) {
    return contains(usualWords, ' ' + unicode::toLower(word) + ' ');
}

void LetterRuns::note(const Mention& terminal, bool touchesNonterminal) {
    if (emptinessOf(terminal.name, reading_.options) >= Emptiness::WhenAlone) return;
    const bool isPunctuation = !unicode::continuesName(unicode::decode(terminal.name).code);
    if (isPunctuation && emptinessOf(terminal.name, reading_.options) == Emptiness::Never) hasPunctuation_ = true;
    if (unicode::length(terminal.name) != 1 || !startsWithSmallLetter(terminal.name)) return;
    singleLetters_.insert(terminal.name);
    letterTouchesNonterminal_ = letterTouchesNonterminal_ || touchesNonterminal;
}

std::vector<Mention> LetterRuns::cut(const Mention& run) {
    if (run.name.size() > reading_.limits.patternSize) return {run};
    const std::vector<Mention> letters = lettersOf(run, reading_.text);
    const auto isSmall = [](const Mention& letter) { return startsWithSmallLetter(letter.name); };
    if (letters.size() < 2 || !std::ranges::all_of(letters, isSmall) || reading_.header.terminals.contains(run.name) ||
        emptinessOf(run.name, reading_.options) != Emptiness::Never)
        return {run};

    if (const std::optional<Runs> chosen = reading_.options.runs)
        return chosen == Runs::Letters ? letters : std::vector{run};

    const auto standsAlone = [&](const Mention& letter) {
        return (singleLetters_.size() <= mostSingleLetters && singleLetters_.contains(letter.name)) ||
               reading_.header.terminals.contains(letter.name);
    };
    const auto alone = static_cast<std::size_t>(std::ranges::count_if(letters, standsAlone));
    const bool allAlone = alone == letters.size();
    bool isLetters = allAlone;
    bool isPlain = true;
    if (isUsualWord(run.name)) {
        isLetters = false;
        isPlain = !(allAlone && letterTouchesNonterminal_);
    } else if (!allAlone && letterTouchesNonterminal_) {
        isLetters = letters.size() <= 3 || 2 * alone >= letters.size();
        isPlain = isLetters && alone > 0 && !hasPunctuation_;
    } else if (!allAlone) {
        // Exercises on formal languages use the first few letters of the alphabet.
        isLetters = !hasPunctuation_ && run.name.find_first_not_of("abcd") == std::string::npos;
        isPlain = hasPunctuation_ && letters.size() > 3;
    }
    if (!isPlain)
        reading_.doubt(
            run.span,
            fmt::format("'{}' is read as {}", run.name, isLetters ? "a terminal for each letter" : "one terminal"),
            "say which is meant with --letters or --words, or put blanks between all symbols", splitWordsWarning);
    return isLetters ? letters : std::vector{run};
}

} // namespace cibolo::parsegen
