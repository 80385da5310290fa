// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_RECONSTRUCT_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_RECONSTRUCT_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/contour/collapse_short_edges.h>
#include <CGAL/Blended_charts/internal/contour/contour_from_seeds.h>
#include <CGAL/Blended_charts/internal/contour/select_mesh_parts.h>
#include <CGAL/Blended_charts/internal/points/Outlier_judge.h>
#include <CGAL/Blended_charts/internal/points/Site_field.h>
#include <CGAL/Blended_charts/internal/points/clean_cloud.h>
#include <CGAL/Blended_charts/internal/points/find_solid.h>
#include <CGAL/Blended_charts/internal/points/orient_sites.h>
#include <CGAL/Blended_charts/internal/points/reconstruct.h>
#include <CGAL/Blended_charts/internal/points/restore_detail.h>
#include <CGAL/Blended_charts/internal/points/trim_to_cloud.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A random choice of the points, in their order, if there are more than detail or averaging can use.
inline Cloud thinned_out(const Cloud& cloud) {
  constexpr std::size_t most_points = 300'000;
  Random random(1);
  Cloud chosen;
  for (std::size_t i = 0; i < cloud.points.size(); ++i)
    if (random.uniform() * double(cloud.points.size() - i) < double(most_points - chosen.points.size())) {
      chosen.points.push_back(cloud.points[i]);
      if (!cloud.normals.empty())
        chosen.normals.push_back(cloud.normals[i]);
    }
  return chosen;
}

/// Coordinates in which a cloud has about unit size.
struct Cloud_frame {
  Vec3 centre;
  double scale = 1;

  Vec3 to_local(const Vec3& point) const {
    // Points that are absurdly far stay outliers when they are brought nearer, and no square overflows.
    constexpr double farthest = 1e9;
    Vec3 local;
    for (int axis = 0; axis < 3; ++axis)
      local[axis] = std::clamp((point[axis] - centre[axis]) / scale, -farthest, farthest);
    return local;
  }
};

/// A grid round the sites that resolves what their quadrics can show, within a budget of triangles.
inline Grid grid_for_sites(const std::vector<Site>& sites, const Cloud_analysis& analysis,
                           std::size_t points) {
  constexpr double cell_per_radius = 0.4, fewest_squares = 15'000, most_squares = 80'000;
  Box box;
  double reach = 0, area = 0;
  std::vector<double> thicknesses;
  for (const Site& site : sites) {
    box.add(site.point);
    if (site.is_on_wall())
      thicknesses.push_back(norm(site.across));
    reach = (std::max)(reach, site.reach);
    area += pi * squared(site.reach) / double(analysis.fewest_neighbors()) * double(points) /
            double(sites.size());
  }
  double cell = std::clamp(cell_per_radius * analysis.radius(), std::sqrt(area / most_squares),
                           std::sqrt(area / fewest_squares));
  // A wall that is thinner than the diagonal of a cell gets holes, which is worth a larger budget.
  constexpr double cells_per_wall = 1.8, most_squares_for_walls = 400'000;
  if (!thicknesses.empty())
    cell = std::clamp(quantile(thicknesses, 0.1) / cells_per_wall, std::sqrt(area / most_squares_for_walls),
                      cell);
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
  const std::size_t needed = (std::min)(fewest_sites, sites.size() / 2);
  remove_faces_if(mesh, [&](const Face& face) { return support[parts.root(face[0])] < needed; });
}

/// Puts near points near each other, which makes the searches for millions of them several times as quick.
inline void sort_by_cell(std::vector<Vec3>& points, const Cloud_frame& frame) {
  constexpr std::size_t cells = 128;
  const auto cell_of = [&](const Vec3& point) {
    const Vec3 local = frame.to_local(point);
    std::size_t cell = 0;
    for (int axis = 0; axis < 3; ++axis)
      cell = cells * cell + std::size_t(std::clamp(local[axis] + 0.5, 0.0, 1.0) * (cells - 1));
    return cell;
  };
  std::vector<std::size_t> places(cells * cells * cells + 1, 0);
  for (const Vec3& point : points)
    ++places[cell_of(point) + 1];
  std::partial_sum(places.begin(), places.end(), places.begin());
  std::vector<Vec3> sorted(points.size());
  for (const Vec3& point : points)
    sorted[places[cell_of(point)]++] = point;
  points = std::move(sorted);
}

