// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_BIND_MEMBERS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_BIND_MEMBERS_H

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// The members that a structured binding of `Struct` takes, as a tuple `pointers`.
template <class Struct>
struct Bound_members {};

template <std::size_t Index, class Struct, class = decltype(Bound_members<std::decay_t<Struct>>::pointers)>
auto&& bound_member(Struct&& object) {
  return std::forward<Struct>(object).*std::get<Index>(Bound_members<std::decay_t<Struct>>::pointers);
}

} // namespace CGAL::Blended_charts::internal

/// Makes a structured binding of the public struct `Scope::Name` take only the members whose pointers follow.
/// A struct that gains a member thus keeps the bindings of its users. It stands at global scope.
#define CGAL_BLENDED_CHARTS_BIND_MEMBERS(Scope, Name, ...)                                                   \
  template <>                                                                                                \
  struct CGAL::Blended_charts::internal::Bound_members<Scope::Name> {                                        \
    using Self = Scope::Name;                                                                                \
    static constexpr auto pointers = std::make_tuple(__VA_ARGS__);                                           \
  };                                                                                                         \
  namespace Scope {                                                                                          \
  template <std::size_t Index, class T, std::enable_if_t<std::is_same_v<std::decay_t<T>, Name>, int> = 0>    \
  auto&& get(T&& object) {                                                                                   \
    return internal::bound_member<Index>(std::forward<T>(object));                                           \
  }                                                                                                          \
  }                                                                                                          \
  template <>                                                                                                \
  struct std::tuple_size<Scope::Name>                                                                        \
      : std::tuple_size<decltype(CGAL::Blended_charts::internal::Bound_members<Scope::Name>::pointers)> {};  \
  template <std::size_t Index>                                                                               \
  struct std::tuple_element<Index, Scope::Name>                                                              \
      : std::remove_reference<decltype(Scope::get<Index>(std::declval<Scope::Name&>()))> {}

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_BIND_MEMBERS_H
