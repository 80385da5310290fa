// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_EIGENVECTORS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_EIGENVECTORS_H

#include <CGAL/Blended_charts/internal/numerics/Sym3.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace CGAL::Blended_charts::internal {

/// The unit eigenvectors of `matrix`, by rising eigenvalue, from Jacobi's rotations. Eigen's solver would add
/// seconds to every user's build.
inline std::array<Vec3, 3> eigenvectors(const Sym3& matrix) {
  constexpr int sweeps = 5;
  std::array<Vec3, 3> basis{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  for (int k = 0, idle = 0; k < 3 * sweeps && idle < 3; ++k) {
    Vec3 &a = basis[k % 3], &b = basis[(k + 1) % 3];
    const double coupling = dot(a, matrix * b), half_gap = (dot(b, matrix * b) - dot(a, matrix * a)) / 2;
    idle = std::abs(coupling) > 1e-12 * std::abs(half_gap) ? 0 : idle + 1;
    if (idle > 0)
      continue;
    const double tangent = coupling / (half_gap + std::copysign(norm({half_gap, coupling, 0}), half_gap));
    const double cosine = 1 / std::sqrt(1 + squared(tangent));
    const Vec3 turned = cosine * (a - tangent * b);
    b = cosine * (b + tangent * a);
    a = turned;
  }
  std::sort(basis.begin(), basis.end(),
            [&](const Vec3& a, const Vec3& b) { return dot(a, matrix * a) < dot(b, matrix * b); });
  return basis;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_EIGENVECTORS_H
