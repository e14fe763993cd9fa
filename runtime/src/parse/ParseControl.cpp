#include "cibolo/detail/ParseControl.hpp"

#include "Errors.hpp"
#include "Repair.hpp"

#include <algorithm>

namespace cibolo::detail {
namespace {

constexpr std::size_t firstStackCapacity = 32;
/// Moves for all the repairs of one parse. Each error adds a little, so that easy ones are repaired to the last.
constexpr std::size_t repairWorkPerParse = 16'000'000;
constexpr std::size_t repairWorkAdded = 50'000;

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
      queue_(reader, tables, options, stack_), isSteered_(reader.isSteered()), needsActions_(reader.needsActions),
      repairBudget_(repairWorkPerParse) {
    if (options.recovery == Recovery::RepairAndAct && !isSteered_) checker_ = new Checker{Recogniser(tables)};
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
    SyntaxError& error = errors_.emplace_back(errorAt(queue_.span(queue_.extent(token))));
    error.found = namedTerminal(tables_, token.terminal);
    if (token.terminal != tables_.errorTerminal) error.text.assign(token.text, token.length);
    return error;
}

void ParseControl::addUnexpected(Recogniser& recogniser, StackId stack) {
    SyntaxError& error = addError(queue_.peek());
    listExpected(error, recogniser, stack);
    explainByScanner(error, queue_.lexicalErrors());
}

SourceSpan ParseControl::spanOf(const Lexeme& token) const {
    return queue_.span(queue_.extent({token.text.data(), token.text.size(), token.terminal}));
}

void ParseControl::addActionError(SourceSpan span, std::string message) {
    actionErrors_.push_back(errorAt(std::move(span), SyntaxError::Kind::Action, std::move(message)));
}

void ParseControl::giveUpRule(Rejection rejection, const void* top, LastToken last) {
    errors_.push_back(errorAt(std::move(rejection.span), SyntaxError::Kind::Action, std::move(rejection.message)));
    if (last == LastToken::IsDropped) return;
    const std::size_t height = stack_.heightOf(top) - 1;
    const SlotHead& head = *stack_.slot(height);
    reusedToken_ = {head.start, *static_cast<const std::size_t*>(stack_.value(height)), head.terminal};
}

std::size_t ParseControl::stacksAfterRejection(const InputToken* token, std::size_t height) {
    if (!checker_) queue_.dropUpTo(token);
    if (!usesErrorRules()) return 0;
    const bool isAgain = std::exchange(resumption_.progress, queue_.progress()) == queue_.progress();
    return isAgain ? std::min(height + 1, resumption_.height) : height + 1;
}

ParseResult<void> ParseControl::result() {
    for (LexicalError& found : queue_.lexicalErrors())
        errors_.push_back(errorAt(std::move(found.span), SyntaxError::Kind::Lexical, std::move(found.message)));
    errors_.insert(errors_.end(), actionErrors_.begin(), actionErrors_.end());
    sortErrors(errors_);
    return {std::move(errors_), queue_.takeTexts()};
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

const InputToken* ParseControl::resumeAfterError(Recogniser& recogniser, StackId stack, std::size_t height) {
    resumption_.height = height;
    recogniser.feed(stack, tables_.errorTerminal);
    const StackId afterError = recogniser.save();
    const std::optional<InputToken> reused = std::exchange(reusedToken_, std::nullopt);
    const bool reuses = reused && recogniser.takes(afterError, reused->terminal);
    if (reuses) queue_.replace(0, {*reused});

    // The error token waits at the front, which keeps its text from being freed.
    InputToken errorToken = queue_.invent(tables_.errorTerminal, 0);
    errorToken.length = errors_.size() - 1;
    queue_.replace(0, {errorToken});
    std::vector<bool> rejected(tables_.terminalCount + 1);
    for (;;) {
        // Before each token, since one that is skipped may push a mode too.
        if (options_.resetsMode && !reuses) queue_.resetMode(1);
        const TerminalNumber next = queue_.peek(1).terminal;
        if (!rejected[next] && recogniser.takes(afterError, next)) break;
        if (next == 0) return nullptr;
        rejected[next] = true;
        queue_.drop();
        queue_.replace(1, {errorToken});
    }
    errors_.back().outcome = SyntaxError::Outcome::ErrorRule;
    errors_.back().resumedAt = position(queue_.peek(1).text);
    return queue_.front();
}

bool ParseControl::actsAfterRepair() const {
    return isSteered_ && (options_.recovery == Recovery::Repair || options_.recovery == Recovery::RepairAndAct);
}

const InputToken* ParseControl::resumeAfterRepair(Recogniser& recogniser, StackId stack) {
    return errors_.size() < options_.maxErrors && repair(recogniser, stack) ? queue_.front() : nullptr;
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
    if (needsActions_) {
        if (!checker_) repair(recogniser, stack); // only for the message
        return;
    }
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
