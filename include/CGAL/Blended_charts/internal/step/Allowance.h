// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_ALLOWANCE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_ALLOWANCE_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>
#include <CGAL/Blended_charts/internal/step/Kite_region.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// How far the faces and the edges may stray.
struct Allowance {
  Allowance(double asked, double diagonal, std::vector<bool> irregular)
      : tolerance(asked), gap((std::min)(asked, default_share * diagonal)),
        is_irregular(std::move(irregular)) {}

  /// The default tolerance, over the diagonal. A wider gap between splines would trouble CAD at any
  /// tolerance.
  static constexpr double default_share = 5e-5;
  /// Between the normals of two faces along an edge that is no crease.
  static constexpr double angle = 0.5 * pi / 180;
  /// Between the normals of a spline and of the surface, along an edge. Less spends knots on ripples; more
  /// leaves kinks.
  static constexpr double tilt = 10 * pi / 180;
  /// Between a curve in the parameters of a spline and the outline that it stands for. The spline is regular
  /// so far beyond its outline.
  static constexpr double slip = 0.005;

  /// The share of a limit that is aimed at. The rest is for what lies between the samples, and for rounding.
  static constexpr double aim = 0.9;
  /// The share of a gap that a face may use up. The rest is for the curves of the edge.
  static constexpr double of_face = 0.75;

  /// Control points are rounded to this share of a face's width or an edge's length, which hardly turns a
  /// normal.
  static constexpr double rounding = 1e-4;

  /// `widest`, or less beside a face so narrow that its edges could cross.
  double beside(double width, double widest) const { return std::clamp(0.02 * width, 0.01 * gap, widest); }

  /// Whether the spline of `region` may fold, because the surface may.
  bool lets_fold(const Kite_region& region) const {
    return std::any_of(region.kites.begin(), region.kites.end(),
                       [&](Index kite) { return is_irregular[kite / 3]; });
  }

  Invalid_parameter cannot_be_met(const Vec3& place) const {
    return Invalid_parameter{
        message("the tolerance of ", tolerance, " cannot be met near ", place, ": give a larger one")};
  }

  /// From the surface.
  double tolerance;
  /// Between an edge and a spline face.
  double gap;
  /// For each face of the proxy, as `irregular_faces()` says.
  std::vector<bool> is_irregular;
  /// Whether the surface has been moved to meet its regions. Its normals then swing where its coordinates are
  /// slow, and `tilt` holds only for splines that slide.
  bool is_moved = false;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_ALLOWANCE_H
