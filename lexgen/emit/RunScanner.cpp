#include "lexgen/emit/Emit.hpp"
#include "lexgen/emit/EngineTables.hpp"

#include <ios>
#include <sstream>
#include <stdexcept>

namespace cibolo::lexgen {
namespace {

detail::ScanOutput listingFormatOf(OutputFormat format) {
    switch (format) {
    case OutputFormat::Markdown: return detail::ScanOutput::Markdown;
    case OutputFormat::Json: return detail::ScanOutput::Json;
    case OutputFormat::Dot: return detail::ScanOutput::Dot;
    case OutputFormat::Cim: return detail::ScanOutput::Cim;
    case OutputFormat::Sets: return detail::ScanOutput::Sets;
    default: return detail::ScanOutput::Text;
    }
}

} // namespace

detail::ScanOutcome runScanner(const Spec& spec, const Automata& automata, const CommonOptions& options, ScanTask task,
                               const std::optional<std::string>& bytes, std::ostream& out) {
    const EngineTables engine(spec, automata);
    const detail::ScanOutput output =
        task == ScanTask::Filter ? detail::ScanOutput::Filter : listingFormatOf(options.format);
    std::ios::sync_with_stdio(false);
    try {
        if (!bytes) return detail::scanFile(engine.program(), options.run.value_or("-"), output, out);
        std::istringstream in(*bytes);
        return detail::scanStream(engine.program(), in, output, out);
    } catch (const std::runtime_error& error) {
        throw IoError(error.what());
    }
}

} // namespace cibolo::lexgen
