// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOUNDED_TARGET_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOUNDED_TARGET_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/caps/Cap.h>
#include <CGAL/Blended_charts/internal/caps/crop.h>
#include <CGAL/Blended_charts/internal/caps/made_up_notice.h>
#include <CGAL/Blended_charts/internal/contour/Boxed_field.h>
#include <CGAL/Blended_charts/internal/contour/Contoured_target.h>
#include <CGAL/Blended_charts/internal/contour/Remeshed_target.h>
#include <CGAL/Blended_charts/internal/contour/bounded_target.h>
#include <CGAL/Blended_charts/internal/contour/box_walls.h>
#include <CGAL/Blended_charts/internal/contour/contour.h>
#include <CGAL/Blended_charts/internal/contour/select_mesh_parts.h>
#include <CGAL/Blended_charts/internal/contour/side_notices.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>
#include <CGAL/Blended_charts/internal/mesh/signed_volume.h>

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Says what the grid of `contour` may have passed over.
inline Notice grid_notice(const Contour& contour) {
  const auto [x, y, z] = contour.grid.cells;
  const std::string grid = message("the grid of ", x, " x ", y, " x ", z, " cells of size ",
                                   Rounded{max_norm(contour.grid.cell_extent())});
  return {contour.missed_points.empty()
              ? "features may be missing that are thinner than " + grid
              : message("left out a feature near ", contour.missed_points[0], " that is too thin for ", grid),
          "grid_resolution", "makes it finer"};
}

/// Caps `made`, the contour of `solid`. Where a wedge that is narrower than a cell meets a wall, several
/// edges of the border are drawn to its tip, and may cross. The border of the plain grid does not.
inline void cap_contour(Contour& made, const Field& solid, const Box& box, Contour_options options) {
  try {
    cap_on_walls(made.mesh, box);
  } catch (const Invalid_target&) {
    options.spares_borders = true;
    made = contour(solid, box, options);
    cap_on_walls(made.mesh, box);
  }
}

CGAL_BLENDED_CHARTS_INLINE Bounded_target bounded_target(std::shared_ptr<const Field> field, const Box& box,
                                                         const Contour_options& options) {
  const auto negative_on = [&](Inside side) {
    return std::make_shared<const Boxed_field>(field, box, options.iso_value.value_or(0), side);
  };
  std::shared_ptr<const Field> solid = negative_on(Inside::below);
  Contour made = contour(*solid, box, options);

  const Inside guess = options.closes ? guess_inside(*solid, box) : Inside::below;
  const bool is_cut = options.closes && !Adjacency(made.mesh).is_closed();
  const Inside side = options.inside.value_or(is_cut ? guess : Inside::below);
  if (side == Inside::above) {
    solid = negative_on(side);
    reverse_faces(made.mesh);
  }
  // A solid that is said to lie all round its surface is a box with cavities.
  if (is_cut || (options.closes && options.inside == opposite(guess)))
    cap_contour(made, *solid, box, options);
  const Selection_report selection = select_mesh_parts(made.mesh, options.parts);
  std::vector<Notice> notices = selection.notices();
  if (!selection.is_open && signed_volume(made.mesh) < 0)
    notices.push_back(inward_notice(side));
  else if (is_cut && !options.inside)
    notices.push_back(guessed_side_notice(side));
  if (!made.is_complete)
    notices.push_back(grid_notice(made));
  // They may belong to the parts that were not wanted.
  if (selection.small_parts + selection.inner_parts > 0)
    made.missed_points.clear();
  if (std::optional<Notice> notice = made_up_notice(made.mesh))
    notices.push_back(std::move(*notice));
  std::optional<Triangles> capped;
  if (made.mesh.has(Origin::cap)) {
    capped = made.mesh;
    take_caps(made.mesh);
  }
  std::shared_ptr<const Target> target = std::make_shared<Contoured_target>(
      std::move(solid), std::move(made.mesh), std::move(made.missed_points));
  if (capped)
    target = std::make_shared<Remeshed_target>(std::move(target), std::move(*capped));
  return {std::move(target), selection, std::move(notices)};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOUNDED_TARGET_IMPL_H
