// Sets of characters, and their lowering to UTF-8.
#include "Built.hpp"
#include "Expression.hpp"

#include <gtest/gtest.h>
#include <utf8proc.h>

namespace cibolo::lexgen {
namespace {

TEST(CharSet, AgreesWithBitMasks) {
    const auto setOf = [](unsigned mask) {
        std::vector<CharRange> ranges;
        for (char32_t bit = 6; bit-- > 0;)
            if ((mask >> bit & 1U) != 0) ranges.push_back({bit, bit});
        return CharSet(ranges);
    };
    for (unsigned a = 0; a < 64; ++a)
        for (unsigned b = 0; b < 64; ++b) {
            ASSERT_TRUE((setOf(a) | setOf(b)) == setOf(a | b));
            ASSERT_TRUE((setOf(a) & setOf(b)) == setOf(a & b));
            ASSERT_TRUE(setOf(a) - setOf(b) == setOf(a & ~b));
            ASSERT_EQ(setOf(a).contains(b), (std::uint64_t{a} >> b & 1U) != 0);
        }
}

TEST(CharSet, IsDescribedInWordsThatReadBackAsItself) {
    const std::u32string ends = U"\t\n -\\]^az\x7F\xA0ñ\u0301€\U0010FFFF";
    testing::Dice dice(6);
    for (unsigned round = 0; round < 200; ++round) {
        CharSet set = CharSet::range('0', '1');
        for (unsigned count = dice.below(4); count > 0; --count)
            set |= CharSet::range(dice.among(ends), dice.among(ends));
        set = dice.oneIn(2) ? set & CharSet::all(Alphabet::Unicode) : set.complement(Alphabet::Unicode);
        const std::string text = describe(set, Alphabet::Unicode);
        ASSERT_TRUE(specFrom("ooo x = " + text + ";").regexes.symbols().front().characters == set) << text;
    }
}

TEST(Lowering, EveryCodePointIsInItsCategory) {
    const Built built(R"(ooo upper = \p{Lu}; letter = [\p{L}]; digit = [\p{Nd}]; other = [^\p{Cn}];)");
    const Dfa& dfa = built.automata.tokens;
    const StateId start = dfa.start(initialMode, LinePlace::Start);
    for (char32_t code = 0; code <= lastCodePoint; code = code == 0xD7FF ? 0xE000 : code + 1) {
        const std::string_view category = utf8proc_category_string(static_cast<utf8proc_int32_t>(code));
        const unsigned expected = category == "Lu"     ? 0
                                  : category[0] == 'L' ? 1
                                  : category == "Nd"   ? 2
                                  : category != "Cn"   ? 3
                                                       : 4;
        const std::vector<RuleId>& accepted = dfa.states[built.step(dfa, start, code)].accepted;
        ASSERT_EQ(accepted.empty() ? 4 : accepted.front().value(), expected) << std::uint32_t{code};
    }
}

TEST(Lowering, NoMalformedSequenceIsOneCharacter) {
    const Dfa dfa = Built("ooo any = [^];").automata.tokens;
    const std::string edges = "\x7F\x80\x8F\x90\x9F\xA0\xBF\xC0";
    for (unsigned lead = 0x80; lead <= 0xFF; ++lead)
        for (const char second : edges) {
            const std::string bytes{static_cast<char>(lead), second, '\x80', '\xBF'};
            const unicode::Character character = unicode::decode(bytes);
            StateId state = dfa.start(initialMode, LinePlace::Start);
            for (std::size_t length = 1; length <= bytes.size(); ++length) {
                state = dfa.step(state, static_cast<unsigned char>(bytes[length - 1]));
                const bool isLead = lead >= 0xC2 && lead <= 0xF4;
                ASSERT_EQ(!dfa.states[state].accepted.empty(),
                          length == character.length && (character.valid || !isLead))
                    << lead << ' ' << length;
            }
        }
}

TEST(Lowering, AScanDoesNotStopBeforeALeadByteThatCouldMatchAlone) {
    const Built built(R"(ooo gap = {[^\u{0800}-\u{FFFF}]};)");
    const Dfa& dfa = built.automata.tokens;
    const StateId inGap = dfa.step(dfa.start(initialMode, LinePlace::Start), ' ');
    const StateId afterLead = dfa.step(inGap, 0xE4);
    EXPECT_TRUE(afterLead != deadState && dfa.states[afterLead].accepted.empty());
    EXPECT_TRUE(dfa.step(afterLead, 0xB8) == deadState);
}

TEST(Lowering, KeywordsShareTheStatesOfALargeClass) {
    const std::string identifier = R"(id = \p{L} [\p{L}\p{Nd}]*;)";
    std::string keywords;
    for (int index = 100; index < 600; ++index)
        keywords += "k" + std::to_string(index) + " = \"k" + std::to_string(index) + "\";\n";
    const std::size_t prefixes = 1 + 5 + 50 + 500;
    EXPECT_EQ(Built("ooo " + keywords + identifier).automata.tokens.states.size(),
              Built("ooo " + identifier).automata.tokens.states.size() + prefixes);
}

} // namespace
} // namespace cibolo::lexgen
