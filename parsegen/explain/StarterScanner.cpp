// A cim file with a token for each terminal, so that a grammar alone gets to a running parser.
#include "parsegen/explain/Views.hpp"
#include "support/Contains.hpp"
#include "support/code/Identifiers.hpp"
#include "support/text/Cursor.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

namespace cibolo::parsegen {
namespace {

struct UsualToken {
    std::string_view pattern;
    std::string_view names; ///< in lower case, without `_`, and with a blank on each side
};

/// Where two patterns match one text the earlier wins, so the narrower comes first.
constexpr UsualToken usualTokens[] = {
    {R"("+")", " plus add mas más mais suma "},
    {R"("-")", " minus sub menos resta "},
    {R"("*")", " times star mul mult multiply prod por "},
    {R"("/")", " divide div slash over entre "},
    {R"("=")", " assign equal equals igual asig "},
    {R"("(")", " lparen lpar lp leftparen openparen "},
    {R"p(")")p", " rparen rpar rp rightparen closeparen "},
    {R"("{")", " lbrace leftbrace "},
    {R"("}")", " rbrace rightbrace "},
    {R"("[")", " lbracket leftbracket "},
    {R"("]")", " rbracket rightbracket "},
    {R"(",")", " comma coma "},
    {R"(";")", " semicolon semi puntoycoma "},
    {R"(":")", " colon dospuntos "},
    {R"(".")", " dot period punto "},
    {R"("\n")", " newline nl eol "},
    {"[0-9]+", " intliteral intconst intlit integerliteral integerconstant "},
    {R"([0-9]+ "." [0-9]+)", " floatliteral floatconst floatlit realliteral realconst "},
    {R"([0-9]+ ("." [0-9]+)?)", " num number numero número nombre nb "},
    {R"("\"" [^"\n]* "\"")", " str stringliteral stringconst stringlit cad "},
    {R"([\p{L}_] [\p{L}0-9_]*)", " id ident identifier name identificador identificateur identifiant "},
};

/// These name a type or one of its values. The grammar does not say which, unless it has a token for the values.
constexpr std::pair<std::string_view, std::string_view> typeWords[] = {
    {"int", "num"}, {"integer", "num"}, {"entero", "num"}, {"string", "str"}, {"cadena", "str"}};

constexpr std::string_view usualKeywords =
    " if then else elif while do for to begin end return break continue switch case default var let const def "
    "function class void true false null and or not in of print read write repeat until program procedure ";

bool isCimName(const std::string& text) {
    return unicode::startsName(unicode::decode(text).code) && Cursor(text).takeWord() == text;
}

std::string cimString(std::string_view text) {
    std::string quoted = "\"";
    for (Cursor cursor(text); !cursor.atEnd(); cursor.take()) {
        if (cursor.raw() < ' ' || cursor.typed() != cursor.rawText() || !unicode::isValid(cursor.rawText()))
            quoted += fmt::format("\\u{{{:X}}}", static_cast<std::uint32_t>(cursor.raw()));
        else
            quoted.append(contains("\\\"", cursor.rawText()) ? "\\" : "").append(cursor.rawText());
    }
    return quoted + '"';
}

/// The place in usualTokens.
std::optional<std::size_t> usualTokenOf(std::string_view name) {
    const std::string key = ' ' + replaceAll(unicode::toLower(name), "_", "") + ' ';
    for (std::size_t place = 0; place < std::size(usualTokens); ++place)
        if (contains(usualTokens[place].names, key)) return place;
    return std::nullopt;
}

class StarterScanner {
public:
    explicit StarterScanner(const Analysis& work) {
        for (const TerminalId id : work.terminals())
            if (id != work.grammar.errorTerminal) terminals_.push_back(&work.grammar.terminals[id]);
        for (const Terminal* terminal : terminals_) {
            quotesKeywords_ = quotesKeywords_ || (terminal->isQuoted && isCimName(terminal->name));
            taken_.insert(terminal->name);
        }
        // Texts first, then the usual names, so that each later guess knows what is already there.
        std::erase_if(terminals_, [&](const Terminal* terminal) { return addText(*terminal); });
        std::erase_if(terminals_, [&](const Terminal* terminal) { return addUsual(*terminal, terminal->name); });
        for (const Terminal* terminal : terminals_) addOther(*terminal);
    }

    std::string text() const {
        std::string file = "ooo\n" + exact_;
        for (const auto& [place, rule] : usual_) file += rule;
        return file + newName("BLANK") + " = [ \\t\\r\\n] -> skip;\n";
    }

private:
    /// A token that is named after another terminal would be linked to that one.
    std::string newName(const std::string& wish) const {
        std::string name = wish;
        for (std::size_t number = 2; taken_.contains(name); ++number) name = wish + std::to_string(number);
        return name;
    }

    void addExact(const Terminal& terminal, const std::string& pattern, std::string_view remark = "") {
        const std::string name =
            isCimName(terminal.name) && !terminal.isQuoted ? terminal.name : newName(tokenNameOf(terminal.name));
        taken_.insert(name);
        patterns_.insert(pattern);
        exact_ += fmt::format("{} = {};{}\n", name, pattern, remark);
    }

    static std::string tokenNameOf(const std::string& text) {
        return isCimName(text) ? "KW_" + unicode::toUpper(text) : cppIdentifier(text);
    }

    bool addText(const Terminal& terminal) {
        const bool isText = terminal.isQuoted || !isCimName(terminal.name);
        if (isText) addExact(terminal, cimString(terminal.name));
        return isText;
    }

    bool addUsual(const Terminal& terminal, std::string_view name) {
        const std::optional<std::size_t> place = usualTokenOf(name);
        if (!place || !patterns_.emplace(usualTokens[*place].pattern).second) return false;
        usual_.emplace(*place, fmt::format("{} = {};\n", terminal.name, usualTokens[*place].pattern));
        return true;
    }

    void addOther(const Terminal& terminal) {
        const std::string word = unicode::toLower(terminal.name);
        bool isKeyword = contains(usualKeywords, ' ' + word + ' ');
        for (const auto& [type, value] : typeWords) {
            if (word != type) continue;
            if (addUsual(terminal, value)) return;
            isKeyword = true;
        }
        // Where keywords have no quotes, a word in small letters is most likely one.
        if (word == terminal.name && !quotesKeywords_ && !terminal.isBracketed) isKeyword = true;
        if (!terminal.alias.empty() && !contains(terminal.alias, ' '))
            addExact(terminal, cimString(terminal.alias));
        else if (isKeyword)
            addExact(terminal, cimString(word));
        else
            addExact(terminal, cimString('<' + terminal.name + '>'), " // TODO: write this token's pattern");
    }

    std::vector<const Terminal*> terminals_;
    bool quotesKeywords_ = false;
    std::set<std::string> taken_;
    std::set<std::string> patterns_;
    std::string exact_;                        ///< the rules that match one text each; they win ties
    std::map<std::size_t, std::string> usual_; ///< by place in usualTokens
};

} // namespace

view::View starterScannerView(const Analysis& work) {
    return {.title = work.say("starterScanner"),
            .body = [&work] { return view::Blocks{view::Verbatim{StarterScanner(work).text()}}; },
            .data = [&work] { return Data(StarterScanner(work).text()); }};
}

} // namespace cibolo::parsegen
