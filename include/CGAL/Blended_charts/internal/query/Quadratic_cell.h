// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_QUADRATIC_CELL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_QUADRATIC_CELL_H

#include <CGAL/Blended_charts/internal/surface/evaluate.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace CGAL::Blended_charts::internal {

/// The triangle of a face with the corners `(s, t)`, `(s + size, t)` and `(s, t + size)` in its last two
/// barycentric coordinates. The size may be negative. Halving is exact, in floats too.
struct Cell_domain {
  Index face = 0;
  float s = 0, t = 0, size = 1;

  /// The location for the cell's own barycentric coordinates.
  Location location(const Barycentric& b) const {
    const double b1 = (std::max)(s + size * b[1], 0.0), b2 = (std::max)(t + size * b[2], 0.0);
    return {face, {(std::max)(1.0 - s - t - size + size * b[0], 0.0), b1, b2}};
  }

  /// The cell's own barycentric coordinates for those of the face.
  Barycentric local(const Barycentric& b) const {
    const double u = (b[1] - s) / size, v = (b[2] - t) / size;
    return {1 - u - v, u, v};
  }

  /// Where the surface is not smooth, cells stop at a small share of an edge, and keep their larger bounds.
  bool can_be_split() const { return std::abs(size) > 1.0F / 128; }

  std::array<Cell_domain, 4> quarters() const {
    const float h = size / 2;
    return {{{face, s, t, h}, {face, s + h, t, h}, {face, s, t + h, h}, {face, s + h, t + h, -h}}};
  }
};

/// A quadratic Bezier triangle that stands in for a small piece of a surface.
struct Quadratic_cell {
  Cell_domain domain;
  /// The three corners, then the points of the sides from each corner to the next.
  std::array<Vec3, 6> control;
  /// How far the piece strays from the cell along the normal, and at all.
  double error = 0, drift = 0;

  Point_jet<2> jet(const Barycentric& b) const {
    const auto& c = control;
    const Vec3 p0 = b[0] * c[0] + b[1] * c[3] + b[2] * c[5], p1 = b[0] * c[3] + b[1] * c[1] + b[2] * c[4],
               p2 = b[0] * c[5] + b[1] * c[4] + b[2] * c[2];
    return {b[0] * p0 + b[1] * p1 + b[2] * p2,
            2 * (p1 - p0),
            2 * (p2 - p0),
            2 * (c[0] - 2 * c[3] + c[1]),
            2 * (c[0] - c[3] - c[5] + c[4]),
            2 * (c[0] - 2 * c[5] + c[2])};
  }

  double width() const {
    return std::sqrt((std::max)({squared_norm(control[1] - control[0]), squared_norm(control[2] - control[1]),
                                 squared_norm(control[0] - control[2])}));
  }
};

/// The cell through six points of the surface, with its bounds measured at nine more.
inline Quadratic_cell make_cell(const Surface_core& surface, const Cell_domain& domain) {
  // The samples lie next to the peaks of a cubic error. This factor covers the higher terms.
  constexpr double safety = 2;
  Quadratic_cell cell{domain, {}};
  const auto point = [&](int c, double own, double next) {
    Barycentric b{};
    b[c] = own;
    b[next_corner(c)] = next;
    b[previous_corner(c)] = 1 - own - next;
    return std::make_pair(b, evaluate_point(surface, domain.location(b)));
  };
  for (int c = 0; c < 3; ++c)
    cell.control[c] = point(c, 1, 0).second;
  for (int c = 0; c < 3; ++c)
    cell.control[3 + c] =
        2 * point(c, 0.5, 0.5).second - 0.5 * (cell.control[c] + cell.control[next_corner(c)]);
  for (int c = 0; c < 3; ++c)
    for (const auto& [b, exact] : {point(c, 0.75, 0.25), point(c, 0.25, 0.75), point(c, 0.5, 0.25)}) {
      const Point_jet<2> jet = cell.jet(b);
      const Vec3 normal = normalized(cross(jet[1], jet[2])), offset = exact - jet[0];
      cell.drift = (std::max)(cell.drift, safety * norm(offset));
      cell.error =
          (std::max)(cell.error, safety * (normal == Vec3{} ? norm(offset) : std::abs(dot(offset, normal))));
    }
  return cell;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_QUADRATIC_CELL_H
