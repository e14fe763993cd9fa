// The C++ that makes a grammar's values: the cases of the reducer, which take them off the stack.
#pragma once

#include "parsegen/emit/TypeNames.hpp"

namespace cibolo::parsegen {

struct GeneratedActions {
    std::string functions; ///< a member of `Actions` for each action
    std::string cases;     ///< of the switch in `Reducer::reduce`
};

/// ParseTables::keepsSpans.
bool needsSpans(const Grammar& grammar);

/// `types` are those of Grammar::asWritten.
GeneratedActions writeActions(const Grammar& grammar, const TypeNames& types, const Source& source);

} // namespace cibolo::parsegen
