// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_LOW_PASS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_LOW_PASS_H

#include <CGAL/Blended_charts/internal/fairing/Mesh_filter.h>
#include <CGAL/Blended_charts/internal/numerics/quantile.h>
#include <CGAL/Blended_charts/internal/target/Data_source.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Removes the fine detail of a mesh, band by band from the finest, so that each band is found on a mesh that
/// is already rid of the last. A length is the width of a bump: half a wavelength.
class Low_pass {
public:
  /// `edge` is the typical edge of `mesh`, which must outlive this.
  Low_pass(Triangles& mesh, const Adjacency& adjacency, double edge)
      : m_mesh(mesh), m_adjacency(adjacency), m_edge(edge), m_is_oriented(adjacency.is_oriented(mesh.faces)) {
  }

  /// Removes all detail that is smaller than `length`.
  void remove_below(double length) {
    for (int k = int(std::log2((std::max)(length / (finest * m_edge), 1.0))); k >= 0; --k) {
      const std::vector<Vec3> detail = band(Mesh_filter(m_mesh, m_adjacency, m_edge), std::ldexp(length, -k));
      for (std::size_t v = 0; v < detail.size(); ++v)
        m_mesh.points[v] -= detail[v];
    }
  }

  /// Removes each band wherever it is no stronger than `noise` would make it, as a Wiener filter does. Once
  /// the bands are stronger on most of the mesh, the filter fades out. Returns the length up to which they
  /// were noise, at most `longest`.
  double remove_noise(const Noise& noise, double longest) {
    // The power of white noise in a band, over that of the whole spectrum up to its cutoff. Noise that is not
    // quite white has more, so each band takes its measure from the last.
    constexpr double least_power = 0.3, most_power = 1.3;
    // A band may be this many times as strong as expected, and still be all noise: on most of the mesh, and
    // at one place, as on a terrace of voxels. More also takes away some of the shape.
    constexpr double margin = 3, local_margin = 7;
    const double step = std::sqrt(2.0);
    double expected = 1, fading = 1, bands = 0;
    for (double length = finest * m_edge; length <= longest && fading > 0; length *= step) {
      const Mesh_filter filter(m_mesh, m_adjacency, m_edge);
      const std::vector<Vec3> detail = band(filter, length);
      const double unit = pi / 4 * squared(noise.deviation * noise.spacing / length);
      std::vector<double> powers(detail.size());
      for (std::size_t v = 0; v < powers.size(); ++v)
        powers[v] = squared(dot(detail[v], filter.normal(v))) / unit;
      powers = filter.blurred(std::move(powers), length);
      const auto share = [&](double power, double factor) {
        return factor * expected / (std::max)(power, factor * expected);
      };
      for (std::size_t v = 0; v < detail.size(); ++v)
        m_mesh.points[v] -= fading * share(powers[v], local_margin) * detail[v];
      const double typical = median(std::move(powers));
      bands += fading * share(typical, margin);
      fading *= 2 * share(typical, margin) - 1;
      expected = std::clamp(typical, length < 2 * noise.spacing ? 1 : least_power, most_power);
    }
    return bands > 0 ? finest * m_edge * std::pow(step, bands - 1) : 0;
  }

private:
  /// The finest band, in edges.
  static constexpr double finest = 1.5;

  /// The detail that is smaller than `length`. The part of it that is itself smooth is no detail but the
  /// filter's shrinkage, and is left: so spheres and cylinders keep their radii.
  std::vector<Vec3> band(const Mesh_filter& filter, double length) const {
    // Each of the two passes lets 71 % of a wave at the cutoff through to the detail.

    const auto response = [&](double x) { return std::exp(-1.23 * squared(x * squared(length / pi))); };
    std::vector<Vec3> detail = filter.removed_by(response, m_mesh.points);
    if (!m_is_oriented)
      return detail;
    std::vector<double> shrinkage(detail.size());
    for (std::size_t v = 0; v < detail.size(); ++v)
      shrinkage[v] = dot(detail[v], filter.normal(v));
    shrinkage = filter.filtered(response, std::move(shrinkage));
    for (std::size_t v = 0; v < detail.size(); ++v)
      detail[v] -= shrinkage[v] * filter.normal(v);
    return detail;
  }

  Triangles& m_mesh;
  const Adjacency& m_adjacency;
  double m_edge;
  bool m_is_oriented;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_LOW_PASS_H
