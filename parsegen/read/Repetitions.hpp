// Plain rules for * + ? ( ) and separated lists.
#pragma once

#include "parsegen/read/GrammarBuilder.hpp"

#include <map>
#include <string>
#include <vector>

namespace cibolo::parsegen {

/// What a helper nonterminal's value is made as.
enum class Shape { List, OptionalList, Option, Group };

using HelperShapes = std::map<NonterminalId, Shape>;

/// Equal expressions share one helper, so that using `X*` twice makes no conflict of its own. Lists recurse on the
/// left, which keeps the parser's stack short.
class Repetitions {
public:
    using Sequence = std::vector<NameId>;

    explicit Repetitions(GrammarBuilder& builder) : builder_(builder) {}

    /// For `*`, `+` and `?`.
    NameId repeat(NameId element, const std::string& sign, Span span);
    /// For `**` and `++`.
    NameId separate(NameId element, const std::string& sign, NameId separator, Span span);
    NameId group(const std::vector<Sequence>& alternatives, Span span);

    /// Once the builder has finished. A helper is numbered after those inside it.
    HelperShapes shapes() const;

private:
    using Key = std::pair<std::string, std::vector<Sequence>>;

    /// Gives the helper, and whether it is new and so needs its rules.
    std::pair<NameId, bool> helper(const Key& key, std::string name, Shape shape, Span span);
    void addRule(NameId left, Sequence right, Span span);

    GrammarBuilder& builder_;
    std::map<Key, std::pair<NameId, Shape>> helpers_;
};

} // namespace cibolo::parsegen
