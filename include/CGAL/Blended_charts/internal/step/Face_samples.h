// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_FACE_SAMPLES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_FACE_SAMPLES_H

#include <CGAL/Blended_charts/internal/step/Flattening.h>
#include <CGAL/Blended_charts/internal/step/Knots.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// A point of the surface, and its parameters in a face.
struct Face_sample {
  Vec3 point, uv;
};

/// The central differences of `value` by `s` and by `t`, as near to `place` as keeps them in its kite.
template <class Value>
std::array<Vec3, 2> differences_at(const Kite_place& place, const Value& value) {
  constexpr double step = 1e-6;
  const double s = std::clamp(place.s, step, 1 - step), t = std::clamp(place.t, step, 1 - step);
  const auto difference = [&](double ds, double dt) {
    return value(Kite_place{place.kite, s + ds, t + dt}) - value(Kite_place{place.kite, s - ds, t - dt});
  };
  return {difference(step, 0), difference(0, step)};
}

/// Samples of a region that keep up with the knots of its spline, however unevenly the surface is
/// parametrised.
class Face_samples {
public:
  /// A tile of the region. The spline is fitted to the centres, so that the corners can check it.
  struct Inner {
    Tile tile;
    std::array<Vec3, 4> uv;
    Face_sample centre;
  };

  /// A sample at the share `x` of the way along an arc of the region's outline.
  struct Outer : Face_sample {
    Index arc;
    double x;
  };

  Face_samples(const Kites& mesh, const Kite_region& region, const Flattening& flattening)
      : m_mesh(mesh), m_flattening(flattening) {
    for (const Tile& t : tile(mesh, region.kites, tiles_per_kite)) {
      Inner& inner = m_inner.emplace_back(Inner{t, {}, at(t.place(0.5, 0.5))});
      for (int k = 0; k < 4; ++k)
        inner.uv[k] = flattening(mesh, t.corner(k), t.points[k]);
    }
  }

  const std::vector<Inner>& inner() const { return m_inner; }

  Face_sample at(const Kite_place& place) const {
    const Vec3 point = m_mesh.point(place);
    return {point, m_flattening(m_mesh, place, point)};
  }

  /// The surface's derivatives by `u` and by `v`.
  std::array<Vec3, 2> tangents_at(const Kite_place& place) const {
    const auto [by_s, by_t] = differences_at(place, [&](const Kite_place& p) { return m_mesh.point(p); });
    const auto [a, b] = differences_at(place, [&](const Kite_place& p) { return at(p).uv; });
    const double area = cross(a, b).z;
    return {(b.y * by_s - a.y * by_t) / area, (a.x * by_t - b.x * by_s) / area};
  }

  /// Splits the tiles until each is smaller than the spans that it lies in.
  void keep_up_with(const Knots& u, const Knots& v) {
    constexpr double widest = 0.75;
    for (std::size_t i = 0; i < m_inner.size(); ++i) {
      bool is_split = false;
      for (;; is_split = true) {
        const auto& [tile, uv, centre] = m_inner[i];
        const double along_s =
            (std::max)(spans_between(u, v, uv[0], uv[1]), spans_between(u, v, uv[3], uv[2]));
        const double along_t =
            (std::max)(spans_between(u, v, uv[0], uv[3]), spans_between(u, v, uv[1], uv[2]));
        const int axis = along_s > along_t ? 0 : 1;
        if (!((std::max)(along_s, along_t) > widest) || tile.high[axis] - tile.low[axis] < finest)
          break;
        split(i, axis);
      }
      if (is_split)
        m_inner[i].centre = at(m_inner[i].tile.place(0.5, 0.5));
    }
  }

  /// Samples of the outline, loop by loop, with both ends of each arc. There are several to each span, and
  /// `density` times as many if it is above one.
  static std::vector<Outer> outline(const Kites& mesh, const Kite_region& region,
                                    const Flattening& flattening, const Knots& u, const Knots& v,
                                    int density = 1) {
    const double widest = 0.25 / density, longest = 1.0 / (density * samples_per_arc);
    std::vector<Outer> samples, ahead;
    for (const Arc_chain& loop : region.loops)
      for (const Index arc : loop) {
        const auto sample = [&](double x) {
          const Vec3 point = mesh.point(Kites::along(arc, x));
          return Outer{{point, flattening(mesh, Kites::along(arc, x), point)}, arc, x};
        };
        samples.push_back(sample(0));
        for (ahead = {sample(1)}; !ahead.empty();) {
          const Outer &from = samples.back(), &to = ahead.back();
          const double step = to.x - from.x;
          if (step > longest || (step > finest && spans_between(u, v, from.uv, to.uv) > widest)) {
            ahead.push_back(sample(from.x + step / 2));
          } else {
            samples.push_back(to);
            ahead.pop_back();
          }
        }
      }
    return samples;
  }

private:
  /// A surface that jumps is not followed below this share of a kite.
  static constexpr double finest = 1e-4;

  /// Keeps the lower half in place, whose centre is then out of date, and appends the upper one.
  void split(std::size_t i, int axis) {
    Inner upper = m_inner[i];
    Inner& lower = m_inner[i];
    lower.tile.high[axis] = upper.tile.low[axis] = (lower.tile.low[axis] + lower.tile.high[axis]) / 2;
    // The two corners that are new to the lower half, and the same two in the upper one.
    const std::array<std::array<int, 2>, 2> pairs{{{axis == 0 ? 1 : 3, 0}, {2, axis == 0 ? 3 : 1}}};
    for (const auto& [in_lower, in_upper] : pairs) {
      const Face_sample middle = at(lower.tile.corner(in_lower));
      lower.tile.points[in_lower] = upper.tile.points[in_upper] = middle.point;
      lower.uv[in_lower] = upper.uv[in_upper] = middle.uv;
    }
    upper.centre = at(upper.tile.place(0.5, 0.5));
    m_inner.push_back(upper);
  }

  const Kites& m_mesh;
  const Flattening& m_flattening;
  std::vector<Inner> m_inner;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_FACE_SAMPLES_H
