// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_SUPPORT_CAPPED_BOXES_H
#define BLENDED_CHARTS_TEST_SUPPORT_CAPPED_BOXES_H

#include "support/random_surface.h"

#include <array>
#include <cmath>
#include <cstddef>
#include <string>

namespace support {

/// Part 0 is the cube from the origin to (2, 2, 2), and part 1 the unit cube at (3, 0, 0). Their faces
/// alternate.
///
/// | Tag | Name | Is | Area |
/// |---|---|---|---|
/// | 1 | cap_0 | x = 0 | 4 |
/// | 2 | plane_1 | x = 4 | 1 |
/// | 3 | cap_2 | x = 2 | 4 |
/// | 4 | wall_0 | the rest of part 0 | 16 |
/// | 5 | wall_1 | the rest of part 1 | 5 |
struct Capped_boxes {
  static inline const std::array<std::string, 5> names{"cap_0", "plane_1", "cap_2", "wall_0", "wall_1"};

  Capped_boxes() {
    constexpr auto plane = BC::Region_kind::plane;
    BC::internal::Region_map map{{{{plane, {}, {-1, 0, 0}}, 0, true},
                                  {{plane, {4, 0, 0}, {1, 0, 0}}},
                                  {{plane, {2, 0, 0}, {1, 0, 0}}, 0, true}},
                                 {}};
    for (const auto& triangle : proxy.triangles) {
      const int tag = tag_at(face_centre(proxy, triangle));
      map.of_face.push_back(tag <= 3 ? tag - 1 : BC::internal::no_index);
    }
    BC::internal::Access::core(surface).set_regions(map);
  }

  Capped_boxes(const Capped_boxes&) = delete;
  Capped_boxes& operator=(const Capped_boxes&) = delete;

  /// The tag of a point of the surface that is on no crease.
  static int tag_at(const Point& p) {
    constexpr std::array<double, 3> planes{0, 4, 2};
    for (int r = 0; r < 3; ++r)
      if (std::abs(p.x() - planes[r]) < 1e-6)
        return r + 1;
    return p.x() < 2 ? 4 : 5;
  }

  Soup proxy = make_proxy();
  Surface surface{proxy, BC::parameters::crease_angle(30)};

private:
  static Soup make_proxy() {
    Soup both;
    append(both, cube(1), 2, {0, 0, 0});
    append(both, cube(1), 1, {3, 0, 0});
    Soup mixed = both;
    for (std::size_t f = 0; f < both.triangles.size(); ++f)
      mixed.triangles[f] = both.triangles[f / 2 + f % 2 * both.triangles.size() / 2];
    return mixed;
  }
};

} // namespace support

#endif // BLENDED_CHARTS_TEST_SUPPORT_CAPPED_BOXES_H
