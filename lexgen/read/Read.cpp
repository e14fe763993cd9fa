#include "lexgen/read/Read.hpp"

#include "lexgen/read/Readers.hpp"

#include <stdexcept>

namespace cibolo::lexgen {

Spec readSpec(const Source& source, Notation notation, const ReadOptions& options, Diagnostics& diagnostics) {
    Reading reading(source, options, diagnostics);
    switch (notation) {
    case Notation::Cim: readCim(reading); break;
    case Notation::Sets: readSets(reading); break;
    case Notation::Definitions: readDefinitions(reading); break;
    default: throw std::logic_error("lexgen has no reader for this notation");
    }
    return std::move(reading.spec);
}

} // namespace cibolo::lexgen
