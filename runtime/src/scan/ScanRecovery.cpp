// How the engine reports an error, and returns to the initial mode after one.
#include "cibolo/detail/Layout.hpp"
#include "cibolo/detail/ScanEngine.hpp"

namespace cibolo::detail {

void ScanEngine::report(const SourceSpan& place, const char* message) {
    if (errors_.size() < mostErrorsKept) errors_.push_back({place, message});
}

void ScanEngine::reportToken(const ScanRule& rule, std::string_view text) {
    if (offset_ < reportedUpTo_) return;
    report(span(text), rule.error);
    reportedUpTo_ = offset_ + text.size();
}

/// For when all that the latest scanOn() found has been given back. Gives the place where it began or, if it skipped
/// too much text to keep, where its first token begins.
const char* ScanEngine::undoScan() {
    const char* first = single_.text.empty() ? input_.rest().data() : single_.text.data();
    if (batch_.count > 0) first = batch_.text(0).data();
    const char* const held = input_.heldBefore(first);
    if (layout_) layout_->undo(held != nullptr);
    return held ? held : first;
}

void ScanEngine::resetMode() {
    if (repeatsSingle_ && single_.kind > tables_->errorKind) return; // only the byte-order mark has been read
    const bool undoes = batch_.count > 0 ? taken_ == 0 : repeatsSingle_;
    const char* const place = undoes ? undoScan() : endOfGiven();
    offset_ -= static_cast<std::size_t>(input_.rest().data() - place);
    input_.rewind(place);
    batch_.count = taken_ = 0;
    repeatsSingle_ = false;
    waiting_.reset();

    mode_ = 0;
    outerModes_.clear();
    modeEntries_.clear();
    start_ = tables_->startAfter(position(place).column == 1 ? '\n' : ' ', mode_);
    if (layout_) layout_->closeBrackets();
    // The token of the initial mode's `end` rule comes once, unless it has been given back.
    const bool gaveLast = ending_.gaveLast && !(undoes && single_.kind != 0);
    ending_ = {0, 0, gaveLast};
    single_ = {};
}

} // namespace cibolo::detail
