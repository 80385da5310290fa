// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_ALIGNMENT_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_ALIGNMENT_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/check/Alignment.h>

#include <cstddef>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Alignment::Alignment(const Surface_core& surface, const Target& target,
                                                std::optional<bool> is_unsigned)
    : m_side(surface.number_of_faces(), 0) {
  m_options.length = typical_length(surface.proxy());
  std::vector<Probe> probes(surface.number_of_faces());
  std::vector<Vec3> normals(probes.size());
  for (Index f = 0; f < probes.size(); ++f) {
    probes[f].point = evaluate_point(surface, {f, {1.0 / 3, 1.0 / 3, 1.0 / 3}});
    normals[f] = flat_normal(surface, f);
  }
  m_options.is_unsigned =
      is_unsigned ? *is_unsigned : target.mesh() == nullptr && keeps_its_sign(target, probes, normals);
  for (std::size_t f = 0; f < probes.size() && m_options.is_unsigned; ++f)
    probes[f].normal = normals[f];

  const std::vector<Answer> answers = answer_all(target, probes, global_options());
  const auto blind = std::count_if(answers.begin(), answers.end(),
                                   [](const Answer& answer) { return answer.normal == Vec3{}; });
  if (2 * std::size_t(blind) > answers.size())
    throw Invalid_target(
        "the target is constant near the surface, so it shows no way to its zeros: bring the proxy nearer");
  m_shrinkage = shrinkage_of(probes, answers);
  if (target.is_oriented() && !m_options.is_unsigned &&
      surface.atlas().adjacency().is_oriented(surface.proxy().faces))
    vote(surface.proxy(), normals, answers);
  // Parts are regions too. Where they cross, a face would else be drawn to the sheets of both.
  if (m_side[0] != 0 && target.facets() != nullptr &&
      (target.mesh()->sharp_edges.empty() ? target.facets()->regions().count > 1
                                          : surface.atlas().has_creases()))
    m_regions =
        match_regions(surface.proxy(), surface.atlas().adjacency(), *target.facets(), m_side, length());
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_ALIGNMENT_IMPL_H
