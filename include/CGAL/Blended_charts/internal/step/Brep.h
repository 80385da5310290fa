// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_BREP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_BREP_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/step/Allowance.h>
#include <CGAL/Blended_charts/internal/step/Cad_face.h>
#include <CGAL/Blended_charts/internal/step/Conic.h>

#include <array>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// An edge as one of its faces runs along it.
struct Edge_use {
  Index edge = 0;
  bool is_forward = true;
};
using Edge_loop = std::vector<Edge_use>;

/// The geometry of an edge. All its curves have the same knots, and their points correspond.
struct Edge_curves {
  /// There is none if the edge lies between elementary faces, and is a line or a `conic`.
  std::optional<Spline_curve> in_space;
  /// In the parameters of the faces on the left and on the right, if they are splines.
  std::array<std::optional<Spline_curve>, 2> in_face;
  /// The largest that were found: from the surface, from a face, and between the faces' normals.
  double distance = 0, gap = 0, angle = 0;
  /// Where that angle is.
  Vec3 sharpest = {};
  std::optional<Conic> conic = {};
};

struct Cad_edge {
  Arc_chain arcs;
  std::array<Index, 2> vertices{};
  /// On the left and on the right. A border has `no_index` on the right.
  std::array<Index, 2> faces{};
  Edge_curves curves;
};

/// How faces hang together.
struct Wireframe {
  std::vector<Vec3> vertices;
  std::vector<Cad_edge> edges;
  /// For each face, the outer loop and then the holes.
  std::vector<std::vector<Edge_loop>> loops;
};

/// The faces of one part of the surface.
struct Shell {
  std::vector<Index> faces;
  bool is_closed = true;
  /// Whether it is closed, and its normals point into what it encloses.
  bool faces_inward = false;
  /// The shell of the solid in which this one is a cavity, or `no_index`.
  Index cavity_of = no_index;
};

/// A boundary representation.
struct Brep {
  std::vector<Cad_face> faces;
  Wireframe wireframe;
  std::vector<Shell> shells;
  Allowance allowance;
  /// The regions of the surface that have no face of their own, and how far the others take the solid from
  /// it.
  std::size_t unjoined_regions = 0;
  double deviation = 0;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_BREP_H
