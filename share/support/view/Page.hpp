// The one offline page that --html writes.
#pragma once

#include "support/tool/CommonOptions.hpp"
#include "support/tool/Request.hpp"
#include "support/view/View.hpp"

#include <string>
#include <vector>

namespace cibolo::view {

struct Page {
    Tool tool = Tool::Lexgen;
    std::string path; ///< of the specification; only its last part is shown
    DrawGraph draw;
    std::string warnings; ///< as the terminal shows them
    Text subtitle;
    std::vector<View> views;
    /// The steps of a large specification run to many megabytes, and are left out unless --steps asks for them.
    bool isLarge = false;
    Data machine; ///< what the stepper runs: a ScannerMachine or a ParserMachine of share/web/data.js
};

std::string renderPage(Page page, const CommonOptions& options);

} // namespace cibolo::view
