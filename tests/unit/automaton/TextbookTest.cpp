// Tables that others have published: Aho, Lam, Sethi and Ullman's for (a|b)*abb, and the Landívar course's.
#include "Built.hpp"
#include "lexgen/automaton/Followpos.hpp"
#include "lexgen/automaton/Minimise.hpp"
#include "lexgen/automaton/Subsets.hpp"
#include "support/system/Files.hpp"
#include "support/text/Strings.hpp"
#include "tests/harness/Sandbox.hpp"

#include <gtest/gtest.h>

namespace cibolo::lexgen {
namespace {

using Lines = std::vector<std::string>;

template <class Id>
std::string listed(const std::vector<Id>& ids, std::uint32_t firstNumber) {
    Lines numbers;
    for (const Id id : ids) numbers.push_back(std::to_string(id.value() + firstNumber));
    return join(numbers, ", ");
}

class Textbook : public ::testing::Test {
protected:
    const Spec spec = specFrom(R"(ooo x = ("a" | "b")* "a" "b" "b";)");
    const SyntaxTree tree = buildSyntaxTree(spec, writtenRules(spec), EndMarkers::PerRule, {});
    const CharClasses classes = disjointClasses(tree, spec, {});
};

TEST_F(Textbook, FollowposAndItsStates) {
    Followpos followpos(tree);
    Lines follows;
    for (const PositionId position : tree.positions.ids()) follows.push_back(listed(followpos.follow(position), 1));
    EXPECT_EQ(follows, (Lines{"1, 2, 3", "1, 2, 3", "4", "5", "6", ""}));

    std::vector<SubsetStep<PositionId>> steps;
    const auto subsets = buildSubsets(tree, classes, spec, {}, &steps);
    Lines told;
    for (const auto& step : steps)
        told.push_back(listed(step.readers, 1) + (step.isNew ? " make " : " rejoin ") +
                       listed(subsets.members[step.to], 1));
    EXPECT_EQ(told,
              (Lines{"1, 3 make 1, 2, 3, 4", "2 rejoin 1, 2, 3", "1, 3 rejoin 1, 2, 3, 4", "2, 4 make 1, 2, 3, 5",
                     "1, 3 rejoin 1, 2, 3, 4", "2, 5 make 1, 2, 3, 6", "1, 3 rejoin 1, 2, 3, 4", "2 rejoin 1, 2, 3"}));
}

TEST_F(Textbook, ThompsonSubsetsAndTheirMinimisation) {
    const auto subsets = buildSubsets(buildNfa(tree), classes, spec, {});
    Lines states;
    for (const auto& members : subsets.members) states.push_back(listed(members, 0));
    EXPECT_EQ(states, (Lines{"", "0, 1, 2, 4, 7", "1, 2, 3, 4, 6, 7, 8", "1, 2, 4, 5, 6, 7", "1, 2, 4, 5, 6, 7, 9",
                             "1, 2, 4, 5, 6, 7, 10"}));

    MinimisationRecord record;
    EXPECT_EQ(minimise(subsets.table, Accepting::FirstRule, &record).states.size(), 1U + 4U);
    Lines told;
    for (const auto& group : record.initialGroups) told.push_back(listed(group, 0));
    for (const auto& split : record.splits) told.push_back(listed(split.leading, 0) + " | " + listed(split.others, 0));
    EXPECT_EQ(told, (Lines{"1, 2, 3, 4", "5", "4 | 1, 2, 3", "2 | 1, 3"}));
    EXPECT_EQ(listed<StateId>(record.becomes, 0), "0, 1, 2, 1, 3, 4");
}

TEST(Course, LandivarTables) {
    const auto folder = testing::casesDirectory() / "public" / "landivar";
    if (!exists(folder)) GTEST_SKIP() << "needs the cases";
    const Spec spec = specFrom(cleanText(readBytes(folder / "valid" / "GRAMATICA.txt")), Notation::Sets);
    const SyntaxTree tree = buildSyntaxTree(spec, writtenRules(spec), spec.drawnWith, {});
    Followpos followpos(tree);

    std::string nodes = "SIMBOLO\tFIRST\tLAST\tNULLABLE\n";
    for (const NodeId node : tree.nodes.ids())
        nodes += join({labelOf(node, tree, spec), listed(followpos.first(node), 1), listed(followpos.last(node), 1),
                       tree.nodes[node].nullable ? "True\n" : "False\n"},
                      "\t");
    EXPECT_EQ(nodes, cleanText(readBytes(folder / "expected" / "GRAMATICA_first_last.tsv")));

    std::string follows = "SÍMBOLO\tFOLLOW\n";
    for (const PositionId position : tree.positions.ids())
        follows += std::to_string(position.value() + 1) + '\t' + listed(followpos.follow(position), 1) + '\n';
    EXPECT_EQ(follows, cleanText(readBytes(folder / "expected" / "GRAMATICA_follow.tsv")));
}

} // namespace
} // namespace cibolo::lexgen
