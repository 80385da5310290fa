// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_DISTANCE_BETWEEN_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_DISTANCE_BETWEEN_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/check/distance_between.h>
#include <CGAL/Blended_charts/internal/check/measure.h>

#include <optional>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Distance_report distance_between(const Surface_core& surface, const Target& target,
                                                            std::optional<bool> is_unsigned) {
  const Measurement errors = measure(surface, target, Alignment(surface, target, is_unsigned));
  return {errors.mean, errors.max, errors.flipped_percent};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_DISTANCE_BETWEEN_IMPL_H
