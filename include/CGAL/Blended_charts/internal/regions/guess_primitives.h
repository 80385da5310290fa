// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_GUESS_PRIMITIVES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_GUESS_PRIMITIVES_H

#include <CGAL/Blended_charts/internal/numerics/eigenvectors.h>
#include <CGAL/Blended_charts/internal/regions/fit_primitive.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// A line along which a surface has its outer normal.
struct Normal_line {
  Vec3 point, normal;
};

/// The cone with the axis of `other` whose profile is nearest to `points`.
inline Primitive cone_about(const Primitive& other, Span<const Vec3> points) {
  Primitive cone = centred({Region_kind::cone, other.origin, other.axis}, centroid_of(points));
  double heights = 0, distances = 0, products = 0;
  for (const Vec3& point : points)
    cone.radius += cone.meridian(point).distance / double(points.size());
  for (const Vec3& point : points) {
    const Primitive::Meridian at = cone.meridian(point);
    heights += squared(at.height);
    distances += squared(at.distance - cone.radius);
    products += at.height * (at.distance - cone.radius);
  }
  const double angle = std::atan2(2 * products, heights - distances) / 2;
  cone.axis = angle < 0 ? -cone.axis : cone.axis;
  cone.slope = std::tan((std::min)(std::abs(angle), 1.56));
  return cone;
}

/// Finds a primitive of each kind for a piece of surface, with no start. All normals of a surface of
/// revolution meet its axis, which is a linear condition (Pottmann and Randrup). The profile then follows
/// from the points.
class Primitive_guesser {
public:
  /// `points` must outlive this.
  Primitive_guesser(Span<const Vec3> points, std::vector<Normal_line> lines)
      : m_points(points), m_lines(std::move(lines)), m_centre(centroid_of(points)) {
    for (Normal_line& line : m_lines) {
      line.point -= m_centre;
      m_mean_normal += line.normal / double(m_lines.size());
      m_normals += outer(line.normal, line.normal);
    }
  }

  /// The best fit of that kind. `hopeless` is as for `fit_primitive()`.
  Fitted_primitive fit(Region_kind kind, double hopeless) const {
    Fitted_primitive best;
    for (const Primitive& start : guesses(kind))
      if (const Fitted_primitive own = fit_primitive(start, {m_points}, {}, hopeless);
          own.sum_of_squares < best.sum_of_squares)
        best = own;
    return {oriented(best.primitive), best.sum_of_squares};
  }

private:
  std::vector<Primitive> guesses(Region_kind kind) const {
    switch (kind) {
    case Region_kind::plane:
      return {{kind, m_centre, normalized(m_mean_normal)}};
    case Region_kind::cylinder: {
      const Vec3 axis = eigenvectors(m_normals)[0];
      return {round(kind, axis, [&](const Vec3& p) { return p - dot(p, axis) * axis; })};
    }
    case Region_kind::cone:
      return {
          cone(eigenvectors(m_normals + -double(m_lines.size()) * outer(m_mean_normal, m_mean_normal))[0]),
          cone(axes_of_revolution()[0])};
    case Region_kind::sphere:
      return {round(kind, {0, 0, 1}, [](const Vec3& p) { return p; })};
    case Region_kind::torus:
      break;
    }
    // A small piece of a torus is nearly one of a second torus, whose parallels are its meridians.
    const std::array<Vec3, 3> axes = axes_of_revolution();
    return {torus(axes[0]), torus(axes[1])};
  }

  /// The solution of least length, if `matrix` is only semi-definite.
  static Vec3 solve_gently(const Sym3& matrix, const Vec3& right) {
    Vec3 solution;
    for (const Vec3& v : eigenvectors(matrix))
      if (const double value = dot(v, matrix * v); value > 1e-12 * trace(matrix))
        solution += dot(v, right) / value * v;
    return solution;
  }

