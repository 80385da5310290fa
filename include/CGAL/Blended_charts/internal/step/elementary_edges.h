// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_ELEMENTARY_EDGES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_ELEMENTARY_EDGES_H

#include <CGAL/Blended_charts/internal/regions/Meeting.h>
#include <CGAL/Blended_charts/internal/step/Brep.h>
#include <CGAL/Blended_charts/internal/step/Conic.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// The line, the circle or the ellipse in which two elementary faces meet along `edge`, if it is one within
/// `slack`, and its vertices are within `gap` of that. A border needs only one face.
inline std::optional<Edge_curves> elementary_edge(const Kites& mesh, const Face_layout& layout,
                                                  const Cad_edge& edge, double slack, double gap) {
  std::vector<const Primitive*> primitives;
  for (const Index f : edge.faces)
    if (f != no_index)
      primitives.push_back(layout.faces[f].primitive());
  if (std::find(primitives.begin(), primitives.end(), nullptr) != primitives.end())
    return std::nullopt;
  std::vector<Vec3> points =
      Kite_region::polygon(edge.arcs, samples_per_arc, [&](const Kite_place& at) { return mesh.point(at); });
  points.push_back(mesh.point(Kites::along(edge.arcs.back(), 1)));
  Meeting meeting;
  for (const Primitive* primitive : primitives)
    meeting.add(primitive);
  // Where more than three primitives meet, a vertex may lie beside the edges.
  const auto measured = [&](Edge_curves curves, const auto& project,
                            double reach) -> std::optional<Edge_curves> {
    for (std::size_t i = 0; i < points.size(); ++i) {
      const Vec3 on_curve = project(points[i]);
      const double distance = norm(on_curve - points[i]);
      const bool is_vertex = i == 0 || i + 1 == points.size();
      if (!(distance <= (is_vertex ? gap : reach)))
        return std::nullopt;
      curves.distance = (std::max)(curves.distance, distance);
      curves.gap = (std::max)(
          {curves.gap, meeting.gap(on_curve), is_vertex ? (std::max)(distance, meeting.gap(points[i])) : 0});
    }
    return curves.gap <= gap ? std::optional(curves) : std::nullopt;
  };

  const Vec3 &first = points[1], &middle = points[points.size() / 2], &last = points[points.size() - 2];
  const double reach = slack + meeting.gap(middle);
  const auto onto_line = [](const Vec3& from, const Vec3& to) {
    return
        [from, along = normalized(to - from)](const Vec3& p) { return from + dot(p - from, along) * along; };
  };
  // The file has the line through the vertices.
  if (measured({}, onto_line(first, last), reach))
    return measured({}, onto_line(points.front(), points.back()), gap);
  const std::optional<Conic> circle = circle_through(first, middle, last);
  if (!circle)
    return std::nullopt;
  // Two curves that end in a cusp cross far from it, unless they pass through its vertex.
  for (const std::optional<Conic>& conic :
       {circle_through(points.front(), middle, points.back()), circle,
        ellipse_on(*primitives.front(), *circle), ellipse_on(*primitives.back(), *circle)})
    if (Edge_curves curves; conic) {
      curves.conic = conic;
      if (auto found = measured(
              curves, [&](const Vec3& p) { return conic->project(p); }, reach))
        return found;
    }
  return std::nullopt;
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_ELEMENTARY_EDGES_H
