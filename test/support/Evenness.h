// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_SUPPORT_EVENNESS_H
#define BLENDED_CHARTS_TEST_SUPPORT_EVENNESS_H

#include <CGAL/Blended_charts/internal/mesh/to_triangles.h>

#include <algorithm>

namespace support {

/// How even the triangles of a mesh are.
struct Evenness {
  template <class Mesh>
  explicit Evenness(const Mesh& given) {
    namespace internal = CGAL::Blended_charts::internal;
    const internal::Triangles mesh = internal::to_triangles(given);
    const auto count = static_cast<double>(mesh.faces.size());
    for (std::size_t f = 0; f < mesh.faces.size(); ++f) {
      double least = 180;
      for (int c = 0; c < 3; ++c) {
        const internal::Vec3 ahead = mesh.point(f, (c + 1) % 3) - mesh.point(f, c),
                             behind = mesh.point(f, (c + 2) % 3) - mesh.point(f, c);
        mean_edge += norm(ahead) / (3 * count);
        least = std::min(least, angle_between(ahead, behind) * 180 / internal::pi);
      }
      well_shaped += least >= 30 ? 1 / count : 0;
      least_angle = std::min(least_angle, least);
    }
  }

  double mean_edge = 0;
  /// The share of the triangles that have no angle under 30 degrees.
  double well_shaped = 0;
  /// In degrees.
  double least_angle = 180;
};

} // namespace support

#endif // BLENDED_CHARTS_TEST_SUPPORT_EVENNESS_H
