// The first section of a flex file: code, options, start conditions and definitions.
#include "lexgen/flex/read/CCode.hpp"
#include "lexgen/flex/read/FlexReading.hpp"
#include "lexgen/flex/read/FlexWarnings.hpp"
#include "support/Contains.hpp"
#include "support/text/Spelling.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

namespace cibolo::lexgen {
namespace {

constexpr std::string_view howToWriteCode = "indent it, or put it between %{ and %}";

/// Such as the `n = 1;` of `int n = 1;`.
bool looksLikeDeclaration(std::string_view text) {
    const bool startsWithName = isCIdentifier(text.substr(0, 1)) || text.starts_with('*');
    return startsWithName && text.ends_with(';') && !contains(text, '|');
}

/// A blank that is escaped stays.
std::string_view withoutTrailingBlanks(std::string_view line) {
    const std::string_view text = line.substr(0, line.find_last_not_of(" \t\r") + 1);
    const std::size_t backslashes = text.size() - (text.find_last_not_of('\\') + 1);
    return line.substr(0, text.size() + backslashes % 2);
}

class DefinitionsReader {
public:
    explicit DefinitionsReader(FlexReading& reading)
        : reading_(reading), cursor_(reading.cursor), file_(reading.file) {}

    bool read() {
        for (; !cursor_.atEnd(); cursor_.take()) {
            if (cursor_.atBlank()) unindentMarker();
            const bool isSeparator = cursor_.at("%%");
            try {
                if (!isSeparator) readLine();
            } catch (const FlexFault& fault) {
                reading_.report(fault);
            }
            cursor_.skipToEndOfLine();
            if (isSeparator) return true;
        }
        return false;
    }

private:
    void readLine() {
        if (cursor_.peek() == '\n' || cursor_.at("#line ")) return;
        if (cursor_.atBlank() || cursor_.atComment()) return reading_.readCodeLine(file_.definitionsCode);
        if (cursor_.at("%{")) return reading_.readCodeBlock(file_.definitionsCode);
        if (cursor_.at("%")) return readDirective();
        readDefinition();
    }

    /// Reports a marker that is indented, and goes on as if it were not.
    void unindentMarker() {
        FlexCursor ahead = cursor_;
        ahead.skipBlanks();
        if (!ahead.at("%{") && !ahead.at("%%") && !ahead.at("%option")) return;
        cursor_ = ahead;
        reading_.report({cursor_.here(), "an indented line is taken as C", "move this to the left margin"});
    }

    void readDirective() {
        const std::size_t begin = cursor_.offset();
        cursor_.take();
        const std::string word =
            unicode::toLower(cursor_.takeAnyOf("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"));
        if (word == "option") return readOptions();
        if (word == "top") return readTop(begin);
        if (word == "array" || word == "pointer") return apply(cursor_.from(begin), word, std::nullopt);
        if (word.starts_with('s')) return readConditions(&reading_.inclusiveConditions);
        if (word.starts_with('x')) return readConditions(nullptr);
        // The table sizes of the original lex.
        if (word.size() == 1 && contains("aceknopr", word[0])) return;
        if (cursor_.at("}")) throw FlexFault{{begin, begin + 2}, "this %} closes nothing", ""};
        throw FlexFault{cursor_.from(begin), fmt::format("unknown directive '{}'", cursor_.textFrom(begin)),
                        didYouMean(cursor_.textFrom(begin), {"%option", "%top", "%array", "%pointer"})};
    }

    void readTop(std::size_t begin) {
        cursor_.skipBlanks();
        if (!cursor_.take("{")) throw cursor_.unexpected("after %top", "write %top{");
        const std::size_t first = cursor_.offset();
        for (std::size_t depth = 1; !cursor_.atEnd();
             cursor_.moveTo(endOfCodeToken(cursor_.text(), cursor_.offset()))) {
            if (cursor_.peek() == '{') ++depth;
            if (cursor_.peek() == '}' && --depth == 0) return file_.topCode.push_back(cursor_.from(first));
        }
        throw FlexFault{{begin, first}, "this %top{ is never closed", "add }"};
    }

