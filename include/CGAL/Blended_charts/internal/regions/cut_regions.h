// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_CUT_REGIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_CUT_REGIONS_H

#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/regions/Scanned_part.h>
#include <CGAL/Blended_charts/internal/regions/Segmentation.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Cuts the faces of `mesh` between vertices with different labels, from the middles of their sides. So each
/// label gets faces, and three outlines meet at each corner. The old vertices keep their numbers, and each
/// face begins with one.
inline Segmentation cut_regions(const Triangles& mesh, const Vertex_labels& labels) {
  Segmentation out{{mesh.points, {}}, {}};
  for (const Primitive& primitive : labels.primitives)
    out.regions.entries.push_back({primitive});
  const auto label = [&](Index v) { return labels.of_vertex[v]; };
  const auto add_point = [&](const Vec3& point) {
    out.mesh.points.push_back(point);
    return Index(out.mesh.points.size() - 1);
  };
  std::map<Edge, Index> middles;
  const auto middle = [&](Index a, Index b) {
    const auto [entry, is_new] = middles.emplace(make_edge(a, b), no_index);
    return is_new ? entry->second = add_point(0.5 * (mesh.points[a] + mesh.points[b])) : entry->second;
  };
  const auto add = [&](const Face& face) {
    out.mesh.faces.push_back(face);
    out.regions.of_face.push_back(label(face[0]));
  };
  for (Face face : mesh.faces) {
    // If one corner differs from the others, it comes first.
    for (int turn = 0; turn < 2 && label(face[1]) != label(face[2]); ++turn)
      std::rotate(face.begin(), face.begin() + 1, face.end());
    const auto [a, b, c] = face;
    if (label(b) != label(c)) {
      const Index centre = add_point((mesh.points[a] + mesh.points[b] + mesh.points[c]) / 3);
      for (int k = 0; k < 3; ++k) {
        add({face[k], middle(face[k], face[next_corner(k)]), centre});
        add({face[k], centre, middle(face[k], face[previous_corner(k)])});
      }
    } else if (label(a) != label(b)) {
      const Index ab = middle(a, b), ca = middle(c, a);
      add({a, ab, ca});
      add({b, c, ab});
      add({c, ca, ab});
    } else {
      add(face);
    }
  }
  for (const Edge& edge : mesh.sharp_edges)
    if (label(edge[0]) == no_index && label(edge[1]) == no_index)
      out.mesh.sharp_edges.push_back(edge);
  return out;
}

/// Merges the ends of each of `edges` in turn, where that leaves a manifold. The first end stays.
inline void contract_edges(Segmentation& cut, const Adjacency& adjacency, const std::vector<Edge>& edges) {
  std::vector<Face>& faces = cut.mesh.faces;
  std::vector<Index> into(cut.mesh.points.size());
  std::iota(into.begin(), into.end(), Index(0));
  const auto root = [&](Index v) {
    while (into[v] != v)
      v = into[v];
    return v;
  };
  const auto is_gone = [&](const Face& f) { return f[0] == f[1] || f[1] == f[2] || f[2] == f[0]; };
  std::map<Index, std::vector<Index>> stars;
  const auto star = [&](Index v) -> std::vector<Index>& {
    const auto [entry, is_new] = stars.try_emplace(v);
    for (const Index corner : is_new ? adjacency.corners(v) : Span<const Index>())
      entry->second.push_back(corner / 3);
    return entry->second;
  };
  const auto link = [&](Index v) {
    std::set<Index> ring;
    for (const Index f : star(v))
      if (!is_gone(faces[f]))
        ring.insert(faces[f].begin(), faces[f].end());
    return ring;
  };
  for (const Edge& edge : edges) {
    const Index a = root(edge[0]), b = root(edge[1]);
    const std::set<Index> ring = link(a), other = link(b);
    // The two ends, and the third vertices of their two faces.
    constexpr std::ptrdiff_t shared = 4;
    if (a == b ||
        std::count_if(ring.begin(), ring.end(), [&](Index v) { return other.count(v) > 0; }) != shared)
      continue;
    into[b] = a;
    for (const Index f : star(b)) {
      std::replace(faces[f].begin(), faces[f].end(), b, a);
      star(a).push_back(f);
    }
  }
  std::size_t kept = 0;
  for (std::size_t f = 0; f < faces.size(); ++f)
    if (!is_gone(faces[f])) {
      faces[kept] = faces[f];
      cut.regions.of_face[kept++] = cut.regions.of_face[f];
    }
  faces.resize(kept);
  cut.regions.of_face.resize(kept);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_CUT_REGIONS_H
