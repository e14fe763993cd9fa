#include "lexgen/automaton/Examples.hpp"

#include <algorithm>
#include <utility>

namespace cibolo::lexgen {
namespace {

constexpr CharRange plainestFirst[] = {{'a', 'z'},   {'0', '9'},   {'A', 'Z'},     {'!', '~'},           {' ', ' '},
                                       {'\n', '\n'}, {'\t', '\t'}, {0xA1, 0xD7FF}, {0, invalidCharacter}};

/// Lower is plainer.
std::pair<std::ptrdiff_t, char32_t> plainness(char32_t character) {
    const auto holds = [&](const CharRange& range) { return range.first <= character && character <= range.last; };
    return {std::find_if(std::begin(plainestFirst), std::end(plainestFirst), holds) - plainestFirst, character};
}

} // namespace

char32_t plainestMember(const CharSet& set) {
    for (const CharRange& wanted : plainestFirst)
        for (const CharRange& range : set.ranges())
            if (range.first <= wanted.last && wanted.first <= range.last) return std::max(range.first, wanted.first);
    return 0;
}

Examples::Examples(const StateTable& table, const CharClasses& classes)
    : table_(table), previous_(table.states.size(), deadState), isStart_(table.states.size()) {
    for (const Symbol& members : classes.members) plainest_.add(plainestMember(members.characters));
    for (const StateId start : table.starts) isStart_[start] = true;
    for (const StateId state : table.states.ids())
        for (const ClassId input : table.classes()) {
            const StateId target = table.next(state, input);
            if (target == deadState || previous_[target] != deadState) continue;
            previous_[target] = state;
            reached_.push_back(target);
        }
}

std::u32string Examples::textFor(StateId state) const {
    std::u32string text;
    do {
        text += plainestStep(previous_[state], state);
        state = previous_[state];
    } while (!isStart_[state]);
    std::ranges::reverse(text);
    return text;
}

char32_t Examples::plainestStep(StateId from, StateId to) const {
    char32_t best = invalidCharacter;
    for (const ClassId input : table_.classes())
        if (table_.next(from, input) == to && plainness(plainest_[input]) < plainness(best)) best = plainest_[input];
    return best;
}

} // namespace cibolo::lexgen
