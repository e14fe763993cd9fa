// The definitions of a yacc file and its command line, once it is settled which of them are in force.
#pragma once

#include "parsegen/yacc/read/Settings.hpp"

#include <map>

namespace cibolo::parsegen::yacc {

/// Each variable is struck off when it is asked for, so those that remain are unknown.
class Variables {
public:
    /// Reports definitions of one variable that disagree.
    Variables(const std::vector<Definition>& definitions, Diagnostics& diagnostics);

    std::optional<Definition> take(const std::string& name);
    std::optional<std::string> text(const std::string& name);
    bool flag(const std::string& name) { return choice<bool>(name, {"false", "true"}).value_or(false); }

    /// The enumerator whose place in `values` is that of the variable's value. No value at all means "true".
    template <class Enum>
    std::optional<Enum> choice(const std::string& name, const std::vector<std::string>& values) {
        const std::optional<std::size_t> place = placeAmong(name, values);
        return place ? std::optional(static_cast<Enum>(*place)) : std::nullopt;
    }

    /// The definition in force, whether or not it has been asked for.
    const Definition* find(const std::string& name) const;

    void refuse(const std::string& name, const std::string& message);
    /// If both are defined, says that they do not go together.
    void refuseBoth(const std::string& one, const std::string& other);
    void refuseRemaining();

private:
    std::optional<std::size_t> placeAmong(const std::string& name, const std::vector<std::string>& values);
    Definition modernised(Definition definition);
    void add(const Definition& definition);

    Diagnostics& diagnostics_;
    std::map<std::string, Definition> inForce_;
    std::vector<std::string> known_; ///< those that have been asked for
};

} // namespace cibolo::parsegen::yacc
