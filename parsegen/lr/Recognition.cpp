#include "parsegen/lr/Recognition.hpp"

namespace cibolo::parsegen {

Recognition recognise(const Grammar& grammar, const ActionTable& table, const Sentence& sentence) {
    constexpr std::size_t spareStepsPerToken = 100;
    Recognition result;
    std::vector<StateId> stack{initialState};
    std::size_t next = 0;
    for (std::size_t steps = (sentence.size() + 1) * (grammar.rules.size() + spareStepsPerToken); steps > 0; --steps) {
        const Action action = table.at(stack.back(), next < sentence.size() ? sentence[next] : endMarker);
        if (action.kind == Action::Kind::Shift) {
            stack.push_back(action.target);
            ++next;
        } else if (action.kind == Action::Kind::Reduce) {
            const Rule& rule = grammar.rules[action.rule];
            stack.resize(stack.size() - rule.right.size());
            stack.push_back(*table.automaton.states[stack.back()].successor(rule.left));
            result.reductions.push_back(action.rule);
        } else {
            result.accepted = action.kind == Action::Kind::Accept;
            break;
        }
    }
    return result;
}

} // namespace cibolo::parsegen
