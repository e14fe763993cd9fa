#include "lexgen/read/CimReplacement.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

namespace cibolo::lexgen {
namespace {

class ReplacementReader {
public:
    ReplacementReader(TokenStream<CimToken>& tokens, std::optional<RegexId> pattern, Reading& reading)
        : tokens_(tokens), reading_(reading) {
        if (pattern) findCaptures(*pattern);
    }

    std::optional<std::vector<ReplacementPiece>> read() {
        if (!tokens_.accept(U'(')) return refuse();
        while (!changes_.empty()) {
            const CimToken& token = tokens_.peek();
            if (token.fault) return refuse();
            if (tokens_.accept(U')'))
                changes_.pop_back();
            else if ((token.isWord("upper") || token.isWord("lower")) && tokens_.peek(1).is('('))
                openChange();
            else if (token.kind == CimToken::Kind::String)
                addText(tokens_.take().text);
            else if (!tokens_.accept(U'.') && !readName())
                return refuse();
        }
        return std::move(pieces_);
    }

private:
    using Kind = ReplacementPiece::Kind;

    void findCaptures(RegexId pattern) {
        const RegexPool& regexes = reading_.spec.regexes;
        std::set<RegexId> seen;
        for (std::vector<RegexId> pending{pattern}; !pending.empty();) {
            const RegexId id = pending.back();
            pending.pop_back();
            const Regex& regex = regexes[id];
            if (regex.kind == Regex::Kind::Empty || regex.kind == Regex::Kind::Leaf) continue;
            if (!seen.insert(id).second) continue;
            if (regex.capture) captures_.emplace(regexes.nameOf(*regex.capture), *regex.capture);
            pending.push_back(regex.left);
            if (regex.kind == Regex::Kind::Concatenation || regex.kind == Regex::Kind::Choice)
                pending.push_back(regex.right);
        }
        reading_.budget.spend(seen.size() / 2, tokens_.peek().span);
    }

    /// The outermost change has the last word.
    void openChange() {
        const CaseChange own = tokens_.take().word == "upper" ? CaseChange::Upper : CaseChange::Lower;
        tokens_.take();
        changes_.push_back(changes_.back() == CaseChange::None ? own : changes_.back());
    }

    void addText(std::u32string text) {
        for (char32_t& character : text) character = changeCase(character, changes_.back(), reading_.spec.alphabet);
        pieces_.push_back({Kind::Text, reading_.encoded(text)});
    }

    /// No word is reserved, so a capture may be called `line` or `lexeme`.
    bool readName() {
        const CimToken& name = tokens_.peek();
        if (const auto capture = captures_.find(name.word); capture != captures_.end())
            pieces_.push_back({.kind = Kind::Capture, .change = changes_.back(), .capture = capture->second});
        else if (name.isWord("lexeme"))
            pieces_.push_back({.kind = Kind::Lexeme, .change = changes_.back()});
        else if (name.isWord("line"))
            pieces_.push_back({.kind = Kind::Line});
        else
            return false;
        tokens_.take();
        return true;
    }

    std::nullopt_t refuse() {
        const CimToken& found = tokens_.peek();
        if (found.fault) {
            reading_.error(*found.fault);
        } else if (found.kind == CimToken::Kind::Name && tokens_.previous().word != "replace") {
            refuseName(found);
        } else {
            reading_
                .error(found.span, "expected strings, captures, lexeme, line, upper(...) or lower(...), in parentheses")
                .fix(R"(write it as in replace("<b>" lexeme "</b>"))");
        }
        return std::nullopt;
    }

    void refuseName(const CimToken& name) {
        std::map<std::string, CaptureId> known = captures_;
        for (const char* word : {"lexeme", "line", "upper", "lower"}) known.try_emplace(word);
        std::string fix = reading_.suggest(name.word, known);
        if (name.word == "upper" || name.word == "lower") fix = fmt::format("write {}(lexeme)", name.word);
        if (fix.empty())
            fix = fmt::format("write lexeme for the whole token, or put {}: before a part of it that is not inside '~'",
                              name.word);
        reading_.error(name.span, fmt::format("the rule has no capture '{}'", name.word)).fix(fix);
    }

    TokenStream<CimToken>& tokens_;
    Reading& reading_;
    std::map<std::string, CaptureId> captures_;
    std::vector<CaseChange> changes_{CaseChange::None}; ///< one for each open parenthesis
    std::vector<ReplacementPiece> pieces_;
};

} // namespace

std::optional<std::vector<ReplacementPiece>> readReplacement(TokenStream<CimToken>& tokens,
                                                             std::optional<RegexId> pattern, Reading& reading) {
    return ReplacementReader(tokens, pattern, reading).read();
}

} // namespace cibolo::lexgen
