#include "support/view/Data.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace cibolo::view {
namespace {

using Json = nlohmann::ordered_json;

std::string oneLine(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// A line for each member, written by `writeMember`.
template <class Write>
std::string lineByLine(const Json& json, const std::string& indent, Write writeMember) {
    std::string text = json.is_object() ? "{" : "[";
    for (auto member = json.begin(); member != json.end(); ++member) {
        text.append(member == json.begin() ? "\n  " : ",\n  ").append(indent);
        if (json.is_object()) text.append(oneLine(member.key())).append(": ");
        text += writeMember(*member);
    }
    return text + '\n' + indent + (json.is_object() ? '}' : ']');
}

/// An array of objects gets a line for each; other arrays are short, or of little use to read.
std::string objectByObject(const Json& json) {
    const bool hasObjects = json.is_array() && !json.empty() && json.front().is_object();
    return hasObjects ? lineByLine(json, "    ", oneLine) : oneLine(json);
}

std::string rowByRow(const Json& json) {
    const bool hasRows =
        json.is_structured() && std::ranges::any_of(json, [](const Json& row) { return row.is_structured(); });
    return hasRows ? lineByLine(json, "  ", objectByObject) : oneLine(json);
}

} // namespace

Data::Data() : json_(std::make_unique<Json>()) {}
Data::Data(bool value) : json_(std::make_unique<Json>(value)) {}
Data::Data(std::int64_t value) : json_(std::make_unique<Json>(value)) {}
Data::Data(std::string_view text) : json_(std::make_unique<Json>(std::string(text))) {}
Data::Data(Data&& other) noexcept = default;
Data& Data::operator=(Data&& other) noexcept = default;
Data::~Data() = default;

Data Data::parse(std::string_view json) {
    Data data;
    *data.json_ = Json::parse(json);
    return data;
}

Data Data::object() {
    Data data;
    *data.json_ = Json::object();
    return data;
}

Data Data::array() {
    Data data;
    *data.json_ = Json::array();
    return data;
}

void Data::add(Data value) {
    json_->push_back(std::move(*value.json_));
}

Data& Data::set(std::string_view key, Data value) & {
    // operator[] would search the keys one by one. And as keys are const, the vector's own growth would copy every
    // value.
    auto& members = json_->get_ref<Json::object_t&>();
    if (members.size() == members.capacity()) {
        Json::object_t grown;
        grown.reserve(2 * members.size() + 4);
        for (auto& [name, member] : members) grown.emplace_back(name, std::move(member));
        members.swap(grown);
    }
    members.emplace_back(std::string(key), std::move(*value.json_));
    return *this;
}

void Data::merge(Data other) {
    for (const auto& member : other.json_->items())
        if (!json_->contains(member.key())) set(member.key(), other.take(member.key()));
}

Data Data::take(const std::string& key) {
    Data member;
    *member.json_ = std::move(json_->at(key));
    return member;
}

std::string Data::compact() const {
    return oneLine(*json_);
}

std::string Data::laidOut() const {
    return lineByLine(*json_, "", rowByRow) + '\n';
}

} // namespace cibolo::view
