#include "Generate.hpp"

#include "cibolo/ParseMain.hpp"
#include "parsegen/emit/PackedTables.hpp"
#include "parsegen/emit/RunInput.hpp"
#include "parsegen/lr/Recognition.hpp"
#include "support/Failure.hpp"
#include "support/OutputFiles.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <set>
#include <string>

namespace cibolo::parsegen {
namespace {

using Acceptor = std::function<bool(const Sentence&)>;

Sentence acceptedSentence(SentenceGenerator& generator, const Acceptor& accepts) {
    // Shorter sentences are likelier to get past every conflict.
    for (std::size_t slack = SentenceGenerator::usualSlack; slack > 0; --slack) {
        for (int attempt = 0; attempt < 10; ++attempt) {
            Sentence sentence = generator.next(slack);
            if (accepts(sentence)) return sentence;
        }
    }
    throw Failure(ExitStatus::Rejected, "the parser rejects every sentence that was tried; mend its conflicts first");
}

/// Whether the table takes a fair part of the language. Of the palindromes, one with conflicts takes only the shortest.
bool takesEnough(const Grammar& grammar, const Acceptor& accepts) {
    SentenceGenerator generator(grammar, 1);
    std::set<Sentence> sample;
    for (int count = 0; count < 100; ++count) sample.insert(generator.next());
    const auto accepted = static_cast<std::size_t>(std::ranges::count_if(sample, accepts));
    if (accepted * 4 >= sample.size() || accepted >= 10) return true;
    fmt::print(stderr,
               "parsegen: warning: through its conflicts, the parser rejects {} of {} sentences that were tried; these "
               "are sentences of the grammar, and --run may reject them\n",
               sample.size() - accepted, sample.size());
    return false;
}

void print(const Grammar& grammar, const Acceptor& accepts, bool hasConflicts, std::size_t count, std::uint64_t seed) {
    const bool filters = !hasConflicts || takesEnough(grammar, accepts);
    const auto words = wordsToType(grammar);
    SentenceGenerator generator(grammar, seed);
    for (; count > 0; --count) {
        std::string line;
        for (const TerminalId terminal : filters ? acceptedSentence(generator, accepts) : generator.next())
            if (terminal != endMarker) line += (line.empty() ? "" : " ") + words[terminal];
        writeStandardOutput(line + '\n');
    }
}

} // namespace

void printSentences(const Grammar& grammar, const ActionTable& table, std::size_t count, std::uint64_t seed) {
    const auto accepts = [&](const Sentence& sentence) { return recognise(grammar, table, sentence).accepted; };
    print(grammar, accepts, !table.conflicts.empty(), count, seed);
}

void printSentences(const Grammar& written, const LlTable& table, std::size_t count, std::uint64_t seed) {
    const PackedTables tables = packLl(written, table);
    const auto accepts = [&](const Sentence& sentence) {
        ParseRecord record;
        for (const TerminalId terminal : sentence) record.tokens.push_back({terminal.value()});
        record.tokens.push_back({endMarker.value()});
        detail::recordSteps(tables.view(), record);
        return record.accepted();
    };
    print(written, accepts, table.conflictCount() > 0, count, seed);
}

} // namespace cibolo::parsegen
