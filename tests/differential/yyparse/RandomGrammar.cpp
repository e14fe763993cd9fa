#include "RandomGrammar.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::testing {

RandomGrammar::RandomGrammar(Dice& dice, const std::string& tag, const std::vector<std::string>& surprises)
    : dice_(dice), surprises_(surprises), layered_(dice.oneIn(3)), nonterminals_((layered_ ? 5 : 2) + dice.below(5)) {
    // Enough rules take the numbers of states past a byte.
    if (dice_.oneIn(16)) nonterminals_.resize(25 + dice_.below(30));
    makeTokens(tag);
    while (isValueless_.size() < nonterminals_.size()) isValueless_.push_back(dice_.oneIn(4));
    for (std::size_t left = 0; left < nonterminals_.size(); ++left) {
        std::vector<Alternative>& alternatives = nonterminals_[left];
        for (std::size_t count = 1 + dice_.below(4); count > 0; --count) alternatives.push_back(makeAlternative(left));
        // The last alternative always ends, and leads to the next nonterminal so that few are useless.
        alternatives.emplace_back();
        const bool renames = layered_ && left + 1 < nonterminals_.size();
        if (!renames && !dice_.oneIn(3))
            alternatives.back().push_back({Part::Kind::Token, dice_.below(tokens_.size())});
        if (renames || (left + 1 < nonterminals_.size() && !dice_.oneIn(6)))
            alternatives.back().push_back({Part::Kind::Nonterminal, left + 1});
        if (dice_.oneIn(6)) addActions(alternatives.back(), left);

        if (!isValueless_[left]) declarations_ += fmt::format("%type <{}> n{}\n", tag, left);
        if (dice_.oneIn(6)) declarations_ += fmt::format("%destructor {{ puts(\"destroy n{0}\"); }} n{0}\n", left);
        rulesText_ += fmt::format("n{}", left);
        for (const Alternative& alternative : alternatives)
            rulesText_ += (&alternative == alternatives.data() ? "\n  :" : "\n  |") +
                          alternativeText(alternative, tag, !isValueless_[left]);
        rulesText_ += dice_.oneIn(3) ? "\n" : "\n  ;\n";
    }
}

void RandomGrammar::makeTokens(const std::string& tag) {
    std::vector<std::string> lines;
    // Enough tokens take the tables from whole rows to packed ones.
    const std::size_t padding = dice_.oneIn(10) ? 1500 : 0;
    for (std::size_t index = 0, count = 3 + dice_.below(6); index < count; ++index) {
        const bool isCharacter = dice_.oneIn(3);
        tokens_.push_back(isCharacter ? fmt::format("'{}'", "+*(),;<!"[index]) : fmt::format("T{}", index));
        std::string line = fmt::format("%token <{}> {}", tag, tokens_.back());
        if (!isCharacter && dice_.oneIn(6)) line += fmt::format(" {}", 300 + 7 * index);
        if (!isCharacter && dice_.oneIn(3)) line += fmt::format(" \"{}{}\"", dice_.pick({"t ", "t,", "t\\\\"}), index);
        lines.push_back(line);
        if (dice_.oneIn(2))
            lines.push_back(dice_.pick({"%left ", "%left ", "%right ", "%nonassoc ", "%precedence "}) + tokens_.back());
    }
    for (std::size_t rest = lines.size(); rest > 0; --rest) {
        std::swap(lines[dice_.below(rest)], lines[rest - 1]);
        declarations_ += lines[rest - 1] + '\n';
    }
    for (std::size_t index = 0; index < padding; ++index)
        declarations_ += fmt::format("{}UNUSED{}{}", index ? "" : "%token ", index, index + 1 < padding ? ' ' : '\n');
}

/// Until its first token, an alternative names only later nonterminals, apart from direct left recursion.
RandomGrammar::Alternative RandomGrammar::makeAlternative(std::size_t left) {
    const auto token = [&] { return Part{Part::Kind::Token, dice_.below(tokens_.size())}; };
    if (layered_ && left + 1 < nonterminals_.size() && !dice_.oneIn(3))
        return {{Part::Kind::Nonterminal, left}, token(), {Part::Kind::Nonterminal, left + 1}};
    if (dice_.oneIn(5)) return {{Part::Kind::Nonterminal, left}, token(), {Part::Kind::Nonterminal, left}};
    Alternative parts;
    bool hasToken = dice_.oneIn(4);
    if (hasToken) parts = {{Part::Kind::Nonterminal, left}, token()};
    for (std::size_t count = 1 + dice_.below(3); count > 0; --count) {
        const std::size_t first = hasToken ? 0 : left + 1;
        if (dice_.oneIn(7))
            parts.push_back({Part::Kind::Error});
        else if (first < nonterminals_.size() && dice_.oneIn(2))
            parts.push_back({Part::Kind::Nonterminal, first + dice_.below(nonterminals_.size() - first)});
        else
            parts.push_back(token());
        hasToken = hasToken || parts.back().kind == Part::Kind::Token;
    }
    if (dice_.oneIn(3)) addActions(parts, left);
    return parts;
}

