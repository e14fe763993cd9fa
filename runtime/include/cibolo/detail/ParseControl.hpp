// All of a parse but its inner loop: the stack, the tokens ahead, the errors and what is done about them.
#pragma once

#include "../ParseResult.hpp"
#include "SpanStack.hpp"

namespace cibolo::detail {

class Recogniser;
/// A stack of states or predictions in a Recogniser.
using StackId = std::uint32_t;

/// What a driver's `reducer.reduce(rule, top)` gives: the slot that now holds the left side. `top` is the slot above
/// the right side, for which an empty rule is given one clear slot. The slot is null if the action gave up its rule.
template <class Slot>
struct Reduced {
    Slot* slot;
    NonterminalNumber left;
};

/// What @reject throws. The reducer catches it.
struct Rejection {
    SourceSpan span;
    std::string message;
};

/// Whether a rule that was given up ends in a terminal that also ends an `error` rule, as ";" does in `error ";"`.
/// That token is then used again, or the error rule would skip all of the next statement to find one.
enum class LastToken { IsDropped, EndsErrorRule };

class ParseControl {
public:
    ParseControl(const ParseTables& tables, TokenReader& reader, const ParseOptions& options, SlotLayout layout);
    ParseControl(const ParseControl&) = delete;
    ParseControl& operator=(const ParseControl&) = delete;
    ~ParseControl();

    // For actions.

    template <class Slot>
    Lexeme lexeme(Slot& slot) const {
        const SlotHead& head = slot.head;
        return {{head.start, slot.template as<std::size_t>()}, head.terminal, queue_.isInvented(head.start)};
    }
    /// The value of `error`, whose slot holds the error's number for a length.
    template <class Slot>
    const SyntaxError& error(Slot& slot) const {
        return errors_[slot.template as<std::size_t>()];
    }
    Position position(const char* text) const { return queue_.position(text); }
    const FileName& file(const char* text) const { return queue_.file(text); }

    /// @error and @reject. `where` is a SourceSpan, a Lexeme or a Position.
    template <class Where>
    void complain(const Where& where, const std::string& message) {
        addActionError(spanOf(where), message);
    }
    template <class Where>
    [[noreturn]] void reject(const Where& where, const std::string& message) const {
        throw Rejection{spanOf(where), message};
    }
    /// Adds the error. `top` is the slot above the right side.
    void giveUpRule(Rejection rejection, const void* top, LastToken last);

    ParseResult<void> result();
    template <class Value, class Slot>
    ParseResult<Value> result([[maybe_unused]] bool accepted) {
        if constexpr (std::is_void_v<Value>) {
            return result();
        } else {
            std::optional<Value> value;
            if (accepted) value.emplace(reinterpret_cast<Slot*>(stack_.slot(0))->template take<Value>());
            return {result(), std::move(value)};
        }
    }

    // For drivers. A driver walks along tokens up to a pending terminal, and then asks for more.

    const ParseTables& tables() const { return tables_; }
    ValueStack& stack() { return stack_; }
    TokenQueue& queue() { return queue_; }
    SpanStack& spans() { return spans_; }
    const InputToken* firstTokens();
    const InputToken* moreTokens(const InputToken* pending);
    /// An action has thrown. This token, which the parser had not yet taken, goes back to the scanner with the rest.
    void leaveTokensFrom(const InputToken* token);
    /// Gives false, with an error at `token`, if the stack may not grow.
    bool growStack(const InputToken* token);

    /// Adds the error at `token`, where `stack` is as the token before left it. Gives false if the parse is over.
    bool report(const InputToken* token, Recogniser& recogniser, StackId stack);
    /// After giveUpRule, for a right side that began at `height`. Gives how many of the stacks below it, counted from
    /// the empty one, may be tried for an `error` rule.
    std::size_t stacksAfterRejection(const InputToken* token, std::size_t height);
    bool usesErrorRules() const;
    /// For a stack that takes `error`: skips to a token that can follow it, and gives the tokens to go on with, of
    /// which `error` is the first. Gives null if the input ends first.
    const InputToken* resumeAfterError(Recogniser& recogniser, StackId stack, std::size_t height);
    /// A steered scanner would give wrong tokens if the actions stopped, so with one they go on after a repair.
    bool actsAfterRepair() const;
    /// Gives the tokens to go on with, or null.
    const InputToken* resumeAfterRepair(Recogniser& recogniser, StackId stack);
    /// If the options allow, goes on to the end of the input with no actions, to find later errors.
    void findLaterErrors(Recogniser& recogniser, StackId stack);

    /// After an action, which may have changed what the tokens from this one on are.
    void retagFrom(const InputToken* token) {
        if (isSteered_) queue_.retagFrom(token);
    }

private:
    static SourceSpan spanOf(SourceSpan span) { return span; }
    SourceSpan spanOf(const Lexeme& token) const;
    SourceSpan spanOf(const Position& position) const { return {position, position, queue_.latestFile()}; }
    void addActionError(SourceSpan span, std::string message);
    SyntaxError& addError(const InputToken& token);
    void addUnexpected(Recogniser& recogniser, StackId stack);
    bool repair(Recogniser& recogniser, StackId stack);
    const InputToken* nextCheckedToken();

    const ParseTables& tables_;
    ParseOptions options_;
    ValueStack stack_;
    TokenQueue queue_;
    SpanStack spans_{stack_, queue_};
    bool isSteered_;
    bool needsActions_;
    std::vector<SyntaxError> errors_;       ///< those that the parser had to recover from
    std::vector<SyntaxError> actionErrors_; ///< apart, since an action may hold a reference into `errors_`
    std::size_t repairBudget_;

    std::optional<InputToken> reusedToken_; ///< see LastToken
    /// Where the latest error rule took over. A rule that is given up there again must be given to a lower one.
    struct Resumption {
        std::size_t progress = SIZE_MAX; ///< at the latest rejection
        std::size_t height = 0;
    } resumption_;

    /// Under Recovery::RepairAndAct each token is tried on a recogniser first, so that the driver never runs an action
    /// that a repair would have to undo.
    struct Checker;
    Checker* checker_ = nullptr;
};

/// Stands round an action. Unless it is told that the action returned, it leaves the parser's tokens to the scanner.
class ActionGuard {
public:
    ActionGuard(ParseControl& control, const InputToken* lookahead) : control_(control), lookahead_(lookahead) {}
    ActionGuard(const ActionGuard&) = delete;
    ActionGuard& operator=(const ActionGuard&) = delete;
    ~ActionGuard() {
        if (!hasReturned_) control_.leaveTokensFrom(lookahead_);
    }

    void returned() {
        control_.retagFrom(lookahead_);
        hasReturned_ = true;
    }

private:
    ParseControl& control_;
    const InputToken* lookahead_;
    bool hasReturned_ = false;
};

} // namespace cibolo::detail
