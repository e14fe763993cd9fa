#include "lexgen/flex/read/FlexReading.hpp"

#include "lexgen/flex/read/CCode.hpp"

namespace cibolo::lexgen {

void FlexReading::report(const FlexFault& fault) {
    if (reported.emplace(fault.span.begin, fault.message).second)
        diagnostics.error(fault.span, fault.message).fix(fault.fix);
}

void FlexReading::readCodeBlock(FlexCode& code) {
    const std::string_view text = cursor.text();
    const std::size_t open = cursor.offset();
    const bool closes = lastBlockEnd != std::string_view::npos && lastBlockEnd > open;
    const std::size_t close = closes ? text.find("\n%}", open) : std::string_view::npos;
    cursor.moveTo(close);
    if (!closes) {
        const std::size_t misplaced = text.find("%}", open);
        if (misplaced == std::string_view::npos) throw FlexFault{{open, open + 2}, "this %{ is never closed", "add %}"};
        cursor.moveTo(misplaced);
        throw FlexFault{{misplaced, misplaced + 2}, "%} must start its line", "move it to the left margin"};
    }
    code.push_back({open + 2, close + 1});
    cursor.take();
    cursor.skipToEndOfLine();
}

void FlexReading::readCodeLine(FlexCode& code) {
    const std::size_t begin = cursor.offset();
    const CodeExtent extent = codeToEndOfLine(cursor.text(), begin, Braces::Ignored);
    cursor.moveTo(extent.end);
    if (extent.unclosed)
        throw FlexFault{{*extent.unclosed, *extent.unclosed + 2}, "this comment is never closed", "add */"};
    // Neighbouring lines stay one piece, so that no #line comes between the lines of a macro.
    if (!code.empty() && code.back().end + 1 == begin)
        code.back().end = extent.end;
    else
        code.push_back(cursor.from(begin));
}

} // namespace cibolo::lexgen
