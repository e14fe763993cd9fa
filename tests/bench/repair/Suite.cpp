// A program counts as repaired if every error in it got a repair, with no skipping, and the text parses once those
// repairs are made. Its time is that of the whole parse, with all its repairs.
#include "Parser.hpp"
#include "Scanner.hpp"
#include "frame/Bench.hpp"

#include <algorithm>
#include <ctime>
#include <random>

namespace cibolo::bench {
namespace {

constexpr std::size_t programsPerDamage = 1000;

using Words = std::vector<std::string>;

Words wordsOf(const std::string& text) {
    Words words;
    imp::Scanner scanner{text};
    for (const auto& token : scanner) words.emplace_back(token.text);
    return words;
}

/// One token of each kind.
Words vocabulary() {
    Words words = {"name", "1", "\"text\""};
    for (const KindInfo& kind : imp::Scanner::kinds)
        if (!kind.literal.empty() && !kind.skipped) words.emplace_back(kind.literal);
    return words;
}

/// A word to a line, so that an error's line names its word.
std::vector<SyntaxError> errorsIn(const Words& words) {
    std::string text;
    for (const std::string& word : words) text += word + '\n';
    return imp::Parser{}.parse(imp::Scanner{text}).errors();
}

Words damaged(Words words, int edits, const Words& others, std::mt19937& random) {
    for (; edits > 0; --edits) {
        const auto place = words.begin() + static_cast<std::ptrdiff_t>(random() % words.size());
        const std::string& other = others[random() % others.size()];
        switch (random() % 3) {
        case 0: words.erase(place); break;
        case 1: words.insert(place, other); break;
        default: *place = other;
        }
    }
    return words;
}

std::string wordFor(const NamedTerminal& terminal) {
    switch (terminal.number) {
    case imp::TokenConstants::NAME: return "name";
    case imp::TokenConstants::NUMBER: return "1";
    case imp::TokenConstants::STRING: return "\"text\"";
    default: return terminal.name.substr(1, terminal.name.size() - 2);
    }
}

bool repairsMend(Words words, const std::vector<SyntaxError>& errors) {
    for (auto error = errors.rbegin(); error != errors.rend(); ++error) {
        if (error->outcome != SyntaxError::Outcome::Repaired) return false;
        for (auto edit = error->repair.rbegin(); edit != error->repair.rend(); ++edit) {
            const auto place = words.begin() + static_cast<std::ptrdiff_t>(edit->position.line - 1);
            if (edit->kind == Edit::Kind::Insert) words.insert(place, wordFor(edit->terminal));
            if (edit->kind == Edit::Kind::Delete) words.erase(place);
        }
    }
    return errorsIn(words).empty();
}

struct Tally {
    std::vector<double> milliseconds;
    double repaired = 0;
    double errors = 0;

    double count() const { return static_cast<double>(milliseconds.size()); }
    double percentRepaired() const { return 100 * repaired / count(); }
    double quantile(double part) {
        std::sort(milliseconds.begin(), milliseconds.end());
        return milliseconds[static_cast<std::size_t>(part * (count() - 1))];
    }
    std::vector<std::string> row(const std::string& name) {
        return {name,
                fixed(count()),
                fixed(percentRepaired(), 2),
                fixed(errors / count(), 2),
                fixed(quantile(0.5), 3),
                fixed(quantile(0.99), 2),
                fixed(quantile(1), 1)};
    }
};

} // namespace

void runSuite() {
    std::vector<Words> programs;
    for (const char* const name : {"calendar.imp", "primes.imp", "recursion.imp"})
        programs.push_back(wordsOf(readFile(std::string(PROGRAMS) + name)));
    const Words others = vocabulary();
    std::mt19937 random(1988);
    std::vector<std::vector<std::string>> rows = {
        {"Edits", "Programs", "Repaired, %", "Errors reported", "Median, ms", "99th percentile, ms", "Worst, ms"}};
    Tally all;
    for (int edits = 1; edits <= 3; ++edits) {
        Tally tally;
        while (tally.milliseconds.size() < programsPerDamage) {
            const Words words = damaged(programs[random() % programs.size()], edits, others, random);
            const std::clock_t start = std::clock();
            const std::vector<SyntaxError> errors = errorsIn(words);
            const double milliseconds = 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
            if (errors.empty()) continue;
            const bool mended = repairsMend(words, errors);
            for (Tally* each : {&tally, &all}) {
                each->milliseconds.push_back(milliseconds);
                each->repaired += mended ? 1 : 0;
                each->errors += static_cast<double>(errors.size());
            }
        }
        rows.push_back(tally.row(std::to_string(edits)));
    }
    rows.push_back(all.row("1 to 3"));
    printTable("Repairing Imp programs that random token edits made invalid", rows);
    printTargets("Repair targets", {{"programs repaired, %", all.percentRepaired(), 98.5},
                                    {"median, ms", all.quantile(0.5), 1, Target::Bound::AtMost}});
}

} // namespace cibolo::bench
