// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASIS_RADIAL_WEIGHTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASIS_RADIAL_WEIGHTS_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/basis/face_domain.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <array>

namespace CGAL::Blended_charts::internal {

/// The paper's overlap, just below the largest that is allowed: wider overlaps bend more gently.
inline constexpr double default_overlap = 0.73;

inline double checked_overlap(double overlap) {
  constexpr double lowest = 2 / sqrt3 - 1, highest = sqrt3 - 1;
  if (!(is_finite(overlap) && overlap > lowest && overlap < highest))
    throw Invalid_parameter(
        message("the overlap is ", overlap, ", but must lie strictly between ", lowest, " and ", highest));
  return overlap;
}

/// The weights `profile(r)` of the distances `r` to the three corners, scaled to sum to one.
template <class T, class Profile>
std::array<T, 3> radial_weights(const std::array<T, 3>& b, const Profile& profile) {
  const std::array<T, 3> w{profile(corner_distance(b[1], b[2])), profile(corner_distance(b[2], b[0])),
                           profile(corner_distance(b[0], b[1]))};
  const T sum = w[0] + w[1] + w[2];
  // With the narrowest overlaps the three profiles all but underflow at the centre of the face.
  if (sum < 1e-60)
    return {T(1.0 / 3), T(1.0 / 3), T(1.0 / 3)};
  return {w[0] / sum, w[1] / sum, w[2] / sum};
}

/// The same for a profile that is one near its corner and zero far from it. In the band between, of width
/// `overlap`, it is `fall(t)` with `t` in (0, 1).
template <class T, class Fall>
std::array<T, 3> radial_weights(const std::array<T, 3>& barycentric, double overlap, const Fall& fall) {
  return radial_weights(barycentric, [&](const T& r) {
    const T t = (r - (1 - overlap) / 2) / overlap;
    return t <= 0.0 ? T(1.0) : t >= 1.0 ? T(0.0) : T(fall(t));
  });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASIS_RADIAL_WEIGHTS_H
