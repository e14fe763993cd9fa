#include "parsegen/read/Spellings.hpp"

#include "support/Contains.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {

Emptiness emptinessOf(const std::string& word, const ReadOptions& options) {
    if (isAmong(word, options.emptyWords) || isAmong(word, {"ε", "ϵ", "𝜀", "𝜖", "λ", "𝜆", "£", "epsilon", "lambda"}))
        return Emptiness::Always;
    std::string lower = unicode::toLower(word);
    const bool isBracketed = lower.size() > 2 && lower.starts_with('<') && lower.ends_with('>');
    if (isBracketed) lower = lower.substr(1, lower.size() - 2);
    if (isAmong(lower, {"''",
                        "\"\"",
                        "%empty",
                        "%epsilon",
                        "eps",
                        "epsilon",
                        "épsilon",
                        "lambda",
                        "\\epsilon",
                        "\\eps",
                        "\\varepsilon",
                        "\\lambda",
                        "$\\epsilon$",
                        "$\\varepsilon$",
                        "$\\lambda$",
                        "&epsilon;",
                        "ε",
                        "ϵ",
                        "λ",
                        "ɛ",
                        "є",
                        "ԑ",
                        "ꞓ",
                        "∊",
                        "ℇ",
                        "ℰ",
                        "𝛆",
                        "𝛜",
                        "𝜺",
                        "𝝐",
                        "𝛌",
                        "𝝀",
                        "ƛ"}))
        return Emptiness::WhenAlone;
    if (isAmong(lower, {"empty", "vacio", "vacío", "vazio", "vide", "leer", "пусто", "空"}))
        return isBracketed ? Emptiness::WhenAlone : Emptiness::Perhaps;
    const bool isUsual =
        isAmong(lower, {"null", "nil", "none", "nothing", "rien", "nada", "#",   "&",   "^",  "@",    "~",
                        "$",    "∈",   "€",    "ξ",       "∅",    "ø",    "\\l", "\\e", "ep", "epsi", "\""});
    return isUsual || word == "e" || word == "е" ? Emptiness::Perhaps : Emptiness::Never;
}

void EmptyWords::note(const Mention& word, bool isAlone) {
    if (emptinessOf(word.spelling, reading_.options) == Emptiness::Never) return;
    Uses& uses = uses_.try_emplace(word.spelling, Uses{word.span}).first->second;
    if (!isAlone && !uses.firstBesideOthers) uses.firstBesideOthers = word.span;
}

bool EmptyWords::meansEmpty(const std::string& word) const {
    const auto uses = uses_.find(word);
    if (uses == uses_.end()) return false;
    const Emptiness emptiness = emptinessOf(word, reading_.options);
    return emptiness == Emptiness::Always || (emptiness == Emptiness::WhenAlone && !uses->second.firstBesideOthers);
}

void EmptyWords::reportDoubts() const {
    for (const auto& [word, uses] : uses_) {
        const Emptiness emptiness = emptinessOf(word, reading_.options);
        const auto offer = fmt::format("if it is the empty string, add the line %epsilon {0} or pass --epsilon '{0}'; "
                                       "otherwise put it in quotes",
                                       word);
        if (emptiness == Emptiness::Perhaps && !uses.firstBesideOthers)
            reading_.doubt(uses.first, fmt::format("'{}' is read as a terminal, but only ever stands alone", word),
                           offer, doubtfulEmptyWarning);
        if (!uses.firstBesideOthers || isAmong(word, reading_.options.emptyWords)) continue;
        if (emptiness == Emptiness::WhenAlone && word != "LAMBDA")
            reading_.doubt(*uses.firstBesideOthers,
                           fmt::format("'{}' is read as a terminal, since it stands beside other symbols", word), offer,
                           doubtfulEmptyWarning);
        if (isAmong(word, {"lambda", "λ", "£"}))
            reading_.doubt(*uses.firstBesideOthers,
                           fmt::format("this '{}' is read as the empty string, beside other symbols", word),
                           fmt::format("for a terminal, write '{}'", word), doubtfulEmptyWarning);
    }
}

std::string unescaped(std::string_view character) {
    if (character == "n") return "\n";
    if (character == "t") return "\t";
    if (character == "r") return "\r";
    const bool needsEscape = character == "\\" || character == "\"" || character == "'";
    return (needsEscape ? "" : "\\") + std::string(character);
}

std::string quotedSpelling(const std::string& text, const std::string& quote) {
    const std::string quoted = replaceAll(replaceAll(text, "\\", "\\\\"), quote, '\\' + quote);
    return quote + replaceAll(replaceAll(replaceAll(quoted, "\n", "\\n"), "\t", "\\t"), "\r", "\\r") + quote;
}

std::string_view takeUsualOperator(Cursor& cursor) {
    for (const std::string_view text :
         {"===", "!==", "<<=", ">>=", ":=", "==", "!=", "<=", ">=", "<>", "&&", "++", "--",
          "+=",  "-=",  "*=",  "/=",  "%=", "->", "=>", "<-", "<<", ">>", "::", "**", "//"})
        if (cursor.accept(text)) return text;
    return {};
}

bool isEllipsis(std::string_view word) {
    return word.size() >= 2 && word.find_first_not_of('.') == std::string_view::npos;
}

std::optional<std::vector<std::string>> charactersBetween(std::string_view first, std::string_view last) {
    if (unicode::length(first) != 1 || unicode::length(last) != 1) return std::nullopt;
    const char32_t low = unicode::decode(first).code;
    const char32_t high = unicode::decode(last).code;
    if (low >= high || high - low >= largestRange) return std::nullopt;
    std::vector<std::string> characters;
    for (char32_t code = low; code <= high; ++code) characters.push_back(unicode::encode(code));
    return characters;
}

} // namespace cibolo::parsegen
