// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_REGION_H
#define CGAL_BLENDED_CHARTS_REGION_H

#include <CGAL/Blended_charts/Region_kind.h>

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// A connected set of faces over which a surface follows a plane, a cylinder, a cone, a sphere or a torus:
/// its exact surface. Lengths are in the surface's units. A number that its kind lacks is zero.
struct Region {
  /// The kind of the exact surface.
  Region_kind kind = Region_kind::plane;
  /// For a plane, the region's centroid. For a cylinder or a cone, the point of the axis halfway along the
  /// region. For a sphere or a torus, the centre.
  std::array<double, 3> point{};
  /// A unit vector along the axis, in which a cone widens. For a plane, the normal. A sphere has none.
  std::array<double, 3> axis{};
  /// The radius; for a cone, at `point`. That of a torus is from the axis to the centre of its tube, and is
  /// negative on the inner part of a spindle torus.
  double radius = 0;
  /// The radius of the tube of a torus, and so of a fillet.
  double minor_radius = 0;
  /// The angle between a cone and its axis, in degrees.
  double half_angle = 0;
  /// How far a cylinder or a cone extends along its axis.
  double length = 0;
  /// Whether the normals point toward the axis, the centre or the centre of the tube, as in a bore.
  bool is_concave = false;
  /// The area, to about three digits or more.
  double area = 0;
  /// The largest distance of the blended surface from the exact one, on samples.
  double deviation = 0;
  /// The largest distance from the exact surface of the input's points to which it was fitted.
  double input_deviation = 0;
  /// Whether it is a cap: a plane that `close_borders` has made up, where the input ends or was cut.
  bool is_cap = false;
  /// Its name in exported meshes: `cap` or its kind, and its place in `regions()`, as in `cylinder_3`.
  std::string name = {};
};

/// \ingroup PkgBlendedChartsSurface
/// The name of `kind`: "plane", "cylinder", "cone", "sphere" or "torus".
constexpr std::string_view name_of(Region_kind kind) {
  constexpr std::array<std::string_view, 5> names{"plane", "cylinder", "cone", "sphere", "torus"};
  return names.at(std::size_t(kind));
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_REGION_H
