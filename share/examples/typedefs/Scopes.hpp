// The names that are in scope, and what each stands for.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

enum class Meaning { Type, Variable };

class Scopes {
public:
    void enter() { scopes_.emplace_back(); }
    void leave() { scopes_.pop_back(); }

    /// Gives false if the innermost scope has the name already.
    bool declare(std::string_view name, Meaning meaning) { return scopes_.back().emplace(name, meaning).second; }

    bool isType(std::string_view name) const {
        for (auto scope = scopes_.rbegin(); scope != scopes_.rend(); ++scope)
            if (const auto found = scope->find(name); found != scope->end()) return found->second == Meaning::Type;
        return false;
    }

private:
    std::vector<std::map<std::string, Meaning, std::less<>>> scopes_{1};
};
