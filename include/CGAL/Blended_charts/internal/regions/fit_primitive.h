// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_FIT_PRIMITIVE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_FIT_PRIMITIVE_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/numerics/Cholesky.h>
#include <CGAL/Blended_charts/internal/numerics/Primitive.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/numerics/quantile.h>

#include <algorithm>
#include <array>
#include <bitset>
#include <cmath>
#include <iterator>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The ways in which a primitive can change: its axis tilts and shifts, each in two directions; it slides
/// along the axis; its radius grows; and so does the half angle of a cone, or the minor radius of a torus.
using Freedoms = std::bitset<7>;

namespace freedom {
inline constexpr Freedoms tilt = 0b11, shift = 0b1100, slide = 0b10000, radius = 0b100000,
                          profile = 0b1000000;
} // namespace freedom

inline Freedoms freedoms_of(Region_kind kind) {
  switch (kind) {
  case Region_kind::plane:
    return freedom::tilt | freedom::slide;
  case Region_kind::cylinder:
    return freedom::tilt | freedom::shift | freedom::radius;
  case Region_kind::cone:
    return ~freedom::slide;
  case Region_kind::sphere:
    return freedom::shift | freedom::slide | freedom::radius;
  case Region_kind::torus:
    break;
  }
  return ~Freedoms();
}

inline Vec3 centroid_of(Span<const Vec3> points) {
  Vec3 sum;
  for (const Vec3& point : points)
    sum += point;
  return sum / double(points.size());
}

inline double sum_of_squares(const Primitive& primitive, Span<const Vec3> points) {
  double sum = 0;
  for (const Vec3& point : points)
    sum += squared(primitive.distance(point));
  return is_finite(sum) ? sum : infinity;
}

/// Points to fit, and some more that count for `weight` each.
struct Weighted_points {
  Span<const Vec3> points, anchors = {};
  double weight = 1;
};

inline double sum_of_squares(const Primitive& primitive, const Weighted_points& all) {
  return sum_of_squares(primitive, all.points) + all.weight * sum_of_squares(primitive, all.anchors);
}

inline double largest_distance(const Primitive& primitive, Span<const Vec3> points) {
  double largest = 0;
  for (const Vec3& point : points)
    largest = (std::max)(largest, std::abs(primitive.distance(point)));
  return largest;
}

/// The same surface, with its origin as near to `point` as it may lie.
inline Primitive centred(Primitive primitive, const Vec3& point) {
  const double height = dot(point - primitive.origin, primitive.axis);
  if (primitive.kind == Region_kind::plane) {
    primitive.origin = point - height * primitive.axis;
  } else if (primitive.kind == Region_kind::cylinder || primitive.kind == Region_kind::cone) {
    primitive.origin += height * primitive.axis;
    primitive.radius += height * primitive.slope;
  }
  return primitive;
}

/// The distances of points from a primitive, as linear functions of a step in its freedoms.
class Linearized_primitive {
public:
  using Step = std::array<double, 7>;

  Linearized_primitive(const Primitive& primitive, Freedoms freedoms, const Weighted_points& all)
      : m_primitive(primitive), m_u(any_orthogonal(primitive.axis)), m_v(cross(primitive.axis, m_u)),
        m_pivot(centroid_of(all.points)) {
    for (std::size_t i = 0; i < freedoms.size(); ++i)
      if (freedoms[i])
        m_free[m_size++] = i;
    m_matrix.resize(m_size * m_size);
    for (const Vec3& point : all.points)
      add(point, 1);
    for (const Vec3& point : all.anchors)
      add(point, all.weight);
  }

  /// The sum of the variances of the `wanted` freedoms, over that of the points.
  double variance(Freedoms wanted) const {
    const Cholesky factor(m_matrix, m_size);
    double sum = 0;
    for (std::size_t i = 0; i < m_size; ++i)
      if (wanted[m_free[i]]) {
        Step column{};
        column[i] = 1;
        factor.solve(column.data());
        sum += column[i];
      }
    return sum;
  }

  /// The primitive after a step of Levenberg and Marquardt.
  Primitive stepped(double damping) const {
    std::vector<double> matrix = m_matrix;
    for (std::size_t i = 0; i < m_size; ++i)
      matrix[i * m_size + i] *= 1 + damping;
    Step solution = m_right, step{};
    Cholesky(std::move(matrix), m_size).solve(solution.data());
    for (std::size_t i = 0; i < m_size; ++i)
      step[m_free[i]] = solution[i];
    return after(step);
  }

private:
  void add(const Vec3& point, double weight) {
    const Primitive::Foot foot = m_primitive.foot(point);
    const Step row = gradient(point, foot.normal);
    for (std::size_t i = 0; i < m_size; ++i) {
      const double weighted = weight * row[m_free[i]];
      m_right[i] -= weighted * foot.distance;
      for (std::size_t j = 0; j <= i; ++j)
        m_matrix[i * m_size + j] += weighted * row[m_free[j]];
    }
  }

