// How lookaheads pass through one LR(0) state, whatever the path that led to it.
#pragma once

#include "parsegen/lr/Lalr.hpp"

#include <boost/dynamic_bitset.hpp>

#include <cstddef>

namespace cibolo::parsegen {

/// Places in a state's kernel.
using KernelPlaces = boost::dynamic_bitset<>;

template <class Visit>
void forEachPlace(const KernelPlaces& places, Visit visit) {
    for (auto place = places.find_first(); place != KernelPlaces::npos; place = places.find_next(place)) visit(place);
}

/// The lookahead of an item is a constant set, joined with the lookaheads of some kernel items of the same state.
struct LookaheadSources {
    TerminalSet always;
    KernelPlaces inherited;
};

/// Denny and Malloy's always_follows and follow_kernel_items. The automaton's kernels must be sorted.
class Propagation {
public:
    Propagation(const Grammar& grammar, const FirstFollow& sets, const Automaton& automaton);

    /// The item's place in the kernel, if it is there.
    std::optional<std::size_t> kernelPlace(StateId state, Item item) const;
    /// For an item that the closure added.
    const LookaheadSources& sources(StateId state, Item item) const;

private:
    const Grammar& grammar_;
    const Automaton& automaton_;
    GotoNumbers numbers_;
    IndexVector<GotoId, LookaheadSources> sources_;
};

} // namespace cibolo::parsegen
