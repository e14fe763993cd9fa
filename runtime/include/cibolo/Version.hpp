#pragma once

/// Raised whenever code generated for the runtime before would not work with it. Generated code checks it.
#define CIBOLO_RUNTIME_VERSION 1

namespace cibolo {

/// CIBOLO_RUNTIME_VERSION as it was when the library was built.
int runtimeVersion();

} // namespace cibolo
