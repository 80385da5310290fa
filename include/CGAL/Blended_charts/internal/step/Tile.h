// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_TILE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_TILE_H

#include <CGAL/Blended_charts/internal/step/Kites.h>

#include <array>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// A rectangle in the coordinates of a kite, with the surface's points at its corners, counterclockwise.
struct Tile {
  Index kite = 0;
  std::array<double, 2> low{}, high{};
  std::array<Vec3, 4> points;

  Kite_place place(double x, double y) const {
    return {kite, low[0] + x * (high[0] - low[0]), low[1] + y * (high[1] - low[1])};
  }
  Kite_place corner(int k) const { return place(k == 1 || k == 2 ? 1 : 0, k >= 2 ? 1 : 0); }

  Vec3 centre() const {
    return points[0] + 0.25 * ((points[1] - points[0]) + (points[2] - points[0]) + (points[3] - points[0]));
  }
  /// The normal, as long as the area.
  Vec3 area_vector() const { return 0.5 * cross(points[2] - points[0], points[3] - points[1]); }
};

/// Cuts each of `kites` into `n` by `n` tiles.
inline std::vector<Tile> tile(const Kites& mesh, const std::vector<Index>& kites, int n) {
  std::vector<Tile> tiles;
  std::vector<Vec3> grid((n + 1) * (n + 1));
  for (const Index kite : kites) {
    for (int i = 0; i <= n; ++i)
      for (int j = 0; j <= n; ++j)
        grid[i * (n + 1) + j] = mesh.point({kite, double(i) / n, double(j) / n});
    for (int i = 0; i < n; ++i)
      for (int j = 0; j < n; ++j) {
        const Vec3* p = &grid[i * (n + 1) + j];
        tiles.push_back({kite,
                         {double(i) / n, double(j) / n},
                         {double(i + 1) / n, double(j + 1) / n},
                         {p[0], p[n + 1], p[n + 2], p[1]}});
      }
  }
  return tiles;
}

/// The tiles along a kite that show all that a blending does there, and the samples along an arc.
inline constexpr int tiles_per_kite = 6, samples_per_arc = 16;

/// The area of some tiles, their centroid, and their mean plane.
struct Tile_moments {
  explicit Tile_moments(const std::vector<Tile>& tiles) {
    Vec3 offset;
    for (const Tile& t : tiles) {
      const Vec3 a = t.area_vector();
      area += norm(a);
      area_vector += a;
      offset += norm(a) * (t.centre() - tiles[0].points[0]);
    }
    centroid = tiles[0].points[0] + (area > 0 ? offset / area : Vec3{});
  }

  double area = 0;
  Vec3 area_vector, centroid;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_TILE_H
