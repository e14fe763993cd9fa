// What follows the arrow of a cim rule, and the modes that it refers to.
#pragma once

#include "lexgen/read/CimLexer.hpp"
#include "support/text/TokenStream.hpp"

#include <map>
#include <string>
#include <utility>
#include <vector>

namespace cibolo::lexgen {

/// The functions that read stop before the `;`. They report a fault and give false, if there is one.
class CimActions {
public:
    CimActions(TokenStream<CimToken>& tokens, Reading& reading) : tokens_(tokens), reading_(reading) {}

    /// `mode a, b`
    bool readModes();
    /// The modes of the rules that come next.
    const std::vector<ModeId>& modes() const { return modes_; }

    /// What the actions leave for the caller to look up.
    struct Names {
        const CimToken* kind = nullptr; ///< in `as`
    };

    /// `-> skip, push(a)`, for the rule that is next to be added to the Spec. An `end` rule has no pattern.
    std::optional<Names> read(Rule& rule, std::optional<RegexId> pattern);
    /// Once all modes are known.
    void resolvePushes();

private:
    bool readAction(Rule& rule, std::optional<RegexId> pattern, Names& names);
    /// `(argument)`; null after a fault.
    const CimToken* readArgument(CimToken::Kind kind, const char* what, const char* example);
    bool readPush();
    bool readError(Rule& rule);

    TokenStream<CimToken>& tokens_;
    Reading& reading_;
    std::map<std::string, ModeId> modeNamed_{{"initial", initialMode}};
    std::vector<ModeId> modes_{initialMode};
    std::vector<std::pair<RuleId, const CimToken*>> pushes_;
};

} // namespace cibolo::lexgen
