#include "lexgen/read/Reading.hpp"

#include "lexgen/spec/UnicodeSets.hpp"
#include "lexgen/spec/Warnings.hpp"
#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::lexgen {

Reading::Reading(const Source& file, const ReadOptions& chosen, Diagnostics& sink)
    : source(file), options(chosen), diagnostics(sink) {
    spec.alphabet = options.alphabet;
    // Punctuation and names take no node, hence the margin. A lowered limit is left to the exact check.
    const std::size_t limit = std::max(options.limits.patternSize, Limits{}.patternSize);
    budget = Budget(Budget::times(limit, 2), fmt::format("by this point the patterns have more than {} nodes", limit));
}

std::string Reading::excerpt(Span span) const {
    constexpr std::size_t longest = 40;
    Cursor cursor(source.text(span));
    for (std::size_t count = 0; count < longest && !cursor.atLineEnd(); ++count) cursor.take();
    return std::string(source.text(span).substr(0, cursor.offset())) + (cursor.atEnd() ? "" : "…");
}

Fault Reading::unexpectedCharacter(Span span) const {
    return {span, "unexpected " + describeCharacter(source.text(), span.begin),
            retypingAdvice(source.text(), span.begin)};
}

std::optional<Fault> Reading::checkInAlphabet(char32_t character, Span span) const {
    if (spec.alphabet == Alphabet::Bytes && character > 0xFF)
        return Fault{span, fmt::format("'{}' is not a byte", excerpt(span)),
                     "a scanner of bytes knows only the characters of Latin-1, up to 255"};
    if (character > lastCodePoint || (character >= 0xD800 && character <= 0xDFFF))
        return Fault{span, fmt::format("'{}' is not a Unicode character", excerpt(span))};
    return std::nullopt;
}

void Reading::suspect(char32_t character, Span span) {
    constexpr std::size_t mostReported = 1'000;
    if (character >= 0x80 && plainEquivalent(character) && suspects_.size() < mostReported) suspects_.push_back(span);
}

void Reading::reportSuspects(const Cursor& cursor) {
    for (const Span span : suspects_) {
        const std::string_view typed = *plainEquivalent(unicode::decode(source.text(), span.begin).code);
        if (!cursor.sawPasted() && !typed.empty() && typed != " ") continue;
        diagnostics
            .warning(warnings::pastedCharacter, span,
                     describeCharacter(source.text(), span.begin) + " stands for itself here")
            .fix("unless that is meant, " + retypingAdvice(source.text(), span.begin));
    }
}

RegexId Reading::text(const std::u32string& characters, LetterCase letterCase) {
    std::optional<RegexId> result;
    for (const char32_t character : characters) {
        const RegexId leaf =
            spec.regexes.leaf(letterCase == LetterCase::Any ? inAnyCase(character) & CharSet::all(spec.alphabet)
                                                            : CharSet::of(character));
        result = result ? spec.regexes.concatenation(*result, leaf) : leaf;
    }
    return result ? *result : spec.regexes.empty();
}

std::string Reading::encoded(const std::u32string& characters) const {
    std::string bytes;
    for (const char32_t character : characters)
        bytes += spec.alphabet == Alphabet::Bytes ? std::string(1, static_cast<char>(character))
                                                  : unicode::encode(character);
    return bytes;
}

std::optional<std::string> Reading::literalOf(RegexId regex) const {
    constexpr std::size_t largest = 500;
    if (spec.regexes[regex].expandedSize > largest) return std::nullopt;
    std::u32string characters;
    for (std::vector<RegexId> open{regex}; !open.empty();) {
        const Regex& node = spec.regexes[open.back()];
        open.pop_back();
        if (node.kind == Regex::Kind::Concatenation) {
            open.insert(open.end(), {node.right, node.left});
            continue;
        }
        if (node.kind == Regex::Kind::Group) {
            open.push_back(node.left);
            continue;
        }
        if (node.kind != Regex::Kind::Leaf) return std::nullopt;
        const std::optional<char32_t> only = spec.regexes.symbols()[node.symbol].characters.single();
        if (!only || *only == invalidCharacter) return std::nullopt;
        characters += *only;
    }
    return encoded(characters);
}

std::uint64_t numberFrom(std::string_view digits, std::uint64_t most) {
    std::uint64_t value = 0;
    for (const char digit : digits) value = std::min(value * 10 + static_cast<std::uint64_t>(digit - '0'), most);
    return value;
}

} // namespace cibolo::lexgen
