// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_SUPPORT_PARTS_H
#define BLENDED_CHARTS_TEST_SUPPORT_PARTS_H

#include "support/meshes.h"

#include <array>
#include <cmath>
#include <vector>

namespace support {

using Profile = std::vector<std::array<double, 2>>;

/// Appends the points of an arc after its first. Angles are in degrees.
inline void add_arc(Profile& profile, double x, double y, double radius, double from, double to, int steps) {
  for (int k = 1; k <= steps; ++k) {
    const double angle = (from + (to - from) * k / steps) * pi / 180;
    profile.push_back({x + radius * std::cos(angle), y + radius * std::sin(angle)});
  }
}

/// The surface of revolution about z of a profile in `(r, z)`, which runs counterclockwise.
inline Soup turned(const Profile& profile, int columns) {
  const int rows = int(profile.size()) - 1;
  return grid(columns, rows, [&](double u, double v) {
    const auto [r, z] = profile[std::lround(v * rows)];
    return Point(r * std::cos(2 * pi * u), r * std::sin(2 * pi * u), z);
  });
}

/// A bore of radius 1, a flat, a fillet of radius 1 that is tangent to it and to a shaft of radius 4, a cone,
/// and a sphere of radius 5 about the origin, as CAD would export them.
inline Soup bushing(int columns = 36, int steps = 8) {
  const double top = std::acos(0.2) * 180 / pi;
  Profile profile{{1, std::sqrt(24.0)}, {1, 0}, {3, 0}};
  add_arc(profile, 3, 1, 1, -90, 0, steps);
  profile.insert(profile.end(), {{4, 2}, {3, 4}});
  add_arc(profile, 0, 0, 5, std::acos(0.6) * 180 / pi, top, steps);
  return turned(profile, columns);
}

/// The prism from z = 0 to `height` over a convex `outline` about the origin, with its top tilted by `slope`
/// along x.
inline Soup extruded(const Profile& outline, double height, double slope = 0) {
  const int columns = int(outline.size());
  return grid(columns, 3, [&](double u, double v) {
    const auto [x, y] =
        v > 0 && v < 1 ? outline[std::lround(u * columns) % columns] : std::array<double, 2>{};
    return Point(x, y, v < 0.5 ? 0 : height + slope * x);
  });
}

/// Two flats 2 apart, and two half cylinders that are tangent to them, 1 high.
inline Soup link() {
  Profile outline{{2, -1}};
  add_arc(outline, 2, 0, 1, -90, 90, 18);
  outline.push_back({-2, 1});
  add_arc(outline, -2, 0, 1, 90, 270, 18);
  return extruded(outline, 1);
}

} // namespace support

#endif // BLENDED_CHARTS_TEST_SUPPORT_PARTS_H
