// What must hold under both drivers: values, depth, threads and recovery.
#include "Fixture.hpp"
#include "cibolo/detail/LlDriver.hpp"
#include "cibolo/detail/LrDriver.hpp"

#include <thread>

namespace cibolo::parsegen {
namespace {

class Driver : public ::testing::TestWithParam<Method> {
protected:
    void use(const std::string& text, Notation notation = Notation::Arrow) {
        grammar = grammarFrom(text, notation);
        parser.emplace(parserFor(grammar, GetParam()).packed);
    }
    ParseResult<Tree> parse(std::string_view names, const ParseOptions& options = {}) const {
        return parser->parse(sentenceFrom(grammar, names), options);
    }
    std::string errorsIn(std::string_view names, const ParseOptions& options = {}) const {
        return printedErrors(parse(names, options));
    }

    Grammar grammar;
    std::optional<Parser> parser;
};

INSTANTIATE_TEST_SUITE_P(Each, Driver, ::testing::Values(Method::Lr, Method::Ll),
                         [](const auto& method) { return method.param == Method::Lr ? "Lr" : "Ll"; });

std::string repeated(const std::string& text, std::size_t times) {
    std::string all;
    for (; times > 0; --times) all += text;
    return all;
}

struct Census {
    int alive = 0;
    int movesLeft = INT32_MAX;
};

/// A move-only value that knows where it lives, and whose moves can be made to fail.
struct alignas(64) Counted {
    explicit Counted(Census& owner) : census(owner) { ++census.alive; }
    // NOLINTNEXTLINE(performance-noexcept-move-constructor,bugprone-exception-escape)
    Counted(Counted&& other) : census(other.census) {
        if (census.movesLeft-- == 0) throw std::runtime_error("a move failed");
        ++census.alive;
    }
    ~Counted() {
        EXPECT_TRUE(self == this && reinterpret_cast<std::uintptr_t>(this) % 64 == 0);
        --census.alive;
    }

    Census& census;
    Counted* self = this;
};

/// Gives every nonterminal a Counted value.
struct CountingReducer {
    using Slot = detail::SlotFor<Counted>;
    static constexpr bool observes = false;

    const detail::ParseTables& tables() const { return packed; }
    detail::Reduced<Slot> reduce(RuleNumber number, Slot* top) const {
        const Rule& rule = grammar.rules[RuleId{number}];
        Slot* const right = top - std::max<std::size_t>(rule.right.size(), 1);
        for (std::size_t place = 0; place < rule.right.size(); ++place)
            if (rule.right[place].isNonterminal()) right[place].take<Counted>();
        right->put(Counted(census));
        return {right, numberOf(rule.left)};
    }