    /// Skips blanks and comments, and tells whether the line has more.
    bool moreOnLine() {
        for (cursor_.skipBlanks(); cursor_.atComment(); cursor_.skipBlanks()) cursor_.skipComment();
        return cursor_.peek() != '\n';
    }

    void readConditions(std::vector<ModeId>* inclusive) {
        constexpr std::string_view where = "among start conditions";
        if (!moreOnLine()) throw cursor_.unexpected(where, "name at least one");
        while (moreOnLine()) {
            const std::size_t begin = cursor_.offset();
            const std::string_view name = cursor_.takeName();
            if (name.empty()) throw cursor_.unexpected(where, "write names with only blanks between them");
            const ModeId mode{file_.spec.modes.size()};
            if (!reading_.conditions.emplace(name, mode).second) {
                reading_.report({cursor_.from(begin), fmt::format("start condition '{}' already exists", name), ""});
                continue;
            }
            file_.spec.modes.add({std::string(name), cursor_.from(begin)});
            if (inclusive) inclusive->push_back(mode);
        }
    }

    void readOptions() {
        while (moreOnLine()) {
            const std::size_t begin = cursor_.offset();
            cursor_.takeAnyOf("78");
            cursor_.takeName();
            cursor_.takeAnyOf("+");
            const Span name = cursor_.from(begin);
            if (name.begin == name.end)
                throw cursor_.unexpected("among options", "write names with only blanks between them");
            apply(name, reading_.source.text(name), readOptionValue());
        }
    }

    std::optional<std::string> readOptionValue() {
        cursor_.skipBlanks();
        if (!cursor_.take("=")) return std::nullopt;
        cursor_.skipBlanks();
        if (!cursor_.take("\"")) throw cursor_.unexpected("as an option's value", "put the value in double quotes");
        const std::size_t begin = cursor_.offset();
        cursor_.moveTo(cursor_.text().find_first_of("\"\n", begin));
        std::string value(cursor_.textFrom(begin));
        if (!cursor_.take("\"")) throw FlexFault{{begin - 1, begin}, "this quote is never closed", "add \""};
        return value;
    }

    void apply(Span span, std::string_view name, const std::optional<std::string>& value) {
        if (const auto fault = applyFlexOption(file_.options, name, value))
            reading_.report({span, fault->message, fault->fix});
        if (!file_.options.warns) reading_.diagnostics.policy().apply("none");
    }

    void readDefinition() {
        const std::size_t begin = cursor_.offset();
        const std::string_view name = cursor_.takeName();
        if (name.empty())
            throw cursor_.unexpected("where a definition should start",
                                     fmt::format("if this is C, {}; if it is a rule, put %% above it", howToWriteCode));
        const Span nameSpan = cursor_.from(begin);
        cursor_.skipBlanks();
        const std::size_t first = cursor_.offset();
        cursor_.skipToEndOfLine();
        const std::string_view line = cursor_.textFrom(first);
        const std::string_view text = withoutTrailingBlanks(line);
        if (text.empty()) throw FlexFault{nameSpan, fmt::format("'{}' is defined as nothing", name), "add a pattern"};

        const bool isCode = looksLikeDeclaration(text);
        if (!reading_.definitions.emplace(name, FlexDefinition{nameSpan, {first, first + text.size()}}).second)
            throw FlexFault{nameSpan, fmt::format("'{}' is defined twice", name),
                            isCode ? fmt::format("if this is C, {}", howToWriteCode) : ""};
        if (isCode)
            reading_.diagnostics
                .warning(warnings::codeAsDefinition, cursor_.from(begin),
                         fmt::format("this looks like C, but it defines a pattern called '{}'", name))
                .fix(std::string(howToWriteCode));
    }

    FlexReading& reading_;
    FlexCursor& cursor_;
    FlexFile& file_;
};

} // namespace

bool readFlexDefinitions(FlexReading& reading) {
    return DefinitionsReader(reading).read();
}

} // namespace cibolo::lexgen
