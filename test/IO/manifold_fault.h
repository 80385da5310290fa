// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_IO_MANIFOLD_FAULT_H
#define BLENDED_CHARTS_TEST_IO_MANIFOLD_FAULT_H

#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

/// What keeps `mesh` from being a tidy manifold, or nothing. It shares no code with the repair.
inline std::string manifold_fault(const CGAL::Blended_charts::internal::Triangles& mesh) {
  using CGAL::Blended_charts::internal::Index;
  // The link of a vertex: for each neighbour, the neighbours that share a face with both.
  std::vector<std::map<Index, std::multiset<Index>>> links(mesh.points.size());
  for (const auto& face : mesh.faces)
    for (int c = 0; c < 3; ++c) {
      const Index v = face[c], a = face[(c + 1) % 3], b = face[(c + 2) % 3];
      if (mesh.points.at(v) == mesh.points.at(a))
        return "an edge has no length";
      links[v][a].insert(b);
      links[v][b].insert(a);
    }
  for (const auto& link : links) {
    if (link.empty())
      return "a vertex is unused";
    std::vector<Index> reached{link.begin()->first};
    for (std::size_t i = 0; i < reached.size(); ++i) {
      const std::multiset<Index>& next = link.at(reached[i]);
      if (next.size() > 2 || next.count(*next.begin()) > 1)
        return "an edge has more than two faces, or a face is there twice";
      for (const Index w : next)
        if (std::find(reached.begin(), reached.end(), w) == reached.end())
          reached.push_back(w);
    }
    if (reached.size() != link.size())
      return "a vertex has several fans";
  }
  return "";
}

#endif // BLENDED_CHARTS_TEST_IO_MANIFOLD_FAULT_H
