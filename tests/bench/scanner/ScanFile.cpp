// scan-file FILE: scans a file of C and does nothing else, so that its peak memory is the scanner's.
#include "c/Scanner.hpp"

#include <fstream>

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    std::ifstream file(argv[1], std::ios::binary);
    workload_c::Scanner scanner{file};
    return std::distance(scanner.begin(), scanner.end()) > 0 ? 0 : 1;
}
