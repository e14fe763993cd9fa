#include "lexgen/tables/Copying.hpp"

#include "cibolo/detail/Utf8.hpp"
#include "support/Contains.hpp"

#include <algorithm>

namespace cibolo::lexgen {
namespace {

/// A state with more inner attempts than this always backs up. It keeps the search linear in the number of states.
constexpr std::size_t mostInnerAttempts = 32;

bool isAsciiByte(std::size_t byte) {
    return detail::utf8::isAscii(static_cast<char>(byte));
}

} // namespace

Copying::Copying(const Spec& spec, const Dfa& dfa, ModeId mode)
    : spec_(spec), dfa_(dfa), mode_(mode), isBeyondAscii_(dfa.classCount), mustBackUp_(dfa.states.size()) {
    for (std::size_t byte = 0; byte < dfa.classOf.size(); ++byte)
        if (!isAsciiByte(byte)) isBeyondAscii_[dfa.classOf[byte]] = true;

    const std::vector<StateId> reached =
        dfa.reachedFrom({dfa.start(mode, LinePlace::Within), dfa.start(mode, LinePlace::Start)});
    IndexVector<StateId, bool> isInsideToken(dfa.states.size());
    IndexVector<StateId, bool> followsNewline(dfa.states.size());
    for (const StateId state : reached) {
        followsNewline[dfa.step(state, '\n')] = true;
        for (const ClassId input : dfa.classes()) {
            const StateId next = dfa.next(state, input);
            isInsideToken[next] = true;
            // The character may turn out to be cut short, and only the plain loop can then step the stand-in.
            if (isBeyondAscii_[input] && takesInvalid(state) && isUnfinished(next)) mustBackUp_[next] = true;
        }
    }
    for (const StateId state : reached)
        if (isInsideToken[state]) beginInnerAttempts(state, followsNewline[state]);
    followPairs();
    spreadDanger();
}

/// Whether a token that ends in the state makes the filter do more than copy.
bool Copying::hasEffect(StateId state) const {
    if (!accepts(state)) return false;
    const Rule& rule = spec_.rules[dfa_.states[state].accepted.front()];
    return !isCopied(rule) || rule.context || rule.pop || rule.push || rule.error;
}

bool Copying::takesInvalid(StateId state) const {
    return spec_.alphabet == Alphabet::Unicode && dfa_.step(state, invalidByteStandIn) != deadState;
}

/// An inner attempt may begin at any byte that takes the outer one from `state` to an unfinished state.
void Copying::beginInnerAttempts(StateId state, bool afterNewline) {
    for (const ClassId input : dfa_.classes()) {
        const StateId outer = dfa_.next(state, input);
        if (!isUnfinished(outer)) continue;
        if (hasEffect(state) || (isBeyondAscii_[input] && !copiesAlone(invalidByteStandIn))) mustBackUp_[outer] = true;
        addPair(outer, dfa_.next(dfa_.start(mode_, LinePlace::Within), input));
        if (afterNewline) addPair(outer, dfa_.next(dfa_.start(mode_, LinePlace::Start), input));
    }
}

void Copying::addPair(StateId outer, StateId inner) {
    if (inner == deadState || mustBackUp_[outer]) return;
    std::vector<StateId>& known = inner_[outer];
    if (isAmong(inner, known)) return;
    known.push_back(inner);
    pending_.emplace_back(outer, inner);
    if (hasEffect(inner) || takesInvalid(inner) || known.size() > mostInnerAttempts) mustBackUp_[outer] = true;
}

/// Once the outer attempt accepts, the inner ones so far no longer matter.
void Copying::followPairs() {
    while (!pending_.empty()) {
        const auto [outer, inner] = pending_.back();
        pending_.pop_back();
        for (const ClassId input : dfa_.classes())
            if (isUnfinished(dfa_.next(outer, input))) addPair(dfa_.next(outer, input), dfa_.next(inner, input));
    }
}

/// What had to be found again in one state still has to be in the next.
void Copying::spreadDanger() {
    std::vector<StateId> known;
    for (const StateId state : dfa_.states.ids())
        if (mustBackUp_[state]) known.push_back(state);
    const auto successors = [&](StateId state, auto leadsTo) {
        for (const ClassId input : dfa_.classes())
            if (isUnfinished(dfa_.next(state, input))) leadsTo(dfa_.next(state, input));
    };
    for (const StateId state : searchFrom(dfa_.states.size(), known, successors).order) mustBackUp_[state] = true;
}

bool Copying::restarts(StateId state, unsigned char byte) const {
    if (mustBackUp_[state] || (!isAsciiByte(byte) && takesInvalid(state))) return false;
    const auto attempts = inner_.find(state);
    const auto fails = [&](StateId inner) { return dfa_.step(inner, byte) == deadState; };
    return attempts == inner_.end() || std::ranges::all_of(attempts->second, fails);
}

/// The later bytes of a character that starts no token start none either, unless a rule takes invalid bytes.
bool Copying::copiesAlone(unsigned char byte) const {
    return isAsciiByte(byte) ||
           (!takesInvalid(dfa_.start(mode_, LinePlace::Within)) && !takesInvalid(dfa_.start(mode_, LinePlace::Start)));
}

} // namespace cibolo::lexgen
