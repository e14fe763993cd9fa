#pragma once

#include "../ScanOptions.hpp"
#include "../Token.hpp"
#include "LaneVectors.hpp"
#include "ScanTables.hpp"

#include <array>
#include <optional>
#include <string_view>

namespace cibolo::detail {

/// Scans a block of text with no branch for a byte or a token.
///
/// A plain loop waits on one load for each byte, and mispredicts the end of each token. Here the block is cut into
/// lanes that are stepped together, each from a guessed state, and the state after every byte is kept as the *trail*.
/// Two runs of an automaton that are in one state at one byte agree from there on. So a wrong guess is mended by
/// stepping from the true state until it meets the trail (Mytkowicz, Musuvathi and Schulte, "Data-parallel
/// finite-state machines", 2014, make the same use of convergence). The marked states of the trail begin the tokens.
class Lanes {
public:
    static constexpr std::size_t laneCount = 8;
    /// Not powers of two, which would put every lane in the same sets of the cache.
    static constexpr std::size_t longLane = 1056;
    static constexpr std::size_t shortLane = 96;
    static constexpr std::size_t longBlock = laneCount * longLane;
    static constexpr std::size_t shortBlock = laneCount * shortLane;
    /// Any other block is one lane. Below this size, the plain loop is faster.
    static constexpr std::size_t leastBlock = 32;

    static std::size_t blockSize(std::size_t atHand);

    /// The tables must be narrow.
    Lanes(const ScanTables& tables, ScanMethod method);

    /// Makes the trail of a block whose first token begins in `start`. Gives the block, less any part of it that
    /// is left for the next.
    std::string_view run(std::string_view block, ScanState start);
    /// Adds the tokens from length() on, backing up where it can, until a stop that needs the plain loop. False if
    /// the block ends first. The first byte must not lead from `start` to a stop.
    bool takeUntilStop(ScanState start, ScanMode mode);
    /// Adds a token that the plain loop found.
    void add(std::size_t end, ScanState state) {
        states_[count_] = static_cast<State>(state);
        bounds_[++count_] = static_cast<std::uint16_t>(end);
    }

    /// The bytes in the tokens added since run().
    std::size_t length() const { return bounds_[count_]; }
    std::size_t count() const { return count_; }
    /// Those tokens. Without `keepSkipped`, it must be the last call for the block.
    TokenBatch batch(bool keepSkipped);

private:
    using State = std::uint16_t;
    /// Room for the vectors that begin at the last byte of a block.
    static constexpr std::size_t padded = longBlock + 2 * widestStep;

    template <std::size_t LaneLength>
    void stepLanes(ScanState start);
    void stepOneLane(std::size_t state);
    std::size_t rejoin(std::size_t from, std::size_t state);
    std::optional<std::size_t> endBefore(std::size_t stop) const;

    const ScanTables& tables_;
    const LaneVectors& vectors_;
    std::string_view block_;
    ScanState guess_;           ///< where each lane but the first begins
    std::size_t restepped_ = 0; ///< the bytes of the latest block that were guessed wrong

    std::array<State, padded> trail_;
    /// Token i is the bytes from bounds_[i] up to bounds_[i + 1], and ends in states_[i].
    std::array<std::uint16_t, padded> bounds_;
    std::array<State, padded> states_;
    std::array<std::uint16_t, padded> keptBegins_;
    std::array<std::uint16_t, padded> keptEnds_;
    std::size_t count_ = 0;
};

} // namespace cibolo::detail
