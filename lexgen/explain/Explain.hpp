// What lexgen's main calls for --show and --html.
#pragma once

#include "support/CommonOptions.hpp"
#include "support/OutputFiles.hpp"
#include "support/Source.hpp"

#include <string>
#include <string_view>

namespace cibolo::lexgen {

struct Spec;

/// Throws UsageError for a view that does not exist, or that the chosen format cannot draw.
void checkViews(const CommonOptions& options);

/// False where only the tree and its tables are asked for, which need not know what a set holds.
bool viewsNeedScanner(const CommonOptions& options);

/// The views that --show names, followed by `listing`, which is what --run printed, if anything.
std::string showViews(const Spec& spec, const CommonOptions& options, std::string_view listing);

/// The page that --html asks for. Its stepper starts on `input`, or on a sample if that is empty.
OutputFile explainAsPage(const Source& source, const Spec& spec, const CommonOptions& options,
                         std::string_view input = {});

} // namespace cibolo::lexgen
