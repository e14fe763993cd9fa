#include "parsegen/read/HeadHabits.hpp"

namespace cibolo::parsegen {

HeadHabits findHeadHabits(bool isArrow, const Reading& reading) {
    struct Count {
        std::size_t weight = 0;
        std::size_t bracketed = 0;
        std::size_t bare = 0;
    };
    std::map<RuleSign, Count> counts{{RuleSign::Produces, {}}};
    HeadHabits habits;
    Budget heads = wordBudget(reading.limits);
    for (Cursor cursor = Cursor::overVisible(reading.text); !cursor.atEnd(); cursor.take()) {
        const std::optional<RuleHead> head = ruleHeadAt(cursor);
        cursor.skipLine();
        if (!head || (head->sign >= RuleSign::Colon && !head->isBracketed && head->hasBlanks)) continue;
        heads.spend(1, head->name);
        const std::string name = reading.text.substr(head->name.begin, head->name.end - head->name.begin);
        ++habits.timesDefined[name];
        Count& count = counts[head->sign];
        // Titles end in a colon too, so a head that can be nothing else counts for more.
        count.weight += isUnmistakable(head->sign) || name.starts_with('<') ? 4U : 1U;
        if (head->isBracketed)
            ++count.bracketed;
        else
            ++count.bare;
    }
    const auto weightOf = [](const auto& entry) { return entry.second.weight; };
    if (!isArrow) habits.sign = std::ranges::max_element(counts, {}, weightOf)->first;
    habits.bracketsLeftSides = counts[habits.sign].bracketed > 2 * counts[habits.sign].bare;
    return habits;
}

} // namespace cibolo::parsegen
