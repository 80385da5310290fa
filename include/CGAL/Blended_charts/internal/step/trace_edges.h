// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_TRACE_EDGES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_TRACE_EDGES_H

#include <CGAL/Blended_charts/internal/step/Brep.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// For each node, whether it is a vertex: three faces meet there, or an outline has a kink.
inline std::vector<bool> find_vertices(const Kites& mesh, const Face_layout& layout) {
  std::vector<bool> is_vertex(mesh.number_of_nodes(), false);
  std::vector<int> visits(mesh.number_of_nodes(), 0);
  for (const Cad_face& face : layout.faces)
    for (const Arc_chain& loop : face.region.loops)
      for (std::size_t i = 0; i < loop.size(); ++i) {
        const Index before = loop[i], after = loop[(i + 1) % loop.size()], node = mesh.source(after);
        // The outside of a border counts as a face.
        visits[node] += mesh.opposite(after) == no_index ? 2 : 1;
        if (visits[node] > 2 || !mesh.continues(before, after))
          is_vertex[node] = true;
      }
  // Some readers take no edge that ends where it begins.
  for (const Cad_face& face : layout.faces)
    for (const Arc_chain& loop : face.region.loops) {
      const auto at_vertex = [&](Index arc) -> bool { return is_vertex[mesh.source(arc)]; };
      if (std::count_if(loop.begin(), loop.end(), at_vertex) < 2) {
        const std::size_t first = std::find_if(loop.begin(), loop.end(), at_vertex) - loop.begin();
        for (const std::size_t i : {first, first + loop.size() / 2})
          is_vertex[mesh.source(loop[i % loop.size()])] = true;
      }
    }
  return is_vertex;
}

/// Joins the arcs between faces into edges, which have no curves yet.
inline Wireframe trace_edges(const Kites& mesh, const Face_layout& layout) {
  const std::vector<bool> is_vertex = find_vertices(mesh, layout);
  const auto at_vertex = [&](Index arc) { return is_vertex[mesh.source(arc)]; };
  Wireframe out;
  std::vector<Index> vertex_of(mesh.number_of_nodes(), no_index), edge_of(4 * mesh.size(), no_index);
  const auto vertex_at = [&](Index arc) {
    Index& vertex = vertex_of[mesh.source(arc)];
    if (vertex == no_index) {
      vertex = Index(out.vertices.size());
      out.vertices.push_back(mesh.point(Kites::along(arc, 0)));
    }
    return vertex;
  };
  const auto use_of = [&](Arc_chain arcs) -> Edge_use {
    const Index first = arcs.front(), last = arcs.back(), other = mesh.opposite(last);
    if (other != no_index && edge_of[other] != no_index)
      return {edge_of[other], false};
    edge_of[first] = Index(out.edges.size());
    out.edges.push_back({std::move(arcs),
                         {vertex_at(first), vertex_at(Kites::next(last))},
                         {layout.left_of(first), other == no_index ? no_index : layout.left_of(other)},
                         {}});
    return {edge_of[first], true};
  };

  for (const Cad_face& face : layout.faces) {
    std::vector<Edge_loop>& loops = out.loops.emplace_back();
    for (Arc_chain loop : face.region.loops) {
      std::rotate(loop.begin(), std::find_if(loop.begin(), loop.end(), at_vertex), loop.end());
      Edge_loop& uses = loops.emplace_back();
      for (auto first = loop.begin(); first != loop.end();) {
        const auto last = std::find_if(first + 1, loop.end(), at_vertex);
        uses.push_back(use_of({first, last}));
        first = last;
      }
    }
  }
  return out;
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_TRACE_EDGES_H
