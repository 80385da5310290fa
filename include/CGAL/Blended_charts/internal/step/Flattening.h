// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_FLATTENING_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_FLATTENING_H

#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/numerics/Cholesky.h>
#include <CGAL/Blended_charts/internal/step/Kite_region.h>
#include <CGAL/Blended_charts/internal/step/Tile.h>
#include <CGAL/Blended_charts/internal/step/polygons.h>

#include <array>
#include <cmath>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// A map from a region of the surface into the unit square: the parameters of a B-spline face.
class Flattening {
public:
  /// By the chart of the region's vertex. This is one-to-one even where the surface folds, but the spline
  /// must then follow the way in which the chart slides along the surface.
  static Flattening by_chart(const Kites& mesh, const Kite_region& region) {
    Flattening map;
    map.fit_square(map.outline(mesh, region));
    return map;
  }

  /// By a quadratic function of space that unrolls the region. It depends on the shape alone, so the spline
  /// needs far fewer control points. There is none if the region turns too far, or folds.
  static std::optional<Flattening> by_shape(const Kites& mesh, const Kite_region& region) {
    const std::vector<Tile> tiles = tile(mesh, region.kites, tiles_per_kite);
    Flattening map;
    map.m_unrolling = Unrolling(tiles);
    const std::vector<Vec3> outline = map.outline(mesh, region);
    if (!map.m_unrolling->suits(tiles) || !(area_vector(outline).z > 0) || sides_cross({outline}))
      return std::nullopt;
    map.fit_square(outline);
    // A bent sliver stays a thin line in its square, whose inside readers cannot tell from its outside.
    constexpr double least_share = 0.2;
    if (area_vector(outline).z * cross(map.m_u, map.m_v).z < least_share)
      return std::nullopt;
    return map;
  }

  bool is_by_chart() const { return !m_unrolling; }

  /// The parameters of `place`, at which the surface has `point`.
  Vec3 operator()(const Kites& mesh, const Kite_place& place, const Vec3& point) const {
    const Vec3 flat = (m_unrolling ? (*m_unrolling)(point) : mesh.in_chart(place)) - m_origin;
    return {dot(m_u, flat), dot(m_v, flat), 0};
  }

private:
  /// The two quadratics whose gradients best follow a tangent frame that rolls with the normal. On a plane or
  /// a circular cylinder, that frame is met exactly.
  class Unrolling {
  public:
    explicit Unrolling(const std::vector<Tile>& tiles) {
      const Tile_moments moments(tiles);
      const Vec3 z = normalized(moments.area_vector), x = any_orthogonal(z), y = cross(z, x);
      m_centre = moments.centroid;
      m_axes = {x, y, z};
      std::vector<double> matrix(terms * terms);
      for (const Tile& t : tiles) {
        const Vec3 a = t.area_vector(), n = normalized({dot(a, x), dot(a, y), dot(a, z)});
        // The shortest rotation from z to n, applied to x and y. A normal that is turned back has none.
        const double k = 1 / (std::max)(1 + n.z, 0.1), weight = norm(a);
        const Vec3 first{1 - k * n.x * n.x, -k * n.x * n.y, -n.x}, second{first.y, 1 - k * n.y * n.y, -n.y};
        const std::array<Vec3, terms> g = gradients(local(t.centre()));
        for (std::size_t i = 0; i < terms; ++i) {
          m_coefficients[i] += weight * Vec3{dot(g[i], first), dot(g[i], second), 0};
          for (std::size_t j = 0; j <= i; ++j)
            matrix[i * terms + j] += weight * dot(g[i], g[j]);
        }
      }
      // On a flat region nothing else settles the terms in z.
      for (std::size_t i = 3; i < terms; ++i)
        matrix[i * terms + i] += 1e-6 * squared(moments.area);
      Cholesky(std::move(matrix), terms).solve(m_coefficients.data());
    }

    Vec3 operator()(const Vec3& point) const {
      const auto [x, y, z] = local(point);
      const std::array<double, terms> monomials{x, y, z, x * x, y * y, z * z, x * y, y * z, z * x};
      Vec3 sum;
      for (std::size_t i = 0; i < terms; ++i)
        sum += monomials[i] * m_coefficients[i];
      return sum;
    }

    /// Whether next to none of the area is squeezed or turned over. A pleat that is finer than the tolerance
    /// does no harm, and the fit finds any other.
    bool suits(const std::vector<Tile>& tiles) const {
      constexpr double squeezed = 0.25, harmless_share = 0.01;
      double all = 0, bad = 0;
      for (const Tile& t : tiles) {
        const auto& p = t.points;
        const double area = norm(t.area_vector());
        const double flat = 0.5 * cross((*this)(p[2]) - (*this)(p[0]), (*this)(p[3]) - (*this)(p[1])).z;
        all += area;
        bad += flat > squeezed * area ? 0 : area;
      }
      return bad < harmless_share * all;
    }

  private:
    static constexpr std::size_t terms = 9;

    static std::array<Vec3, terms> gradients(const Vec3& p) {
      const auto [x, y, z] = p;
      return {{{1, 0, 0},
               {0, 1, 0},
               {0, 0, 1},
               {2 * x, 0, 0},
               {0, 2 * y, 0},
               {0, 0, 2 * z},
               {y, x, 0},
               {0, z, y},
               {z, 0, x}}};
    }

    Vec3 local(const Vec3& point) const {
      const Vec3 p = point - m_centre;
      return {dot(p, m_axes[0]), dot(p, m_axes[1]), dot(p, m_axes[2])};
    }

    Vec3 m_centre;
    std::array<Vec3, 3> m_axes;
    std::array<Vec3, terms> m_coefficients{};
  };

  std::vector<Vec3> outline(const Kites& mesh, const Kite_region& region) const {
    return Kite_region::polygon(region.loops[0], 2 * samples_per_arc,
                                [&](const Kite_place& at) { return (*this)(mesh, at, mesh.point(at)); });
  }

  /// Takes a tight rectangle about `outline` to the unit square, with a margin in which CAD can extend
  /// curves.
  void fit_square(const std::vector<Vec3>& outline) {
    constexpr double margin = 0.02;
    constexpr std::size_t corners_tried = 24;
    double least = infinity;
    const std::size_t step = outline.size() / corners_tried + 1;
    // The smallest rectangle lies along a chord, and a sliver's long one must be met closely.
    for (std::size_t i = 0; i < outline.size(); i += step)
      for (std::size_t j = 0; j < i; j += step) {
        const Vec3 x = normalized(outline[i] - outline[j]), y{-x.y, x.x, 0};
        Box box;
        for (const Vec3& p : outline)
          box.add({dot(p, x), dot(p, y), 0});
        const Vec3 size = box.high - box.low, low = box.low - margin * size;
        if (const double area = size.x * size.y; area > 0 && area < least) {
          least = area;
          m_origin = low.x * x + low.y * y;
          m_u = x / ((1 + 2 * margin) * size.x);
          m_v = y / ((1 + 2 * margin) * size.y);
        }
      }
  }

  std::optional<Unrolling> m_unrolling;
  Vec3 m_origin, m_u{1, 0, 0}, m_v{0, 1, 0};
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_FLATTENING_H
