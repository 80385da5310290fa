// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_FAULT_FINDER_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_FAULT_FINDER_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/certificate/certify.h>
#include <CGAL/Blended_charts/internal/check/Fault_finder.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Fault_finder::Fault_finder(const Surface_core& surface,
                                                      std::vector<bool> may_cross)
    : m_may_cross(std::move(may_cross)), m_model(surface.shared_model()), m_is_flat(surface.degree() == 0),
      m_nets(surface.number_of_faces()), m_coarsest(surface.number_of_faces() > many_faces ? 6 : 8),
      m_makers(finer + 1) {
  m_may_cross.resize(m_nets.size(), false);
  const Box box = bounding_box(surface.proxy().points);
  m_origin = box.centre();
  m_scale = 1 / box.diagonal();
  Union_find parts = connected_vertices(surface.proxy());
  for (const Face& face : surface.proxy().faces)
    m_part.push_back(parts.root(face[0]));
}

CGAL_BLENDED_CHARTS_INLINE std::vector<Fault> Fault_finder::find(const Surface_core& surface,
                                                                 const std::vector<Index>& faces, Care care) {
  std::vector<bool> is_asked(m_nets.size(), false);
  for (const Index f : faces)
    is_asked[f] = true;
  parallel_for(m_nets.size(), 64, [&](std::size_t f) {
    if (is_asked[f] || m_nets[f].points.empty())
      maker(m_is_flat ? 1 : first).make(surface, static_cast<Index>(f), m_origin, m_scale, m_nets[f]);
  });
  const Box_tree tree = care == Care::folds ? Box_tree() : tree_of_nets();

  std::vector<std::vector<Fault>> found(faces.size());
  parallel_for(faces.size(), 8, [&](std::size_t i) {
    const Index f = faces[i];
    Inspection inspection{*this, surface, care, f, found[i], {}, {}};
    inspection.look_for_fold();
    inspection.look_for_scar();
    for (int c = 0; c < 3; ++c)
      inspection.look_at_vertex(c);
    const auto is_own = [&](Index g) { return g >= f || !is_asked[g]; };
    for (int c = 0; c < 3; ++c)
      if (const Index across = surface.atlas().adjacency().opposite(side_of(f, c));
          across != no_index && is_own(across / 3))
        inspection.look_at_edge(side_of(f, c), across);
    tree.visit_overlapping(padded_box(f), [&](Index g) {
      if (is_own(g) && !m_may_cross[f] && !m_may_cross[g])
        inspection.look_for_crossing(g);
    });
  });
  std::vector<Fault> faults;
  for (const std::vector<Fault>& some : found)
    faults.insert(faults.end(), some.begin(), some.end());
  // The depth that leaves a margin for rounding in a file. Less rejects sharp bends that are sound.
  constexpr int depth = 11;
  if (care == Care::proof && is_provable(surface))
    for (const Fault& fault : uncertified(surface, faces, depth))
      if (fault.kind == Fault::fold || (!m_may_cross[fault.face] && !m_may_cross[fault.other]))
        faults.push_back(fault);
  return faults;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_FAULT_FINDER_IMPL_H
