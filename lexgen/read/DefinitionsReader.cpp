// The definitions notation: one `{name} -> regex` a line, and the lines %skip and %reserved.
#include "lexgen/read/Literals.hpp"
#include "lexgen/read/PatternParser.hpp"
#include "lexgen/read/Readers.hpp"
#include "support/Digraph.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace cibolo::lexgen {
namespace {

class DefinitionsReader {
public:
    explicit DefinitionsReader(Reading& reading)
        : reading_(reading), regexes_(reading.spec.regexes), cursor_(reading.source.text()),
          literals_(cursor_, LiteralSyntax::Definitions, reading) {}

    void run() {
        for (cursor_.skipBlanks(); !cursor_.atEnd(); cursor_.skipBlanks()) {
            if (!cursor_.atLineEnd()) readLine();
            cursor_.skipLine();
            cursor_.take();
        }
        reading_.reportSuspects(cursor_);
        // Components come with what is used first, so definitions may be in any order.
        const Components order = stronglyConnectedComponents(resolveUses());
        for (const std::vector<Digraph::Vertex>& component : order.members)
            for (const Digraph::Vertex definition : component) build(DefinitionId{definition}, order);
        markSkipped();
        if (reading_.diagnostics.hasErrors()) return;
        if (definitions_.empty()) reading_.error({}, "there are no definitions");
        // The earliest rule wins a tie, so a reserved word is taken before a name.
        for (const Word& word : reserved_) publishReserved(word);
        for (const Definition& definition : definitions_) publish(definition);
    }

private:
    using DefinitionId = Index<struct DefinitionTag>;

    struct Use {
        std::size_t part; ///< in Definition::parts
        std::string name;
        std::optional<DefinitionId> definition;
    };
    struct Definition {
        std::string name;
        Span span;
        Span arrow;
        std::vector<PatternToken> parts;
        std::vector<Use> uses;
        bool wellFormed = false;
        bool used = false;
        bool skipped = false;
        std::optional<RegexId> regex;
    };

    struct Word {
        std::string text;
        Span span;
    };

    void expected(std::string_view what, const std::string& fix) {
        const std::string_view text = reading_.source.text();
        const std::string advice = retypingAdvice(text, cursor_.offset());
        reading_
            .error(cursor_.spanFrom(cursor_.offset()),
                   fmt::format("expected {}, not {}", what, describeCharacter(text, cursor_.offset())))
            .fix(advice.empty() ? fix : advice);
    }

    /// Starts after the brace.
    std::optional<std::string> readName() {
        cursor_.skipBlanks();
        const std::string name = cursor_.takeWord();
        cursor_.skipBlanks();
        if (!name.empty() && cursor_.accept("}")) return name;
        expected(name.empty() ? "a name" : "'}'",
                 "a name is letters, digits and _ in braces; to match a brace, write \\{");
        return std::nullopt;
    }

    /// The rest of the line, cut at blanks.
    void readWords(std::vector<Word>& words) {
        if (!cursor_.atBlank() || cursor_.atLineEnd())
            return expected("a blank and a word", "write %skip {blank}, or %reserved if then");
        for (cursor_.skipBlanks(); !cursor_.atLineEnd(); cursor_.skipBlanks()) {
            const std::size_t begin = cursor_.offset();
            std::string text;
            for (; !cursor_.atEnd() && !cursor_.atBlank(); cursor_.take()) text += cursor_.typed();
            reading_.budget.spend(text.size(), cursor_.spanFrom(begin));
            words.push_back({unicode::composed(text), cursor_.spanFrom(begin)});
        }
    }

    void markSkipped() {
        for (const auto& [text, span] : skipped_) {
            const std::string name = replaceAll(replaceAll(text, "{", ""), "}", "");
            const auto found = named_.find(name);
            if (found == named_.end())
                reading_.error(span, fmt::format("'{}' is not defined", name)).fix(reading_.suggest(name, named_));
            else if (definitions_[found->second].used)
                reading_.error(span, fmt::format("'{}' is no token, since another definition uses it", name))
                    .fix("skip the token that uses it");
            else
                definitions_[found->second].skipped = true;
        }
    }

