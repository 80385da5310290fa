// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_CERTIFY_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_CERTIFY_IMPL_H

#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/certificate/Pair_prover.h>
#include <CGAL/Blended_charts/internal/certificate/certify.h>
#include <CGAL/Blended_charts/internal/certificate/embedded_depth.h>
#include <CGAL/Blended_charts/internal/numerics/Box_tree.h>
#include <CGAL/Blended_charts/internal/numerics/morton_order.h>

#include <algorithm>
#include <optional>
#include <unordered_set>
#include <variant>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Runs the proofs for one surface.
class Certifier {
public:
  Certifier(const Surface_core& surface, int deepest)
      : m_encloser(surface), m_proxy(surface.proxy()), m_deepest(deepest),
        m_vertex_depths(m_proxy.points.size()), m_boxes(m_proxy.faces.size()) {
    // A vertex with no depth leaves the cells at it in doubt.
    parallel_for(m_vertex_depths.size(), 64, [&](std::size_t v) {
      m_vertex_depths[v] = embedded_depth(m_encloser, Index(v), deepest - 1).value_or(deepest + 1);
    });
    parallel_for(m_boxes.size(), 64, [&](std::size_t f) {
      m_boxes[f] = m_encloser.is_bounded(Index(f)) ? m_encloser.box(Index(f)) : Box{{}, {}};
    });
    m_tree = Box_tree::around(
        m_boxes.size(), [&](Index f) { return m_boxes[f]; }, 1);
  }

  std::vector<Fault> faults_of(const std::vector<Index>& given) const {
    const std::vector<Index> faces = in_morton_order(given, [&](Index f) { return m_boxes[f].centre(); });
    // A pair is left to the earlier of its faces, so the cells of a face are not needed after its turn.
    std::vector<Index> turns(m_boxes.size(), no_index);
    for (Index i = 0; i < faces.size(); ++i)
      turns[faces[i]] = i;
    const std::size_t block = (std::max)(least_block, faces.size() / most_blocks);
    std::vector<std::vector<Fault>> found(m_boxes.size());
    parallel_ranges(faces.size(), block, [&](std::size_t first, std::size_t last) {
      Cell_forest forest(m_encloser);
      // Two faces that are each known to cross have nothing more to tell.
      std::unordered_set<Index> crossing;
      for (const Index f : Span<const Index>(faces).part(first, last - first)) {
        const Box box = m_encloser.is_bounded(f) ? forest.root(f).box : m_boxes[f];
        m_tree.visit_overlapping(box, [&](Index g) {
          cancellation_point();
          if (turns[g] < turns[f] || (f != g && crossing.count(f) + crossing.count(g) == 2))
            return;
          if (const auto fault = doubt_of(forest, f, g, !found[f].empty())) {
            found[f].push_back(*fault);
            if (fault->kind == Fault::crossing)
              crossing.insert({f, g});
          }
        });
        forest.forget(f);
      }
    });
    std::vector<Fault> faults;
    for (const std::vector<Fault>& some : found)
      faults.insert(faults.end(), some.begin(), some.end());
    return faults;
  }

private:
  /// The faces of a block share their cells. Larger blocks make fewer cells twice, and keep fewer threads
  /// busy.
  static constexpr std::size_t least_block = 256, most_blocks = 8;

  std::optional<Fault> doubt_of(Cell_forest& forest, Index f, Index g, bool is_faulty) const {
    // Sheets that lie on each other but for a hair would take time and memory without end. A face that has
    // one fault is worth little more of either.
    const int subdivisions = is_faulty ? 600 : 20'000;
    if (!m_encloser.is_bounded(f) || !m_encloser.is_bounded(g))
      return f == g ? std::optional(Fault{Fault::fold, f, f, m_proxy.point(f, 0)}) : std::nullopt;
    forest.trim();
    std::optional<Fault> fault =
        Pair_prover(forest, m_proxy, m_vertex_depths, m_deepest, f, g).doubt(subdivisions);
    if (fault)
      fault->point = m_encloser.to_world(fault->point);
    return fault;
  }

  Encloser m_encloser;
  const Triangles& m_proxy;
  int m_deepest;
  std::vector<int> m_vertex_depths;
  std::vector<Box> m_boxes;
  Box_tree m_tree;
};

CGAL_BLENDED_CHARTS_INLINE bool is_provable(const Surface_core& surface) {
  const auto blending = surface.model().known_blending();
  const auto parameterization = surface.model().known_parameterization();
  return surface.degree() > 0 && blending && parameterization &&
         std::holds_alternative<Smooth_transition_blending>(blending->get()) &&
         std::holds_alternative<Equilateral_one_ring_parameterization>(parameterization->get());
}

CGAL_BLENDED_CHARTS_INLINE std::vector<Fault> uncertified(const Surface_core& surface,
                                                          const std::vector<Index>& faces, int deepest) {
  return Certifier(surface, deepest).faults_of(faces);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_CERTIFY_IMPL_H
