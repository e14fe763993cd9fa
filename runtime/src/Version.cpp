#include "cibolo/Version.hpp"

int cibolo::runtimeVersion() {
    return CIBOLO_RUNTIME_VERSION;
}
