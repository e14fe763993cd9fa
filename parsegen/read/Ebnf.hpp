// Classic BNF, and the EBNFs of Wirth, ISO and W3C, with their mixtures.
#pragma once

#include "parsegen/read/Layout.hpp"

namespace cibolo::parsegen {

/// The grammar is usable unless an error was reported.
std::optional<Grammar> readEbnf(Reading& reading);
std::optional<Grammar> readEbnf(const Layout& layout, Reading& reading);

/// The brackets and repetitions in an arrow file that can hardly be terminals.
struct PlainEbnf {
    Span first;
    bool isHabit; ///< there are so many that the file is in EBNF
};

std::optional<PlainEbnf> findPlainEbnf(const Layout& layout, const Reading& reading);

} // namespace cibolo::parsegen
