#include "tests/fuzz/Targets.hpp"

#include "cibolo/detail/ParseMain.hpp"
#include "parsegen/Parsegen.hpp"
#include "parsegen/conflicts/Report.hpp"
#include "parsegen/explain/Explain.hpp"
#include "parsegen/read/Read.hpp"
#include "parsegen/tables/PackedTables.hpp"
#include "parsegen/yacc/read/YaccReader.hpp"
#include "support/Contains.hpp"

#include <sstream>

namespace cibolo::fuzz {
namespace {

using namespace parsegen;

/// The usual budget would leave no time for the readers.
constexpr SearchSteps briefSearch{.forExamples = 3'000, .forAmbiguities = 3'000, .forOneGroup = 1'000};

/// The search for examples of conflicts, which a request has no way to shorten.
void explainBriefly(const Source& source, Notation notation, LrAlgorithm algorithm) {
    runReporting(source, [&](Diagnostics& diagnostics) {
        const std::optional<Grammar> grammar = notation == Notation::Yacc
                                                   ? yacc::readYacc(source, {}, limits, diagnostics).grammar
                                                   : parsegen::readGrammar(source, notation, limits, diagnostics);
        if (diagnostics.hasErrors()) return;
        reportConflicts(*grammar, buildActionTable(*grammar, {algorithm}, limits), limits, diagnostics, briefSearch);
    });
}

/// Only a sentence has a syntax tree, so the grammar is asked for one.
void showTreeOfSentence(std::string_view grammar, Options options) {
    const auto outputFor = [&](const std::string& input) {
        Response response = respond({{{{"fuzz.txt", std::string(grammar)}}}, options});
        std::istringstream in(input);
        std::ostringstream out;
        if (response.rest) response.finish(in, out);
        return out.str();
    };
    options.check = options.steps = false;
    options.views.clear();
    options.run.reset();
    options.sentences = 1;
    const std::string sentence = outputFor("");
    if (sentence.empty() || sentence.size() > 1000) return;
    options.sentences.reset();
    options.run = "-";
    options.views = {"ast"};
    outputFor(sentence);
}

/// Whether the driver accepts, having checked that the driver with error repair gives the same answer.
bool accepts(const PackedTables& tracing, const PackedTables& repairing, const std::vector<RecordedToken>& tokens,
             Choices& choices) {
    ParseRecord record{.tokens = tokens};
    detail::recordSteps(tracing.view(), record);
    const bool accepted = record.accepted();
    require(!accepted || record.roots.size() == 1, "a sentence has one tree");
    // One search for a repair can take as long as a thousand other inputs.
    if (!accepted && choices.below(32) != 0) return false;
    record.errors = detail::findErrors(repairing.view(), tokens);
    require(record.accepted() == accepted, "the packed table accepts what the plain one does");
    record.diagnostics();
    return accepted;
}

} // namespace

void readGrammar(Notation notation, std::string_view bytes) {
    const Source source = notation == Notation::Yacc ? savedFile(bytes) : savedFile(bytes).asUtf8();
    Choices choices(bytes);
    const auto algorithm = static_cast<LrAlgorithm>(choices.below(std::size(lrAlgorithmNames)));
    if (choices.below(6) == 0) return explainBriefly(source, notation, algorithm);

    Options options{commonOptions(notation, viewNames(ViewOf::Grammar), choices), algorithm};
    options.topDown = choices.below(3) == 0;
    options.withMain = notation != Notation::Yacc;
    options.bison.graphFile = "";
    options.warnings.apply("no-conflicts-sr");
    options.warnings.apply("no-conflicts-rr");
    if (notation != Notation::Yacc && choices.below(3) == 0) {
        options.syntax.reset();
        options.withMain = false;
    }
    // The grammar's own text is made of its terminals, and so is an input to try it on.
    if (options.steps && choices.below(8) == 0) options.run = "-";
    const std::string input(bytes.substr(bytes.size() - std::min<std::size_t>(bytes.size(), 6)));
    checkResponse(respond({{{{"fuzz.txt", std::string(bytes)}}, input}, options}));
    if (notation == Notation::Bnf && contains(bytes, "%ast")) showTreeOfSentence(bytes, options);
}

void parseTokens(std::string_view bytes) {
    const auto parts = splitAtNul(bytes);
    const Source source = savedFile(parts.first).asUtf8();
    const Notation notation =
        guessNotation(source, Tool::Parsegen) == Notation::Arrow ? Notation::Arrow : Notation::Bnf;
    runReporting(source, [&](Diagnostics& diagnostics) {
        const std::optional<Grammar> grammar = parsegen::readGrammar(source, notation, limits, diagnostics);
        if (!grammar) return;
        Choices choices(bytes);
        std::vector<RecordedToken> tokens;
        for (const char byte : parts.second.substr(0, 10)) {
            // The number after the last terminal is a token that the grammar does not have.
            const TerminalId terminal{1 + static_cast<unsigned char>(byte) % grammar->terminals.size()};
            if (terminal != grammar->errorTerminal) tokens.push_back({terminal.value(), "x", {1, tokens.size() + 1}});
        }
        tokens.push_back({0, "", {2, 1}});

        const ActionTable lr = buildActionTable(*grammar, {LrAlgorithm::Lalr}, limits);
        const bool byLr =
            accepts(packLr(*grammar, lr, LrPacking::Tracing), packLr(*grammar, lr, LrPacking::Fast), tokens, choices);
        const LlTable ll = buildLlTable(*grammar, Steps::Omit, limits);
        const PackedTables predictive = packLl(*grammar, ll);
        const bool byLl = accepts(predictive, predictive, tokens, choices);
        const bool lrIsExact =
            std::all_of(lr.overruled.begin(), lr.overruled.end(), [](auto& lost) { return lost.empty(); });
        require(byLl == byLr || !lrIsExact || ll.conflictCount() > 0, "LL(1) and LALR(1) accept the same sentences");
    });
}

} // namespace cibolo::fuzz
