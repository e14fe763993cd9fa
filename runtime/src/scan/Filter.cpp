#include "cibolo/SavedText.hpp"
#include "cibolo/detail/ScanEngine.hpp"
#include "cibolo/detail/ScanProgram.hpp"
#include "cibolo/detail/Utf8.hpp"

#include <algorithm>
#include <istream>
#include <ostream>

namespace cibolo::detail {
namespace {

ScanOptions filterOptions() {
    ScanOptions options;
    options.keepSkipped = true;
    options.locatesModes = true;
    return options;
}

class TextFilter {
public:
    TextFilter(const ScanProgram& program, std::istream& in, std::ostream& out)
        : program_(program), byteMode_(program.tables->byteMode), saved_(in, SavedText::Cleaning::WideOnly),
          decoded_(&saved_), engine_(*program.tables, byteMode_ ? in : decoded_, filterOptions()),
          captures_(program.replacements.captures, byteMode_), out_(out) {}

    ScanOutcome run(const ErrorSink& report) {
        bool accepted = true;
        while (out_) {
            const BasicToken<KindNumber> token = engine_.next();
            if (engine_.hasErrors()) {
                for (const LexicalError& error : engine_.takeErrors()) report(error);
                accepted = false;
            }
            if (token.kind == 0) {
                for (const ScanRuleNumber rule : engine_.endRules()) replace(rule, token.text);
                break;
            }
            // Most of the text is copied, and most of that matches no rule.
            const ScanRuleNumber rule = engine_.latestRule();
            const bool isReplaced = rule != 0 && replace(rule, token.text);
            if (!isReplaced) write(token.text);
        }
        out_ << saved_.strayEnd();
        return {accepted, engine_.innermostOpenMode()};
    }

private:
    /// False if the lexeme is to stay. A skipped one with no replacement is replaced by nothing.
    bool replace(ScanRuleNumber number, std::string_view lexeme) {
        const Replacement* const replacements = program_.replacements.ofRule;
        if (replacements && replacements[number].partCount > 0) {
            writeReplacement(replacements[number], lexeme);
            return true;
        }
        const ScanRule& rule = program_.tables->rules[number];
        const KindOutput& output = program_.outputs[rule.kind];
        for (std::size_t index = 0; index < output.replacementSize; ++index) {
            if (index > 0) write(lexeme);
            write(output.replacement[index]);
        }
        return output.replacementSize > 0 || rule.skips;
    }

    void writeReplacement(const Replacement& replacement, std::string_view lexeme) {
        using Kind = ReplacementPart::Kind;
        for (std::size_t index = 0; index < replacement.partCount; ++index) {
            const ReplacementPart& part = program_.replacements.parts[replacement.firstPart + index];
            switch (part.kind) {
            case Kind::Text: write(part.text); break;
            case Kind::Lexeme: writeChanged(lexeme, part.change); break;
            case Kind::Capture:
                writeChanged(captures_.find(replacement.start, part.capture, lexeme), part.change);
                break;
            case Kind::Line: write(std::to_string(engine_.position(lexeme.data()).line)); break;
            }
        }
    }

    const CasedLetter* letterOf(char32_t code) const {
        const CasedLetter* const first = program_.replacements.letters;
        const CasedLetter* const last = first + program_.replacements.letterCount;
        const auto isBelow = [&](const CasedLetter& letter) { return letter.code < code; };
        const CasedLetter* const found = std::partition_point(first, last, isBelow);
        return found != last && found->code == code ? found : nullptr;
    }

    void writeChanged(std::string_view text, CaseChange change) {
        if (change == CaseChange::None) return write(text);
        std::string changed;
        while (!text.empty()) {
            const char* const character = text.data();
            const CasedLetter* const letter = letterOf(utf8::takeCharacter(text, byteMode_));
            if (!letter) {
                changed.append(character, text.data());
                continue;
            }
            const char32_t code = change == CaseChange::Upper ? letter->upper : letter->lower;
            if (byteMode_)
                changed += static_cast<char>(code);
            else
                utf8::append(changed, code);
        }
        write(changed);
    }

    void write(std::string_view text) {
        if (saved_.wideEncoding()) {
            out_ << utf8ToWide(text, *saved_.wideEncoding());
            return;
        }
        // out_.write() does the same, but its checks take longer than finding a token.
        const auto size = static_cast<std::streamsize>(text.size());
        if (out_.rdbuf()->sputn(text.data(), size) != size) out_.setstate(std::ios::badbit);
    }

    const ScanProgram& program_;
    bool byteMode_;
    SavedText saved_;
    std::istream decoded_;
    ScanEngine engine_;
    CaptureFinder captures_;
    std::ostream& out_;
};

} // namespace

ScanOutcome filterText(const ScanProgram& program, std::istream& in, std::ostream& out, const ErrorSink& report) {
    return TextFilter(program, in, out).run(report);
}

} // namespace cibolo::detail
