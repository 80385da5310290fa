// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_ALIGNMENT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_ALIGNMENT_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/fit/Fit_options.h>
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
  return edge * std::max(std::sqrt(area * 2 / sqrt3), 0.1);
}

/// How a target lies to a surface: at what scale to ask it, and to which side its normals point.
class Alignment {
public:
  /// \throws Invalid_target if the target has no slope near the surface.
  Alignment(const Surface_core& surface, const Target& target, std::optional<bool> is_unsigned)
      : m_side(surface.number_of_faces(), 0) {
    m_options.length = typical_length(surface.proxy());
    std::vector<Probe> probes(surface.number_of_faces());
    std::vector<Vec3> normals(probes.size());
    for (Index f = 0; f < probes.size(); ++f) {
      probes[f].point = evaluate_point(surface, {f, {1.0 / 3, 1.0 / 3, 1.0 / 3}});
      normals[f] = flat_normal(surface, f);
    }
    m_options.is_unsigned =
        is_unsigned ? *is_unsigned : target.mesh() == nullptr && keeps_its_sign(target, probes, normals);
    for (std::size_t f = 0; f < probes.size() && m_options.is_unsigned; ++f)
      probes[f].normal = normals[f];

    Probe_options options = m_options;
    options.global = true;
    const std::vector<Answer> answers = answer_all(target, probes, options);
    const auto blind = std::count_if(answers.begin(), answers.end(),
                                     [](const Answer& answer) { return answer.normal == Vec3{}; });
    if (2 * std::size_t(blind) > answers.size())
      throw Invalid_target(
          "the target is constant near the surface, so it shows no way to its zeros: bring the proxy nearer");
    if (target.is_oriented() && !m_options.is_unsigned &&
        surface.atlas().adjacency().is_oriented(surface.proxy().faces))
      vote(surface.proxy(), normals, answers);
  }

  const Probe_options& probe_options() const { return m_options; }
  double length() const { return m_options.length; }

  /// +1 or -1 if the target's normals over `face` are, or are opposite to, the surface's; 0 if they have no
  /// side.
  double side(std::size_t face) const { return m_side[face]; }

  /// The probe for a point of the surface with that normal.
  Vec3 probe_normal(std::size_t face, const Vec3& normal) const {
    return m_options.is_unsigned ? normal : side(face) * normal;
  }

private:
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
    Union_find parts(proxy.points.size());
    for (const Face& face : proxy.faces) {
      parts.unite(face[0], face[1]);
      parts.unite(face[0], face[2]);
    }
    std::vector<double> votes(proxy.points.size(), 0);
    for (std::size_t f = 0; f < normals.size(); ++f)
      votes[parts.root(proxy.faces[f][0])] += dot(normals[f], answers[f].normal) + 0.1;
    for (std::size_t f = 0; f < normals.size(); ++f)
      m_side[f] = votes[parts.root(proxy.faces[f][0])] < 0 ? -1 : 1;
  }

  Probe_options m_options;
  std::vector<double> m_side;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_ALIGNMENT_H
