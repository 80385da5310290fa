// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_DIAGNOSE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_DIAGNOSE_H

#include <CGAL/Blended_charts/internal/fairing/Roughness.h>
#include <CGAL/Blended_charts/internal/mesh/has_sharp_edges.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <cmath>

namespace CGAL::Blended_charts::internal {

/// What a mesh has that is no part of the shape.
struct Diagnosis {
  /// The typical edge, and the area.
  double edge = 0, area = 0;
  Noise noise;
  /// If positive, the mesh has few faces but its vertices lie on a smooth surface, about this far from their
  /// middles.
  double sag = 0;
};

/// Noise is as far from a polynomial over few vertices as over many, and detail is farther over many. A mesh
/// of few faces, or of the long ones of a CAD part, has no noise.
inline Diagnosis diagnose(const Triangles& mesh, const Adjacency& adjacency, const Data_source& source) {
  // White noise has a growth of one, voxel steps 1.25, the detail of real scans two to five, a smooth
  // shape 15.
  constexpr double most_cubic_growth = 1.7, most_quadric_growth = 1.35, least_smooth_growth = 8;
  // Less noise than this share of an edge is averaged out by the fit.
  constexpr double least_noise = 1e-3;
  constexpr double most_of_it = 0.6, nearly_all = 0.85;
  // With fewer faces a mesh is as its maker wants it. With more, no surface follows its facets.
  constexpr std::size_t least_faces = 2000, most_facets = 20'000;

  Diagnosis found;
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    found.area += norm(mesh.area_vector(f));
  if (!std::isnormal(squared(found.area)) || !std::isnormal(squared(found.area / double(mesh.faces.size()))))
    return {};
  const Roughness_gauge gauge(mesh, adjacency);
  const Roughness cubic = gauge.at(Roughness_gauge::cubics), quadric = gauge.at(Roughness_gauge::quadrics);
  found.edge = quadric.sampled_share > most_of_it
                   ? quadric.edge
                   : std::sqrt(found.area / double(mesh.faces.size()) * 4 / sqrt3);
  const double spacing = std::sqrt(source.points.empty() ? sqrt3 / 2 * squared(found.edge)
                                                         : found.area / double(source.points.size()));
  const auto is_noise = [&](const Roughness& roughness, double most_growth) {
    return roughness.sampled_share > most_of_it && roughness.narrow > least_noise * roughness.edge &&
           roughness.wide < most_growth * roughness.narrow;
  };
  if (source.noise)
    found.noise = {source.noise->deviation, source.noise->spacing > 0 ? source.noise->spacing : spacing};
  else if (mesh.faces.size() < least_faces || !source.points.empty())
    return found;
  else if (is_noise(cubic, most_cubic_growth))
    found.noise = {(std::min)(cubic.wide, 1.25 * cubic.narrow), spacing};
  else if (is_noise(quadric, most_quadric_growth))
    found.noise = {quadric.narrow, spacing};
  else if (mesh.faces.size() <= most_facets && cubic.sampled_share > nearly_all &&
           cubic.wide > least_smooth_growth * cubic.narrow && cubic.narrow < 0.6 * cubic.sag &&
           mesh.sharp_edges.empty() && !has_unmarked_sharp_edges(mesh, adjacency))
    found.sag = cubic.sag;
  return found;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_DIAGNOSE_H
