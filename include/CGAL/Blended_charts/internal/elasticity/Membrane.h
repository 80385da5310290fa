// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_MEMBRANE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_MEMBRANE_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/elasticity/Material.h>
#include <CGAL/Blended_charts/internal/elasticity/Rest_frame.h>
#include <CGAL/Blended_charts/internal/surface/arguments.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// \throws Invalid_parameter unless strains can be measured from `rest` to `deformed`.
inline void check_states(const Surface_core& rest, const Surface_core& deformed) {
  if (rest.degree() == 0)
    throw Invalid_parameter("the rest state has degree 0, and so no tangent planes near its vertices");
  if (rest.shared_atlas() == deformed.shared_atlas())
    return;
  const std::vector<Face>&first = rest.proxy().faces, &second = deformed.proxy().faces;
  if (first.size() != second.size())
    throw Invalid_parameter(message("the two states differ in their connectivity: one has ", first.size(),
                                    " faces and the other ", second.size()));
  if (const auto other = std::mismatch(first.begin(), first.end(), second.begin()).first;
      other != first.end())
    throw Invalid_parameter(message("the two states differ in their connectivity: face ",
                                    other - first.begin(), " has other corners"));
}

/// A material, and the samples on which its energy is summed.
class Membrane {
public:
  /// Reads `young_modulus`, `poisson_ratio`, `samples_per_face` and the threads.
  template <class NamedParameters>
  static Membrane from(const NamedParameters& np) {
    double young_modulus = 1, poisson_ratio = 0.5;
    int samples = 256;
    read_parameter<tag::young_modulus>(np, young_modulus);
    read_parameter<tag::poisson_ratio>(np, poisson_ratio);
    read_parameter<tag::samples_per_face>(np, samples);
    return {{young_modulus, poisson_ratio}, samples, checked_threads(np)};
  }

  const Material& material() const { return m_material; }
  int threads() const { return m_threads; }

  /// Calls `visit(location, frame, area)` on the samples of a face of the rest state that have an area.
  template <class Visit>
  void visit_samples(const Surface_core& rest, std::size_t face, const Visit& visit) const {
    for (const Barycentric& b : m_pattern) {
      const Location at{static_cast<Index>(face), b};
      if (const std::optional<Rest_frame> frame = Rest_frame::of(evaluate<1>(rest, at)))
        visit(at, *frame, frame->face_area() / double(m_pattern.size()));
    }
  }

  double energy(const Surface_core& rest, const Surface_core& deformed) const {
    std::vector<double> of_face(rest.number_of_faces(), 0);
    with_threads(m_threads, [&] {
      parallel_for(of_face.size(), 8, [&](std::size_t face) {
        visit_samples(rest, face, [&](const Location& at, const Rest_frame& frame, double area) {
          const Point_jet<1> jet = evaluate<1>(deformed, at);
          of_face[face] +=
              area * m_material.energy_density(green_lagrange(frame.along_tangents(jet[1], jet[2])));
        });
      });
    });
    return std::accumulate(of_face.begin(), of_face.end(), 0.0);
  }

private:
  Membrane(const Material& material, int samples, int threads) : m_material(material), m_threads(threads) {
    constexpr int most_samples = 100'000;
    if (samples < 1 || samples > most_samples)
      throw Invalid_parameter(message("the number of samples per face is ", samples,
                                      ", but must lie between 1 and ", most_samples));
    m_pattern = centroid_pattern(int(std::ceil(std::sqrt(samples))));
  }

  Material m_material;
  int m_threads;
  std::vector<Barycentric> m_pattern;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_MEMBRANE_H
