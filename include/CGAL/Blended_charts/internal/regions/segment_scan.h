// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SEGMENT_SCAN_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SEGMENT_SCAN_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/regions/Outline_snapper.h>
#include <CGAL/Blended_charts/internal/regions/Regularizer.h>
#include <CGAL/Blended_charts/internal/regions/Scan_segmenter.h>
#include <CGAL/Blended_charts/internal/regions/cut_regions.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Gives each connected set of vertices with one label a region of its own. A set that is too small to be a
/// face, free-form ones too, goes to the neighbour with which it has the most edges.
inline void split_labels(const Scanned_part& part, Vertex_labels& labels) {
  constexpr std::size_t fewest_vertices = 8, fewest_free_form = 3;
  Marks marks(part.size());
  std::vector<Index>& label = labels.of_vertex;
  const auto for_each_set = [&](const auto& visit) {
    std::vector<bool> is_seen(part.size(), false);
    for (Index seed = 0; seed < part.size(); ++seed)
      if (!is_seen[seed] && !part.neighbors(seed).empty()) {
        const std::vector<Index> set =
            part.flood({seed}, marks, [&](Index v) { return label[v] == label[seed]; });
        for (const Index v : set)
          is_seen[v] = true;
        visit(set, label[seed]);
      }
  };
  for_each_set([&](const std::vector<Index>& set, Index own) {
    if (set.size() >= (own == no_index ? fewest_free_form : fewest_vertices))
      return;
    std::map<Index, int> edges{{no_index, 0}};
    for (const Index v : set)
      for (const Index next : part.neighbors(v))
        edges[label[next]] += label[next] != own ? 1 : 0;
    const Index best = std::max_element(edges.begin(), edges.end(), [](const auto& a, const auto& b) {
                         return a.second < b.second;
                       })->first;
    for (const Index v : set)
      label[v] = best;
  });
  Vertex_labels split{{}, std::vector<Index>(part.size(), no_index)};
  for_each_set([&](const std::vector<Index>& set, Index own) {
    if (own == no_index)
      return;
    for (const Index v : set)
      split.of_vertex[v] = Index(split.primitives.size());
    split.primitives.push_back(labels.primitives[own]);
  });
  labels = std::move(split);
}

/// The points of each region that are clear of its outline, if it has enough of those.
inline std::vector<Measured_region> measured_regions(const Scanned_part& part, const Vertex_labels& labels) {
  constexpr std::size_t most_points = 3000, enough_points = 100;
  std::vector<Measured_region> regions;
  for (const std::vector<Index>& members : labels.members()) {
    std::vector<Index> inner;
    std::copy_if(members.begin(), members.end(), std::back_inserter(inner), [&](Index v) {
      const Span<const Index> next = part.neighbors(v);
      return std::all_of(next.begin(), next.end(),
                         [&](Index w) { return labels.of_vertex[w] == labels.of_vertex[v]; });
    });
    std::vector<Vec3> points = part.points(inner, most_points);
    if (points.size() < enough_points || 2 * inner.size() < members.size())
      points = part.points(members, most_points);
    Primitive primitive = labels.primitives[regions.size()];
    if (points.size() > 2 * freedoms_of(primitive.kind).count())
      primitive = fit_robustly(primitive, points, 3 * part.noise());
    else
      for (const Index v : members)
        points.push_back(primitive.project(part.point(v)));
    regions.push_back({primitive, std::move(points)});
  }
  return regions;
}

/// The regions of a scanned `part`, whose `mesh` has edges of about the length `cell`. Where primitives do
/// not meet, something lies between them that is too small to be seen, and a free-form strip or patch is left
/// for it.
inline Segmentation segment_part(const Triangles& mesh, const Scanned_part& part, double cell) {
  // In standard deviations: how far apart primitives may be where they meet, before and after they are made
  // to agree, and by how much all points of one may be off alike.
  constexpr double first_gap = 2, gap = 0.6, bias = 0.6;
  constexpr int most_rounds = 5;
  Vertex_labels labels = Scan_segmenter(part).run();
  split_labels(part, labels);
  if (labels.primitives.empty())
    return {};
  std::vector<Measured_region> measured = measured_regions(part, labels);
  for (std::size_t r = 0; r < measured.size(); ++r)
    labels.primitives[r] = measured[r].primitive;
  {
    Segmentation cut = cut_regions(mesh, labels);
    cut.gap = first_gap * part.noise();
    const Outline_snapper snapper(cut, cell);
    regularize(
        measured, snapper.outlines(), [&](Index side) { return snapper.start_of(side); }, part.noise(),
        bias * part.noise());
    for (std::size_t r = 0; r < measured.size(); ++r)
      labels.primitives[r] = measured[r].primitive;
  }

  for (int round = 1;; ++round) {
    Segmentation cut = cut_regions(mesh, labels);
    cut.gap = gap * part.noise();
    {
      const Outline_snapper first(cut, cell);
      contract_edges(cut, first.adjacency(), first.false_edges());
    }
    Outline_snapper snapper(cut, cell);
    const std::vector<Index> misfits = snapper.place_outlines();
    if (misfits.empty() || round == most_rounds) {
      snapper.move();
      measured = measured_regions(part, labels);
      for (std::size_t r = 0; r < measured.size(); ++r)
        cut.regions.entries[r].input_deviation = largest_distance(labels.primitives[r], measured[r].points);
      return cut;
    }
    for (const Index v : misfits)
      for (const Index corner : snapper.adjacency().corners(v))
        labels.of_vertex[cut.mesh.faces[corner / 3][0]] = no_index;
    split_labels(part, labels);
  }
}

/// The regions of a dense mesh of unit size. `points` are its measurements, whose errors have the standard
/// deviation `noise`. They may be one for each vertex, in order.
inline Segmentation segment_scan(const Triangles& mesh, const Adjacency& adjacency,
                                 const std::vector<Vec3>& points, bool are_vertices, double noise) {
  // Vertices with no noise still miss their surface by about this share of an edge, if they come from a grid.
  constexpr double least_noise = 0.005;
  std::vector<Index> sites(points.size());
  std::iota(sites.begin(), sites.end(), Index(0));
  if (!are_vertices) {
    const Triangle_tree tree(mesh);
    parallel_for(sites.size(), 1024, [&](std::size_t i) {
      const Closest_point foot = tree.closest(points[i]);
      sites[i] = mesh.faces[foot.face][std::max_element(foot.barycentric.begin(), foot.barycentric.end()) -
                                       foot.barycentric.begin()];
    });
  }
  const double cell = std::sqrt(4 / sqrt3 * mesh.area() / double(mesh.faces.size()));
  return segment_part(
      mesh, Scanned_part(mesh, adjacency, points, sites, (std::max)(noise, least_noise * cell)), cell);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SEGMENT_SCAN_H
