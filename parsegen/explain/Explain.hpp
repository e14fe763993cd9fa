// The way in to the views: --show, --html, and the table in generated code.
#pragma once

#include "cibolo/ParseRecord.hpp"
#include "parsegen/tables/PackedTables.hpp"
#include "support/code/OutputFile.hpp"
#include "support/tool/CommonOptions.hpp"
#include "support/tool/Request.hpp"

namespace cibolo::parsegen {

/// What is explained. For --steps and --html, an LL table must have been built with Steps::Record.
struct Subject : GrammarWithTable {
    const Source& source;
    const ParseRecord* run = nullptr; ///< with --run
};

enum class ViewOf { Grammar, Run };

/// What --show takes.
std::vector<std::string> viewNames(ViewOf subject);

/// Throws UsageError for a view that does not exist, that needs --run, or that the chosen format cannot draw.
void checkViews(const CommonOptions& options);

/// The views that --show names, then the outcome of the run, if there is one.
std::string showViews(const Subject& subject, const CommonOptions& options);

/// The page that --html asks for. Its stepper starts on the tokens of the run, if there is one.
OutputFile explainAsPage(const Subject& subject, const CommonOptions& options, const DrawGraph& draw,
                         const std::string& warnings);

/// The view of the table, for a comment in Parser.cpp. For a large one it is the command that prints it.
std::string tableComment(const Subject& subject);

} // namespace cibolo::parsegen
