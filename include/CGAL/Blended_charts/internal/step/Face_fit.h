// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_FACE_FIT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_FACE_FIT_H

#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/step/Allowance.h>
#include <CGAL/Blended_charts/internal/step/Band_least_squares.h>
#include <CGAL/Blended_charts/internal/step/Cad_face.h>
#include <CGAL/Blended_charts/internal/step/Face_samples.h>
#include <CGAL/Blended_charts/internal/step/find_folds.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// Normals that a face is drawn to along its outline.
struct Normal_pull {
  /// The normal that is wanted at a sample. Its length, from zero to one, says how much.
  std::function<Vec3(const Face_samples::Outer&)> normal;
  double stiffness = 1;
};

/// Errors over their limits: the largest of all, and the largest that each span of a spline is to blame for.
struct Span_errors {
  Span_errors() = default;
  explicit Span_errors(const Spline_surface& spline) : along_u(spline.u.spans()), along_v(spline.v.spans()) {}

  void note(const Spline_surface& spline, const Vec3& uv, double excess,
            const std::array<double, 2>& blame = {1, 1}) {
    double &u = along_u[spline.u.span_of(uv.x)], &v = along_v[spline.v.span_of(uv.y)];
    u = (std::max)(u, blame[0] * excess);
    v = (std::max)(v, blame[1] * excess);
    worst = (std::max)(worst, excess);
  }

  std::vector<double> along_u, along_v;
  double worst = 0;
};

/// Fits the spline of one face by least squares, and adds knots where it is too far from the surface, or
/// folds.
class Face_fit {
public:
  /// `face` brings its flattening. For a `pull`, it must have been fitted before.
  Face_fit(const Kites& mesh, const Cad_face& face, const Allowance& allowance, Normal_pull pull = {})
      : m_mesh(mesh), m_face(face), m_form(*face.free_form()),
        m_samples(mesh, face.region, m_form.flattening), m_pull(std::move(pull)),
        m_inner_limit(Allowance::aim * allowance.beside(2 * face.width, allowance.tolerance)),
        m_outer_limit(Allowance::of_face * allowance.beside(face.width, allowance.gap)),
        m_may_fold(allowance.lets_fold(face.region)), m_bounds_tilt(m_form.slides || !allowance.is_moved) {
    for (const Face_samples::Inner& inner : m_samples.inner())
      m_box.add(inner.centre.point);
  }

  /// The face, fitted from the knots `u` and `v` on; unless it would need more than `most_points` control
  /// points, or stops gaining.
  std::optional<Cad_face> run(Knots u, Knots v, std::size_t most_points) {
    constexpr int patience = 5;
    double best = infinity;
    for (int idle = 0; idle < patience && u.size() * v.size() <= most_points;) {
      m_samples.keep_up_with(u, v);
      m_outline = Face_samples::outline(m_mesh, m_face.region, m_form.flattening, u, v);
      m_form.spline = solve(u, v);
      const Errors errors = measure();
      if (errors.worst <= 1)
        return Cad_face{m_face.region, m_form, errors.distance, m_face.width};
      idle = errors.worst < 0.8 * best ? 0 : idle + 1;
      best = idle == 0 ? errors.worst : best;
      u = u.refined(errors.along_u);
      v = v.refined(errors.along_v);
    }
    return std::nullopt;
  }

private:
  /// With the largest distance.
  struct Errors : Span_errors {
    using Span_errors::Span_errors;
    double distance = 0;
  };

  Spline_foot match(const Face_sample& sample) const {
    return m_form.match(sample.point, sample.uv, 0.2 * m_outer_limit);
  }

  /// Whether the spline is fitted to the surface's derivatives too, so that it inherits their regularity.
  bool follows_tangents() const { return m_form.follows_chart() && !m_may_fold && m_bounds_tilt; }

  /// The parameters at which a sample is fitted. A refit keeps the sliding that the face has settled on.
  Vec3 parameters_of(const Face_sample& sample) const {
    return m_pull.normal && m_form.slides ? match(sample).uv : sample.uv;
  }

