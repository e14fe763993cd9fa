#include "cibolo/detail/Lanes.hpp"

#include "cibolo/detail/DeadEnds.hpp"
#include "cibolo/detail/Utf8.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

namespace cibolo::detail {
namespace {

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
constexpr unsigned firstByteShift = 8;
#else
constexpr unsigned firstByteShift = 0;
#endif

/// Loads and stores bound the speed, so two bytes are loaded at once, and their states stored side by side.
inline void stepTwice(const std::uint16_t* const* columns, const char* text, std::uint16_t* trail, std::size_t& state) {
    std::uint16_t pair = 0;
    std::memcpy(&pair, text, sizeof pair);
    const std::size_t bytes = pair;
    const std::size_t between = columns[bytes >> firstByteShift & 0xFFU][state];
    state = columns[bytes >> (8 - firstByteShift) & 0xFFU][between];
    const auto both = static_cast<std::uint32_t>(between << 2 * firstByteShift | state << (16 - 2 * firstByteShift));
    std::memcpy(trail, &both, sizeof both);
}

/// The processor foresees one stream of reads, but not eight short ones.
inline void prefetch([[maybe_unused]] const char* text, [[maybe_unused]] std::size_t offset) {
#ifdef __GNUC__
    // The address may lie past the input, where no pointer may point but a prefetch does no harm.
    __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<std::uintptr_t>(text) + offset)); // NOLINT
#endif
}

/// The lanes are written out by the compiler, so that each state stays in a register.
template <std::size_t LaneLength, std::size_t... Lane>
void stepTogether(const std::uint16_t* const* columns, const char* text, std::uint16_t* trail, std::size_t start,
                  std::size_t guess, std::index_sequence<Lane...>) {
    std::size_t states[] = {(Lane == 0 ? start : guess)...};
    for (std::size_t at = 0; at < LaneLength; at += 2) {
        prefetch(text, sizeof...(Lane) * (LaneLength + at));
        (stepTwice(columns, text + Lane * LaneLength + at, trail + Lane * LaneLength + at, states[Lane]), ...);
    }
}

/// The last token of a block is scanned again with the next. A filter's tables make a token of each byte that is only
/// copied, so the block must end just after the first byte of a character, or the next would begin inside one.
std::string_view upToLastLead(std::string_view block) {
    for (std::size_t size = block.size(); size + 4 > block.size(); --size)
        if (!utf8::isContinuation(block[size - 1])) return block.substr(0, size);
    return block;
}

} // namespace

Lanes::Lanes(const ScanTables& tables, ScanMethod method)
    : tables_(tables), vectors_(laneVectors(method)), guess_(tables.starts[0]) {}

std::size_t Lanes::blockSize(std::size_t atHand) {
    return atHand >= longBlock ? longBlock : std::min(atHand, shortBlock);
}

template <std::size_t LaneLength>
void Lanes::stepLanes(ScanState start) {
    stepTogether<LaneLength>(tables_.columns, block_.data(), trail_.data(), start, guess_,
                             std::make_index_sequence<laneCount>());
    for (std::size_t seam = LaneLength; seam < block_.size(); seam += LaneLength) rejoin(seam, trail_[seam - 1]);
}

void Lanes::stepOneLane(std::size_t state) {
    for (std::size_t at = 0; at < block_.size(); ++at) {
        state = tables_.step(state, block_[at]);
        trail_[at] = static_cast<State>(state);
    }
}

std::string_view Lanes::run(std::string_view block, ScanState start) {
    // A block that begins in a comment is mostly not in one. So the lanes keep their guess at the mode until it fails.
    if (restepped_ > block_.size() / 4) guess_ = start;
    restepped_ = 0;
    block_ = block;
    if (block.size() == longBlock)
        stepLanes<longLane>(start);
    else if (block.size() == shortBlock)
        stepLanes<shortLane>(start);
    else
        stepOneLane(start);
    if (tables_.skipsCopies) block_ = upToLastLead(block);
    std::fill_n(&trail_[block_.size()], widestStep, static_cast<State>(tables_.firstStop));
    bounds_[0] = 0;
    count_ = 0;
    return block_;
}

/// Steps from an offset until the state is the trail's, or a stop, and gives that offset. From there on, each state of
/// the trail follows from the one before it, unless that is a stop.
inline std::size_t Lanes::rejoin(std::size_t from, std::size_t state) {
    std::size_t at = from;
    for (; at < block_.size(); ++at) {
        state = tables_.step(state, block_[at]);
        if (state == trail_[at]) break;
        trail_[at] = static_cast<State>(state);
        if (state >= tables_.firstStop) break;
    }
    restepped_ += at - from;
    return at;
}

/// Where the token before a stop ends, if the trail tells and the next token starts in the same mode. It does not
/// tell after a character that may be cut short, and a long way back is left to the plain loop, which remembers it.
inline std::optional<std::size_t> Lanes::endBefore(std::size_t stop) const {
    if (!utf8::isAscii(block_[stop - 1])) return std::nullopt;
    for (std::size_t end = stop; stop - end < DeadEnds::spacing; --end) {
        const ScanState state = trail_[end - 1];
        if (const ScanRuleNumber number = tables_.ruleOf[state]) {
            const ScanRule& rule = tables_.rules[number];
            const bool changesMode = rule.pops || rule.pushes != noMode;
            if (end == stop || rule.cut != ContextCut::None || changesMode || rule.error) break;
            return end;
        }
        if (state >= tables_.firstMarked) break;
    }
    return std::nullopt;
}

bool Lanes::takeUntilStop(ScanState start, ScanMode mode) {
    rejoin(length(), start);
    const std::size_t from = length() + 1;
    std::size_t stop = vectors_.findStop(tables_, trail_.data(), from);
    while (stop < block_.size()) {
        const std::optional<std::size_t> end = endBefore(stop);
        if (!end) break;
        if (tables_.modeOf) mode = tables_.modeOf[trail_[*end - 1]];
        const std::size_t met = rejoin(*end, tables_.startAfter(block_[*end - 1], mode));
        stop = vectors_.findStop(tables_, trail_.data(), met);
    }
    count_ += vectors_.findEnds(tables_, trail_.data(), from, stop, &bounds_[count_ + 1], &states_[count_]);
    return stop < block_.size();
}

TokenBatch Lanes::batch(bool keepSkipped) {
    if (keepSkipped || tables_.firstSkipped == tables_.endOfSkipped)
        return {block_.data(), &bounds_[0], &bounds_[1], states_.data(), tables_.kindOf, count_};
    const std::size_t kept =
        vectors_.dropSkipped(tables_, count_, bounds_.data(), states_.data(), keptBegins_.data(), keptEnds_.data());
    return {block_.data(), keptBegins_.data(), keptEnds_.data(), states_.data(), tables_.kindOf, kept};
}

} // namespace cibolo::detail
