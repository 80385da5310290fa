// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_SOUNDNESS_REPORT_H
#define CGAL_BLENDED_CHARTS_SOUNDNESS_REPORT_H

#include <array>
#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// What `check_soundness()` found. Its form with an output iterator also gives each fault as a `Location`.
struct Soundness_report {
  /// Whether the surface has no fold and no self-intersection.
  bool sound = true;
  /// A point of the surface in each face of the proxy over which it folds, or is not proven not to.
  std::vector<std::array<double, 3>> folds;
  /// A point of the surface in each face of the proxy over which it passes through itself, or is not proven
  /// not to.
  std::vector<std::array<double, 3>> self_intersections;
  /// Whether `sound` is true by a proof, and not only by a measurement.
  bool soundness_proven = false;
};

/// \cond SKIP_IN_MANUAL
// A structured binding takes the first three members.
template <std::size_t Index, class Report,
          class = std::enable_if_t<std::is_same_v<std::decay_t<Report>, Soundness_report>>>
auto&& get(Report&& report) {
  return std::get<Index>(std::forward_as_tuple(std::forward<Report>(report).sound,
                                               std::forward<Report>(report).folds,
                                               std::forward<Report>(report).self_intersections));
}
/// \endcond

} // namespace CGAL::Blended_charts

/// \cond SKIP_IN_MANUAL
template <>
struct std::tuple_size<CGAL::Blended_charts::Soundness_report> : std::integral_constant<std::size_t, 3> {};

template <std::size_t Index>
struct std::tuple_element<Index, CGAL::Blended_charts::Soundness_report>
    : std::conditional<Index == 0, bool, std::vector<std::array<double, 3>>> {};
/// \endcond

#endif // CGAL_BLENDED_CHARTS_SOUNDNESS_REPORT_H
