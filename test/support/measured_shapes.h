// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_SUPPORT_MEASURED_SHAPES_H
#define BLENDED_CHARTS_TEST_SUPPORT_MEASURED_SHAPES_H

#include "support/gaussian.h"
#include "support/meshes.h"

#include <array>
#include <cmath>
#include <vector>

namespace support {

inline Vector unit(const Vector& v) {
  return v / std::sqrt(v.squared_length());
}

inline Vector gaussian(BC::internal::Random& random) {
  const BC::internal::Vec3 v = gaussian_vector(random);
  return {v[0], v[1], v[2]};
}

/// `mesh` with noise of the given deviation along each axis.
inline Soup noisy(Soup mesh, double deviation) {
  BC::internal::Random random(1);
  for (Point& p : mesh.points)
    p += deviation * gaussian(random);
  return mesh;
}

/// A unit sphere whose radius varies by three waves, so that it has caps, saddles and dents.
struct Wavy_ball {
  static Point at(const Vector& direction) {
    const Vector d = unit(direction);
    return CGAL::ORIGIN +
           (1 + 0.09 * std::sin(d * Vector(2, 1, -2) + 1) + 0.06 * std::sin(d * Vector(-1, 4, 1) + 2) +
            0.045 * std::sin(d * Vector(3, -2, 4.5) + 4)) *
               d;
  }

  /// The exact mean curvature on the ray through `p`.
  static double mean_curvature(const Point& p) {
    constexpr double h = 1e-3;
    const Point on_surface = at(p - CGAL::ORIGIN);
    double divergence = 0;
    for (const Vector& e : {Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)})
      divergence += (normal(on_surface + h * e) - normal(on_surface - h * e)) * e / (2 * h);
    return divergence / 2;
  }

  /// A mesh of `12 n^2` uneven triangles, with its vertices on the surface.
  static Soup mesh(int n) {
    Soup mesh = noisy(cube(n), 0.08 / n);
    const auto spread = [](double x) { return std::tan(pi / 2 * (x - 0.5)); };
    for (Point& p : mesh.points)
      p = at({spread(p.x()), spread(p.y()), spread(p.z())});
    return mesh;
  }

  static std::vector<Point> cloud(std::size_t count, double deviation) {
    BC::internal::Random random(2);
    std::vector<Point> points(count);
    for (Point& p : points) {
      p = at(gaussian(random));
      p += deviation * gaussian(random);
    }
    return points;
  }

  /// The mean of the error of `curvatures`, which belong to `points`, over the mean of the exact size.
  static double error_in_percent(const std::vector<Point>& points, const std::vector<double>& curvatures) {
    double error = 0, size = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
      const double exact = mean_curvature(points[i]);
      error += std::abs(curvatures.at(i) - exact);
      size += std::abs(exact);
    }
    return 100 * error / size;
  }

private:
  static Vector normal(const Point& p) {
    constexpr double h = 1e-5;
    const auto height = [](const Point& q) { return (q - at(q - CGAL::ORIGIN)) * unit(q - CGAL::ORIGIN); };
    const auto slope = [&](const Vector& e) { return height(p + h * e) - height(p - h * e); };
    return unit({slope({1, 0, 0}), slope({0, 1, 0}), slope({0, 0, 1})});
  }
};

} // namespace support

#endif // BLENDED_CHARTS_TEST_SUPPORT_MEASURED_SHAPES_H
