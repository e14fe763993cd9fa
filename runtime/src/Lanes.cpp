#include "cibolo/Lanes.hpp"

#include <algorithm>
#include <utility>

namespace cibolo::detail {
namespace {

/// The lanes are written out by the compiler, so that each state stays in a register.
template <std::size_t LaneLength, std::size_t... Lane>
void stepTogether(const std::uint16_t* const* columns, const unsigned char* text, std::uint16_t* trail,
                  std::size_t start, std::index_sequence<Lane...>) {
    std::size_t states[] = {(static_cast<void>(Lane), start)...};
    for (std::size_t at = 0; at < LaneLength; ++at) {
        ((states[Lane] = columns[text[Lane * LaneLength + at]][states[Lane]],
          trail[Lane * LaneLength + at] = static_cast<std::uint16_t>(states[Lane])),
         ...);
    }
}

} // namespace

Lanes::Lanes(const ScanTables& tables, ScanMethod method) : tables_(tables), vectors_(laneVectors(method)) {
    for (std::size_t byte = 0; byte < columns_.size(); ++byte)
        columns_[byte] = tables.transitions + tables.columnOf[byte];
}

template <std::size_t LaneLength>
void Lanes::stepLanes(State start) {
    stepTogether<LaneLength>(columns_.data(), reinterpret_cast<const unsigned char*>(block_.data()), trail_.data(),
                             start, std::make_index_sequence<laneCount>());
    for (std::size_t seam = LaneLength; seam < block_.size(); seam += LaneLength) rejoin(seam, trail_[seam - 1]);
}

void Lanes::run(std::string_view block, ScanState start) {
    block_ = block;
    if (block.size() == longBlock)
        stepLanes<longLane>(static_cast<State>(start));
    else
        stepLanes<shortLane>(static_cast<State>(start));
    std::fill_n(&trail_[block.size()], widestStep, static_cast<State>(tables_.firstStop));
    bounds_[0] = 0;
    count_ = 0;
}

/// Keeps this true of the trail: each state follows from the one before it, unless that is a stop.
void Lanes::rejoin(std::size_t at, State state) {
    for (; at < block_.size() && state < tables_.firstStop; ++at) {
        state = columns_[static_cast<unsigned char>(block_[at])][state];
        if (state == trail_[at]) return;
        trail_[at] = state;
    }
}

bool Lanes::restart(ScanState start) {
    const std::size_t at = length();
    if (columns_[static_cast<unsigned char>(block_[at])][start] >= tables_.firstStop) return false;
    rejoin(at, static_cast<State>(start));
    return true;
}

bool Lanes::takeUntilStop() {
    const EndsFound found =
        vectors_.findEnds(tables_, trail_.data(), length() + 1, &bounds_[count_ + 1], &states_[count_]);
    count_ += found.count;
    return found.stop < block_.size();
}

void Lanes::add(std::size_t end, ScanState state) {
    states_[count_] = static_cast<State>(state);
    bounds_[++count_] = static_cast<std::uint16_t>(end);
}

TokenBatch Lanes::batch(bool keepSkipped) {
    if (keepSkipped || tables_.firstSkipped == tables_.endOfSkipped)
        return {block_.data(), &bounds_[0], &bounds_[1], states_.data(), tables_.kindOf, count_};
    const std::size_t kept =
        vectors_.dropSkipped(tables_, count_, bounds_.data(), states_.data(), keptBegins_.data(), keptEnds_.data());
    return {block_.data(), keptBegins_.data(), keptEnds_.data(), states_.data(), tables_.kindOf, kept};
}

} // namespace cibolo::detail
