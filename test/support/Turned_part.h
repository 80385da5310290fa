// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_SUPPORT_TURNED_PART_H
#define BLENDED_CHARTS_TEST_SUPPORT_TURNED_PART_H

#include "support/random_surface.h"

#include <CGAL/Blended_charts/internal/surface/project_patches.h>
#include <CGAL/Blended_charts/regions.h>

#include <array>
#include <cmath>
#include <vector>

namespace support {

/// A ring about the z axis with a region of each kind. Its profile in `(r, z)` has seven bands:
///
/// | Band | From | Is |
/// |---|---|---|
/// | 0 | (1, 4) | a bore |
/// | 1 | (1, 0) | a flat |
/// | 2 | (3, 0) | a fillet of radius 1 |
/// | 3 | (4, 1) | a shaft |
/// | 4 | (4, 2) | a cone |
/// | 5 | (3, 4) | a sphere of radius 5 about the origin |
/// | 6 | (1.4, 4.8) | free-form |
///
/// Band `k` is region `k`, and creases part the bands.
struct Turned_part {
  static constexpr std::size_t bands = 7, columns = 12;

  Turned_part() {
    BC::internal::Surface_core& core = BC::internal::Access::core(surface);
    BC::internal::project_patches(core, [](const BC::internal::Location& at) {
      const std::size_t column = at.face / 2 % columns;
      const double b1 = at.barycentric[1], b2 = at.barycentric[2];
      const bool is_lower = at.face % 2 == 0;
      return BC::internal::to_vec3(
          point(band_of(at.face), column + (is_lower ? b1 + b2 : b1), is_lower ? b2 : b1 + b2));
    });
    core.set_regions(region_map());
  }

  Turned_part(const Turned_part&) = delete;
  Turned_part& operator=(const Turned_part&) = delete;

  static std::size_t band_of(std::size_t face) { return face / (2 * columns); }

  /// The vertex in `column` of the circle at which `band` begins.
  static std::size_t vertex(std::size_t band, std::size_t column = 0) {
    return band % bands * columns + column % columns;
  }

  static BC::internal::Region_map region_map() {
    using Kind = BC::Region_kind;
    BC::internal::Region_map map{{{{Kind::cylinder, {0, 0, 9}, {0, 0, 1}, 1, 0, 0, true}, 0.125},
                                  {{Kind::plane, {7, 8, 0}, {0, 0, -1}}},
                                  {{Kind::torus, {0, 0, 1}, {0, 0, 1}, 3, 1}},
                                  {{Kind::cylinder, {}, {0, 0, 1}, 4}},
                                  {{Kind::cone, {0, 0, 10}, {0, 0, -1}, 0, 0, 0.5}},
                                  {{Kind::sphere, {}, {0, 0, 1}, 5}}},
                                 {}};
    for (std::size_t face = 0; face < 2 * columns * bands; ++face)
      map.of_face.push_back(band_of(face) < map.entries.size() ? band_of(face) : BC::internal::no_index);
    return map;
  }

  Soup proxy = make_proxy();
  Surface surface{proxy, BC::parameters::degree(4)};

private:
  /// `along` runs from 0 to 1 over the band.
  static Point point(std::size_t band, double column, double along) {
    constexpr std::array<double, bands + 1> radii{1, 1, 3, 4, 4, 3, 1.4, 1},
        heights{4, 0, 0, 1, 2, 4, 4.8, 4};
    double r = radii[band] + along * (radii[band + 1] - radii[band]);
    double z = heights[band] + along * (heights[band + 1] - heights[band]);
    if (band == 2) {
      r = 3 + std::sin(along * pi / 2);
      z = 1 - std::cos(along * pi / 2);
    } else if (band == 5) {
      z = std::sqrt(25 - r * r);
    }
    const double angle = 2 * pi * column / columns;
    return {r * std::cos(angle), r * std::sin(angle), z};
  }

  static Soup make_proxy() {
    Soup mesh;
    for (std::size_t band = 0; band < bands; ++band)
      for (std::size_t column = 0; column < columns; ++column) {
        const std::size_t a = vertex(band, column), b = vertex(band, column + 1),
                          c = vertex(band + 1, column + 1), d = vertex(band + 1, column);
        mesh.points.push_back(point(band, column, 0));
        mesh.triangles.push_back({a, b, c});
        mesh.triangles.push_back({a, c, d});
        mesh.sharp_edges.push_back({a, b});
      }
    return mesh;
  }
};

} // namespace support

#endif // BLENDED_CHARTS_TEST_SUPPORT_TURNED_PART_H
