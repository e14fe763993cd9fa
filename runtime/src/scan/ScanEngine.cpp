#include "cibolo/detail/ScanEngine.hpp"

#include "cibolo/detail/Lanes.hpp"
#include "cibolo/detail/Matcher.hpp"
#include "cibolo/detail/Utf8.hpp"

#include <algorithm>
#include <utility>

namespace cibolo::detail {

ScanEngine::ScanEngine(const ScanTables& tables, std::string_view text, const ScanOptions& options)
    : tables_(&tables), options_(options), input_(text, tables.byteMode), start_(tables.startAfter('\n', 0)) {}

ScanEngine::ScanEngine(const ScanTables& tables, std::istream& stream, const ScanOptions& options)
    : tables_(&tables), options_(options), input_(stream, tables.byteMode), start_(tables.startAfter('\n', 0)) {}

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

/// Its length is 0 at the end of input.
inline Match ScanEngine::matchOne() {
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
inline void ScanEngine::changeMode(const ScanRule& rule, const char* token) {
    if (rule.pops) {
        mode_ = outerModes_.empty() ? 0 : outerModes_.back();
        if (!outerModes_.empty()) outerModes_.pop_back();
        if (!modeEntries_.empty()) modeEntries_.pop_back();
    }
    if (rule.pushes != noMode) {
        outerModes_.push_back(mode_);
        if (options_.locatesModes) modeEntries_.push_back(position(token));
        mode_ = rule.pushes;
    }
}

/// The initial mode does not count: pushing it is also the way to switch back to it.
std::optional<OpenMode> ScanEngine::innermostOpenMode() const {
    for (std::size_t depth = modeEntries_.size(); depth > 0; --depth) {
        const ScanMode mode = depth == outerModes_.size() ? mode_ : outerModes_[depth];
        if (mode != 0 && tables_->modeNames) return OpenMode{tables_->modeNames[mode], modeEntries_[depth - 1]};
    }
    return std::nullopt;
}

void ScanEngine::giveBack(std::size_t count) {
    if (batch_.count > 0)
        taken_ -= std::min(count, taken_);
    else if (count > 0)
        repeatsSingle_ = single_.kind != 0;
}

inline void ScanEngine::startAfter(char lastByte) {
    start_ = tables_->startAfter(lastByte, mode_);
}

/// Gives the length of the tokens that surely end inside the block. The lanes find most; the plain loop takes the
/// token at each stop, and those that would run into a known dead end.
std::size_t ScanEngine::scanInLanes(std::string_view block) {
    lanes_->run(block, start_);
    std::size_t at = 0;
    while (at < block.size()) {
        const bool startsNoToken = tables_->step(start_, block[at]) >= tables_->firstStop;
        if (startsNoToken && utf8::isAscii(block[at])) { // most of a filter's input
            lanes_->add(at + 1, tables_->firstStop);
            startAfter(block[at++]);
            continue;
        }
        if (!startsNoToken && !nearDeadEnds(offset_ + at)) {
            const bool stopped = lanes_->takeUntilStop(start_, mode_);
            at = lanes_->length();
            if (at > 0) startAfter(block[at - 1]);
            if (!stopped) break;
        }
        Lookahead ahead(block.substr(at));
        const Match match = matchCarefully(*tables_, start_, ahead, offset_ + at, deadEnds_);
        if (ahead.isCutShort()) break;
        changeMode(tables_->rules[match.rule], &block[at]);
        at += match.length;
        lanes_->add(at, match.state);
        startAfter(block[at - 1]);
    }
    return at;
}

/// False if there is too little text for lanes, or its first token is too long for them.
bool ScanEngine::scanBlock() {
    if (options_.method == ScanMethod::Plain || !tables_->isNarrow() || nearDeadEnds(offset_)) return false;
    if (input_.rest().size() < Lanes::longBlock) input_.topUp();
    const std::size_t room = std::min(input_.rest().size(), options_.maxTokenLength);
    if (room < Lanes::leastBlock) return false;
    if (!lanes_) lanes_ = std::make_unique<Lanes>(*tables_, options_.method);

    const std::size_t length = scanInLanes(input_.rest().substr(0, Lanes::blockSize(room)));
    input_.consume(length);
    offset_ += length;
    batch_ = lanes_->batch(options_.keepSkipped);
    taken_ = 0;
    return length > 0;
}

BasicToken<KindNumber> ScanEngine::scanOn() {
    if (std::exchange(repeatsSingle_, false)) return single_;
    batch_.count = taken_ = 0;
    if (offset_ == 0 && startsWithMark()) {
        const std::string_view mark = input_.rest().substr(0, utf8::byteOrderMark.size());
        input_.consumeMark();
        offset_ = mark.size();
        single_ = {tables_->errorKind + 1, mark};
        if (options_.keepSkipped) return single_;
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
        single_ = {text.empty() ? 0 : rule.kind, text};
        if (text.empty()) return single_;
        input_.consume(text.size());
        offset_ += text.size();
        changeMode(rule, text.data());
        startAfter(text.back());
        if (!rule.skips || options_.keepSkipped) return single_;
    }
}

} // namespace cibolo::detail
