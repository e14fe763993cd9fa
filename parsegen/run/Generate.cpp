#include "parsegen/run/Generate.hpp"

#include "cibolo/detail/ParseMain.hpp"
#include "parsegen/lr/Recognition.hpp"
#include "parsegen/run/RunInput.hpp"

#include <fmt/core.h>

#include <ostream>
#include <set>

namespace cibolo::parsegen {

// A table with conflicts may take very little of the language: of the palindromes, only the shortest. So it is tried.
SentenceWriter::SentenceWriter(const GrammarWithTable& parser) : parser_(parser) {
    if (parser.ll) llTables_.emplace(packLl(parser.grammar, *parser.ll));
    if (parser.ll ? parser.ll->conflictCount() == 0 : parser.lr->conflicts.empty()) return;
    SentenceGenerator generator(parser.grammar, 1);
    std::set<Sentence> sample;
    for (int count = 0; count < 100; ++count) sample.insert(generator.next());
    const std::size_t tried = sample.size();
    const std::size_t rejected = std::erase_if(sample, [&](const Sentence& sentence) { return !accepts(sentence); });
    if (sample.size() * 4 < tried && sample.size() < 10)
        warning_ =
            fmt::format("parsegen: warning: through its conflicts, the parser rejects {} of {} sentences that were "
                        "tried; these are sentences of the grammar, and --run may reject them\n",
                        rejected, tried);
}

bool SentenceWriter::accepts(const Sentence& sentence) const {
    if (parser_.lr) return recognise(parser_.grammar, *parser_.lr, sentence).accepted;
    ParseRecord record;
    for (const TerminalId terminal : sentence) record.tokens.push_back({terminal.value()});
    record.tokens.push_back({endMarker.value()});
    detail::recordSteps(llTables_->view(), record);
    return record.accepted();
}

Sentence SentenceWriter::acceptedSentence(SentenceGenerator& generator) const {
    // Shorter sentences are likelier to get past every conflict.
    for (std::size_t slack = SentenceGenerator::usualSlack; slack > 0; --slack) {
        for (int attempt = 0; attempt < 10; ++attempt) {
            Sentence sentence = generator.next(slack);
            if (accepts(sentence)) return sentence;
        }
    }
    throw Failure(ExitStatus::Rejected, "the parser rejects every sentence that was tried; mend its conflicts first");
}

void SentenceWriter::write(std::size_t count, std::uint64_t seed, std::ostream& out) const {
    const auto words = wordsToType(parser_.grammar);
    SentenceGenerator generator(parser_.grammar, seed);
    for (; count > 0 && out; --count) {
        std::string line;
        for (const TerminalId terminal : warning_.empty() ? acceptedSentence(generator) : generator.next())
            if (terminal != endMarker) line += (line.empty() ? "" : " ") + words[terminal];
        out << line << '\n';
    }
}

} // namespace cibolo::parsegen
