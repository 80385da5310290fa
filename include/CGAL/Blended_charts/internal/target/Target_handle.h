// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TARGET_HANDLE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TARGET_HANDLE_H

#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

#include <CGAL/assertions.h>

#include <memory>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// The base of the package's own targets. Copies share one immutable `Target`, which has a mesh. One
/// that has been moved from has none, and must not be asked.
class Target_handle {
public:
  /// The value at `point`, which may be of any kernel.
  template <class Point>
  double operator()(const Point& point) const {
    CGAL_precondition_msg(m_target != nullptr, "the target has been moved from");
    return m_target->value(to_vec3(point));
  }

  /// The gradient at `point`.
  template <class Point>
  auto gradient(const Point& point) const {
    CGAL_precondition_msg(m_target != nullptr, "the target has been moved from");
    return from_vec3<typename Kernel_traits<Point>::Kernel::Vector_3>(m_target->gradient(to_vec3(point)));
  }

  /// The bounding box of the target's surface.
  Bbox_3 bbox() const {
    CGAL_precondition_msg(m_target != nullptr, "the target has been moved from");
    return to_bbox(bounding_box(m_target->mesh()->points));
  }

protected:
  explicit Target_handle(std::shared_ptr<const Target> target) : m_target(std::move(target)) {}

private:
  friend struct Access;
  std::shared_ptr<const Target> m_target;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TARGET_HANDLE_H