  Spline_surface solve(const Knots& u, const Knots& v) const {
    Band_least_squares system(u.size() * v.size(), spline_degree * (v.size() + 1));
    const Vec3 origin = m_box.centre();
    const auto add = [&](const Spline_basis& a, const Spline_weights& in_u, const Spline_basis& b,
                         const Spline_weights& in_v, const Vec3& target, double weight) {
      system.add(a.first * v.size() + b.first, v.size(), in_u, in_v, target, weight);
    };
    for (const Face_samples::Inner& inner : m_samples.inner()) {
      const Vec3 uv = parameters_of(inner.centre);
      const Spline_basis a = u.basis(uv.x), b = v.basis(uv.y);
      add(a, a.value, b, b.value, inner.centre.point - origin, 1 / m_inner_limit);
    }
    for (const Face_samples::Outer& outer : m_outline) {
      const Vec3 uv = parameters_of(outer);
      const Spline_basis a = u.basis(uv.x), b = v.basis(uv.y);
      add(a, a.value, b, b.value, outer.point - origin, 1 / m_outer_limit);
      if (follows_tangents()) {
        // The bending term biases the tangents on the outline, and more knots hardly lessen that.
        const auto [by_u, by_v] = m_samples.tangents_at(Kites::along(outer.arc, outer.x));
        const double least_speed = norm(cross(by_u, by_v)) / std::hypot(norm(by_u), norm(by_v));
        add(a, a.slope, b, b.value, by_u, 1 / (Allowance::tilt * least_speed));
        add(a, a.value, b, b.slope, by_v, 1 / (Allowance::tilt * least_speed));
      }
      const Vec3 pull = m_pull.normal ? m_pull.normal(outer) : Vec3{}, n = normalized(pull);
      if (n == Vec3{})
        continue;
      // Each tangent is drawn into the plane that is wanted, which keeps the three coordinates apart. The
      // normal turns by the error in one tangent over its height above the other.
      constexpr double least_sine = 0.05;
      const auto [point, by_u, by_v] = m_form.spline.jet(uv);
      const double area = (std::max)(norm(cross(by_u, by_v)), least_sine * norm(by_u) * norm(by_v));
      if (const double weight = m_pull.stiffness * norm(pull) / (Allowance::angle * area);
          is_finite(weight)) {
        add(a, a.slope, b, b.value, by_u - dot(by_u, n) * n, weight * norm(by_v));
        add(a, a.value, b, b.slope, by_v - dot(by_v, n) * n, weight * norm(by_u));
      }
    }
    add_bending(system, u, v, v.size(), 1);
    add_bending(system, v, u, 1, v.size());

    // A tangent that is short would not survive the usual rounding.
    constexpr double finer = 1e-3;
    const double rounding = (follows_tangents() ? finer : 1) *
                            (std::min)(0.05 * m_outer_limit, Allowance::rounding * m_face.width);
    return {u, v, {origin, std::move(system).solve(), rounding}};
  }

  /// The squared second derivative along one parameter. It carries the spline on beyond the outline, where
  /// there are no samples. A bend as large as the face costs about as much as a few samples at their limit:
  /// less leaves the normals on the outline wild, and more costs control points.
  void add_bending(Band_least_squares& system, const Knots& along, const Knots& across, std::size_t step,
                   std::size_t step_across) const {
    constexpr double stiffness = 3;
    for (std::size_t i = 1; i + 1 < along.size(); ++i) {
      const double before = along.abscissa(i) - along.abscissa(i - 1),
                   after = along.abscissa(i + 1) - along.abscissa(i);
      for (std::size_t j = 0; j < across.size(); ++j) {
        const double breadth =
            across.abscissa((std::min)(j + 1, across.size() - 1)) - across.abscissa(j > 0 ? j - 1 : 0);
        system.add((i - 1) * step + j * step_across, step,
                   std::array{1 / before, -1 / before - 1 / after, 1 / after}, {},
                   stiffness * std::sqrt(breadth / (before + after)) / m_box.diagonal());
      }
    }
  }

