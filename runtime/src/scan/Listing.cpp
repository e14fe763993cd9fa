#include "cibolo/Quoting.hpp"
#include "cibolo/detail/LetterCase.hpp"
#include "cibolo/detail/ScanEngine.hpp"
#include "cibolo/detail/ScanProgram.hpp"

#include <algorithm>
#include <ostream>

namespace cibolo::detail {
namespace {

ScanOptions listingOptions() {
    ScanOptions options;
    options.locatesModes = true;
    return options;
}

/// Writes one token at a time, so that a listing keeps up with a terminal and takes bounded memory.
class TokenLister {
public:
    TokenLister(const ScanProgram& program, std::istream& in, ScanOutput format)
        : program_(program), engine_(*program.tables, in, listingOptions()), format_(format) {}

    ScanOutcome list(std::ostream& out, const ErrorSink& report) {
        do {
            token_ = engine_.next();
            if (engine_.hasErrors()) {
                for (const LexicalError& error : engine_.takeErrors()) report(error);
                accepted_ = false;
            }
            // The courses' listings have a line of their own for an unmatched character, and do not count it.
            const bool isOfCourse = format_ == ScanOutput::Cim || format_ == ScanOutput::Sets;
            if (token_.kind == program_.tables->errorKind && !isOfCourse) accepted_ = false;
            line_.clear();
            describeToken();
            out << line_;
            ++listed_;
        } while (!atEnd() && out);
        return {accepted_, engine_.innermostOpenMode()};
    }

private:
    bool atEnd() const { return token_.kind == 0; }
    const KindInfo& kind() const { return program_.kinds[token_.kind]; }
    Position position() const { return engine_.position(token_.text.data()); }

    std::string place() const {
        const Position where = position();
        return std::to_string(where.line) + ':' + std::to_string(where.column);
    }

    std::string quoted(std::string_view text) const {
        std::string json;
        appendJsonString(json, text, program_.tables->byteMode ? TextEncoding::Bytes : TextEncoding::Utf8);
        return json;
    }
    std::string quotedLexeme() const { return quoted(token_.text); }

    /// Whether another token has this lexeme, in some case, for its name or its rule.
    bool lexemeHasRival() const {
        return std::any_of(program_.kinds, program_.kinds + program_.tables->errorKind, [&](const KindInfo& other) {
            const bool fits = equalButForCase(other.name, token_.text) || equalButForCase(other.literal, token_.text);
            return fits && !other.skipped && &other != &kind();
        });
    }

    /// The fourth field, where a parser could not link the token without it.
    std::string caseRemark() const {
        const bool seemsAnyCase = isNamedAfter(kind().name, token_.text);
        const bool isPlain = seemsAnyCase && equalButForCase(token_.text, kind().literal);
        if (kind().anyCase && !isPlain) return '\t' + std::string(anyCaseRemark) + quoted(kind().literal);
        if (!kind().anyCase && !kind().literal.empty() && token_.text != kind().literal)
            return '\t' + std::string(standsForRemark) + quoted(kind().literal);
        if (!kind().anyCase && seemsAnyCase && lexemeHasRival()) return '\t' + std::string(thisCaseRemark);
        return {};
    }

    void add(std::initializer_list<std::string_view> texts) {
        for (const std::string_view text : texts) line_ += text;
    }

    void addEscaped(std::string_view text, std::string_view special) {
        for (const char byte : text) {
            if (special.find(byte) != std::string_view::npos) line_ += '\\';
            line_ += byte;
        }
    }

    void describeToken() {
        switch (format_) {
        case ScanOutput::Markdown: return describeInMarkdown();
        case ScanOutput::Json: return describeInJson();
        case ScanOutput::Dot: return describeInDot();
        case ScanOutput::Cim: return describeAsCim();
        case ScanOutput::Sets: return describeAsSets();
        default: return add({place(), "\t", kind().name, "\t", quotedLexeme(), caseRemark(), "\n"});
        }
    }

    void describeInMarkdown() {
        constexpr std::string_view special = "\\`*_[]<>|&~$";
        if (listed_ == 0) line_ += "| Position | Token | Lexeme |\n|---|---|---|\n";
        add({"| ", place(), " | "});
        addEscaped(kind().name, special);
        line_ += " | ";
        addEscaped(quotedLexeme(), special);
        line_ += " |\n";
    }

    void describeInJson() {
        const Position where = position();
        if (listed_ == 0) line_ += "{\"run\": {\"tokens\": [\n";
        add({"  {\"line\": ", std::to_string(where.line), ", \"column\": ", std::to_string(where.column),
             ", \"name\": "});
        appendJsonString(line_, kind().name);
        add({", \"text\": ", quotedLexeme(), atEnd() ? "}\n" : "},\n"});
        if (atEnd()) add({"], \"accepted\": ", accepted_ ? "true" : "false", "}}\n"});
    }

    void describeInDot() {
        const std::string node = std::to_string(listed_);
        if (listed_ == 0) line_ += "digraph tokens {\n  rankdir=LR;\n  node [shape=box];\n";
        add({"  ", node, " [label=\""});
        for (const char byte : place() + '\n' + std::string(kind().name) + '\n' + quotedLexeme()) {
            if (byte == '&' || byte == '\n')
                line_ += byte == '&' ? "&amp;" : "\\n";
            else
                addEscaped({&byte, 1}, "\\\"");
        }
        line_ += "\"];\n";
        if (listed_ > 0) add({"  ", std::to_string(listed_ - 1), " -> ", node, ";\n"});
        if (atEnd()) line_ += "}\n";
    }

    /// CIM numbers the end of input, then the error, after the tokens.
    void describeAsCim() {
        const KindNumber error = program_.tables->errorKind;
        KindNumber code = token_.kind == error ? error + 1 : token_.kind;
        if (atEnd()) code = error;
        add({"codigo = ", std::to_string(code), " token = ", program_.outputs[token_.kind].cimName, "\n"});
    }

    void describeAsSets() {
        if (!atEnd()) add({token_.text, " = ", std::to_string(kind().number), "\n"});
    }

    const ScanProgram& program_;
    ScanEngine engine_;
    ScanOutput format_;
    BasicToken<KindNumber> token_;
    std::uint64_t listed_ = 0;
    bool accepted_ = true;
    std::string line_;
};

} // namespace

ScanOutcome listTokens(const ScanProgram& program, std::istream& in, ScanOutput format, std::ostream& out,
                       const ErrorSink& report) {
    return TokenLister(program, in, format).list(out, report);
}

} // namespace cibolo::detail
