// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_RESTORE_DETAIL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_RESTORE_DETAIL_H

#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/mesh/vertex_normals.h>
#include <CGAL/Blended_charts/internal/points/Cloud_analysis.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The heights of a cloud's points above a mesh. Where the mesh is right, they are noise alone.
class Cloud_residuals {
public:
  struct Mean {
    double height = 0;
    /// Its square, over the variance that noise would give it.
    double significance = 0;
  };

  /// `normals` are those of the vertices, and `noise` is positive.
  Cloud_residuals(const Triangles& mesh, Span<const Vec3> normals, Span<const Vec3> points, double noise)
      : m_noise(noise), m_residuals(points.size()), m_feet(project(mesh, normals, points)) {}

  /// The weighted mean of the `count` heights nearest to `p`, on the sheet that faces along `normal`.
  Mean mean(const Vec3& p, const Vec3& normal, std::size_t count) const {
    const std::vector<Neighbor> neighbors = m_feet.nearest(p, count);
    double sum = 0, total = 0, squares = 0;
    for (const Neighbor& neighbor : neighbors) {
      const Residual& residual = m_residuals[neighbor.index];
      const double weight = squared(closeness(neighbor, neighbors)) *
                            (std::max)(dot(residual.normal, normal), 0.0) *
                            inlier_weight(residual.height, m_noise);
      sum += weight * residual.height;
      total += weight;
      squares += squared(weight);
    }
    return squares > 0 ? Mean{sum / total, squared(sum / m_noise) / squares} : Mean();
  }

private:
  struct Residual {
    double height = 0;
    Vec3 normal;
  };

  /// Sets the residuals, and returns the points of the mesh below them. Neighbours are chosen among those,
  /// since a choice among the points themselves would favour small heights.
  std::vector<Vec3> project(const Triangles& mesh, Span<const Vec3> normals, Span<const Vec3> points) {
    const Triangle_tree tree(mesh);
    std::vector<Vec3> feet(points.size());
    parallel_for(points.size(), 512, [&](std::size_t i) {
      const Closest_point foot = tree.closest(points[i]);
      Vec3 normal;
      for (int c = 0; c < 3; ++c)
        normal += foot.barycentric[c] * normals[mesh.faces[foot.face][c]];
      m_residuals[i] = {dot(foot.offset, normalized(normal)), normalized(normal)};
      feet[i] = points[i] - foot.offset;
    });
    return feet;
  }

  double m_noise;
  std::vector<Residual> m_residuals;
  Point_index m_feet;
};

/// Gives `mesh` back what averaging has rounded off. A vertex rises by the mean height of the points above
/// it, but only in a region where such means are larger than noise would make them. So a smooth stretch
/// keeps the benefit of its wide neighbourhoods.
inline void restore_detail(Triangles& mesh, Span<const Vec3> points, const Cloud_analysis& analysis,
                           const std::vector<Site>& sites, const Point_index& site_index) {
  // The sites of a region. More tell detail from noise more surely, and place it less exactly.
  constexpr std::size_t sites_per_region = 48;
  // The significance that noise has. It is below one, since the mesh has followed some of it.
  constexpr double significance_of_noise = 0.6;
  if (!(analysis.noise() > 0))
    return;
  const std::size_t count = 3 * analysis.fewest_neighbors() / 2;

  const std::vector<Vec3> normals = vertex_normals(mesh);
  const Cloud_residuals residuals(mesh, normals, points, analysis.noise());

  std::vector<double> significances(sites.size());
  parallel_for(sites.size(), 512, [&](std::size_t s) {
    significances[s] = residuals.mean(sites[s].point, sites[s].normal(), count).significance;
  });
  parallel_for(normals.size(), 512, [&](std::size_t v) {
    const std::vector<Neighbor> region = site_index.nearest(mesh.points[v], sites_per_region);
    double found = 0, expected = 0;
    for (const Neighbor& site : region) {
      found += closeness(site, region) * significances[site.index];
      expected += closeness(site, region) * significance_of_noise;
    }
    // Twice the gain of a Wiener filter, since the fit will average once more.
    if (found > expected)
      mesh.points[v] += (std::min)(2 * (1 - expected / found), 1.0) *
                        residuals.mean(mesh.points[v], normals[v], count).height * normals[v];
  });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_RESTORE_DETAIL_H
