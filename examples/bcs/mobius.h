// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_MOBIUS_H
#define BLENDED_CHARTS_EXAMPLES_BCS_MOBIUS_H

#include <CGAL/Blended_charts/internal/target/Target.h>
#include <CGAL/Blended_charts/internal/target/Target_handle.h>

#include <algorithm>
#include <cmath>
#include <memory>

namespace bcs::mobius {

using namespace CGAL::Blended_charts::internal;

inline constexpr double half_width = 0.25;

/// The strip of radius 1 about the z axis is swept by a segment that makes half a turn in one round.
struct Segment {
  explicit Segment(double angle)
      : centre{std::cos(angle), std::sin(angle), 0},
        across(std::cos(angle / 2) * centre + Vec3{0, 0, std::sin(angle / 2)}) {}

  Vec3 point(double v) const { return centre + v * across; }
  double nearest(const Vec3& p) const { return std::clamp(dot(p - centre, across), -half_width, half_width); }
  Vec3 offset(const Vec3& p) const { return p - point(nearest(p)); }

  /// The derivative of `point(v)` by the angle.
  Vec3 along(double v) const {
    const Vec3 forward{-centre.y, centre.x, 0};
    return (1 + v * dot(across, centre)) * forward + v / 2 * cross(across, forward);
  }
  Vec3 normal(double v) const { return normalized(cross(along(v), across)); }

  Vec3 centre, across;
};

/// The angle of the segment that is nearest to `p`.
inline double nearest_angle(const Vec3& p) {
  const auto distance = [&](double angle) { return norm(Segment(angle).offset(p)); };
  // Each segment lies in a half plane through the axis, so one near segment rules out most angles.
  const double first = std::atan2(p.y, p.x), bound = distance(first), radius = std::hypot(p.x, p.y);
  const double reach = bound < radius ? std::asin(bound / radius) : pi;
  const int steps = 1 + int(16 * reach);
  double best = first, least = bound;
  const auto consider = [&](double angle) {
    if (const double d = distance(angle); d < least) {
      least = d;
      best = angle;
    }
  };
  for (int i = -steps; i <= steps; ++i)
    consider(first + reach * i / steps);
  for (int halvings = 1; halvings <= 16; ++halvings) {
    const double step = std::ldexp(reach / steps, -halvings), middle = best;
    consider(middle - step);
    consider(middle + step);
  }
  return best;
}

inline Vec3 offset_from_strip(const Vec3& p) {
  return Segment(nearest_angle(p)).offset(p);
}

/// The unsigned distance to the true strip. Its mesh serves for the proxy and the border.
class Strip_target : public Target {
public:
  Strip_target() {
    // The chords of the border are within 2e-5 of it.
    constexpr Index rounds = 720, rows = 24;
    const auto vertex = [](Index i, Index j) { return i < rounds ? i * (rows + 1) + j : rows - j; };
    for (Index i = 0; i < rounds; ++i)
      for (Index j = 0; j <= rows; ++j) {
        m_mesh.points.push_back(Segment(2 * pi * i / rounds).point(half_width * (2.0 * j / rows - 1)));
        if (j < rows) {
          m_mesh.faces.push_back({vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1)});
          m_mesh.faces.push_back({vertex(i, j), vertex(i + 1, j + 1), vertex(i, j + 1)});
        }
      }
  }

  double value(const Vec3& point) const override { return norm(offset_from_strip(point)); }
  Vec3 gradient(const Vec3& point) const override { return normalized(offset_from_strip(point)); }

  void answer(Span<Probe> probes, const Probe_options& options, Span<Answer> answers) const override {
    for (std::size_t i = 0; i < probes.size(); ++i) {
      const double angle = nearest_angle(probes[i].point);
      const Segment segment(angle);
      const double v = segment.nearest(probes[i].point),
                   side = std::copysign(1.0, dot(segment.normal(v), probes[i].normal));
      answers[i] = {segment.offset(probes[i].point), side * segment.normal(v),
                    options.with_shape ? side * shape(angle, v) : Sym3{}};
    }
  }

  bool is_thread_safe() const override { return true; }
  bool is_oriented() const override { return false; }
  const Triangles* mesh() const override { return &m_mesh; }

private:
  /// The derivative of the normal. The two tangents are at a right angle.
  static Sym3 shape(double angle, double v) {
    constexpr double step = 1e-5;
    const Segment segment(angle);
    const Vec3 by_angle = (Segment(angle + step).normal(v) - Segment(angle - step).normal(v)) / (2 * step);
    const Vec3 by_v = (segment.normal(v + step) - segment.normal(v - step)) / (2 * step);
    return outer(by_angle, segment.along(v) / squared_norm(segment.along(v))) + outer(by_v, segment.across);
  }

  Triangles m_mesh;
};

struct Strip : Target_handle {
  Strip() : Target_handle(std::make_shared<Strip_target>()) {}
};

} // namespace bcs::mobius

#endif // BLENDED_CHARTS_EXAMPLES_BCS_MOBIUS_H
