// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_RECONSTRUCT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_RECONSTRUCT_H

#include <CGAL/Blended_charts/internal/contour/collapse_short_edges.h>
#include <CGAL/Blended_charts/internal/contour/contour_from_seeds.h>
#include <CGAL/Blended_charts/internal/points/Site_field.h>
#include <CGAL/Blended_charts/internal/points/clean_cloud.h>
#include <CGAL/Blended_charts/internal/points/find_solid.h>
#include <CGAL/Blended_charts/internal/points/orient_sites.h>
#include <CGAL/Blended_charts/internal/points/restore_detail.h>
#include <CGAL/Blended_charts/internal/points/trim_to_cloud.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The surface of a point cloud, and what was learnt on the way.
struct Reconstruction {
  Triangles mesh;
  double noise = 0;
  std::size_t outliers = 0;
};

/// Leaves a random choice of the points, in their order, if there are more than detail or averaging can use.
inline void thin_out(Cloud& cloud) {
  constexpr std::size_t most_points = 300'000;
  Random random(1);
  std::size_t count = 0;
  for (std::size_t i = 0; i < cloud.points.size(); ++i)
    if (random.uniform() * double(cloud.points.size() - i) < double(most_points - count)) {
      cloud.points[count] = cloud.points[i];
      if (!cloud.normals.empty())
        cloud.normals[count] = cloud.normals[i];
      ++count;
    }
  cloud.points.resize(count);
  cloud.normals.resize(std::min(count, cloud.normals.size()));
}

/// A grid round the sites that resolves what their quadrics can show, within a budget of triangles.
inline Grid grid_for_sites(const std::vector<Site>& sites, const Cloud_analysis& analysis,
                           std::size_t points) {
  constexpr double cell_per_radius = 0.4, fewest_squares = 15'000, most_squares = 80'000;
  Box box;
  double reach = 0, area = 0;
  for (const Site& site : sites) {
    box.add(site.point);
    reach = std::max(reach, site.reach);
    area += pi * squared(site.reach) / double(analysis.fewest_neighbors()) * double(points) /
            double(sites.size());
  }
  const double cell = std::clamp(cell_per_radius * analysis.radius(), std::sqrt(area / most_squares),
                                 std::sqrt(area / fewest_squares));
  // The field ends before the walls. Unequal margins keep a flat cloud off the planes of the grid.
  const Vec3 margin = (Site_field::widest_hole * reach + 4 * cell) * Vec3{1, 1, 1};
  box = {box.low - margin, box.high + margin + 0.37 * cell * Vec3{1, 1, 1}};
  return Grid::with_resolution(
      box, Index(std::min<double>(max_norm(box.high - box.low) / cell, most_cells_per_axis)));
}

/// Removes the parts of `mesh` that are the nearest to too few sites: bubbles, and skins on stray points.
inline void remove_unsupported_parts(Triangles& mesh, const std::vector<Site>& sites) {
  constexpr std::size_t fewest_sites = 8;
  remove_faces_if(mesh, [](const Face&) { return false; });
  if (mesh.faces.empty())
    return;
  Union_find parts = connected_vertices(mesh);
  const Point_index vertices(mesh.points);
  std::vector<std::size_t> support(mesh.points.size());
  for (const Site& site : sites)
    if (const Neighbor nearest = vertices.nearest(site.point, 1)[0];
        nearest.squared_distance < squared(site.reach))
      ++support[parts.root(nearest.index)];
  const std::size_t needed = std::min(fewest_sites, sites.size() / 2);
  remove_faces_if(mesh, [&](const Face& face) { return support[parts.root(face[0])] < needed; });
}

/// \pre The points are finite, and there is a unit or zero normal for each or none at all.
inline Reconstruction reconstruct(Cloud cloud, std::size_t neighbors) {
  check_enough_points(cloud.points.size(), "given");
  thin_out(cloud);
  const Box core = core_box(cloud.points);
  const double scale = max_norm(core.high - core.low);
  if (!std::isnormal(scale))
    throw Invalid_target("nearly all the points of the point set coincide");
  // Points that are absurdly far stay outliers when they are brought nearer, and no square overflows.
  constexpr double farthest = 1e9;
  for (Vec3& point : cloud.points)
    for (int axis = 0; axis < 3; ++axis)
      point[axis] = std::clamp((point[axis] - core.centre()[axis]) / scale, -farthest, farthest);

  Reconstruction result;
  result.outliers = Cloud_cleaner(cloud).run();
  const Cloud_analysis analysis(cloud, neighbors);
  result.noise = scale * analysis.noise();

  std::vector<Site> sites = analysis.make_sites();
  std::vector<Vec3> places(sites.size());
  std::transform(sites.begin(), sites.end(), places.begin(), [](const Site& site) { return site.point; });
  const Point_index site_index(places);
  if (!analysis.has_normals())
    Site_orienter(sites, site_index).run();

  const std::optional<Winding_number> solid = find_solid(sites, site_index);

  const Grid grid = grid_for_sites(sites, analysis, cloud.points.size());
  result.mesh = contour_from_seeds(
      Site_field(sites, site_index, solid ? &*solid : nullptr, norm(grid.cell_extent())), grid, places);
  trim_to_cloud(result.mesh, cloud.points, analysis.index(), 3 * analysis.fewest_neighbors());
  remove_unsupported_parts(result.mesh, sites);
  if (result.mesh.faces.empty())
    throw Invalid_target("the points are too few or too scattered to show a surface");
  collapse_short_edges(result.mesh);
  if (neighbors == 0)
    restore_detail(result.mesh, cloud.points, analysis, sites, site_index);
  for (Vec3& point : result.mesh.points)
    point = core.centre() + scale * point;
  return result;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_RECONSTRUCT_H
