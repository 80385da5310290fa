// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATOR_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATOR_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/proxy/Decimator.h>

#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Decimator::Decimator(const Triangles& mesh, std::size_t faces)
    : m_draft(to_ring_mesh(mesh)), m_input_faces(mesh.faces.size()) {
  // Costs grow with the fourth power of the size. A power of two keeps them in range and changes no digit.
  const Box box = bounding_box_of(m_draft);
  std::frexp(max_norm(0.5 * box.high - 0.5 * box.low), &m_exponent);
  for (Index v = 0; v < m_draft.size(); ++v)
    m_draft.move(v, scaled(m_draft.point(v), -m_exponent));

  const double edge_length = typical_edge_length(m_draft, faces);
  if (!(edge_length > 0))
    throw Invalid_mesh("the mesh has no area: all its faces are degenerate");
  thin_out(faces, edge_length);
  // Collapses alone cannot mend the long, thin faces of a CAD model.
  constexpr int most_halvings = 12;
  for (int i = 0; i < most_halvings && split_edges_longer_than(edge_length); ++i)
    thin_out(faces, edge_length);
}

CGAL_BLENDED_CHARTS_INLINE Triangles Decimator::decimate(std::size_t faces, Collapser::Care least_care,
                                                         Span<const double> weights,
                                                         const Gentleness& gentleness) const {
  Ring_mesh mesh = m_draft;
  std::vector<Quadric> quadrics = vertex_quadrics(mesh, typical_edge_length(mesh, faces));
  for (std::size_t v = 0; v < weights.size(); ++v) {
    quadrics[v].quadratic = weights[v] * quadrics[v].quadratic;
    quadrics[v].mass *= weights[v];
  }
  reduce(mesh, quadrics, faces, least_care, gentleness);
  if (count_faces(mesh) < faces)
    split_longest_border_edge(mesh, quadrics);
  for (int round = 0; round < final_rounds; ++round)
    polish(mesh, quadrics, faces);
  return unscaled(mesh);
}

CGAL_BLENDED_CHARTS_INLINE std::size_t Decimator::fewest_faces(Triangles proxy, std::size_t faces) const {
  for (Vec3& p : proxy.points)
    p = scaled(p, -m_exponent);
  Ring_mesh mesh = to_ring_mesh(proxy);
  std::vector<Quadric> quadrics = vertex_quadrics(mesh, typical_edge_length(mesh, faces));
  reduce(mesh, quadrics, faces, Collapser::Care::bends);
  return count_faces(mesh);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATOR_IMPL_H