    void publishReserved(const Word& word) {
        if (!published_.insert(word.text).second) return;
        if (const auto same = named_.find(word.text); same != named_.end() && !definitions_[same->second].used) {
            reading_.error(word.span, fmt::format("a token is already called '{}'", word.text))
                .note(definitions_[same->second].span, "it is defined here")
                .fix("rename that token, since a grammar could not tell the two apart");
            return;
        }
        std::u32string characters;
        for (Cursor cursor(word.text); !cursor.atEnd();) {
            characters += cursor.take();
            if (const auto fault = reading_.checkInAlphabet(characters.back(), word.span)) reading_.error(*fault);
        }
        if (reading_.diagnostics.hasErrors()) return;
        const TokenId token = addToken(word.text, reading_.encoded(characters));
        reading_.spec.rules.add({word.text, word.span, token, reading_.text(characters, LetterCase::AsWritten)});
    }

    TokenId addToken(const std::string& name, const std::optional<std::string>& literal) {
        return reading_.spec.tokens.add({name, static_cast<std::int64_t>(reading_.spec.tokens.size() + 1), literal});
    }

    void readLine() {
        const std::size_t begin = cursor_.offset();
        reading_.budget.spend(2, Span{begin, begin});
        if (cursor_.accept("%skip")) return readWords(skipped_);
        if (cursor_.accept("%reserved")) return readWords(reserved_);
        if (!cursor_.accept("{")) return expected("a name in braces", "write each line as in {digit} -> [0-9]");
        const std::optional<std::string> name = readName();
        if (!name) return;
        const auto [entry, isNew] = named_.try_emplace(*name, definitions_.size());
        if (!isNew)
            reading_.error(cursor_.spanFrom(begin), fmt::format("'{}' is already defined", *name))
                .note(definitions_[entry->second].span, "the first definition is here");
        Definition& definition = definitions_.emplace_back(Definition{*name, cursor_.spanFrom(begin)});

        cursor_.skipBlanks();
        const std::size_t arrow = cursor_.offset();
        if (!cursor_.accept("->") && !cursor_.accept("-->"))
            return expected("'->'", "write each line as in {digit} -> [0-9]");
        definition.arrow = cursor_.spanFrom(arrow);
        for (cursor_.skipBlanks(); !cursor_.atLineEnd(); cursor_.skipBlanks())
            if (!readPart(definition)) return;
        definition.wellFormed = true;
    }

    bool readPart(Definition& definition) {
        const std::size_t begin = cursor_.offset();
        PatternToken part;
        if (const auto kind = commonOperator(cursor_.peek())) {
            cursor_.take();
            part.kind = *kind;
        } else if (cursor_.accept("{")) {
            const std::optional<std::string> name = readName();
            if (!name) return false;
            definition.uses.push_back({definition.parts.size(), *name});
        } else if (cursor_.accept("ε") || cursor_.accept("ϵ")) {
            part.operand = regexes_.empty();
        } else if (cursor_.raw() == '[') {
            part.operand = readClass();
        } else {
            part.operand = regexes_.leaf(CharSet::of(literals_.readCharacter()));
        }
        part.span = cursor_.spanFrom(begin);
        reading_.budget.spend(1, part.span);
        definition.parts.push_back(part);
        const std::optional<Fault> fault = literals_.takeFault();
        if (fault) reading_.error(*fault);
        return !fault;
    }

    RegexId readClass() {
        Cursor inside = cursor_;
        inside.take();
        inside.skipBlanks();
        const RegexId leaf = regexes_.leaf(literals_.readClass());
        if (inside.raw() == '^') negated_.insert(leaf);
        return leaf;
    }

    Digraph resolveUses() {
        Digraph graph{definitions_.size()};
        for (const DefinitionId user : definitions_.ids())
            for (Use& use : definitions_[user].uses) {
                if (const auto found = named_.find(use.name); found != named_.end()) {
                    use.definition = found->second;
                    definitions_[found->second].used = true;
                    graph.edges.emplace_back(user.value(), found->second.value());
                } else {
                    reading_
                        .error(definitions_[user].parts[use.part].span, fmt::format("'{}' is not defined", use.name))
                        .fix(reading_.suggest(use.name, named_));
                }
            }
        return graph;
    }