  Errors measure() const {
    Errors errors(m_form.spline);
    std::vector<double> of_tile;
    for (const Face_samples::Inner& inner : m_samples.inner())
      of_tile.push_back(check(errors, inner.centre, &inner));
    for (const Face_samples::Outer& outer : m_outline)
      check(errors, outer, nullptr);
    if (errors.worst > 1)
      return errors;
    // Now check where the spline was not fitted, and look closer where the largest distance may hide.
    for (std::size_t i = 0; i < of_tile.size(); ++i) {
      const Face_samples::Inner& inner = m_samples.inner()[i];
      for (const int k : {0, 2})
        of_tile[i] = (std::max)(of_tile[i], check(errors, {inner.tile.points[k], inner.uv[k]}, &inner));
      if (of_tile[i] > 0.6 * errors.distance)
        for (const auto& [x, y] : {std::array{0.5, 0.0}, {1.0, 0.5}, {0.5, 1.0}, {0.0, 0.5}})
          check(errors, m_samples.at(inner.tile.place(x, y)), &inner);
      if (m_form.slides && is_squeezed(inner))
        errors.note(m_form.spline, inner.centre.uv, 2);
    }
    const Spline_surface& spline = m_form.spline;
    const std::vector<Face_samples::Outer> outline =
        Face_samples::outline(m_mesh, m_face.region, m_form.flattening, spline.u, spline.v, 2);
    for (const Face_samples::Outer& outer : outline)
      check(errors, outer, nullptr);
    if (errors.worst <= 1 && !m_may_fold)
      for (const Vec3& uv : find_folds(m_mesh, m_face.region, m_form, outline, m_bounds_tilt))
        errors.note(spline, uv, Knots::halving_excess);
    return errors;
  }

  /// Notes the error at a sample in the tile `inner`, or else on the outline.
  /// \returns the distance
  double check(Errors& errors, const Face_sample& sample, const Face_samples::Inner* inner) const {
    const double length = norm(match(sample).offset);
    const double distance = is_nan(length) ? infinity : length;
    errors.distance = (std::max)(errors.distance, distance);
    if (const double excess = distance / (inner != nullptr ? m_inner_limit : m_outer_limit); excess > 1)
      errors.note(m_form.spline, sample.uv, excess,
                  inner != nullptr ? shares_of_axes(*inner) : std::array{1.0, 1.0});
    return distance;
  }

  /// How much the residual changes over a span in `u` and in `v`, relative to the larger of the two. So a
  /// cylinder gets no knots along its axis.
  std::array<double, 2> shares_of_axes(const Face_samples::Inner& inner) const {
    const Spline_surface& spline = m_form.spline;
    if (m_form.slides)
      return {1, 1};
    const auto at_corner = [&](int k) { return spline(inner.uv[k]) - inner.tile.points[k]; };
    const Vec3 first = at_corner(2) - at_corner(0), second = at_corner(3) - at_corner(1);
    const Vec3 a = inner.uv[2] - inner.uv[0], b = inner.uv[3] - inner.uv[1];
    const double u = norm(b.y * first - a.y * second) * spline.u.width(spline.u.span_of(inner.centre.uv.x)),
                 v = norm(a.x * second - b.x * first) * spline.v.width(spline.v.span_of(inner.centre.uv.y));
    return {u < v ? u / v : 1, v < u ? v / u : 1};
  }

  /// Whether the spline comes near to folding over a tile. Distances that let it slide would not show that.
  bool is_squeezed(const Face_samples::Inner& inner) const {
    constexpr double least_share = 0.2;
    const auto [point, by_u, by_v] = m_form.spline.jet(inner.centre.uv);
    const Vec3 area = inner.tile.area_vector();
    const double flat = 0.5 * cross(inner.uv[2] - inner.uv[0], inner.uv[3] - inner.uv[1]).z;
    return !(flat * dot(cross(by_u, by_v), area) > least_share * squared_norm(area));
  }

  const Kites& m_mesh;
  const Cad_face& m_face;
  Free_form m_form;
  Face_samples m_samples;
  std::vector<Face_samples::Outer> m_outline;
  Normal_pull m_pull;
  double m_inner_limit, m_outer_limit;
  bool m_may_fold, m_bounds_tilt;
  Box m_box;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_FACE_FIT_H
