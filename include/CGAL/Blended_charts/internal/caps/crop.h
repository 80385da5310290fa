// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CROP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CROP_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

namespace CGAL::Blended_charts::internal {

/// \throws Invalid_parameter unless `box` is finite, and has room along each axis.
void check_box(const Box& box);

/// \throws Invalid_parameter which says that `box` holds nothing of an input that lies in `extent`.
[[noreturn]] void throw_empty_box(const Box& box, const Box& extent);

/// `box`, with those walls brought nearer that lie so far from `mesh` that they stand for no wall at all.
Box within_reach(Box box, const Triangles& mesh);

/// Cuts away what lies outside `box`. The new borders lie exactly on its walls.
void clip_to_box(Triangles& mesh, const Box& box);

/// Closes an oriented mesh in `box`, whose borders all lie on the walls, by the parts of those that lie
/// behind it. A mesh without faces becomes the whole box.
/// \throws Invalid_target if its borders cross there, or leave the walls.
void cap_on_walls(Triangles& mesh, const Box& box);

/// Clips `mesh`, and caps it if it `closes`.
/// \throws Invalid_parameter if nothing is left.
void crop(Triangles& mesh, const Box& box, bool closes);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/caps/crop_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CROP_H