/// Selects the parts of `result.mesh`, which is in the coordinates of `frame`, and keeps those of the given
/// `points` that lie on them.
inline void keep_parts_and_points(Reconstruction& result, std::vector<Vec3> points, const Cloud_frame& frame,
                                  const Cloud_analysis& analysis, const Part_choice& parts) {
  sort_by_cell(points, frame);
  const Triangles whole = result.mesh;
  result.selection = select_mesh_parts(result.mesh, parts);
  const Triangle_tree tree(whole);
  std::optional<Triangle_tree> selected;
  if (result.mesh.faces.size() < whole.faces.size())
    selected.emplace(result.mesh);

  enum class Verdict : char { kept, outlier, left_out };
  constexpr double rounding = 1e-9;
  const Outlier_judge judge(tree, analysis);
  std::vector<Verdict> verdicts(points.size(), Verdict::kept);
  parallel_for(points.size(), 1024, [&](std::size_t i) {
    const Vec3 p = frame.to_local(points[i]);
    if (const double distance = norm(tree.closest(p).offset); judge.is_outlier(p, distance))
      verdicts[i] = Verdict::outlier;
    else if (selected && norm(selected->closest(p).offset) > distance + rounding)
      verdicts[i] = Verdict::left_out;
  });
  result.outliers = std::size_t(std::count(verdicts.begin(), verdicts.end(), Verdict::outlier));
  std::size_t count = 0;
  for (std::size_t i = 0; i < points.size(); ++i)
    if (verdicts[i] == Verdict::kept)
      points[count++] = points[i];
  points.resize(count);
  result.kept_points = std::move(points);
}

CGAL_BLENDED_CHARTS_INLINE Reconstruction reconstruct(Cloud given, std::size_t neighbors,
                                                      const Part_choice& parts) {
  check_enough_points(given.points.size(), "given");
  Cloud cloud = thinned_out(given);
  const Box core = core_box(cloud.points);
  const Cloud_frame frame{core.centre(), max_norm(core.high - core.low)};
  if (!std::isnormal(frame.scale))
    throw Invalid_target("nearly all the points of the point set coincide");
  refuse_degrees(cloud.points, core);
  for (Vec3& point : cloud.points)
    point = frame.to_local(point);

  Cloud_cleaner(cloud).run();
  const Cloud_analysis analysis(cloud, neighbors, frame.scale);
  Reconstruction result;
  result.noise = frame.scale * analysis.noise();

  std::vector<Site> sites = analysis.make_sites();
  std::vector<Vec3> places(sites.size());
  std::transform(sites.begin(), sites.end(), places.begin(), [](const Site& site) { return site.point; });
  const Point_index site_index(places);
  orient_sites(sites, site_index, analysis.has_normals());
  const std::optional<Winding_number> solid = find_solid(sites, site_index);
  result.turned_normals = share_against_hints(sites);

  const Grid grid = grid_for_sites(sites, analysis, cloud.points.size());
  const Site_field field(sites, site_index, analysis, solid ? &*solid : nullptr, norm(grid.cell_extent()));
  result.is_slit = field.is_slit();
  result.mesh = contour_from_seeds(field, grid, places);
  trim_to_cloud(result.mesh, cloud.points, analysis.index(), 3 * analysis.fewest_neighbors());
  remove_unsupported_parts(result.mesh, sites);
  if (result.mesh.faces.empty())
    throw Invalid_target("the points are too few or too scattered to show a surface");
  collapse_short_edges(result.mesh);
  if (neighbors == 0)
    restore_detail(result.mesh, cloud.points, analysis, sites, site_index);
  keep_parts_and_points(result, std::move(given.points), frame, analysis, parts);
  for (Vec3& point : result.mesh.points)
    point = frame.centre + frame.scale * point;
  return result;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_RECONSTRUCT_IMPL_H
