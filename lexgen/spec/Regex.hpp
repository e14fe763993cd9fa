// Regular expressions over characters.
#pragma once

#include "lexgen/spec/CharSet.hpp"
#include "support/Index.hpp"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>

namespace cibolo::lexgen {

using RegexId = Index<struct RegexTag>;
using SymbolId = Index<struct SymbolTag>;
/// The name of a capture. Captures with one name share it, even in different rules.
using CaptureId = Index<struct CaptureTag>;

/// What a leaf stands for: one character out of a set. Leaves that are written alike share a symbol.
struct Symbol {
    CharSet characters;
    std::string name; ///< a class's name, or the course's spelling; empty to show the characters
};

/// How many times something is repeated.
struct Count {
    std::uint32_t least = 0;
    std::optional<std::uint32_t> most; ///< none: no bound; never below `least`
};

struct Regex {
    enum class Kind { Empty, Leaf, Concatenation, Choice, Star, Plus, Optional, Repetition, Group };

    Kind kind = Kind::Empty;
    RegexId left; ///< also the only operand
    RegexId right;
    SymbolId symbol;                  ///< of a leaf
    Count count;                      ///< of a repetition
    std::optional<CaptureId> capture; ///< of a group that has a name
    bool nullable = true;
    std::uint64_t expandedSize = 1; ///< nodes once sharing and counts are written out; it saturates
};

/// All the expressions of one specification. Operands come before their operators, so a loop over ids() works
/// bottom-up with no recursion. An expression may be used any number of times at no cost: nothing is written out
/// until its size has been checked against the limit.
class RegexPool {
public:
    RegexId empty();
    RegexId leaf(CharSet characters, std::string name = {});
    RegexId concatenation(RegexId left, RegexId right);
    RegexId choice(RegexId left, RegexId right);
    RegexId star(RegexId operand);
    RegexId plus(RegexId operand);
    RegexId optional(RegexId operand);
    RegexId repetition(RegexId operand, Count count);
    /// Parentheses. They matter only to a course's tree, which joins the rules' outermost alternatives.
    RegexId group(RegexId operand);
    /// A group whose text a replacement can use. It makes no difference to what is matched.
    RegexId capture(RegexId operand, CaptureId name);
    CaptureId captureNamed(const std::string& name);

    const Regex& operator[](RegexId id) const { return nodes_[id]; }
    IndexRange<RegexId> ids() const { return nodes_.ids(); }
    std::size_t size() const { return nodes_.size(); }
    const IndexVector<SymbolId, Symbol>& symbols() const { return symbols_; }
    const std::string& nameOf(CaptureId capture) const { return captureNames_[capture]; }

private:
    RegexId unary(Regex::Kind kind, RegexId operand, bool nullable);

    IndexVector<RegexId, Regex> nodes_;
    IndexVector<SymbolId, Symbol> symbols_;
    std::map<std::pair<std::string, CharSet>, RegexId> leaves_;
    IndexVector<CaptureId, std::string> captureNames_;
    std::map<std::string, CaptureId> captures_;
};

} // namespace cibolo::lexgen
