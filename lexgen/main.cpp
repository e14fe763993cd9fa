#include "lexgen/Lexgen.hpp"
#include "support/system/ToolMain.hpp"

int main(int argc, char** argv) {
    return cibolo::runTool(argc, argv, cibolo::lexgen::readOptions, cibolo::lexgen::respond);
}
