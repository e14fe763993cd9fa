#include "parsegen/read/Repetitions.hpp"

#include "support/text/Strings.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {
namespace {

constexpr std::size_t longestHelperName = 80;

} // namespace

std::pair<NameId, bool> Repetitions::helper(const Key& key, std::string name, Shape shape, Span span) {
    if (const auto known = helpers_.find(key); known != helpers_.end()) return {known->second.first, false};
    static const std::map<Shape, std::string> words{
        {Shape::List, "list"}, {Shape::OptionalList, "list"}, {Shape::Option, "option"}, {Shape::Group, "group"}};
    if (name.size() > longestHelperName) name = fmt::format("({} {})", words.at(shape), helpers_.size() + 1);
    const NameId id = builder_.addHelper({name, name, span});
    helpers_.emplace(key, std::pair(id, shape));
    return {id, true};
}

void Repetitions::addRule(NameId left, Sequence right, Span span) {
    builder_.addRule({.left = left, .right = std::move(right), .span = span});
}

NameId Repetitions::repeat(NameId element, const std::string& sign, Span span) {
    const Shape shape = sign == "?" ? Shape::Option : Shape::List;
    const auto [id, isNew] = helper({sign, {{element}}}, builder_.spelling(element) + sign, shape, span);
    if (!isNew) return id;
    addRule(id, sign == "+" ? Sequence{element} : Sequence{}, span);
    addRule(id, sign == "?" ? Sequence{element} : Sequence{id, element}, span);
    return id;
}

NameId Repetitions::separate(NameId element, const std::string& sign, NameId separator, Span span) {
    const auto named = [&](const std::string& how, Shape shape) {
        const std::string name =
            fmt::format("({} {} {})", builder_.spelling(element), how, builder_.spelling(separator));
        return helper({how, {{element, separator}}}, name, shape, span);
    };
    const auto [some, someIsNew] = named("++", Shape::List);
    if (someIsNew) {
        addRule(some, {element}, span);
        addRule(some, {some, separator, element}, span);
    }
    if (sign == "++") return some;
    const auto [any, anyIsNew] = named("**", Shape::OptionalList);
    if (anyIsNew) {
        addRule(any, {}, span);
        addRule(any, {some}, span);
    }
    return any;
}

NameId Repetitions::group(const std::vector<Sequence>& alternatives, Span span) {
    if (alternatives.size() == 1 && alternatives[0].size() == 1) return alternatives[0][0];
    std::vector<std::string> texts;
    for (const Sequence& alternative : alternatives) {
        std::vector<std::string> words;
        for (const NameId symbol : alternative) words.push_back(builder_.spelling(symbol).substr(0, longestHelperName));
        texts.push_back(join(words, " "));
    }
    const auto [id, isNew] = helper({"()", alternatives}, '(' + join(texts, " | ") + ')', Shape::Group, span);
    if (isNew)
        for (const Sequence& alternative : alternatives) addRule(id, alternative, span);
    return id;
}

HelperShapes Repetitions::shapes() const {
    HelperShapes all;
    for (const auto& [key, made] : helpers_) all.emplace(builder_.symbol(made.first).nonterminal(), made.second);
    return all;
}

} // namespace cibolo::parsegen
