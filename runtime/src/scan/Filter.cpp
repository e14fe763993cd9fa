#include "cibolo/SavedText.hpp"
#include "cibolo/detail/ScanEngine.hpp"
#include "cibolo/detail/ScanProgram.hpp"

#include <istream>
#include <ostream>

namespace cibolo::detail {
namespace {

template <class Write>
void filterToken(const ScanProgram& program, const BasicToken<KindNumber>& token, Write write) {
    const KindOutput& output = program.outputs[token.kind];
    const bool isMark = token.kind > program.tables->errorKind;
    if (output.replacementSize == 0 && (isMark || !program.kinds[token.kind].skipped)) write(token.text);
    for (std::size_t index = 0; index < output.replacementSize; ++index) {
        if (index > 0) write(token.text);
        write(output.replacement[index]);
    }
}

} // namespace

ScanOutcome filterText(const ScanProgram& program, std::istream& in, std::ostream& out) {
    SavedText saved(in, SavedText::Cleaning::WideOnly);
    std::istream decoded(&saved);
    ScanOptions options;
    options.keepSkipped = true;
    options.locatesModes = true;
    ScanEngine engine(*program.tables, program.tables->byteMode ? in : decoded, options);
    const auto write = [&](std::string_view text) {
        if (saved.wideEncoding())
            out << utf8ToWide(text, *saved.wideEncoding());
        else
            out.write(text.data(), static_cast<std::streamsize>(text.size()));
    };
    for (auto token = engine.next(); token.kind != 0 && out; token = engine.next()) filterToken(program, token, write);
    out << saved.strayEnd();
    return {true, engine.innermostOpenMode()};
}

} // namespace cibolo::detail
