#include "support/tool/RuleHead.hpp"

#include "support/Contains.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

namespace cibolo {
namespace {

/// Where one sign starts another, the longer comes first.
constexpr std::pair<std::string_view, RuleSign> ruleSigns[] = {
    {"::==", RuleSign::Produces},  {"::=", RuleSign::Produces},    {":==", RuleSign::Produces},
    {":: =", RuleSign::Produces},  {": :=", RuleSign::Produces},   {"∷=", RuleSign::Produces},
    {"：：=", RuleSign::Produces}, {"：：＝", RuleSign::Produces}, {"--->", RuleSign::Arrow},
    {"-->", RuleSign::Arrow},      {"->", RuleSign::Arrow},        {"===>", RuleSign::Arrow},
    {"==>", RuleSign::Arrow},      {"=>", RuleSign::Arrow},        {":=", RuleSign::ColonEquals},
    {"::", RuleSign::ColonEquals}, {"=", RuleSign::Equals},        {":", RuleSign::Colon},
    {">", RuleSign::Greater}};

/// In bytes. It keeps the work at each place small, however long a line is.
constexpr std::size_t longestHead = 200;

bool atNameCharacter(const Cursor& cursor) {
    if (unicode::continuesName(cursor.peek()) || cursor.at("'") || cursor.at("`")) return true;
    Cursor after = cursor;
    return (after.accept("-") || after.accept(".")) && unicode::continuesName(after.peek());
}

std::optional<RuleHead> headWithoutLabel(Cursor cursor) {
    cursor.skipBlanks();
    const std::string_view text = cursor.rest();
    RuleHead head{.name = {cursor.offset(), cursor.offset()}};
    const auto isShort = [&] { return cursor.offset() - head.name.begin < longestHead; };
    if (const std::optional<std::string> name = takeBracketedName(cursor)) {
        head.isBracketed = true;
        head.hasBlanks = contains(*name, ' ');
        while (cursor.at("'") && isShort()) cursor.take();
        head.name.end = cursor.offset();
    } else if (Cursor after = cursor; after.accept("[") && !after.takeWord().empty() && after.accept("]")) {
        head.isBracketed = true;
        cursor = after;
        head.name.end = cursor.offset();
    } else if (unicode::continuesName(cursor.peek())) {
        for (; atNameCharacter(cursor) && isShort(); cursor.skipBlanks()) {
            head.hasBlanks = head.name.end > head.name.begin;
            while (atNameCharacter(cursor) && isShort()) cursor.take();
            head.name.end = cursor.offset();
        }
    } else {
        return std::nullopt;
    }
    bool signStartsLine = false;
    for (; cursor.atBlank() && isShort(); cursor.take()) signStartsLine = signStartsLine || cursor.atLineEnd();
    const std::optional<RuleSign> sign = takeRuleSign(cursor);
    // A title is no left side, though the line below it is `====` or starts with `->`.
    if (!sign || (signStartsLine && (cursor.at("=") || (head.hasBlanks && !head.isBracketed)))) return std::nullopt;
    // `a.b = c` is a statement of some program.
    if (!isUnmistakable(*sign) && contains(text.substr(0, head.name.end - head.name.begin), '.')) return std::nullopt;
    head.sign = *sign;
    head.end = cursor.offset();
    return head;
}

bool takeLabel(Cursor& cursor) {
    const std::string_view before = cursor.rest();
    const std::size_t begin = cursor.offset();
    while (!cursor.atEnd() && !cursor.atBlank() && !cursor.at(":") && !cursor.at("：")) {
        if (cursor.offset() - begin > longestHead || cursor.at("->")) return false;
        cursor.take();
    }
    // `xs:type` is one name.
    const bool followsBracket = cursor.offset() > begin && before[cursor.offset() - begin - 1] == ']';
    return cursor.offset() > begin &&
           (cursor.accept("：") || (cursor.accept(":") && (followsBracket || cursor.atBlank())));
}

} // namespace

std::optional<RuleSign> takeRuleSign(Cursor& cursor) {
    for (const auto& [text, sign] : ruleSigns)
        if (cursor.accept(text)) return sign;
    return std::nullopt;
}

bool takeRuleNumber(Cursor& cursor) {
    Cursor ahead = cursor;
    if (!ahead.accept("- ") && !ahead.accept("* ") && !ahead.accept("•")) {
        const bool isOpened = ahead.accept("(") || ahead.accept("[") || ahead.accept("（");
        if (!isDigit(ahead.peek())) return false;
        while (isDigit(ahead.peek()) || ahead.at(".")) ahead.take();
        const bool hasDot = cursor.rest()[ahead.offset() - cursor.offset() - 1] == '.';
        const bool isClosed = !ahead.at("->") && isAmong(ahead.typed(), {")", "]", "）", ":", "-", "、"});
        if (isClosed) ahead.take();
        if (!isClosed && (isOpened || (!hasDot && !ahead.atBlank()))) return false;
        ahead.accept(".");
    }
    ahead.skipBlanks();
    cursor = ahead;
    return true;
}

std::optional<std::string> takeBracketedName(Cursor& cursor) {
    Cursor ahead = cursor;
    if (!ahead.accept("<") && !ahead.accept("＜")) return std::nullopt;
    std::string name;
    for (; !ahead.accept(">") && !ahead.accept("＞"); ahead.take()) {
        if (ahead.atLineEnd() || ahead.at("<") || ahead.at("|") || name.size() > longestHead) return std::nullopt;
        if (!ahead.atBlank())
            name += ahead.typed();
        else if (!name.ends_with(' '))
            name += ' ';
    }
    name = unicode::composed(trim(name));
    if (!unicode::continuesName(unicode::decode(name).code)) return std::nullopt;
    cursor = ahead;
    return name;
}

bool marksRulesWithHash(std::string_view text) {
    std::size_t marked = 0;
    for (Cursor cursor(text); !cursor.atEnd(); cursor.take()) {
        cursor.skipBlanks();
        const bool hasHash = cursor.accept("#");
        const std::optional<RuleHead> head = ruleHeadAt(cursor);
        if (head && !hasHash) return false;
        if (head && head->sign < RuleSign::Colon) ++marked;
        cursor.skipLine();
    }
    return marked > 1;
}

std::optional<RuleHead> ruleHeadAt(Cursor cursor) {
    cursor.skipBlanks();
    if (Cursor after = cursor; takeRuleNumber(after))
        if (const auto head = headWithoutLabel(after)) return head;
    // An arrow may point at the start symbol's rule.
    if (Cursor after = cursor; after.accept("->"))
        if (const auto head = headWithoutLabel(after); head && head->sign == RuleSign::Produces) return head;
    if (Cursor after = cursor; takeLabel(after)) {
        const auto head = headWithoutLabel(after);
        if (head && isUnmistakable(head->sign) && (head->isBracketed || !head->hasBlanks)) return head;
    }
    return headWithoutLabel(cursor);
}

} // namespace cibolo
