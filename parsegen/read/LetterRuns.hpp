// In a grammar without blanks, is `ab` two terminals or one?
#pragma once

#include "parsegen/read/Reading.hpp"

namespace cibolo::parsegen {

bool startsWithCapital(std::string_view word);
bool startsWithSmallLetter(std::string_view word);
/// One capital, and any digits and primes: `E`, `E'`, `E1`.
bool isShortName(std::string_view word);

/// `id`, `if` and the other words of textbook exercises, in any letter case.
bool isUsualWord(std::string_view word);

/// Learns how a grammar writes its terminals, and then cuts each run of small letters or leaves it whole.
class LetterRuns {
public:
    explicit LetterRuns(Reading& reading) : reading_(reading) {}

    /// For each terminal with no quotes.
    void note(const Mention& terminal, bool touchesNonterminal);
    /// Whether one letter touches a nonterminal somewhere, as in `aSb`.
    bool letterTouchesNonterminal() const { return letterTouchesNonterminal_; }

    /// The terminals that a run stands for. It warns where the evidence is weak.
    std::vector<Mention> cut(const Mention& run);

private:
    Reading& reading_;
    std::set<std::string> singleLetters_;
    bool letterTouchesNonterminal_ = false;
    bool hasPunctuation_ = false;
};

} // namespace cibolo::parsegen
