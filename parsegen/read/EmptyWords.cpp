#include "parsegen/read/EmptyWords.hpp"

#include "support/Contains.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {
namespace {

// Each word in these lists has a blank on each side.
constexpr std::string_view emptyAlways = " ε ϵ 𝜀 𝜖 λ 𝜆 £ epsilon lambda ";
constexpr std::string_view emptyWhenAlone =
    R"( '' "" %empty %epsilon eps epsilon épsilon lambda \epsilon \eps \varepsilon \lambda $\epsilon$ $\varepsilon$ )"
    R"($\lambda$ &epsilon; ε ϵ λ ɛ є ԑ ꞓ ∊ ℇ ℰ 𝛆 𝛜 𝜺 𝝐 𝛌 𝝀 ƛ )";
constexpr std::string_view emptyLikely =
    R"( empty nothing vacio vacío vazio vide rien nada leer vuoto пусто 空 ∈ € ξ \l \e epsi )";
constexpr std::string_view emptyPerhaps = R"( null nil none ep # & ^ @ ~ $ ∅ ø " )";
/// These are terminals far more often, so they get no warning without some evidence.
constexpr std::string_view emptySeldom = " ! ? _ * % ` <> E ";

bool isListedIn(std::string_view list, const std::string& word) {
    return !contains(word, ' ') && contains(list, ' ' + word + ' ');
}

/// Where one bare word stands.
struct Uses {
    Span first;
    std::optional<Span> firstBesideOthers;
    /// The nonterminals that have it alone, and a longer alternative too, as in `Rest -> + T Rest | $`.
    /// A list of operators has no such alternative.
    std::set<std::string_view> likeEmptyIn;
};

class EmptyWordFinder {
public:
    EmptyWordFinder(const std::vector<WordInRule>& words, Reading& reading) : words_(words), reading_(reading) {
        std::set<std::string_view> withLongAlternative;
        for (const WordInRule& use : words)
            if (!use.startsAlternative) withLongAlternative.insert(use.left);
        for (const WordInRule& use : words) {
            if (!use.isBare) continue;
            Uses& uses = uses_.try_emplace(use.word.name, Uses{use.word.span}).first->second;
            const bool isAlone = use.startsAlternative && use.endsAlternative;
            if (!isAlone && !uses.firstBesideOthers) uses.firstBesideOthers = use.word.span;
            hasTerminalBesideOthers_ = hasTerminalBesideOthers_ || !isAlone;
            if (isAlone && !use.isInGroup && withLongAlternative.contains(use.left)) uses.likeEmptyIn.insert(use.left);
        }
    }

    std::set<std::string> run() && {
        for (const auto& [word, uses] : uses_) takeIfSure(word, uses);
        const bool hasSureSpelling = !found_.empty();
        for (const auto& [word, uses] : uses_)
            if (!uses.firstBesideOthers && !found_.contains(word) && isDoubtful(word, uses, hasSureSpelling))
                warn(uses.first, word, "a terminal, but only ever stands alone");
        reportActionMarks();
        return std::move(found_);
    }

private:
    void warn(Span span, const std::string& word, std::string_view reading) {
        reading_.doubt(span, fmt::format("'{}' is read as {}", word, reading),
                       fmt::format("if it is the empty string, add the line %epsilon {0} or pass --epsilon '{0}'; "
                                   "otherwise put it in quotes",
                                   word),
                       doubtfulEmptyWarning);
    }

    void takeIfSure(const std::string& word, const Uses& uses) {
        const Emptiness emptiness = emptinessOf(word, reading_.options);
        if (emptiness == Emptiness::Always || (emptiness == Emptiness::WhenAlone && !uses.firstBesideOthers))
            found_.insert(word);
        if (!uses.firstBesideOthers || isAmong(word, reading_.options.emptyWords)) return;
        if (emptiness == Emptiness::WhenAlone && word != "LAMBDA")
            warn(*uses.firstBesideOthers, word, "a terminal, since it stands beside other symbols");
        if (isAmong(word, {"lambda", "λ", "£"}))
            reading_.doubt(*uses.firstBesideOthers,
                           fmt::format("this '{}' is read as the empty string, beside other symbols", word),
                           fmt::format("for a terminal, write '{}'", word), doubtfulEmptyWarning);
    }

    /// For a word that only ever stands alone. It could be a terminal, and so stays one.
    bool isDoubtful(const std::string& word, const Uses& uses, bool hasSureSpelling) const {
        const Emptiness emptiness = emptinessOf(word, reading_.options);
        const std::size_t signs = hasSureSpelling ? 0 : uses.likeEmptyIn.size();
        const bool isInAlphabet = word == "e" && uses_.contains("d") && uses_.contains("f");
        if (isInAlphabet || isListedIn(emptySeldom, word)) return signs >= 1;
        if (emptiness != Emptiness::Never) return true;
        // A home-made spelling. But in Chomsky's normal form, every terminal stands alone.
        const bool isUsualTerminal = isAmong(word, {"a", "b", "c", "x", "i", "n", "id", "num"});
        return signs >= 3 && !isUsualTerminal && (hasTerminalBesideOthers_ || word.size() > 1);
    }

    /// Some courses mark the places of semantic actions with `#name`.
    void reportActionMarks() {
        std::set<std::string> marks;
        const Mention* first = nullptr;
        for (const WordInRule& use : words_) {
            const std::string& name = use.word.name;
            if (!use.isBare || !startsWithAny(name, {"#", "@"}) || name.size() == 1 || found_.contains(name)) continue;
            if (reading_.header.terminals.contains(name)) continue;
            if (!first) first = &use.word;
            marks.insert(name);
        }
        if (marks.size() < 3) return;
        reading_.doubt(
            first->span, fmt::format("{} and {} more like it are read as terminals", first->name, marks.size() - 1),
            "if they mark semantic actions, remove them, or list them after %epsilon", doubtfulTerminalWarning);
    }

    const std::vector<WordInRule>& words_;
    Reading& reading_;
    std::map<std::string, Uses> uses_;
    bool hasTerminalBesideOthers_ = false;
    std::set<std::string> found_;
};

} // namespace

Emptiness emptinessOf(const std::string& word, const ReadOptions& options) {
    if (isAmong(word, options.emptyWords) || isListedIn(emptyAlways, word)) return Emptiness::Always;
    std::string lower = unicode::toLower(word);
    const bool isBracketed = lower.size() > 2 && lower.starts_with('<') && lower.ends_with('>');
    if (isBracketed) lower = lower.substr(1, lower.size() - 2);
    if (isListedIn(emptyWhenAlone, lower)) return Emptiness::WhenAlone;
    if (isListedIn(emptyLikely, lower)) return isBracketed ? Emptiness::WhenAlone : Emptiness::Perhaps;
    // The second is Cyrillic. In capitals, both are nonterminals.
    const bool isLetter = word == "e" || word == "е";
    return isLetter || isListedIn(emptyPerhaps, lower) ? Emptiness::Perhaps : Emptiness::Never;
}

std::set<std::string> findEmptyWords(const std::vector<WordInRule>& words, Reading& reading) {
    return EmptyWordFinder(words, reading).run();
}

} // namespace cibolo::parsegen
