// Characters beyond ASCII, as transitions on their bytes.
#pragma once

#include "lexgen/automaton/CharClasses.hpp"

#include <array>
#include <cstddef>

namespace cibolo::lexgen {

constexpr std::size_t byteCount = 256;
constexpr std::size_t firstHighByte = 0x80;

/// Where each byte from 0x80 leads. The continuation bytes come first.
using HighRow = std::array<StateId, byteCount - firstHighByte>;

/// The transitions of all states on bytes from 0x80. Most states share one of a few rows.
struct HighRows {
    using Id = Index<struct HighRowTag>;

    IndexVector<Id, HighRow> rows;
    IndexVector<StateId, Id> ofState; ///< also for the states that are part of the way through a character
};

/// The new states are numbered after the table's. Throws LimitExceeded.
HighRows lowerToUtf8(const StateTable& table, const CharClasses& classes, const Spec& spec, const Limits& limits);

} // namespace cibolo::lexgen
