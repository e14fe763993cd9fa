// What ties generated C++ to the runtime.
#pragma once

#include "support/code/OutputFile.hpp"

#include <string>

namespace cibolo {

/// Lines for the top of a generated header, which stop a build against another version of the runtime.
std::string runtimeVersionCheck();

/// The files of --copy-runtime: the runtime below `outDir`/cibolo, and `outDir`/CiboloRuntime.cpp to compile it.
OutputFiles runtimeCopy(const std::string& outDir);

} // namespace cibolo
