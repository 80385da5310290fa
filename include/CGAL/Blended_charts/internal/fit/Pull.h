// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_PULL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_PULL_H

#include <CGAL/Blended_charts/internal/fit/Face_rows.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A spring from a location of the surface to a plane. Borders, creases, corners and uncovered parts of the
/// target act through these, at locations that the tables do not have.
struct Pull {
  Location at;
  /// A point of the plane, in the model's coordinates, and its unit normal.
  Vec3 point, direction;
  double weight = 0;
  /// Whether it acts only while the surface is on the side to which `direction` points.
  bool one_sided = false;

  /// How far the point `of_surface` is from the plane, as far as the pull acts.
  double height(const Vec3& of_surface) const {
    const double height = dot(direction, of_surface - point);
    return one_sided ? (std::max)(height, 0.0) : height;
  }
};

/// Turns a pull toward a point at `distance` into one that acts only beyond `bound`, if that is positive. A
/// point that is not far within the bound gets its pull too, so that the next steps do not let go of it.
inline std::optional<Pull> pull_within(const Pull& pull, double distance, double bound) {
  if (bound <= 0 || distance <= bound / 2)
    return std::nullopt;
  return Pull{pull.at, pull.point + bound * pull.direction, pull.direction,
              pull.weight * (std::min)(1.0, 2 * bound / distance), true};
}

/// The pulls of a step, by face.
class Pulls {
public:
  explicit Pulls(const Fit_context& context) : m_context(context), m_of_face(context.region.faces().size()) {}

  void clear() {
    for (std::vector<Pull>& pulls : m_of_face)
      pulls.clear();
  }

  /// Pulls outside the region are dropped.
  void add(const std::vector<Pull>& pulls) {
    for (const Pull& pull : pulls)
      if (const Index place = m_context.region.place(pull.at.face); place != no_index)
        m_of_face[place].push_back(pull);
  }

  /// The energy on the face at `place`. The rows are added to `rows` unless that is null.
  double apply(std::size_t place, const Surface_core& surface, Face_rows* rows) const {
    double energy = 0;
    thread_local std::vector<double> basis;
    const Location* last = nullptr; // most pulls come in twos and threes
    Vec3 point;
    for (const Pull& pull : m_of_face[place]) {
      if (last == nullptr || last->barycentric != pull.at.barycentric) {
        last = &pull.at;
        point = evaluate_point(surface, pull.at);
        basis.clear();
      }
      const double residual = pull.height(point) / m_context.length;
      energy += pull.weight * residual * residual;
      if (rows == nullptr || (residual == 0 && pull.one_sided))
        continue;
      if (basis.empty()) {
        basis_at(place, pull.at.barycentric, basis);
        rows->begin_point(basis);
      }
      rows->add_at_point(residual, pull.weight, pull.direction);
    }
    return energy;
  }

private:
  void basis_at(std::size_t place, const Barycentric& b, std::vector<double>& out) const {
    const Fit_region::Face_info& face = m_context.region.faces()[place];
    const Jet_triple<0> jets = barycentric_jets<0>(b), weights = m_context.model.weights(jets);
    out.assign(3 * m_context.monomials, 0);
    for (std::size_t slot = 0; slot < 3; ++slot) {
      const int c = face.corner[slot];
      const Chart_corner& corner = m_context.atlas.corner(face.face, c);
      if (weights[c].d[0] < 1e-9)
        continue;
      const Jet_pair<0> uv = chart_coordinates(m_context.model, corner, c, jets);
      scaled_monomials(weights[c].d[0], uv[0].d[0], uv[1].d[0], m_context.basis.degree(),
                       &out[slot * m_context.monomials]);
      m_context.basis.factor(corner.place.quarters).solve_lower(&out[slot * m_context.monomials]);
    }
  }

  const Fit_context& m_context;
  std::vector<std::vector<Pull>> m_of_face;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_PULL_H
