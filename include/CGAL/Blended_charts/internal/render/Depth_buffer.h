// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_DEPTH_BUFFER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_DEPTH_BUFFER_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Twice the signed area of the triangle `a`, `b`, `(x, y)` in the picture. Swapping `a` and `b` changes only
/// its sign, so no sample slips between two triangles.
inline double edge_function(const Vec3& a, const Vec3& b, double x, double y) {
  const bool is_ordered = a.x < b.x || (a.x == b.x && a.y < b.y);
  const Vec3 &p = is_ordered ? a : b, &q = is_ordered ? b : a;
  const double area = (q.x - p.x) * (y - p.y) - (q.y - p.y) * (x - p.x);
  return is_ordered ? area : -area;
}

inline std::array<double, 3> edge_functions(const std::array<Vec3, 3>& t, double x, double y) {
  return {edge_function(t[1], t[2], x, y), edge_function(t[2], t[0], x, y), edge_function(t[0], t[1], x, y)};
}

/// The nearest triangle at each sample of some rows. Sample `(i, j)` lies at `(i + 0.5, j + 0.5)`, and a
/// greater `z` is nearer.
class Depth_buffer {
public:
  struct Sample {
    double z = -infinity;
    Index triangle = no_index;
  };

  Depth_buffer(int width, int first_row, int rows)
      : m_width(width), m_first_row(first_row), m_rows(rows), m_samples(std::size_t(width) * rows) {}

  /// Draws both sides of a triangle.
  void draw(const std::array<Vec3, 3>& t, Index number) {
    const double area = edge_function(t[0], t[1], t[2].x, t[2].y);
    if (!(std::abs(area) > 0 && is_finite(area)))
      return;
    const auto [left, right] = covered(t, 0, 0, m_width);
    const auto [top, bottom] = covered(t, 1, m_first_row, m_first_row + m_rows);
    const double inverse = 1 / area;
    for (int y = top; y < bottom; ++y)
      for (int x = left; x < right; ++x) {
        const std::array<double, 3> e = edge_functions(t, x + 0.5, y + 0.5);
        if (e[0] * inverse < 0 || e[1] * inverse < 0 || e[2] * inverse < 0)
          continue;
        const double z = (e[0] * t[0].z + e[1] * t[1].z + e[2] * t[2].z) * inverse;
        if (Sample& sample = m_samples[place(x, y)]; z > sample.z)
          sample = {z, number};
      }
  }

  const Sample& at(int x, int y) const { return m_samples[place(x, y)]; }

private:
  std::size_t place(int x, int y) const { return std::size_t(y - m_first_row) * m_width + x; }

  /// The samples in `[first, last)` that a triangle spans along an axis.
  static std::array<int, 2> covered(const std::array<Vec3, 3>& t, int axis, double first, double last) {
    const auto [low, high] = std::minmax({t[0][axis], t[1][axis], t[2][axis]});
    return {int(std::clamp(low + 0.5, first, last)), int(std::clamp(high + 0.5, first, last))};
  }

  int m_width, m_first_row, m_rows;
  std::vector<Sample> m_samples;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_DEPTH_BUFFER_H
