// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_FIND_FOLDS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_FIND_FOLDS_H

#include <CGAL/Blended_charts/internal/certificate/Face_cell.h>
#include <CGAL/Blended_charts/internal/step/Allowance.h>
#include <CGAL/Blended_charts/internal/step/Cad_face.h>
#include <CGAL/Blended_charts/internal/step/Face_samples.h>
#include <CGAL/Blended_charts/internal/step/Regularity_prover.h>

#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// The parameters at which the spline of `region` folds within its trim, or at it.
///
/// Distances do not show a fold. Where a chart all but stands still, or a ridge is sharper than the
/// tolerance, a spline can turn back and stay near. Even if it is regular, the `outline` may then be matched
/// with the far side of the turn, so the normals there are compared too.
inline std::vector<Vec3> find_folds(const Kites& mesh, const Kite_region& region, const Free_form& form,
                                    const std::vector<Face_samples::Outer>& outline, bool bounds_tilt) {
  std::vector<Vec3> folds;
  std::vector<std::vector<Vec3>> trim;
  for (const Face_samples::Outer& at : outline) {
    if (trim.size() < region.loops.size() && at.arc == region.loops[trim.size()].front())
      trim.emplace_back();
    const Vec3 uv = trim.back().emplace_back(form.match(at.point, at.uv).uv);
    const auto [by_s, by_t] =
        differences_at(Kites::along(at.arc, at.x), [&](const Kite_place& p) { return mesh.point(p); });
    if (bounds_tilt &&
        angle_between(form.spline.normal(uv), cross(normalized(by_s), normalized(by_t))) > Allowance::tilt)
      folds.push_back(at.uv);
  }
  // A turn within 1/16 of a span is as bad as a fold, unless it is the surface's own. That may be as sharp as
  // its certificate allows.
  const int deepest = form.follows_chart() ? deepest_cell : 4;
  for (const Vec3& uv : Regularity_prover(form.spline, trim, Allowance::slip, deepest).folds())
    folds.push_back(uv);
  return folds;
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_FIND_FOLDS_H
