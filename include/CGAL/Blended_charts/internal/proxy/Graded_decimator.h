// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_GRADED_DECIMATOR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_GRADED_DECIMATOR_H

#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/proxy/Decimator.h>
#include <CGAL/Blended_charts/internal/proxy/Proxy_options.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Makes ever finer proxies of a mesh, which must outlive it, and learns from each where the next needs its
/// faces.
class Graded_decimator {
public:
  explicit Graded_decimator(const Triangles& mesh) : m_mesh(mesh) {}

  /// A proxy with about `faces` faces, or with as many as the topology needs.
  Triangles decimate(std::size_t faces) {
    // Thinning a scan out takes long, so one draft serves proxies of several sizes.
    if (faces > m_draft_faces) {
      m_draft_faces = std::max(2 * faces, default_number_of_faces);
      m_decimator.emplace(m_mesh, m_draft_faces);
      const Triangles old = std::exchange(m_draft, m_decimator->draft());
      m_levels = old.faces.empty() ? std::vector<double>(m_draft.points.size(), 0) : on_draft(old, m_levels);
    }
    // The cost of a face goes with the cube of its area.
    constexpr double most_level = 7;
    std::vector<double> weights;
    for (const double level : m_levels)
      weights.push_back(std::exp(3 * std::min(level, most_level)));
    return m_decimator->decimate(faces, weights);
  }

  /// Asks for `factors[f]` faces in the place of each face `f` of `proxy`.
  void multiply_density(const Triangles& proxy, const std::vector<double>& factors) {
    std::vector<double> means(proxy.points.size(), 0), counts = means;
    for (std::size_t f = 0; f < factors.size(); ++f)
      for (const Index v : proxy.faces[f])
        means[v] += (factors[f] - means[v]) / ++counts[v];
    const std::vector<double> wanted = on_draft(proxy, means);
    for (std::size_t v = 0; v < wanted.size(); ++v)
      m_levels[v] += std::log(wanted[v]);
    if (m_levels.empty())
      return;
    const double least = *std::min_element(m_levels.begin(), m_levels.end());
    for (double& level : m_levels)
      level -= least;
  }

private:
  /// Carries `values` from the vertices of `mesh` to those of the draft.
  std::vector<double> on_draft(const Triangles& mesh, const std::vector<double>& values) const {
    const Triangle_tree tree(mesh);
    std::vector<double> out(m_draft.points.size(), 0);
    parallel_for(out.size(), 1024, [&](std::size_t v) {
      const Closest_point nearest = tree.closest(m_draft.points[v]);
      for (int c = 0; c < 3; ++c)
        out[v] += nearest.barycentric[c] * values[mesh.faces[nearest.face][c]];
    });
    return out;
  }

  const Triangles& m_mesh;
  std::optional<Decimator> m_decimator;
  std::size_t m_draft_faces = 0;
  Triangles m_draft;
  /// The logarithm of the wanted density at each vertex of the draft, over what plain decimation gives.
  std::vector<double> m_levels;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_GRADED_DECIMATOR_H
