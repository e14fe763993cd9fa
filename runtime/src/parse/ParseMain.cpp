#include "cibolo/detail/ParseMain.hpp"

#include "Recogniser.hpp"
#include "cibolo/SavedText.hpp"
#include "cibolo/detail/InputFile.hpp"
#include "cibolo/detail/LlDriver.hpp"
#include "cibolo/detail/LrDriver.hpp"
#include "cibolo/detail/MainArguments.hpp"

#include <algorithm>
#include <ostream>
#include <stdexcept>

namespace cibolo::detail {
namespace {

class RecordedReader final : public TokenReader {
public:
    explicit RecordedReader(const std::vector<RecordedToken>& tokens) : next_(tokens.data()) {}

    InputToken next() override {
        const RecordedToken& token = *next_++;
        return {token.text.data(), token.text.size(), token.terminal};
    }
    Position position(const char*) const override { return next_[-1].position; }

private:
    const RecordedToken* next_;
};

/// Runs no action. A yacc grammar may derive itself, or take the end of input for ever, so it also counts moves.
class StepRecorder {
public:
    using Slot = SlotFor<>;
    static constexpr bool observes = true;

    StepRecorder(ParseControl& control, ParseRecord* record) : control_(control), record_(record) {}

    const ParseTables& tables() const { return control_.tables(); }
    bool isStuck() const { return moves_ > moveLimit(tables(), control_.stack().capacity()) || endsTaken_ > 1000; }

    Reduced<Slot> reduce(RuleNumber rule, Slot* top) const {
        const RuleInfo& info = tables().rules[rule];
        Slot* const first = top - std::max<std::uint32_t>(info.length, 1);
        if (record_) addBranch(rule, control_.stack().heightOf(first), info.length);
        return {first, info.left};
    }

    void took(TerminalNumber terminal, std::uint32_t state) {
        record(isTopDown() ? ParseStep::Kind::Match : ParseStep::Kind::Shift, 0, state);
        if (record_) record_->roots.push_back(addNode({0, token_, {}}));
        if (terminal == 0)
            ++endsTaken_;
        else
            ++token_;
        moves_ = 0;
    }

    void applied(RuleNumber rule, std::uint32_t state) {
        record(isTopDown() ? ParseStep::Kind::Expand : ParseStep::Kind::Reduce, rule, state);
        ++moves_;
    }

private:
    bool isTopDown() const { return tables().method == ParseTables::Method::Ll; }

    void record(ParseStep::Kind kind, RuleNumber rule, std::uint32_t state) {
        if (!record_) return;
        record_->steps.push_back({kind, rule, isTopDown() ? 0 : tables().at(state, tables().stateColumn()), token_});
    }

    std::size_t addNode(ParseNode node) const {
        record_->nodes.push_back(std::move(node));
        return record_->nodes.size() - 1;
    }

    /// The roots are as the driver's stack: each stands for the slot at its height.
    void addBranch(RuleNumber rule, std::size_t height, std::size_t length) const {
        std::vector<std::size_t>& roots = record_->roots;
        const auto first = roots.begin() + static_cast<std::ptrdiff_t>(height);
        const auto last = first + static_cast<std::ptrdiff_t>(length);
        const std::size_t branch = addNode({rule, 0, {first, last}});
        roots.insert(roots.erase(first, last), branch);
    }

    ParseControl& control_;
    ParseRecord* record_; ///< null where only the errors are wanted
    std::size_t token_ = 0;
    std::size_t moves_ = 0;
    std::size_t endsTaken_ = 0;
};

std::vector<SyntaxError> parseRecorded(const ParseTables& tables, const std::vector<RecordedToken>& tokens,
                                       Recovery recovery, ParseRecord* record) {
    RecordedReader reader(tokens);
    ParseOptions options;
    options.recovery = recovery;
    options.textLifetime = TextLifetime::Action;
    ParseControl control(tables, reader, options, StepRecorder::Slot::layout());
    if (tables.method == ParseTables::Method::Lr)
        driveLr(control, StepRecorder(control, record));
    else
        driveLl(control, StepRecorder(control, record));
    return control.result().errors();
}

using Printer = std::function<std::string(const ParseRecord&)>;

Printer printerFor(const std::string& format, const MainFacts& facts) {
    if (format == "text") return &ParseRecord::text;
    if (format == "markdown") return &ParseRecord::markdown;
    if (format == "json") return &ParseRecord::json;
    if (format == "dot" && facts.tables) return [&](const ParseRecord& record) { return drawTree(record, facts); };
    throw std::runtime_error("--format takes text, markdown, json or dot, not '" + format + "'");
}

} // namespace

void recordSteps(const ParseTables& tables, ParseRecord& record) {
    record.topDown = tables.method == ParseTables::Method::Ll;
    record.errors = parseRecorded(tables, record.tokens, Recovery::None, &record);
    std::size_t token = 0;
    for (const ParseStep& step : record.steps)
        if (step.kind == ParseStep::Kind::Shift || step.kind == ParseStep::Kind::Match) ++token;
    const ParseStep::Kind last = record.accepted() ? ParseStep::Kind::Accept : ParseStep::Kind::Error;
    record.steps.push_back({last, 0, 0, std::min(token, record.tokens.size() - 1)});
}

std::vector<SyntaxError> findErrors(const ParseTables& tables, const std::vector<RecordedToken>& tokens) {
    return parseRecorded(tables, tokens, Recovery::Repair, nullptr);
}

std::vector<RecordedToken> readAllTokens(TokenReader& reader) {
    std::vector<RecordedToken> tokens;
    do {
        const InputToken token = reader.next();
        tokens.push_back({token.terminal, std::string(token.text, token.length), reader.position(token.text)});
    } while (tokens.back().terminal != 0);
    return tokens;
}

int parserMain(int argc, char** argv, std::ostream& out, std::ostream& errors,
               const std::function<void(const std::string& bytes, ParseRecord& record)>& parse,
               const MainFacts& facts) {
    const std::string_view program = argc > 0 ? argv[0] : "parser";
    const std::string_view name = program.substr(program.rfind('/') + 1);
    try {
        const MainArguments arguments = readMainArguments(argc, argv);
        const Printer print = printerFor(arguments.format.value_or(facts.format), facts);
        if (arguments.wantsHelp) {
            out << "Usage: " << name << " [--format text|markdown|json|dot] [FILE]\n"
                << "Parses FILE or standard input, and prints the rules applied.\n";
            return 0;
        }
        const std::string path = arguments.path.value_or("-");
        ParseRecord record;
        record.path = displayPath(path);
        parse(readInput(path), record);
        errors << record.diagnostics();
        if (!(out << print(record)).flush()) throw std::runtime_error("cannot write the output");
        return record.accepted() ? 0 : 1;
    } catch (const std::exception& error) {
        errors << name << ": error: " << error.what() << '\n';
        return 2;
    }
}

} // namespace cibolo::detail
