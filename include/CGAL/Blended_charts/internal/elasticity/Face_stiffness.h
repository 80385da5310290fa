// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_FACE_STIFFNESS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_FACE_STIFFNESS_H

#include <CGAL/Blended_charts/internal/elasticity/Membrane.h>
#include <CGAL/Blended_charts/internal/surface/Free_coefficients.h>

#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The gradient of a face's elastic energy and a positive approximation of its Hessian, by the coefficients
/// of the face's patches. Only the lower triangles of the matrices are filled, by blocks.
struct Face_stiffness {
  /// Element `a` of a block is its row for axis `a`.
  using Block = std::array<Vec3, 3>;

  Face_stiffness() = default;

  Face_stiffness(const Membrane& membrane, const Surface_core& rest, const Surface_core& deformed,
                 const Free_coefficients& numbering, std::size_t face)
      : size(std::size_t(3) * deformed.monomials()), numbers(size, no_index), gradient(size),
        hessian(size * size), metric(size * size, 0) {
    std::vector<Basis> basis(size);
    membrane.visit_samples(rest, face, [&](const Location& at, const Rest_frame& frame, double area) {
      std::size_t i = 0;
      numbering.visit_basis<1>(deformed, at, [&](Index number, const Jet<1>& jet) {
        numbers[i] = number;
        basis[i].value = jet.d[0] / std::sqrt(frame.face_area());
        basis[i++].slope = frame.along_tangents(jet.d[1], jet.d[2]);
      });
      const Point_jet<1> jet = evaluate<1>(deformed, at);
      add_sample(membrane.material(), frame.along_tangents(jet[1], jet[2]), area, basis);
    });
  }

  std::size_t size = 0;
  /// The free coefficients; `no_index` if the face has no area.
  std::vector<Index> numbers;
  std::vector<Vec3> gradient;
  std::vector<Block> hessian;
  /// The size of a step as a displacement of the surface, in the units of the Hessian. It treats all axes
  /// alike.
  std::vector<double> metric;

private:
  struct Basis {
    double value = 0;
    std::array<double, 2> slope{};
    /// The derivatives of the strain's trace, of `xx - yy` and of `2 xy`.
    std::array<Vec3, 3> strain;
  };

  void add_sample(const Material& material, const std::array<Vec3, 2>& image, double area,
                  std::vector<Basis>& basis) {
    const Plane_tensor stress = material.stress(green_lagrange(image));
    // Tension stiffens a sheet. Compression softens it, which is left out so that each step descends.
    const Plane_tensor tension = stress.positive_part();
    const std::array<double, 3> moduli{material.mu + material.lambda, material.mu, material.mu};
    for (std::size_t i = 0; i < size; ++i) {
      const auto [x, y] = basis[i].slope;
      basis[i].strain = {x * image[0] + y * image[1], x * image[0] - y * image[1],
                         y * image[0] + x * image[1]};
      gradient[i] += area * (stress.xx * x + stress.xy * y) * image[0] +
                     area * (stress.xy * x + stress.yy * y) * image[1];
      for (std::size_t j = 0; j <= i; ++j) {
        const auto [p, q] = basis[j].slope;
        metric[i * size + j] += area * material.mu * (x * p + y * q + basis[i].value * basis[j].value);
        Block& block = hessian[i * size + j];
        const double stiffening =
            area * (tension.xx * x * p + tension.xy * (x * q + y * p) + tension.yy * y * q);
        for (int a = 0; a < 3; ++a) {
          block[a][a] += stiffening;
          for (int k = 0; k < 3; ++k)
            block[a] += area * moduli[k] * basis[i].strain[k][a] * basis[j].strain[k];
        }
      }
    }
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_FACE_STIFFNESS_H
