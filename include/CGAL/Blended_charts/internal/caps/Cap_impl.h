// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CAP_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CAP_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/caps/Cap.h>
#include <CGAL/Blended_charts/internal/mesh/smooth_regions.h>
#include <CGAL/Blended_charts/internal/repair/triangulate_polygon.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace CGAL::Blended_charts::internal {

inline void add_cap_faces(Triangles& mesh, const Cap& cap, const std::vector<Face>& faces) {
  for (const Face& face : faces)
    mesh.add(face, Origin::cap);
  for (const auto& [from, to] : cap.outline)
    mesh.sharp_edges.push_back(make_edge(from, to));
  tidy_features(mesh);
}

/// Whether the sides of `faces` are `outline`, and else pairs.
inline bool fills_outline(const std::vector<Face>& faces, const std::vector<Arc>& outline) {
  std::set<Arc> unpaired;
  for (const Face& face : faces)
    for (int c = 0; c < 3; ++c)
      if (unpaired.erase({face[next_corner(c)], face[c]}) == 0)
        unpaired.insert({face[c], face[next_corner(c)]});
  return unpaired == std::set<Arc>(outline.begin(), outline.end());
}

/// Splits each inner edge of the `faces` of a cap that `mesh` has too, where its wall runs flat along the
/// cap.
inline void split_shared_edges(Triangles& mesh, std::vector<Face>& faces) {
  std::map<Arc, std::size_t> face_of;
  std::vector<bool> is_on_cap(mesh.points.size(), false);
  for (std::size_t f = 0; f < faces.size(); ++f)
    for (int c = 0; c < 3; ++c) {
      face_of[{faces[f][c], faces[f][next_corner(c)]}] = f;
      is_on_cap[faces[f][c]] = true;
    }
  const auto split = [&](Index from, Index to, Index middle) {
    const std::size_t f = face_of.extract({from, to}).mapped();
    Face half = faces[f];
    const Index apex = half[0] + half[1] + half[2] - from - to;
    std::replace(faces[f].begin(), faces[f].end(), to, middle);
    std::replace(half.begin(), half.end(), from, middle);
    face_of[{to, apex}] = faces.size();
    faces.push_back(half);
  };
  for (const Face& face : mesh.faces)
    for (int c = 0; c < 3; ++c)
      if (const Index a = face[c], b = face[next_corner(c)];
          is_on_cap[a] && is_on_cap[b] && face_of.count({a, b}) > 0 && face_of.count({b, a}) > 0) {
        mesh.points.push_back(0.5 * (mesh.points[a] + mesh.points[b]));
        split(a, b, Index(mesh.points.size() - 1));
        split(b, a, Index(mesh.points.size() - 1));
      }
}

CGAL_BLENDED_CHARTS_INLINE bool add_cap(Triangles& mesh, const Cap& cap) {
  std::vector<Face> faces;
  if (!Polygon_triangulation().append(mesh.points, cap.outline, cap.plane.axis, faces) ||
      !fills_outline(faces, cap.outline))
    return false;
  split_shared_edges(mesh, faces);
  add_cap_faces(mesh, cap, faces);
  return true;
}

CGAL_BLENDED_CHARTS_INLINE std::vector<Cap> caps_of(const Triangles& mesh) {
  if (!mesh.has(Origin::cap))
    return {};
  const Adjacency adjacency(mesh, Adjacency::Non_manifold::cut);
  const Smooth_regions pieces(mesh, adjacency);
  std::vector<Index> cap_of(pieces.count, no_index);
  std::vector<Cap> caps;
  // Moments are taken about a point of the plane, which keeps a wall of a box exactly where it is.
  std::vector<std::pair<Vec3, double>> moments;
  for (Index f = 0; f < mesh.faces.size(); ++f) {
    if (mesh.origin(f) != Origin::cap)
      continue;
    Index& number = cap_of[pieces.of_face[f]];
    if (number == no_index) {
      number = Index(caps.size());
      caps.push_back({{Region_kind::plane, mesh.point(f, 0), {}}, {}});
      moments.emplace_back(Vec3{}, 0);
    }
    Cap& cap = caps[number];
    cap.faces.push_back(mesh.faces[f]);
    cap.plane.axis += mesh.area_vector(f);
    moments[number].first += mesh.area(f) * (mesh.point(f, {1.0 / 3, 1.0 / 3, 1.0 / 3}) - cap.plane.origin);
    moments[number].second += mesh.area(f);
    for (Index side = side_of(f, 0); side < side_of(f + 1, 0); ++side)
      if (adjacency.is_border(side) || pieces.of_face[adjacency.opposite(side) / 3] != pieces.of_face[f])
        cap.outline.push_back({side_source(mesh.faces, side), side_target(mesh.faces, side)});
  }
  for (std::size_t c = 0; c < caps.size(); ++c) {
    caps[c].plane.origin += moments[c].first / moments[c].second;
    caps[c].plane.axis = normalized(caps[c].plane.axis);
  }
  return caps;
}

CGAL_BLENDED_CHARTS_INLINE std::vector<Cap> take_caps(Triangles& mesh) {
  std::vector<Cap> caps = caps_of(mesh);
  if (caps.empty())
    return caps;
  const Triangles whole{{}, std::exchange(mesh.faces, {}), {}, {}, std::exchange(mesh.origins, {})};
  for (std::size_t f = 0; f < whole.faces.size(); ++f)
    if (whole.origin(f) != Origin::cap)
      mesh.add(whole.faces[f], whole.origin(f));
  std::set<Edge> rims;
  for (const Cap& cap : caps)
    for (const auto& [from, to] : cap.outline)
      if (!rims.insert(make_edge(from, to)).second) // between two caps
        mesh.corners.insert(mesh.corners.end(), {from, to});
  std::vector<Edge>& sharp = mesh.sharp_edges;
  sharp.erase(
      std::remove_if(sharp.begin(), sharp.end(), [&](const Edge& edge) { return rims.count(edge) > 0; }),
      sharp.end());
  return caps;
}

CGAL_BLENDED_CHARTS_INLINE void put_caps(Triangles& mesh, const std::vector<Cap>& caps) {
  // A vertex of several caps needs more than one round unless they meet at right angles.
  constexpr int rounds = 32;
  for (int round = 0; round < rounds; ++round)
    for (const Cap& cap : caps)
      for (const Arc& arc : cap.outline)
        mesh.points[arc[0]] = cap.plane.project(mesh.points[arc[0]]);
  for (const Cap& cap : caps)
    if (!add_cap(mesh, cap) && !cap.faces.empty())
      add_cap_faces(mesh, cap, cap.faces);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CAP_IMPL_H
