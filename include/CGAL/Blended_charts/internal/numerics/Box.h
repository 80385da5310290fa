// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_BOX_H
#define CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_BOX_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace CGAL::Blended_charts::internal {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// An axis-aligned box, empty until a point is added.
struct Box {
  Vec3 low{infinity, infinity, infinity}, high{-infinity, -infinity, -infinity};

  void add(const Vec3& p) {
    low = {(std::min)(low.x, p.x), (std::min)(low.y, p.y), (std::min)(low.z, p.z)};
    high = {(std::max)(high.x, p.x), (std::max)(high.y, p.y), (std::max)(high.z, p.z)};
  }
  /// \pre `other` is not empty.
  void merge(const Box& other) {
    add(other.low);
    add(other.high);
  }
  Box padded(double pad) const { return {low - Vec3{pad, pad, pad}, high + Vec3{pad, pad, pad}}; }
  Vec3 centre() const { return 0.5 * (low + high); }
  double diagonal() const { return norm(high - low); }

  /// Each of the three lowest bits of `number` chooses an end along one axis.
  Vec3 corner(unsigned number) const {
    return {((number & 1U) == 0 ? low : high).x, ((number & 2U) == 0 ? low : high).y,
            ((number & 4U) == 0 ? low : high).z};
  }
};

inline Box bounding_box(Span<const Vec3> points) {
  Box box;
  for (const Vec3& p : points)
    box.add(p);
  return box;
}

/// The bounding box of what an affine `map` makes of `box`.
template <class Map>
Box mapped(const Box& box, const Map& map) {
  Box image;
  for (unsigned corner = 0; corner < 8; ++corner)
    image.add(map(box.corner(corner)));
  return image;
}

inline bool overlap(const Box& a, const Box& b) {
  // One comparison, since a branch for each side would be hard to predict.
  const Vec3 before = a.low - b.high, after = b.low - a.high;
  return (std::max)((std::max)((std::max)(before.x, after.x), (std::max)(before.y, after.y)),
                    (std::max)(before.z, after.z)) <= 0;
}

/// The diagonal to which a relative `Length` refers. Unlike `Box::diagonal()`, it cannot overflow.
inline double reference_diagonal(const Box& box) {
  return std::hypot(box.high.x - box.low.x, box.high.y - box.low.y, box.high.z - box.low.z);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_BOX_H
