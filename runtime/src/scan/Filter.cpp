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

/// Gathers small pieces, since a call of the stream for each would take longer than finding them.
class FilterOutput {
public:
    FilterOutput(std::ostream& out, const SavedText& input) : out_(out), input_(input) {}

    /// The text must be whole characters.
    void write(std::string_view text) {
        if (text.size() > bytes_.size() - used_) {
            passOn();
            if (text.size() > bytes_.size()) return send(text);
        }
        std::copy_n(text.data(), text.size(), bytes_.data() + used_);
        used_ += text.size();
    }

    void passOn() { send({bytes_.data(), std::exchange(used_, 0)}); }

private:
    void send(std::string_view text) {
        if (input_.wideEncoding()) {
            out_ << utf8ToWide(text, *input_.wideEncoding());
            return;
        }
        // out_.write() does the same, but its checks take longer than finding a token.
        const auto size = static_cast<std::streamsize>(text.size());
        if (out_.rdbuf()->sputn(text.data(), size) != size) out_.setstate(std::ios::badbit);
    }

    std::ostream& out_;
    const SavedText& input_;
    std::vector<char> bytes_ = std::vector<char>(std::size_t{64} << 10U);
    std::size_t used_ = 0;
};

class TextFilter {
public:
    TextFilter(const ScanProgram& program, std::istream& in, std::ostream& out)
        : program_(program), tables_(program.filterTables ? *program.filterTables : *program.tables),
          byteMode_(tables_.byteMode), saved_(in, SavedText::Cleaning::WideOnly), decoded_(&saved_),
          engine_(tables_, byteMode_ ? in : decoded_, filterOptions()),
          captures_(program.replacements.captures, byteMode_), out_(out), output_(out, saved_) {}

    ScanOutcome run(const ErrorSink& report) {
        bool accepted = true;
        for (bool ended = false; out_ && !ended;) {
            const BasicToken<KindNumber> token = engine_.next();
            if (engine_.hasErrors()) {
                for (const LexicalError& error : engine_.takeErrors()) report(error);
                accepted = false;
            }
            ended = token.kind == 0;
            if (ended)
                for (const ScanRuleNumber rule : engine_.endRules()) writeToken(rule, token.text);
            else if (const TokenBatch passage = engine_.takePassage(); passage.count > 0)
                writePassage(passage);
            else
                writeToken(engine_.latestRule(), token.text);
            output_.passOn(); // since the engine may next wait for input, or report an error
        }
        out_ << saved_.strayEnd();
        return {accepted, engine_.innermostOpenMode()};
    }

private:
    void write(std::string_view text) { output_.write(text); }

    void writePassage(const TokenBatch& passage) {
        std::size_t written = 0;
        for (std::size_t index = 0; index < passage.count; ++index) {
            write({passage.base + written, passage.begins[index] - written});
            writeToken(tables_.ruleOf[passage.states[index]], passage.text(index));
            written = passage.ends[index];
        }
    }

    /// A skipped token with no replacement is replaced by nothing.
    void writeToken(ScanRuleNumber number, std::string_view lexeme) {
        const Replacement* const replacements = program_.replacements.ofRule;
        if (replacements && replacements[number].partCount > 0) return writeReplacement(replacements[number], lexeme);
        const ScanRule& rule = tables_.rules[number];
        const KindOutput& output = program_.outputs[rule.kind];
        for (std::size_t index = 0; index < output.replacementSize; ++index) {
            if (index > 0) write(lexeme);
            write(output.replacement[index]);
        }
        if (output.replacementSize == 0 && !rule.skips) write(lexeme);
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

    const ScanProgram& program_;
    const ScanTables& tables_;
    bool byteMode_;
    SavedText saved_;
    std::istream decoded_;
    ScanEngine engine_;
    CaptureFinder captures_;
    std::ostream& out_;
    FilterOutput output_;
};

} // namespace

ScanOutcome filterText(const ScanProgram& program, std::istream& in, std::ostream& out, const ErrorSink& report) {
    return TextFilter(program, in, out).run(report);
}

} // namespace cibolo::detail
