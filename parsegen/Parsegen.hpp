// parsegen as a library.
#pragma once

#include "parsegen/lr/Automaton.hpp"
#include "parsegen/read/Reading.hpp"
#include "parsegen/yacc/BisonCommand.hpp"
#include "support/tool/CommonOptions.hpp"
#include "support/tool/Response.hpp"

namespace cibolo::parsegen {

struct Options : CommonOptions {
    std::optional<LrAlgorithm> algorithm; ///< none: the notation's default, unless `topDown`
    bool topDown = false;                 ///< --algorithm ll1
    std::optional<std::size_t> sentences; ///< --generate
    std::uint64_t seed = 1;
    ReadOptions reading;
    yacc::BisonOptions bison;
    std::optional<std::string> bisonFlag; ///< one that was given, and that only a yacc file can use

    /// Takes one of algorithmNames().
    void chooseAlgorithm(std::string_view name);
};

std::vector<std::string> algorithmNames();

/// Throws UsageError.
Options readOptions(const Invocation& invocation);

/// All that parsegen does. It opens no file, starts no process and prints nothing.
Response respond(Request<Options> request);

} // namespace cibolo::parsegen
