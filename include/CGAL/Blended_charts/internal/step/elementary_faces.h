// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_ELEMENTARY_FACES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_ELEMENTARY_FACES_H

#include <CGAL/Blended_charts/internal/step/Cad_face.h>
#include <CGAL/Blended_charts/internal/step/polygons.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// The outline of `region`, loop by loop.
inline std::vector<std::vector<Vec3>> outlines_of(const Kites& mesh, const Kite_region& region) {
  constexpr int per_arc = 4;
  std::vector<std::vector<Vec3>> outlines;
  for (const Arc_chain& loop : region.loops)
    outlines.push_back(
        Kite_region::polygon(loop, per_arc, [&](const Kite_place& at) { return mesh.point(at); }));
  return outlines;
}

/// An axis for a piece of `sphere` whose poles lie outside it if they can, and else far from its `outlines`.
inline Vec3 axis_of_sphere(const Primitive& sphere, const std::vector<std::vector<Vec3>>& outlines) {
  std::vector<Vec3> axes{sphere.axis};
  for (const std::vector<Vec3>& outline : outlines)
    axes.push_back(normalized(area_vector(outline)));
  if (outlines.size() == 1) {
    const Vec3 middle = sphere.is_concave ? -axes[1] : axes[1];
    constexpr double least_cosine = 0.2;
    if (std::all_of(outlines[0].begin(), outlines[0].end(), [&](const Vec3& p) {
          return dot(p - sphere.origin, middle) > least_cosine * sphere.radius;
        }))
      return any_orthogonal(middle);
  }
  const auto nearness = [&](const Vec3& axis) {
    double most = axis == Vec3{} ? infinity : 0;
    for (const std::vector<Vec3>& outline : outlines)
      for (const Vec3& p : outline)
        most = (std::max)(most, std::abs(dot(p - sphere.origin, axis)));
    return most;
  };
  return *std::min_element(axes.begin(), axes.end(),
                           [&](const Vec3& a, const Vec3& b) { return nearness(a) < nearness(b); });
}

/// The direction from the axis in which the seam of `primitive` crosses `outlines` least, and stays farthest
/// from where it would cross them more. A reader has to cut a face along its seam.
inline Vec3 seam_of(const Primitive& primitive, const std::vector<std::vector<Vec3>>& outlines) {
  constexpr int steps = 360;
  const Vec3 x = any_orthogonal(primitive.axis), y = cross(primitive.axis, x);
  const auto step_of = [&](const Vec3& p) {
    return steps * (1 + std::atan2(dot(p - primitive.origin, y), dot(p - primitive.origin, x)) / (2 * pi));
  };
  std::vector<int> crossings(steps, 0);
  for (const std::vector<Vec3>& outline : outlines)
    for (std::size_t i = 0; i < outline.size(); ++i) {
      const double from = step_of(outline[i]) + steps,
                   to = from + std::remainder(step_of(outline[(i + 1) % outline.size()]) - from, steps);
      for (auto k = int(std::ceil((std::min)(from, to))); k < (std::max)(from, to); ++k)
        ++crossings[k % steps];
    }
  const int least = *std::min_element(crossings.begin(), crossings.end());
  int longest = 0, middle = 0;
  for (int k = 0, run = 0; k < 2 * steps; ++k)
    if (run = crossings[k % steps] == least ? run + 1 : 0; run > longest) {
      longest = run;
      middle = k - run / 2;
    }
  const double angle = longest > steps ? 0 : 2 * pi * middle / steps;
  return std::cos(angle) * x + std::sin(angle) * y;
}

/// The face on `primitive` that has these `kites`. The first loop of a planar one is the outer one.
inline Cad_face elementary_face(const Kites& mesh, std::vector<Index> kites, Primitive primitive) {
  Kite_region region(mesh, std::move(kites));
  const std::vector<std::vector<Vec3>> outlines = outlines_of(mesh, region);
  if (primitive.kind == Region_kind::sphere)
    primitive.axis = axis_of_sphere(primitive, outlines);
  if (primitive.kind == Region_kind::plane) {
    const auto outer = std::max_element(outlines.begin(), outlines.end(), [&](const auto& a, const auto& b) {
      return dot(area_vector(a), primitive.axis) < dot(area_vector(b), primitive.axis);
    });
    std::swap(region.loops[0], region.loops[outer - outlines.begin()]);
  }
  const double width = width_of(mesh, region);
  const Vec3 seam =
      primitive.kind == Region_kind::plane ? any_orthogonal(primitive.axis) : seam_of(primitive, outlines);
  return {std::move(region), Elementary{primitive, seam}, 0, width};
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_ELEMENTARY_FACES_H
