// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_WARN_OF_UNREAD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_WARN_OF_UNREAD_H

#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>

#include <string_view>
#include <type_traits>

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

// Only GCC and Clang can be told to keep a warning a warning under -Werror, so other compilers give none. GCC
// gives none either where the package is a system header.
#if defined(CGAL_BLENDED_CHARTS_NO_PARAMETER_WARNINGS) || !(defined(__clang__) || defined(__GNUC__))
#define CGAL_BLENDED_CHARTS_WARNING(text)
#elif defined(__clang__)
#define CGAL_BLENDED_CHARTS_WARNING(text) __attribute__((diagnose_if(true, text, "warning")))
#else
#define CGAL_BLENDED_CHARTS_WARNING(text) [[deprecated(text)]]
#endif

#if defined(__clang__)
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wgcc-compat"
#pragma clang diagnostic warning "-Wuser-defined-warnings"
#elif defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic warning "-Wdeprecated-declarations"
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

// GCC forgets those pragmas in a precompiled header, and so must be silent where its main file is a header.
#if defined(__GNUC__) && !defined(__clang__)
constexpr std::string_view main_file = __BASE_FILE__;
constexpr bool can_warn = main_file.substr(main_file.rfind('.') + 1, 1) != "h";
#else
constexpr bool can_warn = true;
#endif

template <class Read, class Pack>
struct Chain_check {
  static void run() {}
};

template <class Read, class T, class Tag, class Base>
struct Chain_check<Read, Named_function_parameters<T, Tag, Base>> {
  static void run() {
    if constexpr (can_warn && !is_among<Tag, Read>)
      unread_parameter(Tag());
    Chain_check<Read, Base>::run();
  }
};

#if defined(__clang__)
#pragma clang diagnostic pop
#elif defined(__GNUC__)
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
