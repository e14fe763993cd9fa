#include "Recogniser.hpp"

namespace cibolo::detail {

StackId Recogniser::initialStack() {
    if (tables_.method == ParseTables::Method::Lr) return push(emptyStack, tables_.startRow);
    return push(push(emptyStack, 0), tables_.firstCall() + tables_.startRow);
}

StackId Recogniser::push(StackId stack, std::uint32_t entry) {
    nodes_.push_back({stack, entry});
    return newestStack();
}

std::uint32_t Recogniser::top(StackId stack) const {
    return stack <= baseHeight_ ? base_->slot(stack - 1)->below : node(stack).entry;
}

void Recogniser::forgetStacksAfter(StackId stack) {
    if (stack < baseHeight_) baseHeight_ = stack;
    nodes_.resize(stack - baseHeight_);
}

void Recogniser::open(StackId stack) {
    under_ = stack;
    newEntries_.clear();
}

StackId Recogniser::save() {
    for (const std::uint32_t entry : newEntries_) under_ = push(under_, entry);
    newEntries_.clear();
    return under_;
}

StackId Recogniser::commit() {
    forgetStacksAfter(under_);
    return save();
}

std::uint32_t Recogniser::popEntry() {
    const std::uint32_t entry = topEntry();
    if (newEntries_.empty())
        under_ = pop(under_);
    else
        newEntries_.pop_back();
    ++work_;
    --growth_;
    return entry;
}

void Recogniser::pushEntry(std::uint32_t entry) {
    newEntries_.push_back(entry);
    ++pushes_;
    ++growth_;
}

void Recogniser::noteProgress() {
    pushes_ = 0;
    growth_ = 0;
}

bool Recogniser::loops() const {
    return growth_ > static_cast<std::ptrdiff_t>(tables_.growthLimit) ||
           pushes_ > moveLimit(tables_, newestStack() + newEntries_.size());
}

Recogniser::Answer Recogniser::feed(TerminalNumber terminal) {
    noteProgress();
    ++work_;
    const Answer answer = tables_.method == ParseTables::Method::Lr ? feedLr(terminal) : feedLl(terminal);
    // A yacc grammar may name the end of input in a rule.
    return terminal == 0 && answer == Answer::Taken ? Answer::Accepted : answer;
}

bool Recogniser::begins(StackId stack, TerminalNumber terminal, const PhraseInfo& phrase) {
    if (feed(stack, terminal) != Answer::Taken) return false;
    if (tables_.method == ParseTables::Method::Lr) {
        popEntry(); // back to the state that shifted it
        return tables_.has(topEntry(), tables_.gotoColumn(phrase.key));
    }
    open(stack);
    noteProgress();
    for (std::uint32_t part = popEntry(); part >= tables_.firstCall(); part = popEntry()) {
        if (part == tables_.firstCall() + phrase.key) return true;
        if (part < tables_.firstCompletion()) expand(part, terminal);
    }
    return false;
}

Recogniser::Answer Recogniser::feedLr(TerminalNumber terminal) {
    while (!loops()) {
        const std::uint32_t state = topEntry();
        RuleNumber rule = state - tables_.firstFused();
        if (state < tables_.firstFused()) {
            if (!tables_.has(state, terminal)) break;
            const std::uint32_t action = tables_.at(state, terminal);
            if (action == tables_.firstEmpty()) return Answer::Accepted;
            if (action < tables_.firstReduce()) {
                pushEntry(action);
                return Answer::Taken;
            }
            rule = action - (action < tables_.firstEmpty() ? tables_.firstReduce() : tables_.firstEmpty());
        }
        for (std::uint32_t symbol = 0; symbol < tables_.rules[rule].length; ++symbol) popEntry();
        pushEntry(tables_.at(topEntry(), tables_.gotoColumn(tables_.rules[rule].left)));
    }
    return Answer::Rejected;
}

Recogniser::Answer Recogniser::feedLl(TerminalNumber terminal) {
    while (!isEmpty()) {
        const std::uint32_t part = popEntry();
        if (part < tables_.firstCall()) return part == terminal ? Answer::Taken : Answer::Rejected;
        if (part < tables_.firstCompletion() && expand(part, terminal) == 0) break;
    }
    return Answer::Rejected;
}

RuleNumber Recogniser::expand(std::uint32_t call, TerminalNumber terminal) {
    const std::uint32_t row = call - tables_.firstCall();
    if (!tables_.has(row, terminal) || loops()) return 0;
    const std::size_t body = tables_.at(row, terminal);
    const std::size_t length = tables_.bodies[body + 1];
    for (std::size_t part = 0; part < length; ++part) pushEntry(tables_.bodies[body + 2 + part]);
    return tables_.bodies[body];
}

} // namespace cibolo::detail
