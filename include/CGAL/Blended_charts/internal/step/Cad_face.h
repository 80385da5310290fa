// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_CAD_FACE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_CAD_FACE_H

#include <CGAL/Blended_charts/internal/step/Flattening.h>
#include <CGAL/Blended_charts/internal/step/splines.h>

#include <variant>

namespace CGAL::Blended_charts::internal::step {

/// A plane, a cylinder, a cone, a sphere or a torus.
struct Elementary {
  Primitive primitive;
  /// The direction across the axis from which angles count.
  Vec3 seam;
};

/// A B-spline that stands in for a region of the surface.
struct Free_form {
  Flattening flattening;
  Spline_surface spline;
  /// Whether a point is matched with the spline's nearest, and not with the one that has its parameters. An
  /// error along the surface then costs nothing, which halves the control points. It cannot be so across a
  /// fold.
  bool slides = false;

  /// Whether the spline is the surface in its chart, point for point.
  bool follows_chart() const { return flattening.is_by_chart() && !slides; }

  /// The match of `point`, to which the flattening gives the parameters `uv`.
  Spline_foot match(const Vec3& point, const Vec3& uv, double slack = 0) const {
    return slides ? spline.foot(point, uv, slack) : Spline_foot{uv, spline(uv) - point};
  }

  Spline_foot match(const Kites& mesh, const Kite_place& place, const Vec3& point) const {
    return match(point, flattening(mesh, place, point));
  }
};

/// A region of the surface, and the primitive or the spline that carries it.
struct Cad_face {
  Kite_region region;
  std::variant<Elementary, Free_form> carrier;
  /// The largest distance that was found between the two.
  double distance = 0;
  /// The area over half the perimeter. Errors must be small beside it, or the edges of a sliver would cross.
  double width = 0;

  const Elementary* elementary() const { return std::get_if<Elementary>(&carrier); }
  const Primitive* primitive() const { return elementary() != nullptr ? &elementary()->primitive : nullptr; }
  bool is(Region_kind kind) const { return primitive() != nullptr && primitive()->kind == kind; }
  const Free_form* free_form() const { return std::get_if<Free_form>(&carrier); }
};

/// The faces, and the one that holds each kite.
struct Face_layout {
  explicit Face_layout(const Kites& mesh) : face_of(mesh.size(), no_index) {}

  /// Replaces a face, or with the next number adds one.
  void put(std::size_t number, Cad_face face) {
    for (const Index kite : face.region.kites)
      face_of[kite] = Index(number);
    if (number < faces.size())
      faces[number] = std::move(face);
    else
      faces.push_back(std::move(face));
  }

  Index left_of(Index arc) const { return face_of[Kites::kite_of(arc)]; }

  std::vector<Cad_face> faces;
  std::vector<Index> face_of;
};

inline double width_of(const Kites& mesh, const Kite_region& region) {
  double length = 0;
  for (const Arc_chain& loop : region.loops)
    length += perimeter(Kite_region::polygon(loop, 4, [&](const Kite_place& at) { return mesh.point(at); }));
  return length > 0 ? 2 * Tile_moments(tile(mesh, region.kites, 2)).area / length : 0;
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_CAD_FACE_H
