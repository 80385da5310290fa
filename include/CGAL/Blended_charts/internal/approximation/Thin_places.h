// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_THIN_PLACES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_THIN_PLACES_H

#include <CGAL/Blended_charts/internal/check/Measurement.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The places at which surfaces have passed the middle of a thin wall or a narrow gap. To be exact enough
/// there would take a great many faces, so later fits err toward the side on which there is room.
class Thin_places {
public:
  void note(const Surface_core& surface, const Measurement& errors) {
    for (Index f = 0; f < errors.faces.size(); ++f)
      if (const Face_error& face = errors.faces[f]; std::abs(face.flipped_in_front) > face.flipped_area / 2)
        m_places.push_back({evaluate_point(surface, {f, face.flipped_at}), face.flipped_in_front});
  }

  /// `Fit_options::shunned_sides` for a surface over `proxy`.
  std::vector<double> shunned_sides(const Triangles& proxy) const {
    if (m_places.empty())
      return {};
    const Triangle_tree tree(proxy);
    std::vector<double> votes(proxy.points.size(), 0), sides;
    for (const Place& place : m_places)
      for (const Index v : proxy.faces[tree.closest(place.point).face])
        votes[v] += place.in_front;
    for (const auto& [a, b, c] : proxy.faces) {
      const double vote = votes[a] + votes[b] + votes[c];
      sides.push_back(vote > 0 ? 1 : vote < 0 ? -1 : 0);
    }
    return sides;
  }

private:
  struct Place {
    Vec3 point;
    double in_front;
  };
  std::vector<Place> m_places;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_THIN_PLACES_H
