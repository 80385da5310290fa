// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_ADD_CREASES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_ADD_CREASES_H

#include <CGAL/Blended_charts/internal/target/Target.h>

#include <memory>

namespace CGAL::Blended_charts::internal {

/// The mesh of `target`, with the creases and corners at which the target turns by more than the angle.
/// \throws Invalid_parameter if the angle is out of range.
Triangles mesh_with_creases(const Target& target, double crease_angle_degrees);

/// `target` with that mesh.
std::shared_ptr<const Target> with_creases(std::shared_ptr<const Target> target, double crease_angle_degrees);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/contour/add_creases_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_ADD_CREASES_H
