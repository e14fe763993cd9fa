// Every word that a view or the page says comes from catalogue/messages.txt, in each language.
#pragma once

#include "support/tool/CommonOptions.hpp"
#include "support/view/Text.hpp"

#include <map>
#include <string_view>
#include <vector>

namespace cibolo::view {

class Catalogue {
public:
    explicit Catalogue(Language language);

    /// The message with {0}, {1}... filled in. Throws std::logic_error for an unknown key or a missing argument.
    template <class... Values>
    Text operator()(std::string_view key, const Values&... values) const {
        return fill(key, {Text(values)...});
    }

    /// By key, not filled in.
    const std::map<std::string_view, std::string_view>& messages() const { return messages_; }

private:
    Text fill(std::string_view key, const std::vector<Text>& values) const;

    std::map<std::string_view, std::string_view> messages_;
};

} // namespace cibolo::view
