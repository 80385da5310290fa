// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOUNDED_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOUNDED_TARGET_H

#include <CGAL/Blended_charts/Notice.h>
#include <CGAL/Blended_charts/Selection_report.h>
#include <CGAL/Blended_charts/internal/contour/Contour_options.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/target/Field.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

#include <memory>
#include <vector>

namespace CGAL::Blended_charts::internal {

struct Bounded_target {
  std::shared_ptr<const Target> target;
  Selection_report selection;
  std::vector<Notice> notices;
};

/// A level set of `field` in `box`, with its mesh.
Bounded_target bounded_target(std::shared_ptr<const Field> field, const Box& box,
                              const Contour_options& options);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/contour/bounded_target_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOUNDED_TARGET_H
