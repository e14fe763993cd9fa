#include "lexgen/flex/read/FlexPattern.hpp"

#include "lexgen/flex/read/FlexWarnings.hpp"
#include "lexgen/spec/Warnings.hpp"
#include "support/Contains.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <charconv>

namespace cibolo::lexgen {
namespace {

std::string howToQuote(char character) {
    return fmt::format("to match the character itself, write \"{}\"", character);
}

std::optional<std::uint32_t> readBound(FlexCursor& cursor) {
    const std::string_view digits = cursor.takeAnyOf("0123456789");
    if (digits.empty()) return std::nullopt;
    std::uint32_t bound = UINT32_MAX; // kept on overflow, to be refused by the limit on a pattern's size
    std::from_chars(digits.data(), digits.data() + digits.size(), bound);
    return bound;
}

} // namespace

PatternReader::PatternReader(FlexReading& reading)
    : reading_(reading), regexes_(reading.file.spec.regexes), text_(reading) {}

Rule PatternReader::read() {
    text_.start();
    groups_.assign(1, Group{cursor().here(), Flags{reading_.file.options.caseless}});
    beforeContext_.reset();
    atLineStart_ = false;
    while (!cursor().atEnd() || text_.definition()) {
        if (cursor().atEnd()) {
            leaveDefinition();
        } else if (!skipLayout()) {
            if (cursor().atWhiteSpace()) break;
            readItem();
        }
    }
    if (text_.definition())
        throw FlexFault{cursor().here(), "a blank ends the pattern in the middle of this definition",
                        "to match a blank, write \" \"; a comment needs a line of its own"};
    if (groups_.size() > 1)
        throw FlexFault{groups_.back().open, "this parenthesis is still open where the pattern ends",
                        cursor().atBlank() ? "a blank ends a pattern; to match one, write \" \"" : howToQuote('(')};
    endAlternative(cursor().here());

    Rule rule;
    rule.pattern = beforeContext_.value_or(*groups_.back().choices);
    if (beforeContext_) rule.context = TrailingContext{*groups_.back().choices};
    rule.atLineStart = atLineStart_;
    return rule;
}

bool PatternReader::skipLayout() {
    FlexCursor& text = cursor();
    const std::size_t begin = text.offset();
    if (text.take("(?#")) {
        text.moveTo(text.text().find(')', begin));
        if (!text.take(")")) throw FlexFault{{begin, begin + 3}, "this comment is never closed", "add )"};
    } else if (groups_.back().flags.extended) {
        text.takeAnyOf(" \t\n");
        if (text.at("/*")) text.skipComment();
    }
    return text.offset() != begin;
}

void PatternReader::readItem() {
    const Span at = cursor().here();
    const char next = cursor().peek();
    switch (next) {
    case '"': return readString();
    case '[': return append(regexes_.leaf(readFlexClass(cursor(), letterCase(), reading_.diagnostics)));
    case '^': return readCaret();
    case '$': return readDollar();
    case '{': return readBrace();
    case '(': return readOpening();
    case '}': throw FlexFault{at, "this brace closes nothing", howToQuote(next)};
    case ')': append(closeGroup(at)); break;
    case '|': endAlternative(at); break;
    case '/': startContext(at); break;
    case '*': operandOf(at) = regexes_.star(operandOf(at)); break;
    case '+': operandOf(at) = regexes_.plus(operandOf(at)); break;
    case '?': operandOf(at) = regexes_.optional(operandOf(at)); break;
    case '.':
        append(regexes_.leaf(CharSet::all(Alphabet::Bytes) -
                             (groups_.back().flags.dotMatchesNewline ? CharSet() : CharSet::of('\n'))));
        break;
    default: return readLiteral();
    }
    cursor().take();
}

void PatternReader::readLiteral() {
    FlexCursor& text = cursor();
    const Span at = text.here();
    if (text.atEndOfFileMark())
        throw FlexFault{{at.begin, at.begin + 7}, "<<EOF>> cannot be part of a pattern", "give it a rule of its own"};
    const unicode::Character character = unicode::decode(text.text(), at.begin);
    const std::string_view spelling = reading_.source.text(at);
    if (const auto typed = plainEquivalent(character.code); character.length > 1 && (typed == "\"" || typed == " "))
        reading_.diagnostics
            .warning(warnings::pastedCharacter, at, describeCharacter(text.text(), at.begin) + " matches only itself")
            .fix(retypingAdvice(text.text(), at.begin));
    if (character.length > 1 && contains("*+?", text.peek(character.length)))
        reading_.diagnostics
            .warning(warnings::splitCharacter, at,
                     fmt::format("the {} applies only to the last byte of '{}'", text.peek(character.length), spelling))
            .fix(fmt::format("write ({})", spelling));
    append(regexes_.leaf(withCases(readFlexByte(text), letterCase())));
}

void PatternReader::readString() {
    FlexCursor& text = cursor();
    const Span open = text.here();
    std::optional<RegexId> string;
    for (text.take(); !text.take("\"");) {
        if (text.peek() == '\n') throw FlexFault{open, "this quote is never closed", "to match a quote, write \\\""};
        const RegexId byte = regexes_.leaf(withCases(readFlexByte(text), letterCase()));
        string = string ? regexes_.concatenation(*string, byte) : byte;
    }
    append(string ? *string : regexes_.empty());
}

void PatternReader::readCaret() {
    const Group& group = groups_.back();
    if (groups_.size() == 1 && !group.choices && !group.last && !beforeContext_ && !atLineStart_) {
        atLineStart_ = cursor().take("^");
        return;
    }
    if (text_.definition() && text_.definition()->text.begin == cursor().offset())
        throw FlexFault{cursor().here(), "this definition starts with ^, but is used in the middle of a pattern",
                        howToQuote('^')};
    readLiteral();
}

void PatternReader::readDollar() {
    const Span at = cursor().here();
    cursor().take();
    const bool isAnchor = groups_.size() == 1 && text_.atEndOfPattern();
    if (isAnchor) startContext(at);
    append(regexes_.leaf(CharSet::of(isAnchor ? '\n' : '$')));
}

void PatternReader::startContext(Span at) {
    const char spelling = reading_.source.text(at).front();
    if (groups_.size() > 1)
        throw FlexFault{at, "trailing context cannot start inside parentheses or a definition", howToQuote(spelling)};
    if (beforeContext_)
        throw FlexFault{at, "this rule already has trailing context",
                        spelling == '$' ? "write \\n in place of $" : howToQuote(spelling)};
    endAlternative(at);
    beforeContext_ = std::exchange(groups_.back().choices, std::nullopt);
}

void PatternReader::readBrace() {
    FlexCursor& text = cursor();
    const std::size_t open = text.offset();
    if (text.at("{-}") || text.at("{+}"))
        throw FlexFault{{open, open + 3}, "this operator must stand between two classes in [ ]", ""};
    text.take();
    if (text.peek() >= '0' && text.peek() <= '9') return readCount(open);
    const std::string_view name = text.takeName();
    if (name.empty() || !text.take("}"))
        throw FlexFault{{open, open + 1},
                        "this brace starts neither {name} nor a count such as {2,5}",
                        "before an action, leave a blank; " + howToQuote('{')};
    useDefinition(name, text.from(open));
}

void PatternReader::readCount(std::size_t open) {
    FlexCursor& text = cursor();
    Count count;
    count.least = *readBound(text);
    count.most = text.take(",") ? readBound(text) : count.least;
    if (!text.take("}")) throw text.unexpected("in a count", "write {2}, {2,} or {2,5}, with no blanks");
    if (count.most && *count.most < count.least)
        throw FlexFault{text.from(open), "this count runs backwards", "put the smaller number first"};
    RegexId& operand = operandOf(text.from(open));
    Group& group = groups_.back();
    if (reading_.file.options.posixCompatible && group.sequence)
        operand = regexes_.concatenation(*std::exchange(group.sequence, std::nullopt), operand);
    operand = regexes_.repetition(operand, count);
}

void PatternReader::readOpening() {
    FlexCursor& text = cursor();
    Group group{text.here(), groups_.back().flags};
    text.take();
    if (text.take("?")) {
        for (bool on = true; !text.take(":"); text.take()) {
            switch (text.peek()) {
            case 'I':
            case 'i': group.flags.caseless = on; break;
            case 'S':
            case 's': group.flags.dotMatchesNewline = on; break;
            case 'X':
            case 'x': group.flags.extended = on; break;
            case '-': on = false; break;
            default: throw text.unexpected("after (?", "write any of i, s and x, then a colon, as in (?i:abc)");
            }
        }
    }
    openGroup(group);
}

void PatternReader::useDefinition(std::string_view name, Span use) {
    const FlexDefinition& definition = text_.find(name, use);
    const Flags flags = groups_.back().flags;
    if (const auto known = readDefinitions_.find({&definition, flags}); known != readDefinitions_.end())
        return append(known->second);
    text_.enter(definition, use);
    if (text_.spliceOf(definition) == Splice::Parenthesised) openGroup({use, flags, &definition});
}

void PatternReader::leaveDefinition() {
    const FlexDefinition* definition = text_.definition();
    const Span end = cursor().here();
    text_.leave();
    if (text_.spliceOf(*definition) == Splice::Bare) return;
    // Definitions are text, so one may open a parenthesis that another closes. Only a balanced one can be shared.
    const Group group = groups_.back();
    const RegexId regex = closeGroup(end);
    if (group.definition == definition) readDefinitions_[{definition, group.flags}] = regex;
    append(regex);
}

void PatternReader::append(RegexId item) {
    joinLast();
    groups_.back().last = item;
}

void PatternReader::joinLast() {
    Group& group = groups_.back();
    if (!group.last) return;
    group.sequence = group.sequence ? regexes_.concatenation(*group.sequence, *group.last) : *group.last;
    group.last.reset();
}

RegexId& PatternReader::operandOf(Span postfix) {
    if (groups_.back().last) return *groups_.back().last;
    const std::string_view spelling = reading_.source.text(postfix);
    throw FlexFault{postfix, fmt::format("'{}' has nothing before it to repeat", spelling), howToQuote(spelling[0])};
}

void PatternReader::endAlternative(Span at) {
    joinLast();
    Group& group = groups_.back();
    if (!group.sequence && group.choices)
        throw FlexFault{at, "the alternative before this is empty", "for something optional, write (...)?"};
    if (!group.sequence) {
        const bool isAtEnd = trim(reading_.source.text(at)).empty();
        const std::size_t culprit = isAtEnd ? at.begin - 1 : at.begin;
        const char spelling = reading_.source.text()[culprit];
        throw FlexFault{{culprit, culprit + 1},
                        fmt::format("'{}' lacks a pattern to work on", spelling),
                        spelling == '$' && atLineStart_ ? "for an empty line, write ^\\n" : howToQuote(spelling)};
    }
    group.choices = group.choices ? regexes_.choice(*group.choices, *group.sequence) : *group.sequence;
    group.sequence.reset();
}

void PatternReader::openGroup(Group group) {
    if (groups_.size() > reading_.limits.nesting)
        throw LimitExceeded(group.open, fmt::format("groups are nested more than {} deep", reading_.limits.nesting),
                            "--max-nesting");
    groups_.push_back(group);
}

RegexId PatternReader::closeGroup(Span at) {
    if (groups_.size() == 1) throw FlexFault{at, "this parenthesis closes nothing", howToQuote(')')};
    endAlternative(at);
    const RegexId inside = *groups_.back().choices;
    groups_.pop_back();
    return inside;
}

} // namespace cibolo::lexgen
