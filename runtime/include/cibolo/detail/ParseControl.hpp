// All of a parse but its inner loop: the stack, the tokens ahead, the errors and what is done about them.
#pragma once

#include "../ParseResult.hpp"
#include "TokenQueue.hpp"

namespace cibolo::detail {

class Recogniser;
/// A stack of states or predictions in a Recogniser.
using StackId = std::uint32_t;

/// What a driver's `reducer.reduce(rule, top)` gives: the slot that now holds the left side. `top` is the slot above
/// the right side, for which an empty rule is given one clear slot.
template <class Slot>
struct Reduced {
    Slot* slot;
    NonterminalNumber left;
};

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

    ParseResult<void> result() { return {std::move(errors_), queue_.takeTexts()}; }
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
    const InputToken* firstTokens();
    const InputToken* moreTokens(const InputToken* pending);
    /// An action has thrown. This token, which the parser had not yet taken, goes back to the scanner with the rest.
    void leaveTokensFrom(const InputToken* token);
    /// Gives false, with an error at `token`, if the stack may not grow.
    bool growStack(const InputToken* token);

    /// Adds the error at `token`, where `stack` is as the token before left it. Gives false if the parse is over.
    bool report(const InputToken* token, Recogniser& recogniser, StackId stack);
    bool usesErrorRules() const;
    /// For a stack that takes `error`: skips to a token that can follow it, and gives the tokens to go on with, of
    /// which `error` is the first. Gives null if the input ends first.
    const InputToken* resumeAfterError(Recogniser& recogniser, StackId stack);
    /// If the options allow, goes on to the end of the input with no actions, to find later errors.
    void findLaterErrors(Recogniser& recogniser, StackId stack);

private:
    SyntaxError& addError(const InputToken& token);
    void addUnexpected(Recogniser& recogniser, StackId stack);
    bool repair(Recogniser& recogniser, StackId stack);
    const InputToken* nextCheckedToken();

    const ParseTables& tables_;
    ParseOptions options_;
    ValueStack stack_;
    TokenQueue queue_;
    std::vector<SyntaxError> errors_;
    std::size_t repairBudget_;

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

    void returned() { hasReturned_ = true; }

private:
    ParseControl& control_;
    const InputToken* lookahead_;
    bool hasReturned_ = false;
};

} // namespace cibolo::detail
