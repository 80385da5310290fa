// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_NAMED_PARAMETERS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_NAMED_PARAMETERS_H

#include <CGAL/Blended_charts/parameters.h>

#include <optional>
#include <type_traits>

namespace CGAL::Blended_charts::internal {

template <class Pack>
inline constexpr bool is_pack = false;
template <class T, class Tag, class Base>
inline constexpr bool is_pack<Named_function_parameters<T, Tag, Base>> = true;

/// Whether `T` is a chain of named parameters, of CGAL's or of ours.
template <class T, class = void>
inline constexpr bool is_chain = false;
template <class T>
inline constexpr bool is_chain<T, std::void_t<typename T::self>> = is_pack<typename T::self>;

/// The type of CGAL's pack in a chain. Anything else counts as empty, so that it causes only one error.
template <class T>
using Pack_of = typename std::conditional_t<is_chain<T>, T, parameters::Default_named_parameters>::self;

/// CGAL's own pack for `np`, which is one of CGAL's or one of ours. CGAL's overloads go wrong on a derived
/// pack.
template <class NamedParameters>
const typename NamedParameters::self& base_pack(const NamedParameters& np) {
  return np;
}

/// The type of the parameter `Tag`, or `Default`.
template <class Tag, class NamedParameters, class Default>
using Parameter_type =
    typename internal_np::Lookup_named_param_def<Tag, Pack_of<NamedParameters>, Default>::type;

template <class Tag, class NamedParameters>
inline constexpr bool has_parameter =
    !std::is_same_v<Parameter_type<Tag, NamedParameters, internal_np::Param_not_found>,
                    internal_np::Param_not_found>;

/// The parameter `Tag`, which must be there. What was passed by `std::ref()`, or cannot be copied, comes as a
/// reference.
template <class Tag, class NamedParameters>
decltype(auto) parameter(const NamedParameters& np) {
  return CGAL::parameters::get_parameter_reference(base_pack(np), Tag());
}

/// The parameter `Tag` with the type that it was given, or `fallback`.
template <class Tag, class NamedParameters, class Default>
auto parameter_or([[maybe_unused]] const NamedParameters& np, [[maybe_unused]] const Default& fallback) {
  if constexpr (has_parameter<Tag, NamedParameters>)
    return parameter<Tag>(np);
  else
    return fallback;
}

template <class T>
inline constexpr bool is_optional = false;
template <class T>
inline constexpr bool is_optional<std::optional<T>> = true;

/// Calls `use` on the parameter `Tag`, if it is there. An empty `std::optional` counts as not there.
template <class Tag, class NamedParameters, class Use>
void if_given([[maybe_unused]] const NamedParameters& np, [[maybe_unused]] const Use& use) {
  if constexpr (has_parameter<Tag, NamedParameters>) {
    const auto& given = parameter<Tag>(np);
    if constexpr (!is_optional<std::decay_t<decltype(given)>>)
      use(given);
    else if (given)
      use(*given);
  }
}

/// Overwrites `value`, which may be a `std::optional`, with the parameter `Tag` if it is given. A kernel's
/// numbers become doubles.
template <class Tag, class NamedParameters, class Value>
void read_parameter(const NamedParameters& np, Value& value) {
  if_given<Tag>(np, [&](const auto& given) {
    if constexpr (std::is_constructible_v<Value, decltype(given)>)
      value = static_cast<Value>(given);
    else
      value = to_double(given);
  });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_NAMED_PARAMETERS_H
