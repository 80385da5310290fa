// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_PARAMETERS_H
#define CGAL_BLENDED_CHARTS_PARAMETERS_H

#include <CGAL/Blended_charts/Length.h>
#include <CGAL/Blended_charts/internal/parameters/parameter_names.h>

#include <CGAL/Named_function_parameters.h>

/// \ingroup PkgBlendedChartsParameters
/// Begins a chain of named parameters, such as `parameters::degree(3).number_of_iterations(20)`. A chain
/// takes the package's names and those of CGAL that the package reads, in any order. A chain begun in
/// `CGAL::parameters` is accepted too. Each function lists the names that it reads. For any other of these
/// names, Clang gives a warning, and so does GCC unless the package is a system header or precompiled.
/// `-Werror` does not make it an error. Define `CGAL_BLENDED_CHARTS_NO_PARAMETER_WARNINGS` to pass one chain
/// to several functions without it.
///
/// `geom_traits` and `vertex_point_map` may be passed to every function without a warning. Only
/// `Bounded_function` reads `geom_traits`, to choose the points that its function is given. Everywhere else
/// it has no effect: the kernel is that of the mesh's points, and all arithmetic is in `double`.
namespace CGAL::Blended_charts::parameters {

/// The type of the empty chain.
using Default_named_parameters = CGAL::parameters::Default_named_parameters;

/// The empty chain.
using CGAL::parameters::default_values;

/// \cond SKIP_IN_MANUAL
// NOLINTBEGIN(bugprone-macro-parentheses)
#define CGAL_BLENDED_CHARTS_DECLARE_AGAIN(name, cgal_tag) CGAL_BLENDED_CHARTS_DECLARE(name)

// CGAL's list of names is closed, so the package derives a pack and declares again the names that it reads.
template <class T, class Tag, class Base = internal_np::No_property>
struct Chain : Named_function_parameters<T, Tag, Base> {
  using Named_function_parameters<T, Tag, Base>::Named_function_parameters;

#define CGAL_BLENDED_CHARTS_DECLARE(name)                                                                    \
  template <class Value>                                                                                     \
  auto name(const Value& value) const {                                                                      \
    return Chain<Value, internal::tag::name, Named_function_parameters<T, Tag, Base>>(value, *this);         \
  }
  CGAL_BLENDED_CHARTS_OWN_PARAMETERS(CGAL_BLENDED_CHARTS_DECLARE)
  CGAL_BLENDED_CHARTS_CGAL_PARAMETERS(CGAL_BLENDED_CHARTS_DECLARE_AGAIN)
#undef CGAL_BLENDED_CHARTS_DECLARE
};

#define CGAL_BLENDED_CHARTS_DECLARE(name)                                                                    \
  template <class Value>                                                                                     \
  auto name(const Value& value) {                                                                            \
    return Chain<Value, internal::tag::name>(value);                                                         \
  }
CGAL_BLENDED_CHARTS_OWN_PARAMETERS(CGAL_BLENDED_CHARTS_DECLARE)
CGAL_BLENDED_CHARTS_CGAL_PARAMETERS(CGAL_BLENDED_CHARTS_DECLARE_AGAIN)
#undef CGAL_BLENDED_CHARTS_DECLARE
#undef CGAL_BLENDED_CHARTS_DECLARE_AGAIN
// NOLINTEND(bugprone-macro-parentheses)
/// \endcond

} // namespace CGAL::Blended_charts::parameters

#endif // CGAL_BLENDED_CHARTS_PARAMETERS_H
