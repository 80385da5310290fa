// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_STEP_REPORT_H
#define CGAL_BLENDED_CHARTS_STEP_REPORT_H

#include <CGAL/Blended_charts/internal/base/bind_members.h>

#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsIO
/// What `IO::write_STEP()` wrote. Lengths are in the surface's units. They and the angle are the largest over
/// dense samples, not proven bounds.
struct STEP_report {
  /// The closed parts that are no cavities.
  std::size_t solids = 0;
  /// The voids in all solids together.
  std::size_t cavities = 0;
  /// The parts that have a border.
  std::size_t open_shells = 0;
  /// The faces of all of them.
  std::size_t faces = 0;
  /// Those of the faces that are planes.
  std::size_t planar_faces = 0;
  /// The tolerance that was given, or else the default.
  double tolerance = 0;
  /// The distance of the faces and edges from the surface. It is at most `tolerance`.
  double distance = 0;
  /// The distance between an edge or a vertex and one of its faces. It is at most `tolerance`.
  double gap = 0;
  /// The angle in degrees between the normals of two faces, along edges that are no creases.
  double angle = 0;
  /// A point on each edge where that angle is above half a degree, the worst first. The surface has a fold
  /// there, or a ridge whose radius is as small as the tolerance.
  std::vector<std::array<double, 3>> kinks;
  /// The faces that are cylinders.
  std::size_t cylindrical_faces = 0;
  /// The faces that are cones.
  std::size_t conical_faces = 0;
  /// The faces that are spheres.
  std::size_t spherical_faces = 0;
  /// The faces that are tori.
  std::size_t toroidal_faces = 0;
  /// The regions of the surface that are written as splines, since their exact surfaces do not meet those of
  /// their neighbours within the tolerance.
  std::size_t unjoined_regions = 0;
  /// How far the surface is from the shape that was written for it, in which its regions are exact.
  /// `distance` is measured from that shape. It is zero for a surface with no regions.
  double deviation = 0;
};

} // namespace CGAL::Blended_charts

/// \cond SKIP_IN_MANUAL
CGAL_BLENDED_CHARTS_BIND_MEMBERS(CGAL::Blended_charts, STEP_report, &Self::solids, &Self::cavities,
                                 &Self::open_shells, &Self::faces, &Self::planar_faces, &Self::tolerance,
                                 &Self::distance, &Self::gap, &Self::angle, &Self::kinks);
/// \endcond

#endif // CGAL_BLENDED_CHARTS_STEP_REPORT_H
