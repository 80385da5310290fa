// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_SAMPLE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_SAMPLE_H

#include <CGAL/Blended_charts/internal/fit/Fit_region.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

#include <array>

namespace CGAL::Blended_charts::internal {

/// A combination of a point and its first and second derivatives, by the last two barycentric coordinates.
using Stencil = std::array<double, 6>;

/// What a term knows of one sample, in the fit's unit of length.
///
/// A term is a function that returns its energy at a sample, and gives the rows of its linearisation to a
/// `Rows` object, as `Face_rows` describes.
struct Sample {
  /// The point and its derivatives, as far as the tables have them.
  std::array<Vec3, 6> c;
  /// The target, with its normal turned to the surface's side.
  Answer target;
  /// The sample's share of the area.
  double area = 0;
  /// What `jacobian` would be if the patches were as large as their faces allow.
  double flat_jacobian = 1;

  /// Whether the tangents are known and independent; only then is the rest set.
  bool is_regular = false;
  Vec3 normal;
  /// The area of the surface per unit of barycentric area, times two.
  double jacobian = 0;
  /// Orthonormal tangents, and each as a combination of the two derivatives.
  std::array<Vec3, 2> tangent;
  std::array<std::array<double, 2>, 2> combination{};

  void set_frame() {
    const Vec3 product = cross(c[1], c[2]);
    const double first = norm(c[1]);
    jacobian = norm(product);
    is_regular = jacobian > 1e-4 * (first * first + squared_norm(c[2]));
    if (!is_regular)
      return;
    const double inverse = 1 / jacobian, a = 1 / first;
    normal = inverse * product;
    tangent = {a * c[1], a * cross(normal, c[1])};
    combination = {{{a, 0}, {-dot(c[2], tangent[0]) * inverse, first * inverse}}};
  }
};

/// The weights of the terms that need second derivatives, on one face.
struct Curvature_weights {
  /// The factor of the squared mismatch of curvatures, and the mismatch beyond which that counts by its
  /// logarithm.
  double match = 0, knee = 1;
  /// Its factor as a bending energy, and the radius of curvature below which that grows with the fourth
  /// power.
  double bending = 0, least_radius = 0;
  /// The share of the target's curvature that both aim at.
  double trust = 1;
  /// For `dilation_term()`.
  double dilation = 0;
};

/// The weights of the terms on one face, as factors of their squared residuals.
struct Term_weights {
  /// The distance below which the distance term is quadratic, and above which it grows linearly.
  double knee = 1;
  /// The slope that it tends to.
  double slope = 1;
  /// The factor of a plain square on top of that, which keeps the largest distance down.
  double square = 0;
  /// If positive, the distance beyond which it costs far more.
  double bound = 0;
  double normal = 0, fold = 0, distortion = 0;
  Curvature_weights curvature;
  /// Whether the normal term knows that the target's normal turns as a sample slides. That triples its cost,
  /// but a strong term that does not would hold the samples where they are.
  bool normal_turns = false;
  /// For `fold_term()`: the weight of facing against the target, and whether the face may have a fold to
  /// undo.
  double facing = 0;
  bool may_be_folded = true;
  /// The factor by which a distance beyond `bound` counts for more than its area.
  double bound_emphasis = 1;
  /// 1 or -1 if a distance in front of the target or behind it costs more, since another sheet is near there.
  double shunned_side = 0;
};

/// Takes the rows of the terms when only their energy is wanted.
struct No_rows {
  void add_along_normal(double, double, const Stencil&, const Vec3&) {}
  void add_slope(int, const Vec3&) {}
  void add(double, double, const std::array<Vec3, 6>&) {}
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_SAMPLE_H
