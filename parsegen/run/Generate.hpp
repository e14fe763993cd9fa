// --generate
#pragma once

#include "parsegen/grammar/Sentences.hpp"
#include "parsegen/tables/PackedTables.hpp"

namespace cibolo::parsegen {

/// Writes random sentences, as --run reads them. Those that the table rejects, through %nonassoc or a conflict, are
/// passed over, unless that leaves next to nothing of the language.
class SentenceWriter {
public:
    explicit SentenceWriter(const GrammarWithTable& parser);

    /// A line for standard error if rejected sentences are not passed over, and otherwise empty.
    const std::string& warning() const { return warning_; }

    void write(std::size_t count, std::uint64_t seed, std::ostream& out) const;

private:
    bool accepts(const Sentence& sentence) const;
    Sentence acceptedSentence(SentenceGenerator& generator) const;

    GrammarWithTable parser_;
    std::optional<PackedTables> llTables_;
    std::string warning_;
};

} // namespace cibolo::parsegen
