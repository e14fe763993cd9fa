#include "Generate.hpp"

#include "parsegen/lr/Recognition.hpp"
#include "support/Failure.hpp"
#include "support/OutputFiles.hpp"

#include <string>

namespace cibolo::parsegen {
namespace {

Sentence acceptedSentence(const Grammar& grammar, const ActionTable* table, SentenceGenerator& generator) {
    // Shorter sentences are likelier to get past every conflict.
    for (std::size_t slack = SentenceGenerator::usualSlack; slack > 0; --slack) {
        for (int attempt = 0; attempt < 10; ++attempt) {
            Sentence sentence = generator.next(slack);
            if (!table || recognise(grammar, *table, sentence).accepted) return sentence;
        }
    }
    throw Failure(ExitStatus::Rejected, "the parser rejects every sentence that was tried; mend its conflicts first");
}

const std::string& wordFor(const Terminal& terminal) {
    const bool isPlain = terminal.name != "$" && terminal.name.find_first_of(" \t\r\n") == std::string::npos;
    return isPlain ? terminal.name : terminal.spelling;
}

} // namespace

void printSentences(const Grammar& grammar, const ActionTable* table, std::size_t count, std::uint64_t seed) {
    SentenceGenerator generator(grammar, seed);
    for (; count > 0; --count) {
        std::string line;
        for (const TerminalId terminal : acceptedSentence(grammar, table, generator))
            if (terminal != endMarker) line += (line.empty() ? "" : " ") + wordFor(grammar.terminals[terminal]);
        writeStandardOutput(line + '\n');
    }
}

} // namespace cibolo::parsegen
