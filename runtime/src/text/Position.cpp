#include "cibolo/SourceSpan.hpp"

#include <ostream>

std::ostream& cibolo::operator<<(std::ostream& out, const Position& position) {
    return out << position.line << ':' << position.column;
}

std::ostream& cibolo::operator<<(std::ostream& out, const SourceSpan& span) {
    if (!span.file.text().empty()) out << span.file.text() << ':';
    return out << span.begin;
}
