// What the readers tell the later stages, and that no damaged file gets past them unexplained.
#include "Built.hpp"
#include "Expression.hpp"

#include <gtest/gtest.h>

namespace cibolo::lexgen {
namespace {

const std::string cimSample = R"cim(letter = [a-zñ_]; vowel = [aeiou]; // classes
ooo
fragment rest = letter - vowel | [0-9]{1,3};
LESS_EQUAL = "<" . [=];
BEGIN = 'Begin';
NAME = ^ letter {rest} / "(" -> replace("<" lexeme ">");
OPEN = "(*" -> skip, push(comment);
mode comment;
CLOSE = "*)" -> pop;
)cim";

const std::string setsSample = R"(SETS
    L = 'a'..'z' + CHR(65)..CHR(90)
TOKENS
    TOKEN 7 = '<''='
    TOKEN 2 = L (L | ''')* { RESERVADAS() }
ACTIONS
RESERVADAS() { 30 = 'IF' }
LEXERROR = 8
ERROR = 9
)";

const std::string definitionsSample = R"({name} -> {letter}+ [^a-z]
{letter} -> [a-z]
{assign} -> : = | \+ (x)?
{arrow} -> ->
)";

std::vector<std::string> tokenKindsOf(const Spec& spec) {
    std::vector<std::string> kinds;
    for (const TokenKind& kind : spec.tokens)
        kinds.push_back(kind.name + ' ' + std::to_string(kind.number) + ' ' + kind.literal.value_or("-"));
    return kinds;
}

TEST(Read, GivesEachTokenItsNameNumberAndLiteral) {
    using Kinds = std::vector<std::string>;
    EXPECT_EQ(tokenKindsOf(specFrom(cimSample)),
              (Kinds{"LESS_EQUAL 1 <=", "BEGIN 2 Begin", "NAME 3 -", "OPEN 4 -", "CLOSE 5 *)"}));
    EXPECT_EQ(tokenKindsOf(specFrom(setsSample, Notation::Sets)),
              (Kinds{"TOKEN_7 7 <=", "TOKEN_2 2 -", "IF 30 IF", "WHITE_SPACE 0 -"}));
    EXPECT_EQ(tokenKindsOf(specFrom(definitionsSample, Notation::Definitions)),
              (Kinds{"name 1 -", "assign 2 -", "arrow 3 ->"}));
    EXPECT_EQ(specFrom(setsSample, Notation::Sets).errorNumber, 9);
    EXPECT_EQ(tokenKindsOf(specFrom(R"(ooo x = "a" "b"; y = "a"? "b";)")), (Kinds{"x 1 ab", "y 2 -"}));
}

std::string damaged(std::string text, testing::Dice& dice) {
    for (unsigned edits = 1 + dice.below(3); edits > 0 && !text.empty(); --edits) {
        const std::size_t place = dice.below(text.size());
        const std::string piece = text.substr(dice.below(text.size()), dice.below(8));
        text.replace(place, dice.oneIn(20) ? text.size() : dice.below(6), piece);
    }
    return text;
}

TEST(Read, ADamagedFileIsBuiltOrGetsALocatedError) {
    const std::pair<Notation, const std::string&> samples[] = {
        {Notation::Cim, cimSample}, {Notation::Sets, setsSample}, {Notation::Definitions, definitionsSample}};
    testing::Dice dice(7);
    for (unsigned round = 0; round < testing::scaledCases(900); ++round) {
        const Notation notation = samples[round % 3].first;
        const Source source("test", damaged(samples[round % 3].second, dice));
        Diagnostics diagnostics;
        const Spec spec = readSpec(source, notation, {.strict = dice.oneIn(8)}, diagnostics);
        if (!diagnostics.hasErrors()) {
            ASSERT_EQ(buildAutomata(spec, {}, diagnostics).cuts.size(), spec.rules.size());
        }
        for (const Diagnostic& diagnostic : diagnostics.all())
            ASSERT_TRUE(diagnostic.span && diagnostic.span->begin <= diagnostic.span->end &&
                        diagnostic.span->end <= source.text().size())
                << diagnostic.message << '\n'
                << source.text();
    }
}

TEST(Read, NothingRecursesOverADeepPattern) {
    constexpr std::size_t depth = 30'000;
    std::string text = "ooo x = " + std::string(depth, '(') + "\"a\"";
    for (std::size_t level = 0; level < depth; ++level) text += " \"a\")";
    const Source source("test", text + ";");
    Diagnostics diagnostics;
    EXPECT_THROW(readSpec(source, Notation::Cim, {}, diagnostics), LimitExceeded);
    const Built built(
        readSpec(source, Notation::Cim, {.limits = {.nesting = depth}, .alphabet = Alphabet::Bytes}, diagnostics));
    EXPECT_EQ(built.match(std::u32string(depth + 5, 'a')), Match({0, depth + 1}));
}

} // namespace
} // namespace cibolo::lexgen
