// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_DISTORTION_TERM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_DISTORTION_TERM_H

#include <CGAL/Blended_charts/internal/fit/Sample.h>

namespace CGAL::Blended_charts::internal {

/// The Green-Lagrange strain from the flat face to the surface, which keeps the coordinates of a face even.
template <class Rows>
double distortion_term(const Sample& sample, const Fit_region::Face_info& face, const Term_weights& weights,
                       Rows& rows) {
  if (weights.distortion == 0)
    return 0;
  const std::array<std::array<double, 2>, 2> t = face.orthonormal_directions();
  const std::array<Vec3, 2> image{t[0][0] * sample.c[1], t[1][0] * sample.c[1] + t[1][1] * sample.c[2]};
  double energy = 0;
  for (int i = 0; i < 2; ++i)
    for (int j = i; j < 2; ++j) {
      const double residual = (dot(image[i], image[j]) - (i == j ? 1 : 0)) / 2,
                   weight = weights.distortion * sample.area * (i == j ? 1 : 2);
      rows.add(residual, weight,
               {Vec3{}, 0.5 * (t[i][0] * image[j] + t[j][0] * image[i]),
                0.5 * (t[i][1] * image[j] + t[j][1] * image[i])});
      energy += weight * residual * residual;
    }
  return energy;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_DISTORTION_TERM_H
