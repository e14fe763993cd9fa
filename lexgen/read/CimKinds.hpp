// The kinds of token in a cim file: those of its rules, those that it declares, and which rule gives which.
#pragma once

#include "lexgen/read/CimPatterns.hpp"

#include <set>

namespace cibolo::lexgen {

/// The functions that read stop before the `;`. They report a fault and give false, if there is one.
class CimKinds {
public:
    CimKinds(TokenStream<CimToken>& tokens, CimNames& names, Reading& reading)
        : tokens_(tokens), names_(names), reading_(reading), spec_(reading.spec) {}

    /// `token A, B`
    bool readTokens();
    /// `layout A, B, C ignoring D E, F G`
    bool readLayout();

    /// `kind` is the name in the rule's `as`, or null. A rule that names another token makes none of its own.
    void addRule(Rule rule, const CimToken* kind, std::optional<std::string> literal);
    void addEndRule(Rule rule, const CimToken* kind);

    /// Once all tokens are known.
    void resolve();

private:
    TokenId add(TokenKind kind);
    std::optional<std::vector<TokenId>> readDeclarations();
    bool readBrackets();
    std::optional<TokenId> find(const CimToken& name);
    void giveKind(Rule& rule, const CimToken& name);
    void resolveBrackets();

    TokenStream<CimToken>& tokens_;
    CimNames& names_;
    Reading& reading_;
    Spec& spec_;
    std::map<std::string, TokenId> tokenNamed_;
    std::set<TokenId> skipped_; ///< by their own rules
    std::map<ModeId, Span> endRuleOf_;
    IndexVector<RuleId, const CimToken*> kindOfRule_;
    std::vector<const CimToken*> kindOfEndRule_;
    std::vector<std::pair<const CimToken*, const CimToken*>> brackets_;
    bool hadErrors_ = false; ///< if so, a rule may lack its token only because it was faulty
};

} // namespace cibolo::lexgen
