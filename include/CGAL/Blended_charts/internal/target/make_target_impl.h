// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MAKE_TARGET_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MAKE_TARGET_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/target/Field_target.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>
#include <CGAL/Blended_charts/internal/target/Segment_target.h>
#include <CGAL/Blended_charts/internal/target/make_target.h>

#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE std::shared_ptr<const Target> make_mesh_target(Triangles mesh,
                                                                          Data_source source) {
  return std::make_shared<const Mesh_target>(std::move(mesh), std::move(source));
}

CGAL_BLENDED_CHARTS_INLINE std::shared_ptr<const Target>
make_field_target(std::shared_ptr<const Field> field) {
  return std::make_shared<const Field_target>(std::move(field));
}

CGAL_BLENDED_CHARTS_INLINE std::shared_ptr<const Target>
make_segment_target(std::vector<Vec3> points, const std::vector<Edge>& segments) {
  return std::make_shared<const Segment_target>(std::move(points), segments);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MAKE_TARGET_IMPL_H
