// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_CURVE_CURVES_H
#define BLENDED_CHARTS_TEST_CURVE_CURVES_H

#include <CGAL/Blended_charts/Blended_chart_curve.h>
#include <CGAL/Blended_charts/internal/base/Random.h>

#include <CGAL/Simple_cartesian.h>

#include <cmath>
#include <vector>

namespace curves {

namespace BC = CGAL::Blended_charts;
using Kernel = CGAL::Simple_cartesian<double>;
using Point_2 = Kernel::Point_2;
using Vector_2 = Kernel::Vector_2;
using Polyline = std::vector<Point_2>;
using Curve = BC::Blended_chart_curve<Point_2>;

inline double length(const Vector_2& v) {
  return std::hypot(v.x(), v.y());
}

/// A closed, counterclockwise polygon on an ellipse about the origin.
inline Polyline polygon(int sides, double a = 1, double b = 1) {
  Polyline points;
  for (int i = 0; i <= sides; ++i) {
    const double angle = 2 * CGAL_PI * (i % sides) / sides;
    points.emplace_back(a * std::cos(angle), b * std::sin(angle));
  }
  return points;
}

/// Adds seeded noise to every coefficient.
template <class AnyCurve>
AnyCurve shaken(AnyCurve curve) {
  BC::internal::Random random(7);
  for (std::size_t v = 0; v < curve.number_of_vertices(); ++v) {
    auto coefficients = curve.coefficients(v);
    for (Vector_2& coefficient : coefficients)
      coefficient += Vector_2{random.uniform(-0.2, 0.2), random.uniform(-0.2, 0.2)};
    curve.set_coefficients(v, coefficients);
  }
  return curve;
}

/// Locations all along a curve, with both ends of each segment.
template <class AnyCurve>
std::vector<typename AnyCurve::Location> locations(const AnyCurve& curve, int parts = 23) {
  std::vector<typename AnyCurve::Location> result;
  for (std::size_t segment = 0; segment < curve.number_of_segments(); ++segment)
    for (int k = 0; k <= parts; ++k)
      result.push_back({segment, double(k) / parts});
  return result;
}

} // namespace curves

#endif // BLENDED_CHARTS_TEST_CURVE_CURVES_H
