#include "parsegen/read/Headers.hpp"

#include "support/Contains.hpp"
#include "support/text/Cursor.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"
#include "support/tool/RuleHead.hpp"

namespace cibolo::parsegen {
namespace {

/// Each title is in lower case, without the blanks between its words, and has a blank on each side.
constexpr std::pair<Section, std::string_view> sectionTitles[] = {
    {Section::Start,
     " s start startsymbol startingsymbol startvariable initial initialsymbol axiom axioma axiome "
     "inicial inicio símboloinicial simboloinicial startsymbole 开始符 开始符号 起始符 文法起始符 аксиома "
     "начальныйсимвол "},
    {Section::Terminals, " t vt σ sigma terminal terminals terminalsymbols token tokens terminales terminais terminaux "
                         "terminale terminali 终结符 终结符号 терминалы "},
    {Section::Nonterminals,
     " n v vn nt nonterminal nonterminals nonterminalsymbols variables variáveis variaveis noterminales nãoterminais "
     "naoterminais nonterminaux nichtterminale nonterminali 非终结符 非终结符号 нетерминалы "},
    {Section::Rules, " p r rules productions productionrules producciones reglas produções producoes regras règles "
                     "regeln produktionen produzioni 产生式 生成式 文法 правила "}};

constexpr std::size_t longestTitle = 60;

bool namesTable(const std::string& word) {
    constexpr std::string_view names = " first firsts follow follows predict select primero primeros siguiente "
                                       "siguientes primeiros premier premiers suivant suivants first集 follow集 ";
    return contains(names, ' ' + unicode::toLower(word) + ' ');
}

} // namespace

std::optional<Heading> headingOf(std::string_view text, Span line) {
    Cursor cursor = Cursor::overVisible(text.substr(0, line.end), line.begin);
    cursor.skipBlanks();
    // `% start S` and `%token a b` need no sign after the title. `%start` itself is a declaration.
    const bool isDirective =
        cursor.accept("% ") || ((cursor.at("%token") || cursor.at("%terminal")) && cursor.accept("%"));
    const bool isBracketed = cursor.accept("[");
    const bool isQuoted = cursor.accept("\"");
    cursor.accept("#");
    std::string title;
    for (cursor.skipBlanks(); unicode::continuesName(cursor.peek()) && title.size() < longestTitle;) {
        title += replaceAll(unicode::toLower(cursor.takeWord()), "_", "");
        cursor.skipBlanks();
        if (isDirective) break;
        if (!cursor.at("->")) cursor.accept("-");
    }
    if ((isBracketed && !cursor.accept("]")) || (isQuoted && !cursor.accept("\""))) return std::nullopt;
    cursor.skipBlanks();
    const std::optional<RuleSign> sign = takeRuleSign(cursor);
    const bool hasSign =
        (sign && (isDirective || (!isUnmistakable(*sign) && sign != RuleSign::Greater))) || cursor.accept("：");
    const bool isAbbreviated = unicode::length(title) <= 2;
    if (title.empty() || (!hasSign && (sign || isAbbreviated || !(cursor.atEnd() || isDirective)))) return std::nullopt;
    for (const auto& [section, titles] : sectionTitles)
        if (contains(titles, ' ' + title + ' ')) return Heading{section, cursor.offset(), isAbbreviated};
    return std::nullopt;
}

bool isTitleOfTables(std::string_view line) {
    if (line.size() > longestTitle) return false;
    for (Cursor cursor(line); !cursor.atEnd(); cursor.take())
        if (namesTable(cursor.takeWord())) return true;
    return false;
}

bool isRowOfTables(std::string_view line) {
    Cursor cursor(line);
    if (!namesTable(cursor.takeWord())) return false;
    cursor.skipBlanks();
    if (!cursor.accept("(") && !cursor.accept("[")) return false;
    cursor.moveTo(line.find_first_of(")]"));
    cursor.take();
    cursor.skipBlanks();
    return takeRuleSign(cursor).has_value();
}

SectionList::SectionList(Section section, Span first, Reading& reading)
    : section_(section), span_(first), reading_(reading), startsBelow_(trim(textOf(first)).empty()),
      firstLine_(trim(textOf(first))), lastLine_(firstLine_) {}

std::string_view SectionList::textOf(Span span) const {
    return std::string_view(reading_.text).substr(span.begin, span.end - span.begin);
}

bool SectionList::take(Span line) {
    const std::string_view text = textOf(line);
    if (firstLine_.starts_with('{')) {
        if (lastLine_.ends_with('}') || lastLine_.ends_with("};")) return false;
    } else if (firstLine_.empty()) {
        if (text.starts_with('|') || (section_ == Section::Start && contains(text, ' '))) return false;
        firstLine_ = text;
    } else {
        // Without braces, a list ends at a gap.
        const bool isAdjacent = std::ranges::count(textOf({span_.end, line.begin}), '\n') == 1;
        if (!startsBelow_ || !isAdjacent || section_ == Section::Start) return false;
    }
    lastLine_ = text;
    span_.end = line.end;
    return true;
}

void SectionList::finish() const {
    std::string_view list = trim(textOf(span_));
    if (list.ends_with("};") || list.ends_with("},")) list.remove_suffix(1);
    if (list.size() > 1 && list.starts_with('{') && list.ends_with('}')) list = trim(list.substr(1, list.size() - 2));
    // One comma between blanks is a terminal; otherwise commas separate.
    const auto commas = std::ranges::count(list, ',');
    const bool commasSeparate = commas > 1 || (commas == 1 && !contains(' ' + std::string(list) + ' ', " , "));

    std::set<std::string> names;
    for (Cursor cursor = Cursor::overVisible(list); !cursor.atEnd(); cursor.take()) {
        std::string name;
        for (; !cursor.atEnd() && !cursor.atBlank() && !(commasSeparate && cursor.at(",")); cursor.take())
            name += cursor.typed();
        if (name.size() > 2 && contains("'\"", name[0]) && name.back() == name[0])
            name = name.substr(1, name.size() - 2);
        if (!name.empty() && names.insert(unicode::composed(name)).second) reading_.words.spend(1, span_);
    }
    Header& header = reading_.header;
    if (section_ == Section::Terminals) header.terminals.merge(names);
    if (section_ == Section::Nonterminals) header.nonterminals.merge(names);
    if (section_ == Section::Start && names.size() == 1) {
        const auto begin = static_cast<std::size_t>(list.data() - reading_.text.data());
        header.start = Mention{*names.begin(), *names.begin(), {begin, begin + list.size()}};
    }
    reading_.blankOut(span_);
}

} // namespace cibolo::parsegen
