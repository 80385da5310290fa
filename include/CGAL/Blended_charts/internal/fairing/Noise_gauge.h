// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_NOISE_GAUGE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_NOISE_GAUGE_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/fairing/Height_patch.h>
#include <CGAL/Blended_charts/internal/numerics/quantile.h>
#include <CGAL/Blended_charts/internal/target/Data_source.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Measures the noise of a mesh at some hundreds of places, in a time that hardly depends on its size. The
/// result is continuous in the vertices: as noise gives way to detail or to a smooth shape, it fades to zero.
///
/// Noise is the variance about a polynomial that does not fall as the neighbourhood shrinks, as the nugget of
/// a variogram is. And its neighbours do not foretell it, as they do a regular pattern.
class Noise_gauge {
public:
  /// Less noise than this share of an edge is the rounding of a file, or is averaged out by the fit.
  static constexpr double least_noise = 1e-3;

  /// The arguments must outlive this.
  Noise_gauge(const Triangles& mesh, const Adjacency& adjacency)
      : m_mesh(mesh), m_adjacency(adjacency), m_is_on_crease(mesh.points.size(), false) {
    for (const Edge& edge : mesh.sharp_edges)
      m_is_on_crease[edge[0]] = m_is_on_crease[edge[1]] = true;
    spread_places();
    if (!m_places.empty())
      m_small_patches = patches(quadrics.many);
  }

  double area() const { return m_area; }

  /// The typical edge, or zero if the mesh has no area that can be measured.
  double edge() const {
    if (m_places.empty())
      return 0;
    const double by_area = std::sqrt(m_area / double(m_mesh.faces.size()) * 4 / sqrt3);
    return m_small_patches.empty() ? by_area
                                   : by_area + evenness(m_small_patches) *
                                                   (typical(m_small_patches, &Height_patch::edge) - by_area);
  }

  /// The standard deviation of the noise along the normal.
  double deviation() const {
    // With few vertices, a mesh is as its maker wants it.
    constexpr double few_vertices = 500, enough_vertices = 1200;

    if (m_small_patches.empty())
      return 0;
    double variance = ramp(double(m_mesh.points.size()), few_vertices, enough_vertices) *
                      (std::max)(nugget(patches(cubics.many), cubics), nugget(m_small_patches, quadrics));
    if (variance > 0)
      variance *= randomness();
    return std::sqrt((std::max)(variance - squared(least_noise * edge()), 0.0));
  }

private:
  /// A polynomial, and the vertices of two neighbourhoods.
  struct Scale {
    int degree;
    std::size_t few, many;
  };
  /// The first is less disturbed by the shape. The second also serves thin or coarse parts.
  static constexpr Scale cubics{3, 20, 40}, quadrics{2, 12, 27};
  static constexpr std::size_t number_of_places = 300;

  /// Rises from zero at `low` to one at `high`.
  static double ramp(double value, double low, double high) {
    return std::clamp((value - low) / (high - low), 0.0, 1.0);
  }

  template <class Figure>
  static double typical(const std::vector<Height_patch>& patches, const Figure& figure) {
    std::vector<double> values(patches.size());
    parallel_for(values.size(), 16, [&](std::size_t i) { values[i] = std::invoke(figure, patches[i]); });
    return median(std::move(values));
  }

  /// Faces at even steps of area.
  void spread_places() {
    std::vector<double> sums;
    for (std::size_t f = 0; f < m_mesh.faces.size(); ++f)
      sums.push_back(m_area += m_mesh.area(f));
    if (!std::isnormal(squared(m_area)) || !std::isnormal(squared(m_area / double(sums.size()))))
      return;
    for (std::size_t i = 0; i < number_of_places; ++i)
      m_places.push_back(
          Index(std::lower_bound(sums.begin(), sums.end(), (double(i) + 0.5) / number_of_places * m_area) -
                sums.begin()));
  }

  /// Those with `count` vertices, at the places that have one.
  std::vector<Height_patch> patches(std::size_t count) const {
    std::vector<std::optional<Height_patch>> found(m_places.size());
    parallel_for(found.size(), 16, [&](std::size_t i) {
      found[i] = Height_patch::about(m_mesh, m_adjacency, m_is_on_crease, m_places[i], count);
    });
    std::vector<Height_patch> kept;
    for (std::optional<Height_patch>& patch : found)
      if (patch)
        kept.push_back(std::move(*patch));
    return kept;
  }

  /// How surely these patches speak for the whole mesh. The long faces of a CAD part have none.
  static double evenness(const std::vector<Height_patch>& patches) {
    constexpr double some = 0.45, most = 0.7;
    return ramp(double(patches.size()) / number_of_places, some, most);
  }

  /// The variance of the noise, as far as these patches show it.
  static double nugget(const std::vector<Height_patch>& patches, const Scale& scale) {
    // The variance of a shape grows with the area, or with a higher power of it. That of white noise does not
    // grow, and that of the steps of voxels with about the root.
    constexpr double power_of_steps = 0.55, power_of_shape = 0.85;
    if (patches.empty())
      return 0;
    const auto variance = [&](std::size_t count) {
      return typical(patches,
                     [&](const Height_patch& patch) { return patch.residual_variance(count, scale.degree); });
    };
    const double narrow = variance(scale.few), wide = variance(scale.many);
    if (!(narrow > 0 && wide > 0))
      return 0;
    const double power = std::log(wide / narrow) / std::log(double(scale.many) / double(scale.few));
    return evenness(patches) * (1 - ramp(power, power_of_steps, power_of_shape)) * wide;
  }

  /// One for noise and for the steps of voxels, and zero for a regular pattern.
  double randomness() const {
    // Room for four rings about each vertex of the inner three.
    constexpr std::size_t outer = 220, inner = 36;
    // The unforeseen share is 0.7 for white noise, 0.3 for steps, and below 0.03 for a knurl.
    constexpr double of_pattern = 0.1, of_steps = 0.2;
    const std::vector<Height_patch> large = patches(outer);
    if (large.empty())
      return 1;
    const double share =
        typical(large, [](const Height_patch& patch) { return patch.unforeseen_share(inner); });
    return 1 - evenness(large) * (1 - ramp(share, of_pattern, of_steps));
  }

  const Triangles& m_mesh;
  const Adjacency& m_adjacency;
  std::vector<bool> m_is_on_crease;
  double m_area = 0;
  std::vector<Index> m_places;
  std::vector<Height_patch> m_small_patches;
};

/// The noise of a mesh that was made from `source`. Voxels may have more than their contour shows.
inline Noise noise_of(const Noise_gauge& gauge, const Data_source& source) {
  const double spacing = source.points.empty() ? std::sqrt(sqrt3 / 2) * gauge.edge()
                                               : std::sqrt(gauge.area() / double(source.points.size()));
  if (!source.points.empty())
    return {source.noise.deviation, spacing};
  const Noise measured{gauge.deviation(), spacing};
  const bool knows_more =
      source.noise.deviation > Noise_gauge::least_noise * gauge.edge() &&
      source.noise.deviation * source.noise.spacing > measured.deviation * measured.spacing;
  return knows_more ? source.noise : measured;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_NOISE_GAUGE_H