/// In any place: first, last, or beside another. Before left recursion, one could be reduced for ever.
void RandomGrammar::addActions(Alternative& parts, std::size_t left) {
    const bool isRecursive = !parts.empty() && parts[0].kind == Part::Kind::Nonterminal && parts[0].index == left;
    do {
        const auto place = static_cast<std::ptrdiff_t>(dice_.oneIn(3) ? 0 : dice_.below(parts.size() + 1));
        parts.insert(parts.begin() + (isRecursive && place == 0 ? 1 : place),
                     {dice_.oneIn(2) ? Part::Kind::Action : Part::Kind::ValuelessAction});
    } while (dice_.oneIn(3));
}

bool RandomGrammar::hasValue(const Part& part) const {
    if (part.kind == Part::Kind::Nonterminal) return !isValueless_[part.index];
    return part.kind == Part::Kind::Token || part.kind == Part::Kind::Action;
}

std::string RandomGrammar::action(const Alternative& parts, std::size_t visible, bool givesValue) {
    std::string sum = "0";
    for (std::size_t place = 0; place < visible; ++place)
        if (hasValue(parts[place])) sum = fmt::format("({}) * 3 + ${}", sum, place + 1);
    const std::string surprise = dice_.oneIn(3) ? fmt::format(" SOMETIMES({});", dice_.pick(surprises_)) : "";
    if (!givesValue) return fmt::format("{{ NOTE({}, {}, PLACE);{} }}", ++actions_, sum, surprise);
    return fmt::format("{{ $$ = ({0} + {1}) % 1000; NOTE({1}, $$, PLACE);{2} }}", sum, ++actions_, surprise);
}

std::string RandomGrammar::alternativeText(const Alternative& parts, const std::string& tag, bool givesValue) {
    std::string text;
    for (std::size_t place = 0; place < parts.size(); ++place) {
        switch (parts[place].kind) {
        case Part::Kind::Token: text += ' ' + tokens_[parts[place].index]; break;
        case Part::Kind::Nonterminal: text += fmt::format(" n{}", parts[place].index); break;
        case Part::Kind::Error: text += " error"; break;
        case Part::Kind::Action: text += fmt::format(" <{}>{}", tag, action(parts, place, true)); break;
        case Part::Kind::ValuelessAction: text += ' ' + action(parts, place, false); break;
        }
    }
    if (dice_.oneIn(8)) text += " %prec " + dice_.pick(tokens_);
    // An action at the end is a mid-rule one only if another follows it.
    const bool endsInAction = !parts.empty() && parts.back().kind >= Part::Kind::Action;
    const bool hasFirstValue = !parts.empty() && hasValue(parts.front());
    const bool needsAction = endsInAction || (givesValue && !hasFirstValue);
    if (!needsAction && (dice_.oneIn(givesValue ? 3 : 2) || (layered_ && parts.size() == 1)))
        return text + (givesValue && dice_.oneIn(3) ? " { $$ = $1; }" : "");
    return text + ' ' + action(parts, parts.size(), givesValue);
}

std::string RandomGrammar::tokenCodes(const std::string& scope) const {
    std::string codes;
    for (const std::string& token : tokens_) codes += (token.starts_with('T') ? scope : "") + token + ", ";
    return codes;
}

std::string RandomGrammar::sentence(std::size_t freeChoices) {
    std::string letters;
    std::vector<Part> pending = {{Part::Kind::Nonterminal, 0}};
    while (!pending.empty()) {
        const Part part = pending.back();
        pending.pop_back();
        if (part.kind == Part::Kind::Token) letters += static_cast<char>('a' + part.index);
        if (part.kind != Part::Kind::Nonterminal) continue;
        const std::vector<Alternative>& choices = nonterminals_[part.index];
        const Alternative& chosen = freeChoices > 0 ? choices[dice_.below(choices.size())] : choices.back();
        pending.insert(pending.end(), chosen.rbegin(), chosen.rend());
        if (freeChoices > 0) --freeChoices;
    }
    return letters;
}

std::string RandomGrammar::input(bool isLong) {
    constexpr std::size_t longest = 2'000;
    std::string letters = sentence(dice_.below(30));
    // Most derivations end soon, so the longest of many is taken.
    for (std::size_t tries = isLong ? 20 : 0; tries > 0; --tries)
        if (std::string other = sentence(1'000); other.size() > letters.size()) letters = other.substr(0, longest);
    for (std::size_t edits = dice_.oneIn(2) ? 0 : 1 + dice_.below(3); edits > 0; --edits) {
        const std::size_t place = dice_.below(letters.size() + 1);
        if (dice_.oneIn(2)) letters.erase(place, 1);
        if (!dice_.oneIn(3)) letters.insert(place, 1, static_cast<char>('a' + dice_.below(tokens_.size() + 2)));
    }
    return letters + '\n';
}

} // namespace cibolo::testing
