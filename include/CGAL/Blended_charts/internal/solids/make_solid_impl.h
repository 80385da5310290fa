// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_MAKE_SOLID_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_MAKE_SOLID_IMPL_H

#include <CGAL/Blended_charts/internal/caps/crop.h>
#include <CGAL/Blended_charts/internal/caps/made_up_notice.h>
#include <CGAL/Blended_charts/internal/contour/select_mesh_parts.h>
#include <CGAL/Blended_charts/internal/mesh/signed_volume.h>
#include <CGAL/Blended_charts/internal/parameters/check_finite_tolerance.h>
#include <CGAL/Blended_charts/internal/solids/Wrapper.h>
#include <CGAL/Blended_charts/internal/solids/fill_holes.h>
#include <CGAL/Blended_charts/internal/solids/make_solid.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <algorithm>
#include <utility>

namespace CGAL::Blended_charts::internal {

inline void add_selection(Solid& solid, const Part_choice& choice) {
  const Selection_report made = select_mesh_parts(solid.mesh, choice);
  solid.selection = {made.kept_parts, solid.selection.small_parts + made.small_parts,
                     solid.selection.inner_parts + made.inner_parts, 0, made.is_open};
}

/// Leaves out the sheets among the parts of a filled mesh, as a scan has a few flakes.
/// \throws Invalid_target if they are more than that.
inline void remove_sheets(Solid& solid) {
  constexpr double largest_share = 0.1;
  Triangles& mesh = solid.mesh;
  const std::vector<bool> is_sheet = find_sheets(mesh);
  if (std::find(is_sheet.begin(), is_sheet.end(), true) == is_sheet.end())
    return;
  Triangles sheets = mesh;
  remove_numbered_faces_if(sheets, [&](std::size_t f) { return !is_sheet[f]; });
  if (sheets.area() > largest_share * mesh.area())
    throw Invalid_target(
        message("the surface about ", bounding_box(sheets.points).centre(),
                " is a sheet that no filling can close: a filling would lie on it or pass through it; "
                "crop it by a box that its border stays out of, or wrap a mesh"));
  std::vector<Index> numbers;
  solid.notices.push_back({"left out " +
                           counted(connected_vertices(sheets).number_sets(numbers), "small sheet") +
                           " that no filling can close"});
  remove_numbered_faces_if(mesh, [&](std::size_t f) { return is_sheet[f]; });
}

/// Holes are filled where they can be, or the wrap would line the parts from within. Sheets stay as they are.
template <class Kernel>
void fill_for_wrap(Triangles& mesh, std::vector<Notice>& notices) {
  const Adjacency adjacency(mesh, Adjacency::Non_manifold::cut);
  for (Index v = 0; v < mesh.points.size(); ++v)
    if (!adjacency.is_manifold(mesh.faces, v))
      return;
  if (!orient_parts(mesh))
    return;
  fill_holes<Kernel>(mesh, std::nullopt, notices);
  const std::vector<bool> is_sheet = find_sheets(mesh);
  std::vector<bool> is_on_sheet = vertices_about(mesh, is_sheet);
  std::vector<Edge>& sharp = mesh.sharp_edges;
  sharp.erase(
      std::remove_if(sharp.begin(), sharp.end(), [&](const Edge& edge) { return is_on_sheet[edge[0]]; }),
      sharp.end());
  remove_numbered_faces_if(mesh,
                           [&](std::size_t f) { return is_sheet[f] && mesh.origin(f) != Origin::input; });
}

template <class Kernel>
void wrap(Solid& solid, const Solid_options& options) {
  // A tolerance in percent refers to what the box leaves.
  std::optional<double> tolerance;
  if (options.tolerance) {
    Triangles left = solid.mesh;
    if (options.crop_box)
      crop(left, *options.crop_box, false);
    tolerance = options.tolerance->in_units(reference_diagonal(bounding_box(left.points)));
  }
  if (tolerance)
    check_finite_tolerance(*tolerance);

  Triangles input = solid.mesh;
  fill_for_wrap<Kernel>(solid.mesh, solid.notices);
  const bool has_sheets = !Adjacency(solid.mesh, Adjacency::Non_manifold::cut).is_closed();
  Wrapper<Kernel> wrapper(solid.mesh, tolerance);
  solid.mesh = wrapper.run();
  if (wrapper.has_wrapped()) {
    solid.source.wrapped = std::make_shared<const Mesh_target>(std::move(input));
    solid.source.wrap_reach = wrapper.reach();
    solid.notices.push_back(
        {message("wrapped what crosses or touches, and spanned its crevices narrower than ",
                 Rounded{2 * wrapper.alpha()}),
         "tolerance", "can make that less"});
    if (has_sheets)
      solid.notices.push_back({message("gave open sheets a thickness of ", Rounded{2 * wrapper.offset()})});
  } else {
    solid.notices.push_back({"nothing crosses or touches, so nothing was wrapped"});
  }
}

/// The solid behind an open mesh is on the side of its faces' backs, unless that has all the corners of the
/// box: a tube is no tunnel.
inline void crop_solid(Triangles& mesh, const Box& box) {
  const bool has_side = Adjacency(mesh).is_closed();
  Triangles solid = mesh;
  crop(solid, box, true);
  const Box walls = within_reach(box, mesh);
  unsigned corners = 0;
  for (unsigned corner = 0; corner < 8; ++corner)
    corners += std::count(solid.points.begin(), solid.points.end(), walls.corner(corner)) > 0 ? 1 : 0;
  if (has_side || corners < 8) {
    mesh = std::move(solid);
  } else {
    reverse_faces(mesh);
    crop(mesh, box, true);
  }
}

template <class Kernel>
Solid make_solid(Triangles mesh, const Solid_options& options) {
  if (options.crop_box)
    check_box(*options.crop_box);
  // Much less than any thin part has.
  constexpr double least_area = 1e-12;
  if (options.changes_shape() && !(mesh.area() > least_area * squared(bounding_box(mesh.points).diagonal())))
    throw Invalid_mesh("the mesh has no area: all its faces are degenerate");
  Solid solid{std::move(mesh)};
  // Cropping parts a shape, and wrapping joins it. Else the parts that are not wanted need not be closed.
  if (!options.crop_box && !options.wraps)
    add_selection(solid, options.parts);

  if (options.wraps) {
    wrap<Kernel>(solid, options);
    if (const std::size_t inner = select_mesh_parts(solid.mesh, {{}, true}).inner_parts; inner > 0)
      solid.notices.push_back({"left out " + counted(inner, "part") + " within the outer hull"});
  } else if (options.closes) {
    fill_holes<Kernel>(solid.mesh, options.crop_box, solid.notices);
    remove_sheets(solid);
  }
  if (options.crop_box && (options.closes || options.wraps))
    crop_solid(solid.mesh, *options.crop_box);
  else if (options.crop_box)
    crop(solid.mesh, *options.crop_box, false);
  add_selection(solid, options.parts);

  if (options.closes && solid.selection.is_open)
    throw Invalid_target(message("the hole at ", holes_of(solid.mesh)[0].plane.origin,
                                 " has no filling, as its rim is tangled: wrap a mesh to close it"));
  for (Notice& notice : solid.selection.notices())
    solid.notices.push_back(std::move(notice));
  if (solid.selection.is_open && options.crop_box)
    solid.notices.push_back({"the surface is open", "close_borders", "caps it"});
  if (std::optional<Notice> notice = made_up_notice(solid.mesh))
    solid.notices.push_back(std::move(*notice));
  return solid;
}

#ifdef CGAL_BLENDED_CHARTS_COMPILED
template Solid make_solid<Epick>(Triangles, const Solid_options&);
#endif

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_MAKE_SOLID_IMPL_H
