// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_FILL_HOLES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_FILL_HOLES_H

#include <CGAL/Blended_charts/Notice.h>
#include <CGAL/Blended_charts/internal/repair/Part_orienter.h>
#include <CGAL/Blended_charts/internal/repair/check_is_manifold.h>
#include <CGAL/Blended_charts/internal/solids/Patcher.h>
#include <CGAL/Blended_charts/internal/solids/caps_for.h>
#include <CGAL/Blended_charts/internal/solids/find_sheets.h>
#include <CGAL/Blended_charts/internal/solids/trim_jagged_rim.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Turns the faces of each part to one side: outward, if it has an inside. Tells whether all parts have two
/// sides.
inline bool orient_parts(Triangles& mesh) {
  Untidy_mesh untidy(std::move(mesh));
  Part_orienter(untidy).orient();
  const bool is_oriented = untidy.adjacency().is_oriented(untidy.faces());
  mesh = std::move(untidy.edit());
  return is_oriented;
}

/// The holes of `mesh`, but for those whose rims lie outside `box`.
inline std::vector<Hole> holes_in(const Triangles& mesh, const std::optional<Box>& box) {
  std::vector<Hole> holes = holes_of(mesh);
  const auto is_outside = [&](const Hole& hole) { return box && !reaches_into(mesh, hole, *box); };
  holes.erase(std::remove_if(holes.begin(), holes.end(), is_outside), holes.end());
  return holes;
}

/// Fills the holes of `mesh` that reach into `box`: flat where the rim is planar, and else by a fair patch.
/// \throws Invalid_mesh if it is no manifold.
/// \throws Invalid_target if it has only one side.
template <class Kernel>
void fill_holes(Triangles& mesh, const std::optional<Box>& box, std::vector<Notice>& notices) {
  check_is_manifold(mesh);
  if (Adjacency(mesh).is_closed())
    return;
  const auto orient = [&] {
    if (!orient_parts(mesh))
      throw Invalid_target(
          "the surface has only one side, as a Moebius strip has, and no filling can close it");
  };
  orient();

  const double diagonal = bounding_box(mesh.points).diagonal();
  std::size_t trimmed = 0;
  double largest_jag = 0;
  for (const Hole& hole : holes_in(mesh, box))
    if (is_jagged_cut(hole, diagonal) && trim_jagged_rim(mesh, hole)) {
      ++trimmed;
      largest_jag = (std::max)(largest_jag, hole.highest - hole.lowest);
    }
  if (trimmed > 0)
    notices.push_back(
        {message("levelled ", counted(trimmed, "rim"), " with jags of up to ", Rounded{largest_jag})});

  // Patches come first, while all faces agree on their side: a cap may join two walls that do not.
  const auto [caps, others] = caps_for(mesh, holes_in(mesh, box));
  if (!others.empty())
    mesh = Patcher<Kernel>(mesh).fill(others);
  for (const Cap& cap : caps)
    add_cap(mesh, cap);
  remove_faces_if(mesh, [](const Face&) { return false; });
  orient();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_FILL_HOLES_H
