#include "parsegen/yacc/read/Sections.hpp"

#include "parsegen/yacc/read/Declarations.hpp"
#include "parsegen/yacc/read/Warnings.hpp"

#include <fmt/core.h>

#include <utility>

namespace cibolo::parsegen::yacc {
namespace {

class SectionReader {
public:
    SectionReader(Words& words, Draft& draft) : words_(words), draft_(draft), declarations_(words, draft) {}

    void run() {
        readDeclarations();
        inRules_ = true;
        readRules();
        if (const Word* epilogue = words_.take(Word::Kind::Epilogue))
            draft_.blocks.epilogue = draft_.code(epilogue->span);
    }

private:
    /// An alternative while it is read. Its last action becomes a mid-rule symbol once something follows it.
    struct OpenRule {
        DraftRule rule;
        const Word* actionType = nullptr;
        std::string actionLabel;
        std::optional<Span> empty;
    };

    bool atEndOfRules() const { return words_.at(Word::Kind::End) || words_.at(Word::Kind::Epilogue); }

    bool atDirectiveOfRule() const {
        const std::string& name = words_.peek().text;
        return words_.at(Word::Kind::Directive) &&
               (name == "%prec" || name == "%empty" || name == "%dprec" || name == "%merge" || name == "%?" ||
                (inRules_ && name.starts_with("%expect")));
    }

    void skipToNextPart() {
        while (!atEndOfRules() && !words_.at(Word::Kind::Separator) && !words_.at(Word::Kind::Prologue) &&
               !words_.atRule() && (!words_.at(Word::Kind::Directive) || atDirectiveOfRule()))
            words_.take();
    }

    void readDeclarations() {
        while (!words_.take(Word::Kind::Separator)) {
            if (words_.take(Word::Kind::Semicolon)) continue;
            if (const Word* prologue = words_.take(Word::Kind::Prologue)) {
                auto& place = draft_.usage.unionDirective ? draft_.blocks.afterUnion : draft_.blocks.beforeUnion;
                place.push_back(draft_.code(prologue->span));
            } else if (words_.at(Word::Kind::Directive)) {
                if (!declarations_.read()) skipToNextPart();
            } else if (words_.atRule() || atEndOfRules()) {
                if (words_.atRule() || !words_.cutShort()) words_.expected("'%%' before the rules");
                return;
            } else {
                words_.expected("a declaration").fix(words_.at(Word::Kind::Name) ? "put C code between %{ and %}" : "");
                skipToNextPart();
            }
        }
    }

    void readRules() {
        while (!atEndOfRules()) {
            if (words_.take(Word::Kind::Semicolon)) continue;
            // Only where the first %% was missed, and reported.
            if (words_.at(Word::Kind::Separator)) return;
            if (words_.atRule()) {
                readGroup();
            } else if (words_.at(Word::Kind::Directive)) {
                if (!declarations_.read()) skipToNextPart();
            } else {
                refuseAmongRules();
            }
        }
    }

    void refuseAmongRules() {
        if (const Word* name = words_.take(Word::Kind::Name)) {
            words_.expected(fmt::format("':' after {}", name->text));
        } else {
            words_.expected("a rule").fix(words_.at(Word::Kind::Prologue) ? "move it above the first %%" : "");
            words_.take();
        }
        skipToNextPart();
    }

    DraftItem readItem() {
        const Word& word = words_.take();
        const Word* label = words_.take(Word::Kind::Label);
        return {draft_.symbols.mention(word), word.span, label ? label->text : ""};
    }

    void readGroup() {
        const DraftItem left = readItem();
        draft_.symbols.setClass(left.symbol, DraftSymbol::Class::Nonterminal, left.span);
        draft_.symbols.define(left.symbol, left.span);
        do {
            readAlternative(left, words_.take().span);
            while (words_.at(Word::Kind::Semicolon)) words_.take();
        } while (words_.at(Word::Kind::Bar));
    }

    /// `opening` is the colon or bar, which stands for an alternative that has no words.
    void readAlternative(const DraftItem& left, Span opening) {
        OpenRule open{{left, {}, opening}};
        for (bool first = true;; first = false) {
            const Span word = words_.peek().span;
            const std::size_t length = open.rule.right.size();
            if (!readPart(open)) break;
            if (first) open.rule.span = word;
            if (open.rule.right.size() > length) open.rule.span.end = open.rule.right.back().span.end;
        }
        if (open.actionType)
            draft_.diagnostics.warning(otherWarning, open.actionType->span, "only a mid-rule action can have a type");
        if (open.empty && !open.rule.right.empty())
            draft_.diagnostics.error(open.empty, "%empty stands in a rule that is not empty");
        if (!open.empty && open.rule.right.empty())
            draft_.diagnostics.warning(emptyRuleWarning, open.rule.span, "empty rule without %empty");
        draft_.rules.push_back(std::move(open.rule));
    }

