// The C++ that makes a grammar's values.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "support/text/Source.hpp"

#include <string>

namespace cibolo::parsegen {

struct GeneratedActions {
    std::string aliases;   ///< a `using` for each distinct type
    std::string types;     ///< their names, with commas between
    std::string functions; ///< a member of `Actions` for each action
    std::string cases;     ///< of the switch in `Reducer::reduce`
};

GeneratedActions writeActions(const Grammar& grammar, const Source& source);

/// `using name = type;`, for which a compiler's errors point at the grammar.
std::string typeAlias(const std::string& name, const Code& type, const Source& source);

} // namespace cibolo::parsegen
