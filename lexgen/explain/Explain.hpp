// The way in to the views: --show, --html, and the table in generated code.
#pragma once

#include "support/code/OutputFile.hpp"
#include "support/tool/CommonOptions.hpp"
#include "support/tool/Request.hpp"

#include <string>
#include <string_view>

namespace cibolo::lexgen {

struct Automata;
struct Spec;

/// What --show takes.
std::vector<std::string> viewNames();

/// Throws UsageError for a view that does not exist, or that the chosen format cannot draw.
void checkViews(const CommonOptions& options);

/// False where only the tree and its tables are asked for, which need not know what a set holds.
bool viewsNeedScanner(const CommonOptions& options);

/// The views that --show names, followed by `listing`, which is what --run printed, if anything.
std::string showViews(const Spec& spec, const CommonOptions& options, std::string_view listing);

/// The page that --html asks for. Its stepper starts on `input`, or on a sample if that is empty.
OutputFile explainAsPage(const Source& source, const Spec& spec, const CommonOptions& options, const DrawGraph& draw,
                         std::string_view input, const std::string& warnings);

/// The view of the DFA, for a comment in Scanner.cpp. For a large one it is the command that prints it.
std::string dfaComment(const Spec& spec, const Automata& automata, const Source& source, const Limits& limits);

} // namespace cibolo::lexgen
