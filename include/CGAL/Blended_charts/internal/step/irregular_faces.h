// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_IRREGULAR_FACES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_IRREGULAR_FACES_H

#include <CGAL/Blended_charts/internal/check/report.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <optional>
#include <variant>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// For each face of the proxy, whether the surface may lack a continuous normal there: it is not sound, or is
/// not known to be C1. No spline can be asked to be regular on such a face, and to follow it too. Faces in
/// `regions` need no spline.
inline std::vector<bool> irregular_faces(const Surface_core& surface, const Region_map& regions) {
  const std::optional<Any_blending> blending = surface.model().known_blending();
  const bool is_smooth = surface.degree() > 0 && surface.model().known_parameterization() && blending &&
                         (std::holds_alternative<Smooth_transition_blending>(blending->get()) ||
                          std::holds_alternative<Trigonometric_blending>(blending->get()));
  std::vector<bool> is_irregular(surface.number_of_faces(), !is_smooth);
  Suspects free_form{std::in_place};
  for (Index f = 0; is_smooth && f < is_irregular.size(); ++f)
    if (regions[f] == no_index)
      free_form->push_back(f);
  for (const Faulty_face& fault : faulty_faces(surface, free_form))
    is_irregular[fault.face] = true;
  return is_irregular;
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_IRREGULAR_FACES_H
