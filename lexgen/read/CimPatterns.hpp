// The right-hand sides of cim: classes and patterns, with the names that they may use.
#pragma once

#include "lexgen/read/CimLexer.hpp"
#include "lexgen/read/PatternParser.hpp"
#include "support/text/TokenStream.hpp"

#include <map>
#include <optional>
#include <string>

namespace cibolo::lexgen {

struct CimDefinition {
    enum class Kind { Class, Fragment, Token };

    Kind kind = Kind::Class;
    Span span;
    std::optional<RegexId> regex;  ///< none if the definition has an error
    bool dependsOnContext = false; ///< it has an anchor or trailing context
    bool used = false;
    bool isDeclared = false; ///< by `token` or `layout`, with no pattern
};

using CimNames = std::map<std::string, CimDefinition>;

/// Reports a name that is already defined, under the manual's `code` for that.
bool checkNameIsNew(const CimToken& name, const CimNames& names, const char* code, Reading& reading);

class CimPatterns {
public:
    CimPatterns(TokenStream<CimToken>& tokens, CimNames& names, Reading& reading)
        : tokens_(tokens), names_(names), reading_(reading) {}

    /// Whether what comes next is no longer part of the current statement, whose `;` may be missing.
    bool atStatementStart() const;

    /// Classes joined by `|` and `-`. Reports a fault and gives none, if there is one.
    std::optional<CharSet> readClass();
    /// Up to the `;` or arrow. Reports the faults and gives none, if there are any.
    std::optional<Pattern> readPattern(const PatternHead& head);

private:
    std::optional<CharSet> readClassOperand();
    std::optional<PatternToken> readPatternToken();
    std::optional<PatternToken> readCount();
    PatternToken readCaptureName();
    PatternToken readOperandOrDifference();
    RegexId readOperand();
    RegexId resolve(const CimToken& name);
    std::optional<CharSet> membersOf(RegexId regex) const;
    /// Stands in for an operand that has an error, so that the rest of the pattern is still checked.
    RegexId faultyOperand();

    TokenStream<CimToken>& tokens_;
    CimNames& names_;
    Reading& reading_;
    std::string ruleName_;
    bool faulty_ = false;
};

} // namespace cibolo::lexgen
