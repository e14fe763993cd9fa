// What the structs of a generated Ast.hpp are made of.
#pragma once

#include "Lexeme.hpp"
#include "SourceSpan.hpp"
#include "detail/AstBox.hpp"

#include <optional>
#include <tuple>
#include <type_traits>
#include <vector>

namespace cibolo {

/// A token that owns its text.
struct AstToken {
    std::string text;
    SourceSpan span;
    TerminalNumber terminal = 0; ///< a constant of TokenConstants
    bool invented = false;       ///< inserted by a repair
};

namespace detail {

template <class Label, class... Labels>
inline constexpr bool isOneOf = (std::is_same_v<Label, Labels> || ...);

template <class Label, class... Labels>
constexpr std::size_t placeAmong() {
    constexpr bool isSame[] = {std::is_same_v<Label, Labels>...};
    std::size_t place = 0;
    while (!isSame[place]) ++place;
    return place;
}

/// One function object that has all these overloads.
template <class... Cases>
struct AllCases : Cases... {
    using Cases::operator()...;
};

/// Only for its errors, which name the struct.
template <class Visitor, class Label>
constexpr bool hasCaseFor() {
    static_assert(std::is_invocable_v<Visitor&, Label&>, "visit has no case for this struct (see Label above)");
    return std::is_invocable_v<Visitor&, Label&>;
}

} // namespace detail

/// A node that is one of these structs, as with std::variant. It is on the heap, and copies share it.
template <class... Labels>
class AstNode {
public:
    /// Only from a temporary, so that a visitor's case for whole nodes cannot silently stand in for a missing one.
    template <class Label, class = std::enable_if_t<detail::isOneOf<Label, Labels...>>>
    AstNode(Label&& node) // NOLINT(bugprone-forwarding-reference-overload)
        : box_(new detail::AstBoxOf<Label>(std::forward<Label>(node))), place_(detail::placeAmong<Label, Labels...>()) {
    }

    /// Every Term is an Expr.
    template <class... Fewer, class = std::enable_if_t<(detail::isOneOf<Fewer, Labels...> && ...)>>
    AstNode(AstNode<Fewer...> node) : box_(std::exchange(node.box_, nullptr)) {
        constexpr std::size_t places[] = {detail::placeAmong<Fewer, Labels...>()...};
        place_ = places[node.place_];
    }

    AstNode(const AstNode& other) : box_(other.box_), place_(other.place_) {
        if (box_) box_->addOwner();
    }
    AstNode(AstNode&& other) noexcept : box_(std::exchange(other.box_, nullptr)), place_(other.place_) {}
    AstNode& operator=(AstNode other) noexcept {
        std::swap(box_, other.box_);
        std::swap(place_, other.place_);
        return *this;
    }
    ~AstNode() {
        if (box_) box_->removeOwner();
    }

    /// Calls the case that takes this node's struct. The cases are lambdas, or one object with an operator() for each.
    /// It does not compile if a struct has no case.
    template <class... Cases>
    decltype(auto) visit(Cases&&... cases) const {
        return visitAs<const Labels...>(std::forward<Cases>(cases)...);
    }
    template <class... Cases>
    decltype(auto) visit(Cases&&... cases) {
        return visitAs<Labels...>(std::forward<Cases>(cases)...);
    }

    /// Null if the node is another struct.
    template <class Label>
    const Label* as() const {
        static_assert(detail::isOneOf<Label, Labels...>, "this node is never that struct");
        return place_ == detail::placeAmong<Label, Labels...>() ? &content<Label>(*box_) : nullptr;
    }
    template <class Label>
    Label* as() {
        return const_cast<Label*>(std::as_const(*this).template as<Label>());
    }

    /// Where there is only one struct.
    auto operator->() const { return as<Labels...>(); }
    auto operator->() { return as<Labels...>(); }

    const SourceSpan& span() const {
        return visit([](const auto& node) -> const SourceSpan& { return node.span; });
    }

    friend void describe(detail::AstPrinter& printer, const AstNode& node) { printer.part(*node.box_); }

private:
    template <class...>
    friend class AstNode;

    template <class Label>
    static Label& content(detail::AstBox& box) {
        return static_cast<detail::AstBoxOf<std::remove_const_t<Label>>&>(box).node;
    }

    template <class Result, class Label, class Visitor>
    static Result call(Visitor& visitor, detail::AstBox& box) {
        return visitor(content<Label>(box));
    }

    template <class... Seen, class... Cases, class = std::enable_if_t<(sizeof...(Cases) > 1)>>
    decltype(auto) visitAs(Cases... cases) const {
        return visitAs<Seen...>(detail::AllCases<Cases...>{std::move(cases)...});
    }

    /// A jump through a table. Where the cases give different types, the result is their common type.
    template <class... Seen, class Visitor>
    decltype(auto) visitAs(Visitor&& visitor) const {
        if constexpr ((detail::hasCaseFor<Visitor, Seen>() && ...)) {
            using Results = std::tuple<std::invoke_result_t<Visitor&, Seen&>...>;
            using First = std::tuple_element_t<0, Results>;
            constexpr bool agree = (std::is_same_v<First, std::invoke_result_t<Visitor&, Seen&>> && ...);
            using Result =
                typename std::conditional_t<agree, std::enable_if<true, First>,
                                            std::common_type<std::invoke_result_t<Visitor&, Seen&>...>>::type;
            static constexpr Result (*calls[])(Visitor&, detail::AstBox&) = {call<Result, Seen, Visitor>...};
            return calls[place_](visitor, *box_);
        }
    }

    detail::AstBox* box_; ///< null once it has been moved from
    std::size_t place_;   ///< of its struct among Labels
};

} // namespace cibolo
