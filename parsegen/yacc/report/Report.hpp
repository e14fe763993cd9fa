#pragma once

#include "parsegen/yacc/report/StateFacts.hpp"

#include <string>

namespace cibolo::parsegen::yacc {

/// The .output file, in bison's layout. `explanations` is put after the list of states that have conflicts.
std::string writeReport(const YaccFile& file, const ActionTable& table, ReportDetail detail,
                        const std::string& explanations);

/// The automaton in Graphviz's language, drawn as bison draws it.
std::string writeGraph(const YaccFile& file, const ActionTable& table, ReportDetail detail, const std::string& title);

} // namespace cibolo::parsegen::yacc
