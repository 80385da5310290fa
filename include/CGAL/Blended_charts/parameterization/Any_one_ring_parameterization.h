// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_PARAMETERIZATION_ANY_ONE_RING_PARAMETERIZATION_H
#define CGAL_BLENDED_CHARTS_PARAMETERIZATION_ANY_ONE_RING_PARAMETERIZATION_H

#include <CGAL/Blended_charts/internal/parameters/is_alternative.h>
#include <CGAL/Blended_charts/parameterization/Conformal_one_ring_parameterization.h>
#include <CGAL/Blended_charts/parameterization/Equilateral_one_ring_parameterization.h>

#include <array>
#include <type_traits>
#include <variant>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsParameterization
/// One of the package's two parameterizations, chosen at run time, as when a file is read.
/// \cgalModels{OneRingParameterization}
class Any_one_ring_parameterization {
public:
  /// The parameterizations that can be held.
  using Variant = std::variant<Equilateral_one_ring_parameterization, Conformal_one_ring_parameterization>;

  /// Holds the default parameterization.
  Any_one_ring_parameterization() = default;

  /// Holds `parameterization`.
  template <class Parameterization,
            class = std::enable_if_t<internal::is_alternative<Parameterization, Variant>>>
  Any_one_ring_parameterization(const Parameterization& parameterization)
      : m_parameterization(parameterization) {}

  /// The parameterization that is held.
  const Variant& get() const { return m_parameterization; }

  /// The one-ring coordinates of a point of the face; `barycentric[0]` belongs to the ring's vertex.
  template <class T>
  std::array<T, 2> operator()(const One_ring_corner& corner, const std::array<T, 3>& barycentric) const {
    return std::visit([&](const auto& held) { return held(corner, barycentric); }, m_parameterization);
  }

private:
  Variant m_parameterization;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_PARAMETERIZATION_ANY_ONE_RING_PARAMETERIZATION_H
