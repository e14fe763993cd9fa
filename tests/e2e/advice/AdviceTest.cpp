// Each printed fix is applied as a user would apply it. The message must go, no error may come, and the operators
// that had a precedence must keep their order.
#include "parsegen/read/Read.hpp"
#include "parsegen/yacc/read/YaccReader.hpp"
#include "support/text/Strings.hpp"
#include "tests/harness/Dice.hpp"
#include "tests/harness/Sandbox.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <regex>

namespace cibolo::testing {
namespace {

struct Attempt {
    std::string tool;
    std::vector<std::string> lines;
    std::string flags = {};

    std::string text() const { return join(lines, "\n") + '\n'; }
};

struct Message {
    bool isError = false;
    std::size_t line = 0; ///< from 0
    std::string headline;
    std::vector<std::string> fix;
};

std::vector<Message> messagesOf(const Attempt& attempt) {
    static const std::regex located(R"(<stdin>:(?:(\d+):\d+:)? (error|warning): (.*))");
    const Outcome outcome = Sandbox().run(attempt.tool + " - --check " + attempt.flags, attempt.text());
    std::vector<Message> messages;
    for (const std::string_view view : splitLines(outcome.err)) {
        const std::string line(view);
        if (std::smatch parts; std::regex_match(line, parts, located))
            messages.push_back({parts[2] == "error", parts[1].matched ? std::stoul(parts[1]) - 1 : 0, parts[3]});
        else if (line.starts_with("  fix: ") || (line.starts_with("       ") && !messages.back().fix.empty()))
            messages.back().fix.push_back(line.substr(7));
    }
    return messages;
}

std::vector<std::string>::iterator lineThatDeclares(Attempt& attempt, const std::string& symbol) {
    return std::ranges::find_if(attempt.lines, [&](const std::string& line) {
        return line.starts_with('%') && (line + ' ').find(' ' + symbol + ' ') != std::string::npos;
    });
}

/// The fix for missing precedence: instructions, each followed by its lines.
void addPrecedence(Attempt& attempt, const std::vector<std::string>& fix) {
    static const std::regex instruction(
        R"((?:declare|add) this (before|directly after|to) the (?:rules|line that declares (\S+?))(?:; .*)?)");
    auto place = attempt.lines.begin();
    bool isWithin = false;
    for (const std::string& line : fix) {
        if (std::smatch parts; std::regex_match(line, parts, instruction)) {
            place = parts[2].matched ? lineThatDeclares(attempt, parts[2]) : attempt.lines.begin();
            ASSERT_NE(place, attempt.lines.end()) << line;
            if (parts[1] == "directly after") ++place;
            isWithin = parts[1] == "to";
        } else if (isWithin) {
            place->insert(place->find(' '), ' ' + line);
        } else {
            place = attempt.lines.insert(place, line) + 1;
        }
    }
}

/// Nothing for a fix that needs a person's judgement.
std::optional<Attempt> applied(Attempt attempt, const Message& message) {
    std::smatch parts;
    const auto says = [&](const char* pattern) {
        return std::regex_search(message.fix[0], parts, std::regex(pattern));
    };
    const auto quoted = [&] { return std::string(split(message.headline, "'").at(1)); };
    std::vector<std::string>& lines = attempt.lines;
    std::string& line = lines.at(message.line);
    if (says("^(declare|add) this ")) {
        addPrecedence(attempt, message.fix);
    } else if (says("change the count to (.*)")) {
        *std::ranges::find_if(lines, [](auto& each) { return each.starts_with("%expect"); }) = parts[1];
    } else if (says("(?:declare|declare it:|write) (%(?:expect|token|x) [^ ]+|%(?:define lr.type|algorithm) \\w+)")) {
        lines.insert(lines.begin(), parts[1]);
    } else if (says("^use (--algorithm \\w+)")) {
        attempt.flags = parts[1];
    } else if (says("^did you mean '(.*)'|^for the terminal, write (.*)")) {
        line.replace(line.rfind(quoted()), quoted().size(), parts[parts[1].matched ? 1 : 2]);
    } else if (says("^put it before rule 'line (\\d+)'")) {
        std::swap(line, lines.at(std::stoul(parts[1]) - 1));
    } else if (says("^start the action on the same line")) {
        lines[message.line - 1] += line;
        line.clear();
    } else if (says("^'.' joins .* write (\\S+),")) {
        line.replace(line.find('.'), 1, parts[1]);
    } else if (says("^declare it with %precedence")) {
        line.replace(0, line.find(' '), "%precedence");
    } else {
        return std::nullopt;
    }
    return attempt;
}

std::map<std::string, parsegen::Precedence> precedencesOf(const Attempt& attempt) {
    std::map<std::string, parsegen::Precedence> found;
    if (attempt.tool != "parsegen") return found;
    const Source source("grammar", attempt.text());
    Diagnostics diagnostics;
    const Notation notation = chooseNotation(source, Tool::Parsegen, {});
    const auto grammar = notation == Notation::Yacc ? parsegen::yacc::readYacc(source, {}, {}, diagnostics).grammar
                                                    : parsegen::readGrammar(source, notation, {}, diagnostics);
    if (!diagnostics.hasErrors())
        for (const parsegen::Terminal& terminal : grammar->terminals)
            if (terminal.precedence) found.emplace(terminal.name, *terminal.precedence);
    return found;
}

/// Gives the attempts that its fixes lead to.
std::vector<Attempt> checkFixes(const Attempt& faulty) {
    SCOPED_TRACE(faulty.text());
    const std::vector<Message> before = messagesOf(faulty);
    std::vector<Attempt> mended;
    for (const Message& message : before) {
        const std::optional<Attempt> attempt = message.fix.empty() ? std::nullopt : applied(faulty, message);
        if (!attempt) continue;
        SCOPED_TRACE("became\n" + attempt->text());
        for (const Message& after : messagesOf(*attempt)) {
            const bool isOld = std::ranges::count(before, after.headline, &Message::headline) > 0;
            EXPECT_NE(after.headline, message.headline);
            EXPECT_TRUE(isOld || !after.isError) << after.headline;
            EXPECT_FALSE(message.headline.starts_with("missing prec") && after.headline.starts_with("missing prec"));
        }
        const auto old = precedencesOf(faulty);
        const auto now = precedencesOf(*attempt);
        for (const auto& [name, one] : old)
            for (const auto& [otherName, other] : old)
                EXPECT_EQ(one.level < other.level, now.at(name).level < now.at(otherName).level) << name << otherName;
        mended.push_back(*attempt);
    }
    return mended;
}

Attempt attemptOf(std::string tool, std::string_view text, std::string flags = {}) {
    const std::vector<std::string_view> lines = splitLines(text);
    return {std::move(tool), {lines.begin(), lines.end()}, std::move(flags)};
}

TEST(Advice, EachFixMendsItsFault) {
    const std::string branch = "%token IF THEN ELSE X\n%%\n";
    for (const std::string& grammar :
         {branch + "s: X | IF X THEN s | IF X THEN s ELSE s ;",
          branch + "s: X | IF X THEN s | IF X THEN s rest ;\nrest: ELSE s ;",
          branch + "s: X | head tail ;\nhead: IF X THEN s ;\ntail: %empty | ELSE s ;",
          branch + "s: X | head | head ELSE s ;\nhead: IF X THEN body ;\nbody: s ;",
          "%expect 3\n" + branch + "s: X | IF X THEN s | IF X THEN s ELSE s ;",
          branch + "s: X e | IF X THEN s | IF X THEN s ELSE s ;\ne: X | e '+' e ;",
          std::string("S -> if c S | if c S else S | x"), std::string("S -> L = R | R\nL -> * R | id\nR -> L"),
          std::string("%%\ns: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd' ;\ne: 'e' ;\nf: 'e' ;"),
          std::string("%%\ns: NUMBER ;"), std::string("Sum ::= Term ;\nTerm ::= <N> | \"(\" Sums \")\" ;"),
          std::string("Sum ::= <N> | Sum \"+\" N ;")})
        EXPECT_FALSE(checkFixes(attemptOf("parsegen", grammar)).empty()) << grammar;
    EXPECT_FALSE(
        checkFixes(attemptOf("parsegen", "%left '+'\n%left '-'\n%%\ne: 'n' | e '+' e | '-' e ;", "-Wall")).empty());
    for (const char* scanner : {"%%\n[a-z]+ ;\nif ;", "%%\n<TEXT>a ;", "%%\n[a-z]+\n {\n  if (a) b;\n }",
                                "ooo\nC = \"//\" .* -> skip;", "digit = [0-9];\nooo\nN = {digits};"})
        EXPECT_FALSE(checkFixes(attemptOf("lexgen", scanner)).empty()) << scanner;
}

/// Some operators of the usual levels are declared, in the usual order. After the fix, all must have that order.
TEST(Advice, NewOperatorsTakeTheirUsualPlaceAmongThoseDeclared) {
    const std::vector<std::vector<std::string>> levels{{"="},      {"||"},     {"&&"},     {"==", "!="},
                                                       {"<", ">"}, {"+", "-"}, {"*", "/"}, {"^"}};
    for (std::uint32_t seed = 0; seed < 60; ++seed) {
        Dice dice(seed);
        const std::size_t notation = seed % 3; // arrow, bnf, yacc
        const auto spelt = [&](const std::string& sign) {
            return notation == 0 && sign != "||" ? sign : '"' + sign + '"';
        };
        Attempt faulty{"parsegen", {}};
        std::string rules = std::vector{"E -> n | E @ E", R"(E ::= "n" | E "@" E)", R"(%% E: "n" | E "@" E)"}[notation];
        std::map<std::string, std::size_t> usual;
        for (std::size_t level = 0; level < levels.size(); ++level) {
            std::string declared;
            for (const std::string& sign : levels[level]) {
                if (dice.oneIn(3)) continue;
                usual[sign] = level;
                rules += " | E " + spelt(sign) + " E";
                if (dice.oneIn(2)) declared += ' ' + spelt(sign);
            }
            const bool isRight = level == 0 || level + 1 == levels.size();
            if (!declared.empty()) faulty.lines.push_back((isRight ? "%right" : "%left") + declared);
        }
        faulty.lines.push_back(rules + (notation == 0 ? "" : " ;"));
        const std::vector<Attempt> mended = checkFixes(faulty);
        ASSERT_EQ(mended.size(), 1U) << faulty.text();
        const auto now = precedencesOf(mended[0]);
        for (const auto& [one, oneLevel] : usual)
            for (const auto& [other, otherLevel] : usual)
                ASSERT_EQ(now.at(one).level < now.at(other).level, oneLevel < otherLevel) << mended[0].text();
    }
}

} // namespace
} // namespace cibolo::testing
