// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SEGMENT_TESSELLATION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SEGMENT_TESSELLATION_H

#include <CGAL/Blended_charts/internal/regions/Regularizer.h>
#include <CGAL/Blended_charts/internal/regions/Segmentation.h>
#include <CGAL/Blended_charts/internal/regions/Tessellation_segmenter.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

inline std::vector<Candidate_piece> sure_pieces(std::vector<Candidate_piece> pieces) {
  const auto is_in_doubt = [](const Candidate_piece& piece) { return piece.evidence < Evidence::ample; };
  pieces.erase(std::remove_if(pieces.begin(), pieces.end(), is_in_doubt), pieces.end());
  return pieces;
}

/// A shape that is mostly free-form has a few flat facets by chance, or by the hand of its modeller.
inline std::vector<Piece> without_chance_pieces(const Triangles& mesh, std::vector<Candidate_piece> pieces) {
  constexpr double least_share_of_part = 0.3, least_share_of_flat = 0.01;
  const double all = mesh.area();
  double covered = 0;
  std::vector<double> areas(pieces.size(), 0);
  for (std::size_t p = 0; p < pieces.size(); covered += areas[p++])
    for (const Index f : pieces[p].faces)
      areas[p] += mesh.area(f);
  std::vector<Piece> kept;
  for (std::size_t p = 0; p < pieces.size(); ++p)
    if (covered > least_share_of_part * all ||
        (pieces[p].primitive.kind == Region_kind::plane
             ? pieces[p].faces.size() > 1 && areas[p] > least_share_of_flat * all
             : pieces[p].evidence == Evidence::ample))
      kept.push_back(std::move(pieces[p]));
  return kept;
}

/// The pieces of a mesh of unit size whose vertices lie on its true surfaces, most of them within
/// `precision`. What that leaves in doubt is tried again less strictly, since CAD keeps spline edges less
/// exactly.
inline std::vector<Piece> find_pieces(const Triangles& mesh, const Adjacency& adjacency, double precision) {
  constexpr double step = 12, loosest = 8e-5;
  const Tessellated_part strict(mesh, adjacency, precision);
  std::vector<Candidate_piece> pieces = Tessellation_segmenter(strict, {}).regions();
  std::vector<Candidate_piece> sure = sure_pieces(pieces);
  const std::size_t strictly_sure = sure.size();
  for (double tolerance = step * precision;
       !sure.empty() && tolerance <= (std::max)(loosest, step * precision); tolerance *= step)
    sure = sure_pieces(
        Tessellation_segmenter(Tessellated_part(mesh, adjacency, tolerance), std::move(sure)).regions());
  if (sure.size() != strictly_sure)
    pieces = Tessellation_segmenter(strict, std::move(sure)).regions();
  return without_chance_pieces(mesh, std::move(pieces));
}

/// The regions of such a mesh.
inline Segmentation segment_tessellation(Triangles mesh, const Adjacency& adjacency, double precision) {
  const std::vector<Piece> pieces = find_pieces(mesh, adjacency, precision);
  Region_map map{{}, std::vector<Index>(mesh.faces.size(), no_index)};
  std::vector<Measured_region> measured;
  Marks vertices(mesh.points.size());
  for (const Piece& piece : pieces) {
    vertices.clear();
    std::vector<Vec3> points;
    for (const Index f : piece.faces) {
      map.of_face[f] = Index(measured.size());
      for (const Index v : mesh.faces[f])
        if (vertices.insert(v))
          points.push_back(mesh.points[v]);
    }
    map.entries.push_back({fit_robustly(piece.primitive, points, precision)});
    measured.push_back({map.entries.back().primitive, std::move(points)});
  }
  // CAD makes faces tangent only so closely.
  constexpr double least_gap = 2e-5;
  const double gap = (std::max)(least_gap, 2 * precision);
  Outlines outlines(mesh, adjacency, map);
  const auto start_of = [&](Index side) { return mesh.point(side / 3, int(side % 3)); };
  outlines.find_tangents(start_of, gap);
  regularize(measured, outlines, start_of, precision / 4, precision / 2);
  for (std::size_t r = 0; r < measured.size(); ++r)
    map.entries[r] = {measured[r].primitive, largest_distance(measured[r].primitive, measured[r].points)};
  return {std::move(mesh), std::move(map), gap};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SEGMENT_TESSELLATION_H
