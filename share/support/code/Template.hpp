// Fills in the skeletons of generated code. A skeleton is plain text with these additions:
//
//     @{name}            a value; alone on its line, each of its lines takes that line's indent, and none is left if
//     empty
//     @if a and not b    on a line of its own, as are @elif, @else and @end; `and` binds tighter than `or`
//     @include path      another skeleton, named from share/skeletons
//     @# text            a comment for the reader of the skeleton
//
// Values are never searched for any of these, so users' text stays text.
#pragma once

#include <concepts>
#include <functional>
#include <map>
#include <string>
#include <string_view>

namespace cibolo {

class TemplateValues {
public:
    /// As a condition, a text holds unless it is empty.
    TemplateValues& set(const std::string& name, std::string text);
    TemplateValues& set(const std::string& name, std::integral auto number) {
        return set(name, std::to_string(number));
    }
    /// For users' code, which must keep its columns, continued lines and raw strings: it is never indented.
    TemplateValues& setVerbatim(const std::string& name, std::string text);
    TemplateValues& setFlag(const std::string& name, bool holds);

    struct Value {
        std::string text;
        bool verbatim = false;
    };
    /// Throws std::logic_error for a name that was never set: a fault in the skeleton or its emitter.
    const Value& get(std::string_view name) const;
    std::size_t totalSize() const;

private:
    std::map<std::string, Value, std::less<>> values_;
};

std::string expandTemplate(std::string_view text, const TemplateValues& values);

/// Expands share/skeletons/PATH.
std::string expandSkeleton(std::string_view path, const TemplateValues& values);

} // namespace cibolo
