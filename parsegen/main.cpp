#include "parsegen/Parsegen.hpp"
#include "support/system/ToolMain.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

int main(int argc, char** argv) {
#ifdef __GLIBC__
    // Each stage frees large arrays that the next cannot reuse; with a fixed threshold they go back to the system.
    mallopt(M_MMAP_THRESHOLD, 64 << 10);
#endif
    return cibolo::runTool(argc, argv, cibolo::parsegen::readOptions, cibolo::parsegen::respond);
}
