// Regular expressions for tests, with a trivial matcher that shares nothing with lexgen.
#pragma once

#include "tests/harness/Dice.hpp"

#include <cstdint>
#include <cstdlib>
#include <string>
#include <vector>

namespace cibolo::testing {

/// One character out of some, or out of all the others.
struct Atom {
    std::string cim;
    std::string flex;
    std::u32string members;
    bool negated = false;
};

struct Expression {
    enum class Kind { Atom, Empty, Sequence, Choice, Repeat };
    static constexpr unsigned unbounded = 99;

    Kind kind = Kind::Empty;
    Atom atom;
    std::vector<Expression> parts;
    unsigned least = 0;
    unsigned most = 0;
};

/// Bit i stands for the place before character i.
using Places = std::uint64_t;

/// Where a match can end, given where it can start.
inline Places ends(const Expression& expression, const std::u32string& text, Places starts) {
    const std::vector<Expression>& parts = expression.parts;
    Places result = 0;
    switch (expression.kind) {
    case Expression::Kind::Empty: return starts;
    case Expression::Kind::Sequence: return ends(parts[1], text, ends(parts[0], text, starts));
    case Expression::Kind::Choice: return ends(parts[0], text, starts) | ends(parts[1], text, starts);
    case Expression::Kind::Atom:
        for (std::size_t place = 0; place < text.size(); ++place)
            if ((starts >> place & 1U) != 0 &&
                (expression.atom.members.find(text[place]) == std::u32string::npos) == expression.atom.negated)
                result |= Places{2} << place;
        return result;
    case Expression::Kind::Repeat:
        for (unsigned count = 0; count <= expression.most && (starts & ~result) != 0; ++count) {
            if (count >= expression.least) result |= starts;
            starts = ends(parts[0], text, starts);
        }
    }
    return result;
}

inline bool matchesEmpty(const Expression& expression) {
    return ends(expression, U"", 1) != 0;
}

enum class Spelling { Cim, Flex };

inline std::string written(const Expression& expression, Spelling spelling = Spelling::Cim) {
    const auto part = [&](std::size_t index) { return written(expression.parts[index], spelling); };
    const bool isCim = spelling == Spelling::Cim;
    switch (expression.kind) {
    case Expression::Kind::Atom: return isCim ? expression.atom.cim : expression.atom.flex;
    case Expression::Kind::Empty: return "\"\"";
    case Expression::Kind::Sequence: return '(' + part(0) + (isCim ? " " : "") + part(1) + ')';
    case Expression::Kind::Choice: return '(' + part(0) + '|' + part(1) + ')';
    case Expression::Kind::Repeat: break;
    }
    const bool isUnbounded = expression.most == Expression::unbounded;
    if (expression.least == 1 && isUnbounded && isCim) return '{' + part(0) + '}';
    if (expression.least == 0 && (isUnbounded || expression.most == 1))
        return '(' + part(0) + (isUnbounded ? ")*" : ")?");
    return '(' + part(0) + "){" + std::to_string(expression.least) + ',' +
           (isUnbounded ? "" : std::to_string(expression.most)) + '}';
}

inline Expression repeated(const Expression& operand, unsigned least, unsigned most) {
    return {Expression::Kind::Repeat, {}, {operand}, least, most};
}

inline Expression randomExpression(Dice& dice, const std::vector<Atom>& atoms, unsigned depth) {
    const unsigned shape = depth == 0 ? 0 : dice.below(7);
    if (shape < 2) return {Expression::Kind::Atom, dice.among(atoms)};
    Expression first = randomExpression(dice, atoms, depth - 1);
    if (shape < 5)
        return {shape < 4 ? Expression::Kind::Sequence : Expression::Kind::Choice,
                {},
                {first, randomExpression(dice, atoms, depth - 1)}};
    const unsigned least = dice.below(3);
    return repeated(first, least, dice.oneIn(2) ? Expression::unbounded : least + 1 + dice.below(2));
}

inline std::u32string randomCharacters(Dice& dice, const std::u32string& characters, std::size_t length) {
    std::u32string result;
    while (result.size() < length) result += dice.among(characters);
    return result;
}

/// The usual number of random cases, times $CIBOLO_EFFORT.
inline unsigned scaledCases(unsigned usual) {
    const char* effort = std::getenv("CIBOLO_EFFORT");
    return effort ? usual * static_cast<unsigned>(std::stoul(effort)) : usual;
}

} // namespace cibolo::testing
