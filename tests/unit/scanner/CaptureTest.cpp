// Captures and `~` do what a backtracking matcher does, which tries each way to match in order of preference.
#include "Fixture.hpp"

#include <gtest/gtest.h>

#include <array>
#include <functional>
#include <sstream>

namespace cibolo::testing {
namespace {

/// A pattern as cim text, and as a function that calls `then` with each place where a match can end, best first,
/// until that says yes.
struct Trial {
    using Captures = std::array<std::string, 2>;
    using Then = std::function<bool(std::size_t, const Captures&)>;
    using Match = std::function<bool(const std::string&, std::size_t, const Captures&, const Then&)>;

    std::string text;
    Match match;

    bool matches(const std::string& input, std::size_t begin, std::size_t end, Captures* found = nullptr) const {
        return match(input, begin, {}, [&](std::size_t at, const Captures& captures) {
            if (found) *found = captures;
            return at == end;
        });
    }
};

Trial oneOf(const std::string& letters) {
    return {"[" + letters + "]", [=](const std::string& input, std::size_t at, const auto& captures, const auto& then) {
                return at < input.size() && letters.find(input[at]) != std::string::npos && then(at + 1, captures);
            }};
}

Trial nothing() {
    return {"\"\"",
            [](const auto&, std::size_t at, const auto& captures, const auto& then) { return then(at, captures); }};
}

Trial both(const Trial& left, const Trial& right) {
    return {"(" + left.text + " " + right.text + ")",
            [=](const auto& input, std::size_t at, const auto& captures, const auto& then) {
                return left.match(input, at, captures, [&](std::size_t middle, const auto& later) {
                    return right.match(input, middle, later, then);
                });
            }};
}

Trial either(const Trial& left, const Trial& right) {
    return {"(" + left.text + " | " + right.text + ")",
            [=](const auto& input, std::size_t at, const auto& captures, const auto& then) {
                return left.match(input, at, captures, then) || right.match(input, at, captures, then);
            }};
}

/// One round or more, none of them empty.
bool matchRounds(const Trial& round, const std::string& input, std::size_t at, const Trial::Captures& captures,
                 const Trial::Then& then) {
    return round.match(input, at, captures, [&](std::size_t end, const Trial::Captures& later) {
        return end > at && (matchRounds(round, input, end, later, then) || then(end, later));
    });
}

Trial rounds(const Trial& round, char sign) {
    const bool mayBeNone = sign == '*' || round.matches("", 0, 0);
    return {"(" + round.text + sign + ")",
            [=](const auto& input, std::size_t at, const auto& captures, const auto& then) {
                return matchRounds(round, input, at, captures, then) || (mayBeNone && then(at, captures));
            }};
}

Trial captured(const Trial& inside, std::size_t name) {
    return {"(c" + std::to_string(name) + ":" + inside.text + ")",
            [=](const std::string& input, std::size_t at, const auto& captures, const auto& then) {
                return inside.match(input, at, captures, [&](std::size_t end, Trial::Captures later) {
                    later[name] = input.substr(at, end - at);
                    return then(end, later);
                });
            }};
}

Trial upTo(const Trial& closer) {
    return {"(~" + closer.text + ")",
            [=](const std::string& input, std::size_t at, const auto& captures, const auto& then) {
                for (std::size_t end = at; end <= input.size(); ++end)
                    for (std::size_t begin = at; begin < end; ++begin)
                        if (closer.matches(input, begin, end)) return then(end, captures);
                return false;
            }};
}

Trial randomTrial(std::mt19937& random, int depth) {
    if (depth == 0) return oneOf(pick(random, std::vector<std::string>{"a", "a", "b", "ab", "bc"}));
    const Trial left = randomTrial(random, depth - 1);
    const Trial optional = either(left, nothing());
    switch (random() % 14) {
    case 0: return rounds(left, '*');
    case 1: return rounds(left, '+');
    case 2: return {"(" + left.text + "?)", optional.match};
    case 3: return either(nothing(), left);
    case 4: return {"(" + left.text + "{1,3})", both(left, either(both(left, optional), nothing())).match};
    case 5: return {"(" + left.text + "{2,})", both(left, rounds(left, '+')).match};
    case 6: return left.matches("", 0, 0) ? left : upTo(left);
    case 7:
    case 8: return either(left, randomTrial(random, depth - 1));
    case 9:
    case 10: return captured(left, random() % 2);
    default: return both(left, randomTrial(random, depth - 1));
    }
}

std::string filtered(const Compiled& compiled, const std::string& text) {
    std::istringstream in(text);
    std::ostringstream out;
    detail::filterText(compiled.engine.program(), in, out, {});
    return out.str();
}

TEST(Captures, TakeWhatTheFirstMatchOfABacktrackerGives) {
    std::mt19937 random(16);
    int matched = 0;
    for (int round = 0; round < scaled(400); ++round) {
        const Trial first = captured(randomTrial(random, 2), 0);
        const Trial second = captured(randomTrial(random, 1), 1);
        Trial pattern = random() % 2 == 0 ? both(first, second) : either(first, second);
        if (random() % 2 == 0) pattern = rounds(pattern, '*');
        pattern = both(pattern, randomTrial(random, 3));
        const Compiled compiled("ooo\nR = \"<\"+ " + pattern.text + " \">\" -> replace(c0 \",\" c1);");
        for (int input = 0; input < 20; ++input) {
            const std::string text = randomText(random, {"a", "a", "b", "b", "c"}, random() % 7);
            Trial::Captures captures;
            const bool matches = pattern.matches(text, 0, text.size(), &captures);
            // A long lexeme is left to Pike's simulation, and a short one mostly is not.
            const std::string whole = std::string(input < 4 ? 500 : 1, '<') + text + ">";
            ASSERT_EQ(filtered(compiled, whole), matches ? captures[0] + "," + captures[1] : whole)
                << pattern.text << " on " << text;
            matched += matches ? 1 : 0;
        }
    }
    EXPECT_GT(matched, 1000);
}

TEST(UpTo, EndsAtTheFirstMatch) {
    std::mt19937 random(17);
    for (int round = 0; round < scaled(150); ++round) {
        const Trial pattern = upTo(both(randomTrial(random, 3), randomTrial(random, 0)));
        const Compiled compiled("ooo\nR = " + pattern.text + ";");
        for (int input = 0; input < 10; ++input) {
            const std::string text = randomText(random, {"a", "a", "b", "b", "c", "d"}, 1 + random() % 10);
            Found expected{2, text.substr(0, 1)};
            for (std::size_t end = 1; end <= text.size(); ++end)
                if (pattern.matches(text, 0, end)) expected = {1, text.substr(0, end)};
            ASSERT_EQ(compiled.scan(text).front(), expected) << pattern.text << " on " << text;
        }
    }
}

TEST(Captures, ALexemeThatABacktrackerWouldNeverFinish) {
    const Compiled compiled("ooo\nR = (x:\"a\"+)+ \"b\" | y:\"a\"* \"c\" -> replace(x \",\" upper(y));");
    EXPECT_TRUE(filtered(compiled, std::string(200'000, 'a') + "c") == "," + std::string(200'000, 'A'));
}

} // namespace
} // namespace cibolo::testing
