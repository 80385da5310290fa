// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_WARN_OF_UNREAD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_WARN_OF_UNREAD_H

#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>

#include <type_traits>

// The warning must reach users who include the package as system headers, as CMake makes them do, and must
// stay a warning under -Werror. The pragmas see to both. This one lets the extensions below pass -pedantic.
#if defined(__GNUC__)
#pragma GCC system_header
#endif

namespace CGAL::Blended_charts::internal {

/// A list of tags, and of further lists.
template <class... Tags>
struct Names {};

template <class Tag, class List>
inline constexpr bool is_among = std::is_same_v<Tag, List>;
template <class Tag, class... Items>
inline constexpr bool is_among<Tag, Names<Items...>> = (is_among<Tag, Items> || ...);

/// The names that the package does not know are CGAL's affair.
template <class Tag>
void unread_parameter(Tag) {}

#if defined(CGAL_BLENDED_CHARTS_NO_PARAMETER_WARNINGS)
#define CGAL_BLENDED_CHARTS_WARNING(text)
#elif defined(__clang__)
#define CGAL_BLENDED_CHARTS_WARNING(text) __attribute__((diagnose_if(true, text, "warning")))
#else
#define CGAL_BLENDED_CHARTS_WARNING(text) [[deprecated(text)]]
#endif
#define CGAL_BLENDED_CHARTS_DECLARE(name)                                                                    \
  CGAL_BLENDED_CHARTS_WARNING("the function ignores the named parameter '" #name "'")                        \
  inline void unread_parameter(tag::name) {}
#define CGAL_BLENDED_CHARTS_DECLARE_AGAIN(name, cgal_tag) CGAL_BLENDED_CHARTS_DECLARE(name)
CGAL_BLENDED_CHARTS_OWN_PARAMETERS(CGAL_BLENDED_CHARTS_DECLARE)
CGAL_BLENDED_CHARTS_CGAL_PARAMETERS(CGAL_BLENDED_CHARTS_DECLARE_AGAIN)
#undef CGAL_BLENDED_CHARTS_DECLARE_AGAIN
#undef CGAL_BLENDED_CHARTS_DECLARE
#undef CGAL_BLENDED_CHARTS_WARNING

#if defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic warning "-Wuser-defined-warnings"
#elif defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic warning "-Wdeprecated-declarations"
// A line marker with no flags ends the system header, in which GCC would be silent.
// clang-format off
# 58 __FILE__
// clang-format on
#endif

template <class Read, class Pack>
struct Chain_check {
  static void run() {}
};

template <class Read, class T, class Tag, class Base>
struct Chain_check<Read, Named_function_parameters<T, Tag, Base>> {
  static void run() {
    if constexpr (!is_among<Tag, Read>)
      unread_parameter(Tag());
    Chain_check<Read, Base>::run();
  }
};

#if defined(__GNUC__) || defined(__clang__)
#pragma GCC diagnostic pop
#endif

/// Makes the compiler warn of each name in the chain that is not among the tags and lists `Read`. Programs
/// for CGAL pass `geom_traits` and `vertex_point_map` to every function, so those two never warn.
template <class... Read, class NamedParameters>
void warn_of_unread(const NamedParameters&) {
  static_assert(is_chain<NamedParameters>, "options go in a chain of named parameters, such as "
                                           "parameters::degree(3).number_of_faces(500)");
  Chain_check<Names<Read..., tag::geom_traits, tag::vertex_point_map>, Pack_of<NamedParameters>>::run();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_WARN_OF_UNREAD_H
