// Behind a relay the parser goes on after a repair, with the values that it has.
#include "Earley.hpp"
#include "Fixture.hpp"

namespace cibolo::parsegen {
namespace {

/// Terminal n is kind n + 1, so that the two cannot be confused.
class SteeredReader final : public detail::TokenReader {
public:
    explicit SteeredReader(const Sentence& sentence) : plain_(sentence) {}

    detail::InputToken next() override { return latest_ = plain_.next(); }
    Position position(const char* text) const override { return plain_.position(text); }
    bool isSteered() const override { return true; }
    KindNumber scannedKind() const override { return latest_.terminal + 1; }
    TerminalNumber retag(KindNumber scanned, std::string_view) const override { return scanned - 1; }

private:
    SentenceReader plain_;
    detail::InputToken latest_{};
};

TEST(Steered, FindsTheSameFirstErrorAndBuildsTheTreeOfASentence) {
    RandomCases random;
    std::size_t repaired = 0;
    for (std::size_t tried = 0; tried < scaled(60);) {
        const Grammar grammar = random.grammar();
        if (!buildActionTable(grammar, {LrAlgorithm::Lalr}).conflicts.empty()) continue;
        const bool isTopDown = ++tried % 2 == 0 && buildLlTable(grammar).conflictCount() == 0;
        Parser parser = parserFor(grammar, isTopDown ? Method::Ll : Method::Lr);
        parser.tables.keepsSpans = true;
        for (std::size_t trial = 0; trial < 6; ++trial) {
            const Sentence input = random.input(grammar, trial % 3);
            SCOPED_TRACE(describe(grammar, input));
            SteeredReader reader(input);
            const auto steered = detail::parseTree(parser.tables, reader, {});
            const auto plain = parser.parse(input, {Recovery::None});
            ASSERT_EQ(static_cast<bool>(steered), static_cast<bool>(plain));
            if (plain) continue;
            ASSERT_EQ(steered.errors()[0].message(), plain.errors()[0].message());
            if (!steered.hasValue()) continue;
            ++repaired;
            Sentence leaves;
            for (const auto& [node, depth] : steered->preorder())
                if (node.isToken()) leaves.emplace_back(node.symbol());
            leaves.push_back(endMarker);
            ASSERT_EQ(Earley(grammar).takeAll(leaves), leaves.size());
        }
    }
    EXPECT_GT(repaired, 50U);
}

} // namespace
} // namespace cibolo::parsegen
