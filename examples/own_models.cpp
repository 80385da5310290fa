// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/basis_matrix.h>
#include <CGAL/Blended_charts/batch_evaluate.h>
#include <CGAL/Simple_cartesian.h>

#include <Eigen/SparseCore>

#include <array>
#include <iostream>
#include <vector>

namespace BC = CGAL::Blended_charts;
using Kernel = CGAL::Simple_cartesian<double>;

//! [blending]
// A cubic in the squared distance from the corner, which is zero at the opposite edge. The surface is C2.
struct Cubic_blending {
  template <class T>
  std::array<T, 3> operator()(const std::array<T, 3>& b) const {
    const auto bump = [](const T& b1, const T& b2) {
      const T x = 0.75 - (b1 * b1 + b1 * b2 + b2 * b2);
      return x > 0.0 ? x * x * x : T(0.0);
    };
    const std::array<T, 3> w{bump(b[1], b[2]), bump(b[2], b[0]), bump(b[0], b[1])};
    const T sum = w[0] + w[1] + w[2];
    return {w[0] / sum, w[1] / sum, w[2] / sum};
  }
};
//! [blending]

//! [parameterization]
// The equilateral chart, drawn in toward its rim as a sphere's is in a parallel projection.
struct Shrinking_parameterization {
  template <class T>
  std::array<T, 2> operator()(const BC::One_ring_corner& corner, const std::array<T, 3>& b) const {
    const auto [u, v] = BC::Equilateral_one_ring_parameterization()(corner, b);
    const T factor = 1.0 - (u * u + v * v) / 6.0;
    return {factor * u, factor * v};
  }
};
//! [parameterization]

int main() {
  //! [evaluate]
  const BC::Indexed_triangles<Kernel::Point_3> proxy{
      {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}},
      {{0, 2, 4}, {2, 1, 4}, {1, 3, 4}, {3, 0, 4}, {2, 0, 5}, {1, 2, 5}, {3, 1, 5}, {0, 3, 5}}};

  const BC::Blended_chart_surface plain(proxy);
  const decltype(plain)::Location at{0, {0.5, 0.3, 0.2}};
  std::cout << plain.point(at) << ", normal " << plain.normal(at) << '\n';
  //! [evaluate]

  //! [surface]
  const BC::Blended_chart_surface surface(
      proxy,
      BC::parameters::degree(3).blending(Cubic_blending()).parameterization(Shrinking_parameterization()));

  // Faces 0 and 1 share an edge, and agree on the curvature there.
  std::cout << surface.curvatures({0, {0, 0.3, 0.7}}).mean << ' '
            << surface.curvatures({1, {0.3, 0, 0.7}}).mean << '\n';
  //! [surface]

  //! [batch]
  const BC::Face_pattern pattern(surface, {{0.6, 0.2, 0.2}, {0.2, 0.6, 0.2}, {0.2, 0.2, 0.6}});
  std::vector<BC::Derivatives<Kernel>> samples; // or points alone: std::vector<Kernel::Point_3>
  BC::batch_evaluate(surface, pattern, samples);
  //! [batch]
  std::cout << samples.size() << " samples, the first at " << samples[0].point << '\n';

  //! [matrix]
  Eigen::SparseMatrix<double> matrix;
  BC::basis_matrix(surface, std::vector{at}, matrix, BC::Partial::ds);
  const std::vector<Kernel::Vector_3> coefficients = BC::free_coefficients(surface);
  Eigen::MatrixX3d c(matrix.cols(), 3);
  for (Eigen::Index i = 0; i < c.rows(); ++i)
    c.row(i) << coefficients[i].x(), coefficients[i].y(), coefficients[i].z();
  std::cout << matrix * c << " is " << surface.derivatives(at).ds << '\n';
  //! [matrix]
}
