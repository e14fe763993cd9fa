// What is folded into the tables, be it a change of mode or a filter's failed attempt, changes no result.
#include "Fixture.hpp"
#include "SlowScanner.hpp"
#include "cibolo/detail/Lanes.hpp"
#include "cibolo/detail/WideText.hpp"

#include <gtest/gtest.h>

#include <sstream>

namespace cibolo::testing {
namespace {

using Texts = std::vector<std::string>;

/// Mostly short words over few letters, so that attempts fail late and overlap.
std::string randomWord(std::mt19937& random) {
    static const Texts plain{"\"a\"", "\"a\"", "\"b\"", "\"b\"", "\"c\"",  "\"ñ\"", "\"€\"",
                             "[\\n]", "[ab]",  "[añ]",  "\" \"", "\"a\"+", "[bc]+", "(\"b\" \"c\"?)"};
    static const Texts negated{"[^a]", "[^b\\n]+", "[^ñ]"};
    std::string pattern;
    for (std::size_t length = 1 + random() % 4; length > 0; --length)
        pattern += " " + pick(random, random() % 16 == 0 ? negated : plain);
    return pattern;
}

std::string randomModeChange(std::mt19937& random) {
    static const Texts changes{
        "pop",          "pop", "pop", "push(one)", "push(one)", "push(two)", "pop, push(one)", "pop, push(two)",
        "push(initial)"};
    return pick(random, changes);
}

/// Rule n is named Rn. One that is replaced writes <n:lexeme>.
std::string randomRules(std::mt19937& random, bool hasModes) {
    std::string text = "ooo\n";
    const std::size_t count = hasModes ? 9 : 1 + random() % 5;
    for (std::size_t rule = 1; rule <= count; ++rule) {
        if (hasModes && rule == 4) text += "mode one;\n";
        if (hasModes && rule == 7) text += random() % 3 == 0 ? "mode one, two;\n" : "mode two;\n";
        text += "R" + std::to_string(rule) + " = " + (random() % 8 == 0 ? "^" : "") + randomWord(random);
        if (random() % 16 == 0) text += " / [ab\\n]";
        Texts commands;
        if (random() % 5 == 0) commands.emplace_back("skip");
        if (random() % 2 == 0) commands.push_back("replace(\"<" + std::to_string(rule) + ":\" lexeme \">\")");
        if (hasModes && random() % 2 == 0) commands.push_back(randomModeChange(random));
        for (const std::string& command : commands) text += (&command == commands.data() ? " -> " : ", ") + command;
        text += ";\n";
    }
    return text;
}

std::string foldingText(std::mt19937& random, std::size_t size) {
    static const Texts all{"a", "a", "a", "b", "b", "c",    "ab",       " ",    "\n",
                           "ñ", "ò", "€", "₭", "😀", "\xC3", "\xE2\x82", "\x80", "\xFF"};
    Texts pieces{"a", "b"};
    for (std::size_t count = 3 + random() % 12; pieces.size() < count;) pieces.push_back(pick(random, all));
    return "x" + randomText(random, pieces, size); // the x keeps it from being taken for UTF-16
}

std::string describedMode(const std::optional<OpenMode>& mode) {
    return mode ? mode->warning("input") : "";
}

/// The output, and then the mode that is left open.
std::string filteredByHand(const Compiled& compiled, const std::string& text) {
    detail::ScanEngine engine =
        compiled.open(text, {.keepSkipped = true, .method = ScanMethod::Plain, .locatesModes = true});
    std::string out;
    for (const Found& token : drain(engine)) {
        const bool isMatched = token.kind <= compiled.spec.rules.size();
        const lexgen::Rule* const rule = isMatched ? &compiled.spec.rules[lexgen::RuleId{token.kind - 1}] : nullptr;
        if (rule && rule->replacement)
            out += "<" + std::to_string(token.kind) + ":" + token.text + ">";
        else if (!rule || !rule->skip)
            out += token.text;
    }
    return out + describedMode(engine.innermostOpenMode());
}

std::string filteredBy(const lexgen::EngineTables& tables, std::istream&& in) {
    std::ostringstream out;
    const detail::ScanOutcome outcome = detail::filterText(tables.program(), in, out, {});
    return out.str() + describedMode(outcome.openMode);
}

TEST(Folding, AFilterWritesWhatThePlainLoopFinds) {
    std::mt19937 random(21);
    for (int round = 0; round < scaled(400); ++round) {
        const std::string rules = randomRules(random, round % 3 == 0);
        const Compiled compiled(rules);
        const lexgen::EngineTables filter(compiled.spec, compiled.automata, true);
        const std::string text = foldingText(random, round % 20 == 0 ? 2 * detail::Lanes::longBlock : 2000);
        const std::string expected = filteredByHand(compiled, text);
        ASSERT_EQ(filteredBy(filter, std::istringstream(text)), expected) << rules;
        ASSERT_EQ(filteredBy(filter, Pipe(text, 1 + random() % 200)), expected) << rules;
        ASSERT_EQ(filteredBy(compiled.engine, std::istringstream(text)), expected) << rules;
    }
}

TEST(Folding, AFilterCopiesAFailedAttemptWithNoStop) {
    const Compiled compiled(R"(ooo WORD = "template" -> skip; BLANKS = " "+ / "\n" -> skip; YO = "ё" -> skip;)");
    const lexgen::EngineTables filter(compiled.spec, compiled.automata, true);
    detail::ScanState state = filter.tables.startAfter('\n', 0);
    for (const char byte : std::string("tempo   ttemplate я\n€ templates")) {
        state = filter.tables.after(state, static_cast<unsigned char>(byte));
        ASSERT_LT(state, filter.tables.firstStop);
    }
}

TEST(Folding, AFilterNeverCutsACharacterThatItCopies) {
    const Compiled compiled(R"(ooo OPEN = "{" -> push(inner); SIGN = "😁" -> skip; mode inner; CLOSE = "}" -> pop;)");
    const lexgen::EngineTables filter(compiled.spec, compiled.automata, true);
    for (const std::string start : {"", "x", "xx", "xxx"}) {
        // A column would be wrong if the stream's buffer slid inside a character, and so would text in UTF-16.
        const std::string text = start + repeated("😀", 100'000) + "{";
        const OpenMode open{"inner", {1, start.size() + 100'001}};
        EXPECT_TRUE(filteredBy(filter, std::istringstream(text)) == text + describedMode(open));
        const std::string wide = detail::utf8ToWide("\uFEFF" + text + "}", {2, false});
        EXPECT_TRUE(filteredBy(filter, std::istringstream(wide)) == wide);
    }
}

/// The tokens, and then all that a program can ask about the modes.
template <class Input>
std::pair<std::vector<Found>, std::string> withModes(const Compiled& compiled, Input&& input, ScanMethod method) {
    detail::ScanEngine engine = compiled.open(input, {.keepSkipped = true, .method = method, .locatesModes = true});
    std::vector<Found> tokens = drain(engine);
    return {tokens, std::to_string(engine.openModes()) + describedMode(engine.innermostOpenMode())};
}

TEST(Folding, ModesChangeAsTheRulesSay) {
    std::mt19937 random(22);
    int folded = 0;
    for (int round = 0; round < scaled(300); ++round) {
        const std::string rules = randomRules(random, true);
        const Compiled compiled(rules);
        folded += compiled.engine.isFolded.empty() ? 0 : 1;
        const std::string text = foldingText(random, round % 20 == 0 ? 2 * detail::Lanes::longBlock : 1000);
        const auto expected = withModes(compiled, text, ScanMethod::Plain);
        ASSERT_EQ(withModes(compiled, text, ScanMethod::Fastest), expected) << rules;
        ASSERT_EQ(withModes(compiled, Pipe(text, 100), ScanMethod::Lanes), expected) << rules;
        const std::string start = text.substr(0, 80);
        ASSERT_EQ(compiled.scan(start, {.keepSkipped = true}), SlowScanner(compiled.spec, start).tokens()) << rules;
    }
    EXPECT_GT(folded, 100);
}

TEST(Folding, OnlyAModeThatHasOneOtherBeneathItIsFolded) {
    const Compiled compiled(R"(ooo
        QUOTE = "'" -> push(text); OPEN = "{" -> push(nested);
        mode text; UNQUOTE = "'" -> pop; TAIL = "!" -> pop, push(tail);
        mode tail; END = "." -> pop;
        mode nested; AGAIN = "{" -> push(nested); CLOSE = "}" -> pop;)");
    std::string names;
    for (const lexgen::ModeId mode : compiled.spec.modes.ids())
        if (compiled.engine.isFolded[mode.value()] != 0) names += compiled.spec.modes[mode].name + " ";
    EXPECT_EQ(names, "text tail ");
}

} // namespace
} // namespace cibolo::testing
