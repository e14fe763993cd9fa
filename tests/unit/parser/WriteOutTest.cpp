// Options, groups and separated lists, against the same grammar written out as text.
#include "Earley.hpp"
#include "Fixture.hpp"
#include "parsegen/tables/FewestConflicts.hpp"

namespace cibolo::parsegen {
namespace {

/// A piece of a right side, and each sequence of plain symbols and lists that it stands for.
struct Form {
    std::string brief;
    std::vector<std::string> spelt;
};

class RandomForms {
public:
    explicit RandomForms(RandomCases& random) : random_(random) {}

    Form sequence(std::size_t depth) {
        Form whole{"", {""}};
        for (std::size_t parts = 1 + random_.below(3); parts > 0; --parts) {
            const Form next = part(depth);
            std::vector<std::string> longer;
            for (const std::string& start : whole.spelt)
                for (const std::string& end : next.spelt) longer.emplace_back(start).append(" ") += end;
            whole = {whole.brief + ' ' + next.brief, longer};
        }
        return whole;
    }

private:
    std::string symbol() {
        constexpr const char* symbols[] = {"<a>", "<b>", "<c>", "<d>", "<e>", "<f>", "S", "T"};
        return symbols[random_.below(std::size(symbols))];
    }

    Form part(std::size_t depth) {
        const std::string one = symbol();
        switch (depth == 0 ? 0 : random_.below(7)) {
        case 1: return {one + '?', {one, ""}};
        case 2: return {'(' + one + " ** <c>)", {'(' + one + " ++ <c>)", ""}};
        case 3: return choice(sequence(depth - 1), sequence(depth - 1), "");
        case 4: return choice(sequence(depth - 1), {one, {one}}, "?");
        default: return {one, {one}};
        }
    }

    static Form choice(Form left, const Form& right, const std::string& sign) {
        left.spelt.insert(left.spelt.end(), right.spelt.begin(), right.spelt.end());
        if (!sign.empty()) left.spelt.emplace_back();
        return {'(' + left.brief + " | " + right.brief + ')' + sign, left.spelt};
    }

    RandomCases& random_;
};

std::optional<Grammar> usableGrammar(const std::string& text) {
    Diagnostics diagnostics;
    return readGrammar(Source("test", text), Notation::Bnf, {}, diagnostics);
}

TEST(WriteOut, LeavesNoConflictThatTheLongRulesLack) {
    RandomCases random;
    RandomForms forms(random);
    for (std::size_t mended = 0; mended < scaled(150);) {
        std::string brief = "%left <a>; %right <b>;\n";
        std::string spelt = brief;
        for (const std::string left : {"S", "S", "T", "T"}) {
            const Form right = forms.sequence(1);
            brief += left + " ::= " + right.brief + ";\n";
            spelt += left + " ::= " + join(right.spelt, " | ") + ";\n";
        }
        const std::optional<Grammar> written = usableGrammar(brief);
        const std::optional<Grammar> reference = usableGrammar(spelt);
        if (!written || !reference) continue;
        SCOPED_TRACE(brief);
        const auto algorithm = static_cast<LrAlgorithm>(1 + random.below(4));
        const bool hadConflicts = !buildActionTable(*written, {algorithm}).conflicts.empty();
        if (hadConflicts && !buildActionTable(*reference, {algorithm}).conflicts.empty()) continue;

        Grammar chosen = *written;
        Diagnostics diagnostics;
        const ActionTable table = lrWithFewestConflicts(chosen, algorithm, {}, diagnostics);
        ASSERT_TRUE(table.conflicts.empty());
        if (!hadConflicts) {
            ASSERT_EQ(describe(chosen), describe(*written));
            continue;
        }
        ++mended;
        // Precedence may turn sentences down, but nothing else may.
        const bool isExact = std::ranges::all_of(table.overruled, [](const auto& lost) { return lost.empty(); });
        const Parser parser(packLr(chosen, table, LrPacking::Fast));
        for (std::size_t trial = 0; trial < 8; ++trial) {
            Sentence input = random.input(*written, trial % 2);
            const bool isAccepted = static_cast<bool>(parser.parse(input, {Recovery::None}));
            input.push_back(endMarker);
            const bool isSentence = Earley(*written).takeAll(input) == input.size();
            ASSERT_TRUE(isAccepted == isSentence || (isSentence && !isExact)) << describe(*written, input);
        }
    }
}

} // namespace
} // namespace cibolo::parsegen
