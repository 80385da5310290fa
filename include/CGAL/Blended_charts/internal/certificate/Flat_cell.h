// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_FLAT_CELL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_FLAT_CELL_H

#include <CGAL/Blended_charts/internal/certificate/Encloser.h>
#include <CGAL/Blended_charts/internal/mesh/piercing.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Blended_charts::internal {

/// A cylinder about the origin.
struct Slack {
  Vec3 axis;
  /// Half its height, and its radius.
  double across = 0, along = 0;

  /// The greatest length of `offset` plus a vector of the cylinder. It is convex in `offset`.
  double longest(const Vec3& offset) const {
    const double height = dot(offset, axis);
    return std::sqrt(squared(std::abs(height) + across) + squared(norm(offset - height * axis) + along));
  }
};

/// A triangle that stands for the surface on a cell, in the model's coordinates. Their points of the same
/// barycentric coordinates differ by a vector of `slack`.
struct Flat_cell {
  Flat_cell(const Encloser& encloser, Index the_face, const Face_cell& the_cell)
      : face(the_face), cell(the_cell) {
    const Enclosure enclosure = encloser.enclose(face, cell);
    const Error_box& error = enclosure.hull.error;
    double across = 0, along = 0;
    for (int k = 0; k < 3; ++k) {
      const int l = next_corner(k);
      corners[k] = encloser.to_world(enclosure.control(k, k));
      const Vec3 bulge =
          error.extents(enclosure.control(k, l) - 0.5 * (enclosure.control(k, k) + enclosure.control(l, l)));
      across = (std::max)(across, bulge.z);
      along = (std::max)(along, squared(bulge.x) + squared(bulge.y));
    }
    // The Bernstein polynomials of the three sides sum to at most two thirds.
    slack = {error.axes[2], encloser.unit() * (2 * across / 3 + error.size.z),
             encloser.unit() *
                 (2 * std::sqrt(along) / 3 + std::sqrt(squared(error.size.x) + squared(error.size.y)))};
  }

  Index face;
  Face_cell cell;
  Triangle corners;
  Slack slack;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_FLAT_CELL_H
