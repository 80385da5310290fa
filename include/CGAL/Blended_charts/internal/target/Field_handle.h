// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FIELD_HANDLE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FIELD_HANDLE_H

#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/target/Field.h>

#include <CGAL/assertions.h>

#include <memory>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// The base of the package's own functions that have no box. Copies share one `Field`, which the fit and the
/// contouring ask directly.
class Field_handle {
public:
  /// The value at `point`, which may be of any kernel.
  template <class Point>
  double operator()(const Point& point) const {
    CGAL_precondition_msg(m_core != nullptr, "the target has been moved from");
    const Vec3 p = to_vec3(point);
    double value = 0;
    m_core->evaluate({&p, 1}, {&value, 1}, {}, {});
    return value;
  }

protected:
  explicit Field_handle(std::shared_ptr<const Field> field) : m_core(std::move(field)) {}

private:
  friend struct Access;
  std::shared_ptr<const Field> m_core;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FIELD_HANDLE_H
