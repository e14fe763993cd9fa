// A JSON value, with nlohmann/json kept out of sight.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include <concepts>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace cibolo::view {

class Data {
public:
    /// null
    Data();
    Data(bool value);
    Data(std::int64_t value);
    template <std::integral Integer>
    Data(Integer value) : Data(static_cast<std::int64_t>(value)) {}
    Data(std::string_view text);
    Data(const std::string& text) : Data(std::string_view(text)) {}
    Data(const char* text) : Data(std::string_view(text)) {}
    Data(Data&& other) noexcept;
    Data& operator=(Data&& other) noexcept;
    ~Data();

    static Data parse(std::string_view json);
    static Data object();
    static Data array();

    template <class... Values>
    static Data tuple(Values&&... values) {
        Data result = array();
        (result.add(Data(std::forward<Values>(values))), ...);
        return result;
    }

    /// An array of `convert` applied to each of `items`.
    template <class Items, class Convert>
    static Data array(const Items& items, Convert convert) {
        Data result = array();
        for (const auto& item : items) result.add(convert(item));
        return result;
    }

    template <class Items>
    static Data array(const Items& items) {
        return array(items, [](const auto& item) { return Data(item); });
    }

    /// Appends to an array.
    void add(Data value);
    /// Appends to an object, which keeps its keys in order. The key must be new.
    Data& set(std::string_view key, Data value) &;
    Data&& set(std::string_view key, Data value) && { return std::move(set(key, std::move(value))); }
    /// Appends those members of another object whose keys are new.
    void merge(Data other);
    /// Moves a member out of an object.
    Data take(const std::string& key);

    /// On one line. A byte that is not UTF-8 becomes U+FFFD.
    std::string compact() const;
    /// An object, with a line for each row of each of its members.
    std::string laidOut() const;

private:
    std::unique_ptr<nlohmann::ordered_json> json_;
};

} // namespace cibolo::view
