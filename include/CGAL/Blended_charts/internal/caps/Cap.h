// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CAP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CAP_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/numerics/Primitive.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// A flat piece that closes a border of a mesh. It has next to no vertices but those of its outline.
struct Cap {
  Primitive plane;
  /// The cap lies to its left. It may have any number of loops.
  std::vector<Arc> outline;
  /// Those that it has or had in the mesh, if any.
  std::vector<Face> faces = {};
};

/// Triangulates `cap`, and makes its outline sharp. Returns false and changes nothing if the outline crosses
/// or touches itself.
bool add_cap(Triangles& mesh, const Cap& cap);

/// The caps of `mesh`, each connected, in the order of their first faces.
std::vector<Cap> caps_of(const Triangles& mesh);

/// Opens `mesh` at its caps, so that its vertices can be moved without folding their long faces.
std::vector<Cap> take_caps(Triangles& mesh);

/// Moves the outlines of the `caps` that were taken from `mesh` back into their planes, and closes them
/// again.
void put_caps(Triangles& mesh, const std::vector<Cap>& caps);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/caps/Cap_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CAP_H