  Step gradient(const Vec3& point, const Vec3& normal) const {
    const Primitive& p = m_primitive;
    const Vec3 lever = cross(normal, point - m_pivot);
    const double sign = p.is_concave ? -1 : 1, along = dot(normal, p.axis);
    Step row{dot(lever, m_u), dot(lever, m_v), -dot(normal, m_u), -dot(normal, m_v), -along, -sign, -sign};
    if (p.kind == Region_kind::cone || p.kind == Region_kind::torus) {
      const auto [height, distance, outward] = p.meridian(point);
      row[5] = -dot(normal, outward);
      if (p.kind == Region_kind::cone)
        row[6] = (distance - p.radius) * along + height * row[5];
    }
    return row;
  }

  Primitive after(const Step& step) const {
    Primitive p = m_primitive;
    p.origin += step[2] * m_u + step[3] * m_v + step[4] * p.axis;
    if (const Vec3 half = (step[0] * m_u + step[1] * m_v) / 2; half != Vec3{}) {
      // Cayley's rotation.
      const auto turn = [&](const Vec3& v) {
        return 2 / (1 + squared_norm(half)) * cross(half, v + cross(half, v));
      };
      p.axis = normalized(p.axis + turn(p.axis));
      p.origin += turn(p.origin - m_pivot);
    }
    p.radius += step[5];
    if (p.kind == Region_kind::torus)
      p.minor_radius += step[6];
    else if (step[6] != 0)
      p.slope = std::tan(std::clamp(std::atan(p.slope) + step[6], -steepest, steepest));
    if (p.slope < 0) {
      p.slope = -p.slope;
      p.axis = -p.axis;
    }
    return p;
  }

  /// Beyond this half angle a cone would turn inside out.
  static constexpr double steepest = pi / 2 - 1e-4;

  Primitive m_primitive;
  /// The axis tilts about these two directions, through the pivot.
  Vec3 m_u, m_v, m_pivot;
  std::array<std::size_t, 7> m_free{};
  std::size_t m_size = 0;
  std::vector<double> m_matrix;
  Step m_right{};
};

struct Fitted_primitive {
  Primitive primitive;
  double sum_of_squares = infinity;
};

/// The primitive near `start` that is nearest to `points` by least squares, and differs from it in none of
/// the `fixed` ways. The search ends early where it gains slowly above a mean distance of `hopeless`.
inline Fitted_primitive fit_primitive(const Primitive& start, const Weighted_points& points,
                                      Freedoms fixed = {}, double hopeless = infinity) {
  constexpr int most_steps = 100, most_retries = 6;
  Fitted_primitive best{centred(start, centroid_of(points.points))};
  best.sum_of_squares = sum_of_squares(best.primitive, points);
  const double too_much = squared(hopeless) * double(points.points.size());
  double damping = 1e-9;
  for (int step = 0, slow = 0; step < most_steps && slow < 2; ++step) {
    const Linearized_primitive linear(best.primitive, freedoms_of(start.kind) & ~fixed, points);
    const double before = best.sum_of_squares;
    for (int retry = 0; retry < most_retries && best.sum_of_squares == before; ++retry) {
      const Primitive next = linear.stepped(damping);
      const double sum = sum_of_squares(next, points);
      damping *= sum < before ? 0.02 : 50;
      if (sum < before)
        best = {next, sum};
      else if (sum < 1.0001 * before)
        return best;
    }
    if (best.sum_of_squares > (1 - 1e-5) * before)
      break;
    slow += best.sum_of_squares > too_much && best.sum_of_squares > 0.7 * before ? 1 : 0;
  }
  return best;
}

/// The best fit near `start` to those of `points` that are not far off, for all that is known of `precision`.
/// The others are removed.
inline Primitive fit_robustly(Primitive start, std::vector<Vec3>& points, double precision) {
  constexpr int rounds = 3;
  constexpr double most_medians = 5;
  for (int round = 0; round < rounds; ++round) {
    std::vector<double> distances;
    distances.reserve(points.size());
    for (const Vec3& point : points)
      distances.push_back(std::abs(start.distance(point)));
    const double limit = (std::max)(most_medians * median(distances), precision);
    std::vector<Vec3> kept;
    std::copy_if(points.begin(), points.end(), std::back_inserter(kept),
                 [&](const Vec3& point) { return std::abs(start.distance(point)) <= limit; });
    // The few that lie beyond two circles may be all that tell a surface.
    if (10 * kept.size() >= 8 * points.size())
      points = std::move(kept);
    start = fit_primitive(start, {points}).primitive;
  }
  return start;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_FIT_PRIMITIVE_H
