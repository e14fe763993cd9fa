// Where a filter need not back up, because all that it would find again is copied anyway.
#pragma once

#include "lexgen/automaton/Dfa.hpp"

#include <unordered_map>
#include <vector>

namespace cibolo::lexgen {

/// Whether a filter writes the rule's token as it is.
inline bool isCopied(const Rule& rule) {
    return !rule.skip && !rule.replacement;
}

/// With the one rule "template", an attempt at "tempo" fails at the "o". The plain loop would go back, and try again
/// from "e", "m" and "p". None of those can match, so a filter may copy "temp" whole and start afresh at the "o".
///
/// That is safe if, whatever text led to the state, every attempt that begins inside that text has matched only rules
/// that do nothing but copy, and also fails by this byte. Such inner attempts are found by running the automaton beside
/// itself, as a search over pairs of states.
class Copying {
public:
    Copying(const Spec& spec, const Dfa& dfa, ModeId mode);

    /// Whether the next token may begin at a byte that has no transition from the state.
    bool restarts(StateId state, unsigned char byte) const;
    /// Whether a byte that starts no token may be copied without a look at its neighbours.
    bool copiesAlone(unsigned char byte) const;

private:
    bool accepts(StateId state) const { return !dfa_.states[state].accepted.empty(); }
    bool isUnfinished(StateId state) const { return state != deadState && !accepts(state); }
    bool hasEffect(StateId state) const;
    bool takesInvalid(StateId state) const;
    void beginInnerAttempts(StateId state, bool afterNewline);
    void addPair(StateId outer, StateId inner);
    void followPairs();
    void spreadDanger();

    const Spec& spec_;
    const Dfa& dfa_;
    ModeId mode_;
    IndexVector<ClassId, bool> isBeyondAscii_; ///< whether the class has such a byte

    /// For each unfinished state, the states that inner attempts may then be in.
    std::unordered_map<StateId, std::vector<StateId>> inner_;
    std::vector<std::pair<StateId, StateId>> pending_;
    IndexVector<StateId, bool> mustBackUp_;
};

} // namespace cibolo::lexgen
