#include "lexgen/run/RunScanner.hpp"

#include "cibolo/ScanError.hpp"
#include "lexgen/tables/EngineTables.hpp"

namespace cibolo::lexgen {

detail::ScanOutcome runScanner(const Spec& spec, const Automata& automata, OutputFormat format, bool filters,
                               std::istream& in, std::ostream& out, const detail::ErrorSink& report) {
    const EngineTables engine(spec, automata, filters);
    const detail::ScanOutput output = filters ? detail::ScanOutput::Filter : detail::listingFormatNamed(nameOf(format));
    try {
        return detail::scanStream(engine.program(), in, output, out, report);
    } catch (const ScanError&) {
        throw;
    } catch (const std::runtime_error& error) {
        throw IoError(error.what());
    }
}

} // namespace cibolo::lexgen
