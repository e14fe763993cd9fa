#include "cibolo/detail/ParseControl.hpp"

#include "Repair.hpp"

#include <algorithm>

namespace cibolo::detail {
namespace {

constexpr std::size_t firstStackCapacity = 32;
/// Moves for all the repairs of one parse. Each error adds a little, so that easy ones are repaired to the last.
constexpr std::size_t repairWorkPerParse = 16'000'000;
constexpr std::size_t repairWorkAdded = 50'000;

NamedTerminal namedTerminal(const ParseTables& tables, TerminalNumber terminal) {
    return {terminal, terminal < tables.terminalCount ? std::string(tables.terminals[terminal].label) : std::string()};
}

} // namespace

struct ParseControl::Checker {
    Recogniser recogniser;
    StackId stack = recogniser.initialStack();
    InputToken tokens[2] = {};
    bool gaveUp = false;
};

ParseControl::ParseControl(const ParseTables& tables, TokenReader& reader, const ParseOptions& options,
                           SlotLayout layout)
    : tables_(tables), options_(options), stack_(layout, std::min(firstStackCapacity, options.maxDepth)),
      queue_(reader, tables, options, stack_), repairBudget_(repairWorkPerParse) {
    if (options.recovery == Recovery::RepairAndAct) checker_ = new Checker{Recogniser(tables)};
}

ParseControl::~ParseControl() {
    delete checker_;
}

const InputToken* ParseControl::firstTokens() {
    return checker_ ? nextCheckedToken() : queue_.front();
}

const InputToken* ParseControl::moreTokens(const InputToken* pending) {
    if (!checker_) queue_.dropUpTo(pending);
    return firstTokens();
}

/// Where no repair is found, the driver is given a token that it must reject.
const InputToken* ParseControl::nextCheckedToken() {
    Checker& checker = *checker_;
    while (!checker.gaveUp && !checker.recogniser.takes(checker.stack, queue_.peek().terminal)) {
        addUnexpected(checker.recogniser, checker.stack);
        checker.gaveUp = errors_.size() >= options_.maxErrors || !repair(checker.recogniser, checker.stack);
    }
    checker.tokens[0] = queue_.peek();
    checker.tokens[1].terminal = tables_.pendingTerminal();
    if (checker.gaveUp) {
        checker.tokens[0].terminal = tables_.unknownTerminal();
    } else {
        checker.stack = checker.recogniser.commit();
        queue_.drop();
    }
    return checker.tokens;
}

void ParseControl::leaveTokensFrom(const InputToken* token) {
    // A checker holds one token. Once it has repaired an error, that may not be the scanner's latest.
    if (checker_) return queue_.leave(token == checker_->tokens && errors_.empty() ? 1 : 0);
    const bool isErrorToken = tables_.errorTerminal != 0 && token->terminal == tables_.errorTerminal;
    queue_.dropUpTo(isErrorToken ? token + 1 : token);
    queue_.leave(queue_.size());
}

bool ParseControl::growStack(const InputToken* token) {
    // A stack is named by a 32-bit number.
    if (stack_.grow(std::min<std::size_t>(options_.maxDepth, INT32_MAX))) return true;
    addError(*token).kind = SyntaxError::Kind::TooDeep;
    if (!checker_) queue_.dropUpTo(token + 1);
    return false;
}

SyntaxError& ParseControl::addError(const InputToken& token) {
    SyntaxError& error = errors_.emplace_back();
    error.position = position(token.text);
    error.found = namedTerminal(tables_, token.terminal);
    if (token.terminal != tables_.errorTerminal) error.text.assign(token.text, token.length);
    return error;
}

void ParseControl::addUnexpected(Recogniser& recogniser, StackId stack) {
    SyntaxError& error = addError(queue_.peek());
    for (TerminalNumber terminal = 0; terminal < tables_.terminalCount; ++terminal)
        if ((terminal == 0 || terminal != tables_.errorTerminal) && recogniser.takes(stack, terminal))
            error.expected.push_back(namedTerminal(tables_, terminal));
}

bool ParseControl::report(const InputToken* token, Recogniser& recogniser, StackId stack) {
    if (checker_) {
        findLaterErrors(checker_->recogniser, checker_->stack);
        return false;
    }
    queue_.dropUpTo(token);
    addUnexpected(recogniser, stack);
    // A token that is both expected and rejected is the end of input, which a yacc grammar can take for ever.
    return !recogniser.takes(stack, queue_.peek().terminal);
}

bool ParseControl::usesErrorRules() const {
    return tables_.errorTerminal != 0 &&
           (options_.recovery == Recovery::ErrorRules || options_.recovery == Recovery::Repair);
}

const InputToken* ParseControl::resumeAfterError(Recogniser& recogniser, StackId stack) {
    recogniser.feed(stack, tables_.errorTerminal);
    const StackId afterError = recogniser.save();
    std::vector<bool> rejected(tables_.terminalCount + 1);
    // The error token waits at the front, which keeps its text from being freed.
    InputToken errorToken = queue_.invent(tables_.errorTerminal, 0);
    errorToken.length = errors_.size() - 1;
    queue_.replace(0, {errorToken});
    for (TerminalNumber next = queue_.peek(1).terminal; rejected[next] || !recogniser.takes(afterError, next);
         next = queue_.peek(1).terminal) {
        if (next == 0) return nullptr;
        rejected[next] = true;
        queue_.drop();
        queue_.replace(1, {errorToken});
    }
    errors_.back().outcome = SyntaxError::Outcome::ErrorRule;
    errors_.back().resumedAt = position(queue_.peek(1).text);
    return queue_.front();
}

/// Edits the queue, and says how in the last error.
bool ParseControl::repair(Recogniser& recogniser, StackId stack) {
    repairBudget_ += repairWorkAdded;
    const std::optional<std::vector<RepairStep>> steps = findRepair(recogniser, stack, queue_, repairBudget_);
    if (!steps) return false;
    SyntaxError& error = errors_.back();
    error.outcome = SyntaxError::Outcome::Repaired;
    std::vector<InputToken> edited;
    std::size_t used = 0;
    for (const RepairStep& step : *steps) {
        const InputToken token = queue_.peek(used);
        const bool inserts = step.kind == Edit::Kind::Insert;
        error.repair.push_back({step.kind, namedTerminal(tables_, step.terminal),
                                std::string(token.text, inserts ? 0 : token.length), position(token.text)});
        if (step.kind != Edit::Kind::Delete) edited.push_back(inserts ? queue_.invent(step.terminal, used) : token);
        if (!inserts) ++used;
    }
    queue_.replace(used, edited);
    return true;
}

void ParseControl::findLaterErrors(Recogniser& recogniser, StackId stack) {
    if (options_.recovery != Recovery::Repair && !checker_) return;
    // A checker has tried to repair the first error already.
    for (bool mayRepair = !checker_; errors_.size() < options_.maxErrors; mayRepair = true) {
        if (!mayRepair || !repair(recogniser, stack)) {
            const std::optional<StackId> lower = skipInput(recogniser, stack, queue_);
            if (!lower || queue_.peek().terminal == 0) return;
            stack = *lower;
            errors_.back().outcome = SyntaxError::Outcome::Skipped;
            errors_.back().resumedAt = position(queue_.peek().text);
        }
        Recogniser::Answer answer = recogniser.feed(stack, queue_.peek().terminal);
        while (answer == Recogniser::Answer::Taken) {
            stack = recogniser.commit();
            queue_.drop();
            if (stack > options_.maxDepth && stack - options_.maxDepth > tables_.growthLimit) return;
            answer = recogniser.feed(stack, queue_.peek().terminal);
        }
        if (answer == Recogniser::Answer::Accepted) return;
        addUnexpected(recogniser, stack);
    }
}

} // namespace cibolo::detail
