// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_CURVATURE_TRUST_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_CURVATURE_TRUST_H

#include <CGAL/Blended_charts/internal/fit/Observations.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// For each face of the region, how far the target's curvature can be trusted, from 0 to 1. Where a quadratic
/// over the face cannot follow the target's mean curvature, that is noise, or detail that the patches cannot
/// follow either, and chasing it would only cost distance. `seen` must hold shape operators.
inline std::vector<double> curvature_trust(const Fit_context& context, const Basis_tables& tables,
                                           const Observations& seen) {
  constexpr std::size_t terms = 6;
  const std::size_t samples = tables.samples(), faces = context.region.faces().size();
  std::vector<std::array<double, terms>> quadratics(samples);
  std::vector<double> gram(terms * terms, 0);
  for (std::size_t s = 0; s < samples; ++s) {
    scaled_monomials(1.0, tables.pattern()[s][1], tables.pattern()[s][2], 2, quadratics[s].data());
    for (std::size_t k = 0; k < gram.size(); ++k)
      gram[k] += quadratics[s][k / terms] * quadratics[s][k % terms];
  }
  const Cholesky factor(std::move(gram), terms);

  std::vector<double> roughness(faces), size(faces);
  parallel_for(faces, 32, [&](std::size_t place) {
    std::array<double, terms> moments{};
    double squares = 0;
    for (std::size_t s = 0; s < samples; ++s) {
      const Answer answer = seen.answer(place, s);
      const Vec3 u = any_orthogonal(answer.normal), v = cross(answer.normal, u);
      const double uu = dot(u, answer.shape * u), uv = dot(u, answer.shape * v),
                   vv = dot(v, answer.shape * v);
      size[place] += std::sqrt(uu * uu + 2 * uv * uv + vv * vv) / double(samples);
      squares += squared(uu + vv);
      for (std::size_t k = 0; k < terms; ++k)
        moments[k] += (uu + vv) * quadratics[s][k];
    }
    factor.solve_lower(moments.data());
    for (const double moment : moments)
      squares -= moment * moment;
    roughness[place] = std::sqrt(std::max(squares, 0.0) / double(samples));
  });

  // A model that is all but flat is measured against a slight curvature, not against its rounding.
  constexpr double least_curvature = 1e-3;
  const double typical = std::accumulate(size.begin(), size.end(), 0.0) / double(faces) + least_curvature;
  std::vector<double> trust(faces);
  for (std::size_t place = 0; place < faces; ++place)
    roughness[place] /= std::max(typical, size[place]);
  std::vector<double> sorted = roughness;
  std::nth_element(sorted.begin(), sorted.begin() + faces / 2, sorted.end());
  if (TUNE("V", 0) > 0)
    std::fprintf(stderr, "roughness median %g mean %g typical %g\n", sorted[faces / 2],
                 std::accumulate(sorted.begin(), sorted.end(), 0.0) / faces, typical);
  for (std::size_t place = 0; place < faces; ++place)
    trust[place] = 1 / (1 + std::pow(sorted[faces / 2] / TUNE("R0", 0.04), TUNE("RP", 4))) /
                   (1 + squared(roughness[place] / TUNE("R1", 0.1)));
  return trust;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_CURVATURE_TRUST_H
