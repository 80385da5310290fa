// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_BLENDING_ANY_BLENDING_H
#define CGAL_BLENDED_CHARTS_BLENDING_ANY_BLENDING_H

#include <CGAL/Blended_charts/blending/Barycentric_blending.h>
#include <CGAL/Blended_charts/blending/Exponential_blending.h>
#include <CGAL/Blended_charts/blending/Smooth_transition_blending.h>
#include <CGAL/Blended_charts/blending/Trigonometric_blending.h>
#include <CGAL/Blended_charts/internal/parameters/is_alternative.h>

#include <array>
#include <type_traits>
#include <variant>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsBlending
/// One of the package's four blendings, chosen at run time, as when a file is read.
/// \cgalModels{BlendingFunction}
class Any_blending {
public:
  /// The blendings that can be held.
  using Variant = std::variant<Smooth_transition_blending, Trigonometric_blending, Barycentric_blending,
                               Exponential_blending>;

  /// Holds the default blending.
  Any_blending() : m_blending(Smooth_transition_blending()) {}

  /// Holds `blending`.
  template <class Blending, class = std::enable_if_t<internal::is_alternative<Blending, Variant>>>
  Any_blending(const Blending& blending) : m_blending(blending) {}

  /// The blending that is held.
  const Variant& get() const { return m_blending; }

  /// The weights of the three corners.
  template <class T>
  std::array<T, 3> operator()(const std::array<T, 3>& barycentric) const {
    return std::visit([&](const auto& blending) { return blending(barycentric); }, m_blending);
  }

private:
  Variant m_blending;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_BLENDING_ANY_BLENDING_H