    const Grammar& grammar;
    const detail::ParseTables& packed;
    Census& census;
};

/// Gives false if a move failed.
bool countValues(const Grammar& grammar, const Parser& parser, SentenceReader& reader, Recovery recovery,
                 Census& census) {
    try {
        detail::ParseControl control(parser.tables, reader, {recovery}, CountingReducer::Slot::layout());
        const CountingReducer reducer{grammar, parser.tables, census};
        const bool isLr = parser.tables.method == detail::ParseTables::Method::Lr;
        const auto result = control.result<Counted, CountingReducer::Slot>(isLr ? driveLr(control, reducer)
                                                                                : driveLl(control, reducer));
        EXPECT_TRUE(!result || census.alive == 1);
        return true;
    } catch (const std::runtime_error&) {
        return false;
    }
}

TEST_P(Driver, LeaksNoValueWhereverItStops) {
    use(R"bnf(L ::= X "(" L ")" | ; X ::= "x" | "[" X X "]" | "[" error "]" ;)bnf", Notation::Bnf);
    const std::string deep = repeated("x ( ", 40);
    for (const std::string& input : {deep + repeated(") ", 40), deep + "x x", deep + "[ x ( ] ( )"}) {
        for (const Recovery recovery : {Recovery::None, Recovery::Repair, Recovery::RepairAndAct}) {
            bool finished = false;
            for (int moves = 0; !finished; moves += 7) {
                Census census{.movesLeft = moves};
                SentenceReader reader(sentenceFrom(grammar, input.ends_with(' ') ? input : input + repeated(" )", 40)));
                finished = countValues(grammar, *parser, reader, recovery, census);
                ASSERT_EQ(census.alive, 0);
            }
        }
    }
}

TEST_P(Driver, ReducesACompleteRuleBeforeReadingOn) {
    use("L -> L S | S\nS -> a ;");
    Census census{.movesLeft = 0};
    SentenceReader reader(sentenceFrom(grammar, "a ; a ;"));
    EXPECT_FALSE(countValues(grammar, *parser, reader, Recovery::Repair, census));
    EXPECT_EQ(reader.tokensRead(), 2U);
}

TEST_P(Driver, DepthIsCapped) {
    use("S -> ( S ) | x");
    EXPECT_EQ(errorsIn("( ( x ) )", {.maxDepth = 4}), "");
    EXPECT_EQ(errorsIn("( ( x ) )", {.maxDepth = 3}), "1:4: error: the input is nested too deeply\n");
    EXPECT_EQ(errorsIn("x", {.maxDepth = 0}), "1:1: error: the input is nested too deeply\n");
    EXPECT_EQ(errorsIn(repeated("( ", 200), {.maxDepth = 100}), "1:101: error: the input is nested too deeply\n");
}

TEST_P(Driver, OneParserServesSeveralThreads) {
    use("E -> E + T | T\nT -> ( E ) | n");
    const std::string input = repeated("( n + n ) + n n + ", 30) + "n";
    const std::string alone = errorsIn(input);
    std::vector<std::string> together(4);
    std::vector<std::thread> threads;
    threads.reserve(together.size());
    for (std::string& errors : together) threads.emplace_back([&] { errors = errorsIn(input); });
    for (std::thread& thread : threads) thread.join();
    EXPECT_EQ(together, std::vector<std::string>(4, alone));
    EXPECT_EQ(splitLines(alone).size(), 30U);
}

TEST_P(Driver, RecoveryCanBeLimitedOrTurnedOff) {
    use("L -> L S | S\nS -> id = num ;");
    const std::string input = "id = num id = num ; id num ; id = ;";
    const std::string first = "1:4: error: unexpected id 't', expected ';'";
    const std::string second = "1:9: error: unexpected num 't', expected '='";
    EXPECT_EQ(errorsIn(input), first + "; insert ';'\n" + second + "; insert '='\n" +
                                   "1:13: error: unexpected ';', expected num; insert num\n");
    EXPECT_EQ(errorsIn(input, {.maxErrors = 2}), first + "; insert ';'\n" + second + '\n');
    EXPECT_EQ(errorsIn(input, {Recovery::None}), first + '\n');
    EXPECT_EQ(errorsIn(input, {Recovery::ErrorRules}), first + '\n');
}

TEST_P(Driver, InventedTokensAreMarked) {
    use("S -> id = num ;");
    const auto result = parse("id =", {Recovery::RepairAndAct});
    EXPECT_FALSE(result);
    EXPECT_EQ(printed(*result), "S\n  id \"t\"\n  = \"t\"\n  num \"\"\n  \";\"\n");
    EXPECT_FALSE(result->root()[1].isInvented());
    EXPECT_TRUE(result->root()[3].isInvented());
    EXPECT_THROW(result->root()[4], std::out_of_range);
}

TEST_P(Driver, SkipsWhereNoRepairIsNear) {
    use("L -> L S | S\nS -> id = E ;\nE -> num | ( E ) | [ E ] | < E >");
    const std::string input = "id = " + repeated("= ", 40) + "id = num ; id = num ; id num ;";
    const auto result = parse(input, {GetParam() == Method::Lr ? Recovery::Repair : Recovery::RepairAndAct});
    ASSERT_EQ(result.errors().size(), 2U);
    EXPECT_EQ(result.errors()[0].outcome, SyntaxError::Outcome::Skipped);
    EXPECT_EQ(result.errors()[1].remedy(), "insert '='");
    EXPECT_FALSE(result.hasValue());
}

TEST_P(Driver, ErrorRulesGoOnWithActions) {
    use(R"bnf(P ::= "begin" L ; L ::= L S | ; S ::= "id" "=" "num" ";" | error ";" ;)bnf", Notation::Bnf);
    const auto result = parse("begin id = num ; = = ; id = id ; id = num ;");
    EXPECT_EQ(printedErrors(result), "1:6: error: unexpected '=', expected 'id' or end of input\n"
                                     "1:11: error: unexpected 'id', expected 'num'\n");
    EXPECT_EQ(result.errors()[0].resumedAt.column, 8U);
    std::vector<RuleNumber> statements;
    for (const auto& [node, depth] : result->preorder())
        if (node.name() == "S") statements.push_back(node.rule());
    EXPECT_EQ(statements, (std::vector<RuleNumber>{4, 5, 5, 4}));

    EXPECT_FALSE(parse("begin id id").hasValue());
    EXPECT_EQ(errorsIn("id = num ;"), "1:1: error: unexpected 'id', expected 'begin'; insert 'begin'\n");
}

TEST_P(Driver, ATreeShowsTheItemsOfListsInPlace) {
    use(R"bnf(S ::= "a"* ("b" ** ",") "c"? ;)bnf", Notation::Bnf);
    std::string names;
    for (const auto result = parse("a a b , b"); const Tree::Node child : result->root().children())
        names += child.name();
    EXPECT_EQ(names, "aab,b");
}

TEST_P(Driver, ANodeHasAllTheChildrenOfALongRule) {
    std::string symbols;
    for (std::size_t length = 1; length <= 40; ++length) {
        symbols += " a";
        use("S -> b L b\nL ->" + symbols);
        const auto result = parse("b" + symbols + " b");
        const Tree::Node node = result->root()[1];
        ASSERT_EQ(node.size(), length);
        EXPECT_EQ(node[length - 1].position().column, length + 1);
        EXPECT_THROW(node[length], std::out_of_range);
    }
}

TEST(TextStore, FreesOnlyBlocksThatNothingPointsInto) {
    detail::TextStore store;
    const char* const first = store.keep("first", {{3, 4, std::uint64_t{5} << 32U}});
    const char* const passage = store.keepPassage("añb\nc", {7, 5, 100}, detail::PositionIndex(false));
    for (int count = 0; count < 10'000; ++count) store.keep("0123456789", {});
    const std::size_t before = store.bytes();
    store.freeAllBut({first, passage + 5});
    EXPECT_LT(store.bytes(), before / 10);
    EXPECT_EQ(std::string_view(first, 5), "first");
    EXPECT_EQ(store.label(first).position, (Position{3, 4, std::uint64_t{5} << 32U}));
    EXPECT_EQ(store.label(passage + 5).position, (Position{8, 1, 105}));
    EXPECT_EQ(store.label(passage + 3).position, (Position{7, 7, 103}));
}

} // namespace
} // namespace cibolo::parsegen