    void build(DefinitionId id, const Components& order) {
        Definition& definition = definitions_[id];
        for (const Use& use : definition.uses) {
            PatternToken& part = definition.parts[use.part];
            const std::optional<RegexId> regex = use.definition ? definitions_[*use.definition].regex : std::nullopt;
            part.operand = regex ? *regex : regexes_.empty();
            if (!use.definition || order.of[use.definition->value()] != order.of[id.value()]) continue;
            const std::string way = use.definition == id ? "" : fmt::format(", through '{}'", use.name);
            reading_.error(part.span, fmt::format("'{}' uses itself{}", definition.name, way))
                .fix("repeat with * or +; text that nests needs a parser");
        }
        if (!definition.wellFormed) return;
        if (const auto pattern =
                parsePattern(definition.parts, {definition.name, definition.arrow}, Dialect::Plain, reading_))
            definition.regex = definition.used ? labelled(pattern->lexeme, definition.name) : pattern->lexeme;
    }

    /// A definition of one class is drawn as one leaf, under its name.
    RegexId labelled(RegexId regex, const std::string& name) {
        if (regexes_[regex].kind != Regex::Kind::Leaf) return regex;
        const CharSet members = regexes_.symbols()[regexes_[regex].symbol].characters;
        reading_.budget.spend(members.ranges().size() / 8, definitions_[named_.at(name)].span);
        reading_.spec.classes.push_back({members, name});
        const RegexId leaf = regexes_.leaf(members, name);
        if (negated_.contains(regex)) negated_.insert(leaf);
        return leaf;
    }

    /// Parts an expression that ends in a negated class into the rest and that class.
    Pattern withoutLastCharacter(RegexId regex, Span span) {
        std::vector<RegexId> before;
        RegexId last = regex;
        for (; regexes_[last].kind == Regex::Kind::Concatenation; last = regexes_[last].right)
            before.push_back(regexes_[last].left);
        reading_.budget.spend(before.size(), span);
        if (before.empty() || !negated_.contains(last)) return {regex};
        RegexId lexeme = before.front();
        for (auto next = before.begin() + 1; next != before.end(); ++next)
            lexeme = regexes_.concatenation(lexeme, *next);
        return {lexeme, last};
    }

    /// One pattern, unless the definition is a choice that gives back: then each alternative has its own say.
    std::vector<Pattern> patternsOf(const Definition& definition) {
        std::vector<Pattern> patterns;
        RegexId rest = *definition.regex;
        for (; regexes_[rest].kind == Regex::Kind::Choice; rest = regexes_[rest].left) {
            reading_.budget.spend(1, definition.span);
            patterns.push_back(withoutLastCharacter(regexes_[rest].right, definition.span));
            if (!patterns.front().context) return {{*definition.regex}};
        }
        patterns.push_back(withoutLastCharacter(rest, definition.span));
        std::ranges::reverse(patterns);
        return patterns;
    }

    void publish(const Definition& definition) {
        if (definition.used) return;
        Spec& spec = reading_.spec;
        const std::vector<Pattern> patterns = patternsOf(definition);
        const auto literal = patterns.size() == 1 ? reading_.literalOf(patterns.front().lexeme) : std::nullopt;
        const TokenId token = addToken(definition.name, literal);
        for (const auto& [lexeme, context] : patterns) {
            Rule rule{definition.name, definition.span, token, lexeme};
            rule.skip = definition.skipped;
            if (context) rule.context = TrailingContext{.pattern = *context, .orEndOfInput = true};
            spec.rules.add(std::move(rule));
        }
    }

    Reading& reading_;
    RegexPool& regexes_;
    Cursor cursor_;
    LiteralReader literals_;
    IndexVector<DefinitionId, Definition> definitions_;
    std::map<std::string, DefinitionId> named_;
    std::vector<Word> skipped_;
    std::vector<Word> reserved_;
    std::set<std::string> published_; ///< the reserved words that have their token
    std::set<RegexId> negated_;       ///< the leaves that were written [^...]
};

} // namespace

void readDefinitions(Reading& reading) {
    DefinitionsReader(reading).run();
}

} // namespace cibolo::lexgen
