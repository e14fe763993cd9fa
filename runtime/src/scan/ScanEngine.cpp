#include "cibolo/detail/ScanEngine.hpp"

#include "cibolo/detail/Lanes.hpp"
#include "cibolo/detail/Layout.hpp"
#include "cibolo/detail/Matcher.hpp"
#include "cibolo/detail/Utf8.hpp"

#include <algorithm>
#include <utility>

namespace cibolo::detail {
namespace {

std::unique_ptr<Layout> layoutFor(const ScanTables& tables) {
    return tables.layout.newline == 0 ? nullptr : std::make_unique<Layout>(tables.layout, tables.byteMode);
}

} // namespace

ScanEngine::ScanEngine(const ScanTables& tables, std::string_view text, const ScanOptions& options)
    : tables_(&tables), options_(options), input_(text, tables.byteMode, options.method),
      start_(tables.startAfter('\n', 0)), layout_(layoutFor(tables)) {}

ScanEngine::ScanEngine(const ScanTables& tables, std::istream& stream, const ScanOptions& options)
    : tables_(&tables), options_(options), input_(stream, tables.byteMode, options.method),
      start_(tables.startAfter('\n', 0)), layout_(layoutFor(tables)) {}

ScanEngine::ScanEngine(ScanEngine&&) noexcept = default;
ScanEngine& ScanEngine::operator=(ScanEngine&&) noexcept = default;
ScanEngine::~ScanEngine() = default;

inline bool ScanEngine::startsWithMark() {
    if (tables_->byteMode) return false;
    for (std::size_t index = 0; index < utf8::byteOrderMark.size(); ++index) {
        if (index == input_.rest().size() && !input_.readMore()) return false;
        if (input_.rest()[index] != utf8::byteOrderMark[index]) return false;
    }
    return true;
}

inline bool ScanEngine::nearDeadEnds(std::uint64_t offset) const {
    return deadEnds_ && offset < deadEnds_->horizon();
}

/// Its length is 0 at the end of input. A call for each token would slow the plain loop.
[[gnu::always_inline]] inline Match ScanEngine::matchOne() {
    if (input_.rest().empty() && !input_.readMore()) return {};
    if (tables_->isNarrow() && !nearDeadEnds(offset_)) {
        const Match quick = matchQuickly(*tables_, start_, input_.rest());
        const bool hasEnded = quick.length < input_.rest().size() || (!input_.isStream() && !tables_->ruleAtEndOf);
        const bool isWhole = quick.rule != 0 && tables_->rules[quick.rule].cut == ContextCut::None;
        if (hasEnded && isWhole && quick.length <= options_.maxTokenLength) return quick;
    }
    Lookahead ahead(input_, options_.maxTokenLength);
    return matchCarefully(*tables_, start_, ahead, offset_, deadEnds_);
}

/// Popping with nothing pushed leads to the initial mode.
inline void ScanEngine::popMode() {
    mode_ = outerModes_.empty() ? 0 : outerModes_.back();
    if (!outerModes_.empty()) outerModes_.pop_back();
    if (!modeEntries_.empty()) modeEntries_.pop_back();
}

inline void ScanEngine::changeMode(const ScanRule& rule, std::string_view token) {
    if (rule.pops) popMode();
    if (rule.pushes != noMode) pushMode(rule.pushes, token);
}

/// Brings the stack up to date after the lanes have run through folded modes. Whatever was opened before the last token
/// of an unfolded mode has been closed again, so only the changes from that token on are made.
void ScanEngine::followFoldedModes(std::size_t firstToken) {
    const TokenBatch tokens = lanes_->batch(true);
    std::size_t index = tokens.count;
    while (index > firstToken) {
        const ScanMode mode = tables_->modeOf[tokens.states[--index]];
        if (mode == mode_ && !keepsEntries()) break; // the same mode has the same ones beneath it
        if (tables_->isFolded[mode]) continue;
        while (mode_ != mode) popMode();
        break;
    }
    for (; index < tokens.count; ++index)
        changeMode(tables_->rules[tables_->ruleOf[tokens.states[index]]], tokens.text(index));
}

void ScanEngine::pushMode(ScanMode mode, std::string_view token) {
    outerModes_.push_back(mode_);
    if (keepsEntries()) {
        const Position begin = input_.countedPosition(token.data()); // it may be far ahead of the program's token
        modeEntries_.push_back({begin, positionAfter(begin, token, tables_->byteMode)});
    }
    mode_ = mode;
}

SourceSpan ScanEngine::span(std::string_view text) const {
    return {position(text.data()), position(text.data() + text.size()), options_.file};
}

void ScanEngine::giveBack(std::size_t count) {
    if (batch_.count > 0)
        taken_ -= std::min(count, taken_);
    else if (count > 0)
        repeatsSingle_ = single_.text.data() != nullptr;
}

inline void ScanEngine::startAfter(char lastByte) {
    start_ = tables_->startAfter(lastByte, mode_);
}

/// Gives the length of the tokens that surely end inside the block. The lanes find most; the plain loop takes the
/// token at each stop, and those that would run into a known dead end. A token with an error ends the block, since
/// the error must not show before the token is asked for.
std::size_t ScanEngine::scanInLanes(std::string_view block) {
    block = lanes_->run(block, start_);
    std::size_t at = 0;
    while (at < block.size()) {
        const bool startsNoToken = tables_->step(start_, block[at]) >= tables_->firstStop;
        if (startsNoToken && utf8::isAscii(block[at])) {
            lanes_->add(at + 1, tables_->firstStop);
            startAfter(block[at++]);
            continue;
        }
        if (!startsNoToken && !nearDeadEnds(offset_ + at)) {
            const std::size_t firstToken = lanes_->count();
            const bool stopped = lanes_->takeUntilStop(start_, mode_);
            if (tables_->modeOf) followFoldedModes(firstToken);
            at = lanes_->length();
            if (at > 0) startAfter(block[at - 1]);
            if (!stopped) break;
        }
        Lookahead ahead(block.substr(at));
        const Match match = matchCarefully(*tables_, start_, ahead, offset_ + at, deadEnds_);
        const ScanRule& rule = tables_->rules[match.rule];
        if (rule.error) mostInBlock_ = std::max(at, Lanes::leastBlock);
        if (ahead.isCutShort() || rule.error) break;
        changeMode(rule, {&block[at], match.length});
        at += match.length;
        lanes_->add(at, match.state);
        startAfter(block[at - 1]);
    }
    return at;
}

/// False if there is too little text for lanes, or its first token is too long for them or has an error.
bool ScanEngine::scanBlock() {
    if (options_.method == ScanMethod::Plain || !tables_->isNarrow() || nearDeadEnds(offset_)) return false;
    if (input_.rest().size() < Lanes::longBlock) input_.topUp();
    const std::size_t room = std::min({input_.rest().size(), options_.maxTokenLength, mostInBlock_});
    if (room < Lanes::leastBlock) return false;
    if (!lanes_) lanes_ = std::make_unique<Lanes>(*tables_, options_.method);
    if (mostInBlock_ < Lanes::longBlock) mostInBlock_ *= 2;

    const std::size_t length = scanInLanes(input_.rest().substr(0, Lanes::blockSize(room)));
    input_.consume(length);
    offset_ += length;
    // An empty token shows a filter where the copied text ends.
    if (tables_->skipsCopies && length > 0) lanes_->add(length, tables_->firstStop);
    batch_ = lanes_->batch(options_.keepSkipped && !tables_->skipsCopies);
    taken_ = 0;
    return length > 0;
}

inline void ScanEngine::take(const ScanRule& rule, std::string_view text) {
    if (rule.error) reportToken(rule, text);
    input_.consume(text.size());
    offset_ += text.size();
    changeMode(rule, text);
    startAfter(text.back());
}

/// The layout must see each token before it is taken, so this is always the plain loop.
BasicToken<KindNumber> ScanEngine::scanWithLayout() {
    layout_->mark();
    for (;;) {
        singleRule_ = 0;
        if (!waiting_ && input_.isStream() && layout_->awaitsNewline()) {
            Lookahead ahead(input_, options_.maxTokenLength);
            if (endsInsideLineBreak(*tables_, start_, ahead)) return *layout_->beforeSkipped(ahead.text());
        }
        if (!waiting_) waiting_ = matchOne();
        const std::string_view text(input_.rest().data(), waiting_->length);
        if (text.empty()) return scanAtEnd();

        const ScanRule& rule = tables_->rules[waiting_->rule];
        if (rule.skips) {
            if (const auto newline = layout_->beforeSkipped(text)) return *newline;
        } else if (const auto kind = layout_->beforeToken()) {
            return {*kind, text.substr(0, 0)};
        }
        singleRule_ = waiting_->rule;
        waiting_.reset();
        if (!layout_->take(rule, text)) report(span(text), Layout::badDedent);
        take(rule, text);
        if (!rule.skips || options_.keepSkipped) return {rule.kind, text};
    }
}

BasicToken<KindNumber> ScanEngine::scanOn() {
    if (std::exchange(repeatsSingle_, false)) return single_;
    input_.hold(endOfGiven());
    batch_.count = taken_ = 0;
    if (offset_ == 0 && startsWithMark()) {
        const std::string_view mark = input_.rest().substr(0, utf8::byteOrderMark.size());
        input_.consumeMark();
        offset_ = mark.size();
        single_ = {tables_->errorKind + 1, mark};
        if (options_.keepSkipped) return single_;
    }
    if (layout_) {
        single_ = scanWithLayout();
        return single_;
    }
    for (;;) {
        if (input_.rest().size() >= Lanes::leastBlock && scanBlock()) {
            if (batch_.count == 0) continue;
            taken_ = 1;
            return {batch_.kind(0), batch_.text(0)};
        }
        const Match found = matchOne();
        const std::string_view text(input_.rest().data(), found.length);
        const ScanRule& rule = tables_->rules[found.rule];
        singleRule_ = found.rule;
        if (text.empty()) {
            single_ = scanAtEnd();
            return single_;
        }
        single_ = {rule.kind, text};
        take(rule, text);
        if (!rule.skips || options_.keepSkipped) return single_;
    }
}

} // namespace cibolo::detail
