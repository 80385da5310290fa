// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_CORE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_CORE_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/numerics/Jet.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/limits.h>

#include <array>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A vector of the plane z = 0, turned by a quarter to the left.
inline Vec3 turned_left(const Vec3& a) {
  return {-a.y, a.x, 0};
}

/// A point of a curve and its first two derivatives along the segment.
using Curve_derivatives = std::array<Vec3, 3>;

/// A blended chart curve in the plane z = 0, free of the user's types.
class Curve_core {
public:
  /// The weight of a segment's second patch at `t`.
  using Weight = std::function<Jet<2>(double t)>;
  /// The factors of the coefficients of a segment's first patch, and then of its second.
  using Basis = std::vector<Jet<2>>;

  /// The polyline is closed if its last point is its first.
  Curve_core(std::vector<Vec3> polyline, int degree, double patch_scale, Weight weight)
      : m_vertices(std::move(polyline)), m_degree(degree), m_patch_scale(patch_scale),
        m_weight(std::move(weight)) {
    if (degree < 0 || degree > limits::degree)
      throw Invalid_parameter(message("the degree is ", degree, ", but must be from 0 to ", limits::degree));
    if (!(patch_scale > 0 && is_finite(patch_scale)))
      throw Invalid_parameter(
          message("the patch scale is ", patch_scale, ", but must be positive and finite"));
    if (m_vertices.size() < 2)
      throw Invalid_mesh(
          message("a polyline needs at least two points, but this one has ", m_vertices.size()));
    for (std::size_t i = 0; i < m_vertices.size(); ++i) {
      check_finite(i, m_vertices[i]);
      if (i > 0)
        check_apart(i - 1, m_vertices[i - 1], m_vertices[i]);
    }
    m_is_closed = m_vertices.front() == m_vertices.back();
    if (m_is_closed)
      m_vertices.pop_back();
    if (m_is_closed && m_vertices.size() < 3)
      throw Invalid_mesh("a closed polyline needs at least three segments, but this one has two");
    start_as_parabolas();
  }

  bool is_closed() const { return m_is_closed; }
  int degree() const { return m_degree; }
  std::size_t patch_size() const { return m_degree + 1; }
  std::size_t number_of_vertices() const { return m_vertices.size(); }
  std::size_t number_of_segments() const { return m_vertices.size() - (m_is_closed ? 0 : 1); }
  const std::vector<Vec3>& vertices() const { return m_vertices; }

  /// The neighbours of a vertex. Past an end, it is its own neighbour.
  std::size_t next(std::size_t v) const { return v + 1 < m_vertices.size() ? v + 1 : m_is_closed ? 0 : v; }
  std::size_t previous(std::size_t v) const {
    return v > 0 ? v - 1 : m_is_closed ? m_vertices.size() - 1 : v;
  }
  Vec3 chord(std::size_t segment) const { return m_vertices[next(segment)] - m_vertices[segment]; }

  /// The coefficients of all patches, each along its vertex's axis and to the left of it.
  std::vector<Vec3>& coefficients() { return m_coefficients; }
  const std::vector<Vec3>& coefficients() const { return m_coefficients; }

  /// Adds a vector of the plane to the coefficient `k` of the patch of `v`.
  void displace(std::size_t v, std::size_t k, const Vec3& step) {
    const Vec3 x = axis(v);
    const double length = norm(x);
    m_coefficients[v * patch_size() + k] +=
        Vec3{dot(step / length, x), dot(step / length, turned_left(x)), 0} / length;
  }

  void move_vertex(std::size_t v, const Vec3& point) {
    check_finite(v, point);
    if (previous(v) != v)
      check_apart(previous(v), m_vertices[previous(v)], point);
    if (next(v) != v)
      check_apart(v, point, m_vertices[next(v)]);
    m_vertices[v] = point;
  }

  /// The patch of `v` at `t` in [-1, 1], less the position of `v`.
  Curve_derivatives patch(std::size_t v, double t) const {
    Curve_derivatives p{};
    for (std::size_t k = patch_size(); k-- > 0;)
      p = {t * p[0] + m_coefficients[v * patch_size() + k], t * p[1] + p[0], t * p[2] + 2 * p[1]};
    const Vec3 x = axis(v);
    for (Vec3& d : p)
      d = d.x * x + d.y * turned_left(x);
    return p;
  }

  Curve_derivatives evaluate(std::size_t segment, double t) const {
    return evaluate(segment, t, m_weight(t));
  }

  /// The same, given `w`, the `weight()` at `t`.
  Curve_derivatives evaluate(std::size_t segment, double t, const Jet<2>& w) const {
    const Curve_derivatives p = patch(segment, t), q = patch(next(segment), t - 1);
    const Curve_derivatives gap{chord(segment) + q[0] - p[0], q[1] - p[1], q[2] - p[2]};
    const double w0 = w.d[0], w1 = w.d[1], w2 = w.d[3];
    return {m_vertices[segment] + (p[0] + w0 * gap[0]), p[1] + w0 * gap[1] + w1 * gap[0],
            p[2] + w0 * gap[2] + 2 * w1 * gap[1] + w2 * gap[0]};
  }

  Jet<2> weight(double t) const { return m_weight(t); }

  Basis basis(double t) const {
    Basis factors(2 * patch_size());
    factors[patch_size()] = m_weight(t);
    factors[0] = 1.0 - factors[patch_size()];
    for (std::size_t k = 1; k < patch_size(); ++k) {
      factors[k] = factors[k - 1] * Jet<2>::affine(t, 1, 0);
      factors[patch_size() + k] = factors[patch_size() + k - 1] * Jet<2>::affine(t - 1, 1, 0);
    }
    return factors;
  }

private:
  static void check_finite(std::size_t v, const Vec3& point) {
    if (!is_finite(point))
      throw Invalid_mesh(message("point ", v, " of the polyline is not finite"));
  }

  static void check_apart(std::size_t segment, const Vec3& source, const Vec3& target) {
    if (!std::isnormal(squared_norm(target - source)))
      throw Invalid_mesh(message("segment ", segment, " of the polyline ",
                                 norm(target - source) > 1 ? "is too long for doubles" : "has no length"));
  }

  /// The first column of `s·R`: the polyline's direction at `v`, as long as the patch's scale.
  Vec3 axis(std::size_t v) const {
    const Vec3 before = m_vertices[v] - m_vertices[previous(v)], after = chord(v);
    const Vec3 sum = normalized(before) + normalized(after);
    // Where the polyline turns straight back, rounding alone would choose the direction.
    const Vec3 direction = normalized(norm(sum) > 1e-8 ? sum : turned_left(before));
    return m_patch_scale * (norm(before) + norm(after)) / (is_end(v) ? 1 : 2) * direction;
  }

  bool is_end(std::size_t v) const { return next(v) == v || previous(v) == v; }

  /// Each patch starts as the parabola through its vertex and the two neighbours, cut to the degree.
  void start_as_parabolas() {
    m_coefficients.assign(m_vertices.size() * patch_size(), {});
    for (std::size_t v = 0; v < m_vertices.size(); ++v) {
      const Vec3 before = m_vertices[v] - m_vertices[previous(v)], after = chord(v);
      if (m_degree >= 1)
        displace(v, 1, (before + after) / (is_end(v) ? 1 : 2));
      if (m_degree >= 2 && !is_end(v))
        displace(v, 2, (after - before) / 2);
    }
  }

  std::vector<Vec3> m_vertices;
  bool m_is_closed = false;
  int m_degree;
  double m_patch_scale;
  Weight m_weight;
  std::vector<Vec3> m_coefficients;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_CORE_H
