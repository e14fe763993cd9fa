#include "lexgen/read/Read.hpp"

#include "lexgen/read/Readers.hpp"
#include "lexgen/read/flex/FlexReader.hpp"

#include <stdexcept>

namespace cibolo::lexgen {

Source decodedFor(Notation notation, const Source& source) {
    return notation == Notation::Flex ? source : source.asUtf8();
}

Spec readSpec(const Source& source, Notation notation, const ReadOptions& options, Diagnostics& diagnostics) {
    Reading reading(source, options, diagnostics);
    switch (notation) {
    case Notation::Cim: readCim(reading); break;
    case Notation::Sets: readSets(reading); break;
    case Notation::Definitions: readDefinitions(reading); break;
    case Notation::Flex: return readFlex(source, {}, options.limits, diagnostics).spec;
    default: throw std::logic_error("lexgen has no reader for this notation");
    }
    return std::move(reading.spec);
}

} // namespace cibolo::lexgen
