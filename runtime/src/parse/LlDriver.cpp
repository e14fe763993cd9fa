#include "cibolo/detail/LlDriver.hpp"

#include "Recogniser.hpp"

namespace cibolo::detail {
namespace {

/// The predictions are the recogniser's working stack, so those at the last match are still there after an error.
class LlParse {
public:
    LlParse(ParseControl& control, LlActions& actions)
        : control_(control), tables_(control.tables()), values_(control.stack()), actions_(actions),
          predictions_(tables_), matched_(predictions_.initialStack()), settled_(matched_),
          keepsHistory_(control.usesErrorRules() || control.actsAfterRepair()), token_(control.firstTokens()) {}

    bool run() {
        predictions_.open(matched_);
        for (bool goesOn = true; goesOn;) {
            const std::uint32_t part = predictions_.popEntry();
            if (part >= tables_.firstCompletion()) {
                const std::uint32_t completion = part - tables_.firstCompletion();
                goesOn = complete(completion % tables_.ruleCount, completion / tables_.ruleCount);
            } else if (part >= tables_.firstCall()) {
                goesOn = expand(part);
            } else if (part != lookahead().terminal || actions_.isStuck()) {
                goesOn = recover();
            } else if (predictions_.isEmpty()) {
                return true;
            } else {
                goesOn = match();
            }
        }
        return false;
    }

private:
    const InputToken& lookahead() {
        if (token_->terminal == tables_.pendingTerminal()) token_ = control_.moreTokens(token_);
        return *token_;
    }

    bool expand(std::uint32_t call) {
        const RuleNumber rule = predictions_.expand(call, lookahead().terminal);
        if (rule == 0) return recover();
        actions_.applied(rule);
        return true;
    }

    bool makeRoom() { return height_ < values_.capacity() || control_.growStack(&lookahead()); }

    bool match() {
        if (!makeRoom()) return false;
        *values_.slot(height_) = {nullptr, token_->text, settled_, token_->terminal};
        if (tables_.keepsSpans) control_.spans().shifted(values_.slot(height_), *token_);
        ::new (values_.value(height_++)) std::size_t(token_->length);
        actions_.took(token_++->terminal);
        settled_ = keepsHistory_ ? predictions_.save() : predictions_.commit();
        matched_ = settled_;
        predictions_.noteProgress();
        return true;
    }

    /// Reduces the values that lie below the top `depth`.
    bool complete(RuleNumber rule, std::size_t depth) {
        std::size_t length = tables_.rules[rule].length;
        if (length == 0) {
            if (!makeRoom()) return false;
            *values_.slot(height_) = {nullptr, lookahead().text, settled_, 0};
            for (std::size_t slot = height_; slot > height_ - depth; --slot) move(slot - 1, slot);
            const SlotHead* const empty = values_.slot(height_++ - depth);
            if (tables_.keepsSpans) control_.spans().pushedEmpty(empty, empty->start);
            length = 1;
        }
        const std::size_t top = height_ - depth;
        ActionGuard guard(control_, token_);
        const bool isReduced = actions_.reduce(rule, values_.slot(top));
        guard.returned();
        if (!isReduced) return useErrorRule(control_.stacksAfterRejection(token_, top - length)).value_or(false);
        if (tables_.keepsSpans) control_.spans().reduced(values_.slot(top - length), values_.slot(top - 1));
        for (std::size_t slot = top; slot < height_; ++slot) {
            // The values below this one are no longer those that it was pushed on.
            values_.slot(slot)->below = Recogniser::emptyStack;
            if (length > 1) move(slot, slot - length + 1);
        }
        height_ -= length - 1;
        if (keepsHistory_) settled_ = predictions_.save();
        return true;
    }

    void move(std::size_t from, std::size_t to) {
        values_.move(from, to);
        if (tables_.keepsSpans) control_.spans().moved(values_.slot(from), values_.slot(to));
    }

    bool recover() {
        if (!control_.report(token_, predictions_, matched_)) return false;
        if (control_.usesErrorRules())
            if (const std::optional<bool> goesOn = useErrorRule(height_ + 1)) return *goesOn;
        if (control_.actsAfterRepair()) return resume(settled_, control_.resumeAfterRepair(predictions_, settled_));
        control_.findLaterErrors(predictions_, matched_);
        return false;
    }

    /// Gives whether the parse goes on, or nothing if no stack takes `error`.
    std::optional<bool> useErrorRule(std::size_t stacksToTry) {
        for (std::size_t kept = stacksToTry; kept-- > 0;) {
            const StackId stack = kept == height_ ? settled_ : values_.slot(kept)->below;
            if (!predictions_.takes(stack, tables_.errorTerminal)) continue;
            while (height_ > kept) values_.clear(--height_);
            return resume(stack, control_.resumeAfterError(predictions_, stack, kept));
        }
        return std::nullopt;
    }

    bool resume(StackId stack, const InputToken* tokens) {
        token_ = tokens;
        matched_ = settled_ = stack;
        predictions_.open(stack);
        predictions_.noteProgress();
        return token_ != nullptr;
    }

    ParseControl& control_;
    const ParseTables& tables_;
    ValueStack& values_;
    LlActions& actions_;
    Recogniser predictions_;
    StackId matched_;
    /// The predictions when the values last changed. Each slot keeps those it was pushed on, for `error` to go back to.
    StackId settled_;
    bool keepsHistory_;
    const InputToken* token_;
    std::size_t height_ = 0;
};

} // namespace

bool runLl(ParseControl& control, LlActions& actions) {
    return LlParse(control, actions).run();
}

} // namespace cibolo::detail
