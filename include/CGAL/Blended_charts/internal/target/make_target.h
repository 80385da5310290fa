// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MAKE_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MAKE_TARGET_H

#include <CGAL/Blended_charts/internal/target/Field.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

#include <memory>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A `Mesh_target`.
std::shared_ptr<const Target> make_mesh_target(Triangles mesh, Data_source source = {});

/// A `Field_target`.
std::shared_ptr<const Target> make_field_target(std::shared_ptr<const Field> field);

/// A `Segment_target`.
/// \throws Invalid_target if there is no segment, or a point is not finite.
std::shared_ptr<const Target> make_segment_target(std::vector<Vec3> points,
                                                  const std::vector<Edge>& segments);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/target/make_target_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MAKE_TARGET_H
