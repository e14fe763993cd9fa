// Turns the tokens and tables of a sets file into rules.
#include "lexgen/read/Readers.hpp"
#include "lexgen/read/SetsFile.hpp"
#include "lexgen/spec/Warnings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace cibolo::lexgen {
namespace {

class SetsReader {
public:
    explicit SetsReader(Reading& reading) : reading_(reading), spec_(reading.spec), file_(parseSets(reading)) {}

    void run() {
        // After other errors, a table that seems to be missing is more likely one that could not be read.
        if (!reading_.diagnostics.hasErrors() || file_.tables.contains("RESERVADAS")) checkTableUses();
        if (reading_.diagnostics.hasErrors()) return;
        spec_.drawnWith = EndMarkers::Shared;
        spec_.errorNumber = file_.error->value;
        for (const SetsFile::Token& token : file_.tokens) addRule(token);
        declareWords();
        addWhiteSpace();
        for (std::size_t index = 0; index < file_.tokens.size(); ++index)
            for (const SetsFile::TableUse& use : file_.tokens[index].tables) addWords(use, RuleId{index});
        if (const auto taken = kinds_.find(file_.error->value); taken != kinds_.end())
            warnOfRepeat(*file_.error, taken->second);
    }

private:
    struct Kind {
        TokenId token;
        Span span;
    };

    void checkTableUses() {
        std::set<std::string> used;
        for (const SetsFile::Token& token : file_.tokens)
            for (const auto& [name, span] : token.tables) {
                used.insert(name);
                if (!file_.tables.contains(name))
                    reading_.error(span, fmt::format("table '{}' is not defined under ACTIONS", name))
                        .fix(reading_.suggest(name, file_.tables));
            }
        if (reading_.diagnostics.hasErrors()) return;
        for (const auto& [name, table] : file_.tables)
            if (!used.contains(name) && !table.words.empty())
                reading_.diagnostics
                    .warning(warnings::unused, table.span, fmt::format("no token uses table '{}'", name))
                    .fix(fmt::format("write {{ {}() }} after the token whose words these are", name));
    }

    void warnOfRepeat(const SetsFile::Number& number, const Kind& earlier) {
        reading_.diagnostics
            .warning(warnings::repeatedNumber, number.span,
                     fmt::format("the number {} is already in use", number.value))
            .note(earlier.span, "it is first used here");
    }

    /// Things with one number are one kind of token.
    TokenId declare(const SetsFile::Number& number, std::string name, std::optional<std::string> literal) {
        const auto [entry, isNew] = kinds_.try_emplace(number.value, Kind{TokenId{spec_.tokens.size()}, number.span});
        if (isNew) return spec_.tokens.add({std::move(name), number.value, std::move(literal)});
        TokenKind& kind = spec_.tokens[entry->second.token];
        if (!literal || literal != kind.literal) {
            warnOfRepeat(number, entry->second);
            kind.literal.reset();
        }
        return entry->second.token;
    }

    void addRule(const SetsFile::Token& token) {
        const TokenId kind =
            declare(token.number, fmt::format("TOKEN_{}", token.number.value), reading_.literalOf(token.pattern));
        spec_.rules.add({fmt::format("TOKEN {}", token.number.value), token.number.span, kind, token.pattern});
    }

    static std::string nameOf(const SetsFile::Word& word) {
        std::string name;
        for (const char32_t character : word.text) name += unicode::encode(character);
        return name;
    }

    void declareWords() {
        std::vector<const SetsFile::Table*> inFileOrder;
        for (const auto& [name, table] : file_.tables) inFileOrder.push_back(&table);
        std::ranges::sort(inFileOrder, [](auto* a, auto* b) { return a->span.begin < b->span.begin; });
        for (const SetsFile::Table* table : inFileOrder)
            for (const SetsFile::Word& word : table->words)
                declare(word.number, nameOf(word), reading_.encoded(word.text));
    }

    void addWhiteSpace() {
        const RegexId blanks = spec_.regexes.plus(spec_.regexes.leaf(CharSet::range('\t', '\r') | CharSet::of(' ')));
        const TokenId kind = spec_.tokens.add({"WHITE_SPACE"});
        spec_.rules.add({.name = "white space", .token = kind, .pattern = blanks, .skip = true, .isSeparator = true});
    }

    void addWords(const SetsFile::TableUse& use, RuleId rule) {
        for (const SetsFile::Word& word : file_.tables.at(use.name).words) {
            reading_.budget.spend(word.text.size(), use.span);
            spec_.rules.add({.name = nameOf(word),
                             .span = word.span,
                             .token = kinds_.at(word.number.value).token,
                             .pattern = reading_.text(word.text, LetterCase::Any),
                             .reservedIn = rule});
        }
    }

    Reading& reading_;
    Spec& spec_;
    SetsFile file_;
    std::map<std::int64_t, Kind> kinds_;
};

} // namespace

void readSets(Reading& reading) {
    SetsReader(reading).run();
}

} // namespace cibolo::lexgen
