// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FIELD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FIELD_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/numerics/Interval.h>
#include <CGAL/Blended_charts/internal/numerics/Sym3.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <limits>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// A function of space, free of the user's types. The surface is where it is zero.
class Field {
public:
  /// What a field offers besides its values.
  struct Abilities {
    bool gradient = false;
    bool hessian = false;
    /// Whether `evaluate()` may run on several threads at once. If not, it gets a few large batches.
    bool thread_safe = false;
    /// The relative rounding of the coordinates or the values, which sets the steps of differences.
    double precision = std::numeric_limits<double>::epsilon();
  };

  virtual ~Field() = default;

  virtual Abilities abilities() const = 0;

  /// One answer per point. `gradients` and `hessians` are empty unless they are both offered and wanted.
  virtual void evaluate(Span<const Vec3> points, Span<double> values, Span<Vec3> gradients,
                        Span<Sym3> hessians) const = 0;

  /// An interval that holds all values in a box, if the field can tell. It may run on several threads at
  /// once.
  virtual std::optional<Interval> range_over(const Box&) const { return std::nullopt; }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FIELD_H