    bool readPart(OpenRule& open) {
        if (words_.atSymbol()) {
            closeMidRule(open);
            open.rule.right.push_back(readItem());
            draft_.symbols[open.rule.right.back().symbol].used = true;
        } else if (words_.peek(words_.at(Word::Kind::Tag) ? 1 : 0).kind == Word::Kind::Braces) {
            closeMidRule(open);
            open.actionType = words_.take(Word::Kind::Tag);
            open.rule.action = words_.take().span;
            const Word* label = words_.take(Word::Kind::Label);
            open.actionLabel = label ? label->text : "";
        } else if (atDirectiveOfRule()) {
            readRuleDirective(open, words_.take());
        } else {
            return false;
        }
        return true;
    }

    void closeMidRule(OpenRule& open) {
        if (!open.rule.action) return;
        const DraftId symbol = draft_.symbols.addMidRule(*open.rule.action);
        if (open.actionType) {
            draft_.symbols.setType(symbol, {open.actionType->text, open.actionType->span});
            draft_.usage.tags = true;
        }
        open.rule.right.push_back({symbol, *open.rule.action, open.actionLabel, std::exchange(open.rule.expected, {}),
                                   std::exchange(open.rule.glr.isPredicate, false)});
        open.rule.action.reset();
        open.actionType = nullptr;
    }

    void readRuleDirective(OpenRule& open, const Word& directive) {
        if (directive.text == "%empty") {
            draft_.diagnostics.warning(posixWarning, directive.span, "POSIX yacc does not have %empty");
            if (open.empty) draft_.diagnostics.error(directive.span, "a rule can have only one %empty");
            open.empty = directive.span;
        } else if (directive.text == "%dprec" && words_.at(Word::Kind::Number)) {
            if (open.rule.glr.rank != 0) draft_.diagnostics.error(directive.span, "a rule can have only one %dprec");
            const Word& rank = words_.take();
            open.rule.glr.rank = std::stoll(rank.text);
            if (open.rule.glr.rank == 0) draft_.diagnostics.error(rank.span, "%dprec takes a number above 0");
        } else if (directive.text.starts_with("%expect") && words_.at(Word::Kind::Number)) {
            const Word& number = words_.take();
            open.rule.expected.countFor(directive.text) = std::stoull(number.text);
            open.rule.expected.span = {directive.span.begin, number.span.end};
        } else if (directive.text == "%prec") {
            readRulePrecedence(open.rule, directive);
        } else if (directive.text == "%?") {
            readPredicate(open, directive);
        } else if (directive.text == "%merge" && words_.at(Word::Kind::Tag)) {
            if (!open.rule.glr.merger.empty())
                draft_.diagnostics.error(directive.span, "a rule can have only one %merge");
            open.rule.glr.merger = words_.take().text;
        } else {
            words_.expected((directive.text == "%merge" ? "<function> after " : "a number after ") + directive.text);
        }
    }

    void readPredicate(OpenRule& open, const Word& directive) {
        if (!words_.at(Word::Kind::Braces)) {
            words_.expected("a condition in braces after %?");
            return;
        }
        closeMidRule(open);
        open.rule.action = words_.take().span;
        open.rule.glr.isPredicate = true;
        open.actionLabel.clear();
        draft_.predicates.push_back(directive.span);
    }

    void readRulePrecedence(DraftRule& rule, const Word& directive) {
        if (!words_.atSymbol()) {
            words_.expected("a token after %prec");
            return;
        }
        if (rule.precedence) draft_.diagnostics.error(directive.span, "a rule can have only one %prec");
        rule.precedence = readItem();
        draft_.symbols.setClass(rule.precedence->symbol, DraftSymbol::Class::Token, rule.precedence->span);
    }

    Words& words_;
    Draft& draft_;
    DeclarationReader declarations_;
    bool inRules_ = false;
};

} // namespace

bool readSections(Draft& draft) {
    Words words(draft.source, draft.diagnostics);
    SectionReader(words, draft).run();
    if (draft.rules.empty() && !draft.diagnostics.hasErrors()) words.expected("a rule");
    return !draft.rules.empty() && !words.cutShort();
}

} // namespace cibolo::parsegen::yacc
