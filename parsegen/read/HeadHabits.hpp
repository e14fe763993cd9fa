// How most rules of a file start. A line that starts otherwise is likely no rule.
#pragma once

#include "parsegen/read/Reading.hpp"
#include "support/tool/RuleHead.hpp"

namespace cibolo::parsegen {

struct HeadHabits {
    RuleSign sign = RuleSign::Arrow;
    bool bracketsLeftSides = false;
    std::map<std::string, std::size_t> timesDefined; ///< by left side, as it is written
};

HeadHabits findHeadHabits(bool isArrow, const Reading& reading);

} // namespace cibolo::parsegen
