// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_SIZE_FIELD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_SIZE_FIELD_H

#include <CGAL/Blended_charts/internal/proxy/Ring_mesh.h>

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The length that edges should have at each vertex of a mesh. It only ever falls.
class Size_field {
public:
  Size_field(std::size_t vertices, double size) : m_sizes(vertices, size) {}

  double operator()(Index v) const { return m_sizes[v]; }
  double operator()(Index a, Index b) const { return (m_sizes[a] + m_sizes[b]) / 2; }

  /// For a new vertex on the edge from `a` to `b`.
  void split(Index a, Index b) { m_sizes.push_back((*this)(a, b)); }

  /// Lowers the sizes at some vertices, and about them as the gradation asks. It returns all that have
  /// fallen.
  std::vector<Index> lower(const Ring_mesh& mesh, const std::vector<std::pair<double, Index>>& limits) {
    // The most that the size grows on a unit of length. More gives fewer triangles, with worse angles.
    constexpr double gradation = 0.3;
    using Limit = std::pair<double, Index>;
    std::priority_queue<Limit, std::vector<Limit>, std::greater<>> queue(limits.begin(), limits.end());
    std::vector<Index> fallen;
    while (!queue.empty()) {
      const auto [size, v] = queue.top();
      queue.pop();
      if (size >= m_sizes[v])
        continue;
      m_sizes[v] = size;
      fallen.push_back(v);
      for (const Spoke& spoke : mesh.ring(v))
        if (!spoke.is_gap())
          queue.emplace(size + gradation * norm(mesh.point(spoke.to) - mesh.point(v)), spoke.to);
    }
    return fallen;
  }

private:
  std::vector<double> m_sizes;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_SIZE_FIELD_H
