// Users' names as C++ identifiers.
#pragma once

#include <initializer_list>
#include <set>
#include <string>
#include <string_view>

namespace cibolo {

/// Whether C++ reserves the name, or a standard header may define it as a macro.
bool isReservedName(std::string_view name);

/// A reserved name gains a trailing `_`; letters of any script stay; punctuation is spelt out (`<=` is `LESS_EQUAL`).
std::string cppIdentifier(std::string_view name);

/// The default namespace for a specification: the stem of its path, clear of the C library's global names too.
std::string namespaceForPath(const std::string& path);

/// Gives the names of one C++ scope, no two alike.
class IdentifierScope {
public:
    IdentifierScope(std::initializer_list<std::string> taken = {}) : taken_(taken) {}

    /// cppIdentifier(name), with a number after it if that is taken.
    std::string declare(std::string_view name);

private:
    std::set<std::string> taken_;
};

} // namespace cibolo