  /// The centre and the radius of the circle or sphere of the points, as `image` maps them, by Kasa's linear
  /// fit.
  template <class Image>
  std::pair<Vec3, double> fit_ball(const Image& image) const {
    std::vector<Vec3> images;
    for (const Vec3& point : m_points)
      images.push_back(image(point - m_centre));
    const Vec3 mean = centroid_of(images);
    Sym3 matrix;
    Vec3 right;
    for (const Vec3& p : images) {
      matrix += outer(p - mean, p - mean);
      right += squared_norm(p - mean) / 2 * (p - mean);
    }
    const Vec3 centre = solve_gently(matrix, right);
    return {mean + centre, std::sqrt(squared_norm(centre) + trace(matrix) / double(images.size()))};
  }

  template <class Image>
  Primitive round(Region_kind kind, const Vec3& axis, const Image& image) const {
    const auto [centre, radius] = fit_ball(image);
    return {kind, m_centre + centre, axis, radius};
  }

  /// The axis in that direction which the normals come nearest to meeting.
  Primitive about(Region_kind kind, const Vec3& axis) const {
    Sym3 matrix;
    Vec3 right;
    for (const auto& [point, normal] : m_lines) {
      const Vec3 across = cross(axis, normal);
      matrix += outer(across, across);
      right += dot(across, point) * across;
    }
    return {kind, m_centre + solve_gently(matrix, right), axis};
  }

  /// The directions of the lines that the normals come nearest to meeting, the best first.
  std::array<Vec3, 3> axes_of_revolution() const {
    std::array<Vec3, 3> coupling{};
    for (const auto& [point, normal] : m_lines)
      for (int i = 0; i < 3; ++i)
        coupling[i] += cross(point, normal)[i] * normal;
    for (Vec3& row : coupling)
      row = solve_gently(m_normals, row);
    Sym3 matrix;
    for (const auto& [point, normal] : m_lines) {
      const Vec3 left = cross(point, normal) -
                        Vec3{dot(coupling[0], normal), dot(coupling[1], normal), dot(coupling[2], normal)};
      matrix += outer(left, left);
    }
    return eigenvectors(matrix);
  }

  Primitive cone(const Vec3& axis) const { return cone_about(about(Region_kind::cone, axis), m_points); }

  Primitive torus(const Vec3& axis) const {
    Primitive torus = about(Region_kind::torus, axis);
    const auto [centre, radius] = fit_ball([&](const Vec3& p) {
      const Primitive::Meridian at = torus.meridian(m_centre + p);
      return Vec3{at.distance, at.height, 0};
    });
    torus.origin += centre.y * axis;
    torus.radius = centre.x;
    torus.minor_radius = radius;
    return torus;
  }

  /// With the outer side that the normals have.
  Primitive oriented(Primitive primitive) const {
    double agreement = 0;
    for (const Normal_line& line : m_lines)
      agreement += dot(primitive.normal(m_centre + line.point), line.normal);
    primitive.is_concave = primitive.kind != Region_kind::plane && agreement < 0;
    return primitive;
  }

  Span<const Vec3> m_points;
  /// From `m_centre`.
  std::vector<Normal_line> m_lines;
  Vec3 m_centre, m_mean_normal;
  Sym3 m_normals;
};

/// A primitive of a simpler kind than `best` from which `points` have a mean square distance within that of
/// `tolerance`, or else `best`. A torus can pass for any other kind, and a cone for a cylinder.
inline Primitive simplest(const Primitive& best, Span<const Vec3> points, double tolerance) {
  std::vector<Normal_line> lines;
  for (const Vec3& point : points)
    lines.push_back({point, best.normal(point)});
  const Primitive_guesser guesser(points, std::move(lines));
  for (const Region_kind kind :
       {Region_kind::plane, Region_kind::cylinder, Region_kind::cone, Region_kind::sphere})
    if (kind < best.kind)
      if (const Fitted_primitive fitted = guesser.fit(kind, tolerance);
          fitted.sum_of_squares <= squared(tolerance) * double(points.size()))
        return fitted.primitive;
  return best;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_GUESS_PRIMITIVES_H
