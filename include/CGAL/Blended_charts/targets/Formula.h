// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_TARGETS_FORMULA_H
#define CGAL_BLENDED_CHARTS_TARGETS_FORMULA_H

#include <CGAL/Blended_charts/internal/target/Field_handle.h>
#include <CGAL/Blended_charts/internal/target/Formula_field.h>

#include <memory>
#include <string>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsTargets
/// A function of `x`, `y` and `z` that is given as text, such as `x^2 + 2*y^2 + z^4 - 1`. An equation stands
/// for its left side minus its right. \ref targets lists the operators and functions. Numbers have a decimal
/// point in every locale. Copies are cheap, and may be called from several threads.
///
/// Put it in a `Bounded_function` to make a proxy. This header needs muparser: the CMake component `Formula`.
///
/// \cgalModels{ImplicitFunction}
class Formula : public internal::Field_handle {
public:
  /// \throws Invalid_parameter if `text` is no formula, or is longer than `limits::formula_length`.
  explicit Formula(const std::string& text) : Field_handle(std::make_shared<internal::Formula_field>(text)) {}
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_TARGETS_FORMULA_H
