// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_ALIGNMENT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_ALIGNMENT_H

#include <CGAL/Blended_charts/internal/check/match_regions.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>
#include <CGAL/Blended_charts/internal/target/answer_all.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The side of an equilateral triangle with the mean area of the faces, or their mean edge if they are
/// slivers.
inline double typical_length(const Triangles& proxy) {
  double edge = 0, area = 0;
  for (std::size_t f = 0; f < proxy.faces.size(); ++f)
    for (int c = 0; c < 3; ++c)
      edge += norm(proxy.point(f, next_corner(c)) - proxy.point(f, c)) / double(3 * proxy.faces.size());
  for (std::size_t f = 0; f < proxy.faces.size(); ++f)
    area += norm(cross((proxy.point(f, 1) - proxy.point(f, 0)) / edge,
                       (proxy.point(f, 2) - proxy.point(f, 0)) / edge)) /
            double(proxy.faces.size());
  return edge * (std::max)(std::sqrt(area * 2 / sqrt3), 0.1);
}

/// How a target lies to a surface: at what scale to ask it, to which side its normals point, and which of its
/// smooth regions each face stands for.
class Alignment {
public:
  /// \throws Invalid_target if the target has no slope near the surface.
  Alignment(const Surface_core& surface, const Target& target, std::optional<bool> is_unsigned);

  const Probe_options& probe_options() const { return m_options; }
  /// The same, to find the nearest point of all.
  Probe_options global_options() const {
    Probe_options options = m_options;
    options.global = true;
    return options;
  }

  /// The region of the target for a face, or `no_index`.
  Index region(std::size_t face) const { return m_regions.empty() ? no_index : m_regions[face]; }

  double length() const { return m_options.length; }

  /// About the share of its area that the surface keeps on its way to a target that is much smaller; else
  /// one.
  double shrinkage() const { return m_shrinkage; }

  /// +1 or -1 if the target's normals over `face` are, or are opposite to, the surface's; 0 if they have no
  /// side.
  double side(std::size_t face) const { return m_side[face]; }

  /// The probe for a point of the surface with that normal.
  Vec3 probe_normal(std::size_t face, const Vec3& normal) const {
    return m_options.is_unsigned ? normal : side(face) * normal;
  }

private:
  static double shrinkage_of(const std::vector<Probe>& probes, const std::vector<Answer>& answers) {
    constexpr double much_smaller = 0.8;
    Box before, after;
    for (std::size_t i = 0; i < probes.size(); ++i) {
      before.add(probes[i].point);
      after.add(probes[i].point - answers[i].offset);
    }
    const double least = much_smaller * before.diagonal();
    return after.diagonal() < least ? (std::max)(squared(after.diagonal() / least), 1e-4) : 1;
  }

  /// Whether a function has one sign all about the surface.
  bool keeps_its_sign(const Target& target, const std::vector<Probe>& probes,
                      const std::vector<Vec3>& normals) const {
    constexpr std::size_t most_faces = 64;
    bool positive = false, negative = false;
    for (const double step : {0.1, -0.1, 0.5, -0.5, 0.02, -0.02})
      for (std::size_t f = 0; f < probes.size(); f += (probes.size() + most_faces - 1) / most_faces) {
        const double value = target.value(probes[f].point + step * m_options.length * normals[f]);
        positive = positive || value > 0;
        negative = negative || value < 0;
        if (positive && negative)
          return false;
      }
    return true;
  }

  /// Each part of the proxy takes the side of most of its faces. In a thin part, many are nearer to the far
  /// sheet, so it takes a clear majority to overturn the given orientation.
  void vote(const Triangles& proxy, const std::vector<Vec3>& normals, const std::vector<Answer>& answers) {
    Union_find parts = connected_vertices(proxy);
    std::vector<double> votes(proxy.points.size(), 0);
    for (std::size_t f = 0; f < normals.size(); ++f)
      votes[parts.root(proxy.faces[f][0])] += dot(normals[f], answers[f].normal) + 0.1;
    for (std::size_t f = 0; f < normals.size(); ++f)
      m_side[f] = votes[parts.root(proxy.faces[f][0])] < 0 ? -1 : 1;
  }

  Probe_options m_options;
  std::vector<double> m_side;
  std::vector<Index> m_regions;
  double m_shrinkage = 1;
};

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/check/Alignment_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_ALIGNMENT_H
