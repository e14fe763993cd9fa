#include "cibolo/Position.hpp"

#include <ostream>

std::ostream& cibolo::operator<<(std::ostream& out, const Position& position) {
    return out << position.line << ':' << position.column;
}
