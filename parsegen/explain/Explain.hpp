// What parsegen's main calls for --show and --html.
#pragma once

#include "support/CommonOptions.hpp"
#include "support/OutputFiles.hpp"
#include "support/Source.hpp"

#include <string>

namespace cibolo {
struct ParseRecord;
}

namespace cibolo::parsegen {

struct ActionTable;
struct Grammar;
struct LlTable;

/// What is explained. It has one of the two tables.
struct Subject {
    const Source& source;
    const Grammar& grammar; ///< as written
    const ActionTable* lr = nullptr;
    const LlTable* ll = nullptr;      ///< built with Steps::Record, for --steps and --html
    const ParseRecord* run = nullptr; ///< with --run
};

/// Throws UsageError for a view that does not exist, that needs --run, or that the chosen format cannot draw.
void checkViews(const CommonOptions& options);

/// The views that --show names, then the outcome of the run, if there is one.
std::string showViews(const Subject& subject, const CommonOptions& options);

/// The page that --html asks for. Its stepper starts on the tokens of the run, if there is one.
OutputFile explainAsPage(const Subject& subject, const CommonOptions& options);

} // namespace cibolo::parsegen
