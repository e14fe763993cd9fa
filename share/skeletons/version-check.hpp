#include "cibolo/Version.hpp"
#if CIBOLO_RUNTIME_VERSION != @{runtimeVersion}
#error "This file needs version @{runtimeVersion} of the Cibolo runtime, but the headers found are of another. Generate it again with the tools that came with those headers, or pass --copy-runtime."
#endif
