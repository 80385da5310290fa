// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_MAKE_SOLID_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_MAKE_SOLID_H

#include <CGAL/Blended_charts/Notice.h>
#include <CGAL/Blended_charts/Selection_report.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/solids/Solid_options.h>
#include <CGAL/Blended_charts/internal/target/Data_source.h>

#include <vector>

namespace CGAL {
class Epick;
} // namespace CGAL

namespace CGAL::Blended_charts::internal {

struct Solid {
  Triangles mesh;
  Data_source source = {};
  Selection_report selection = {};
  std::vector<Notice> notices = {};
};

/// Fills, wraps and crops `mesh`, and chooses its parts. It is a template so that only its callers compile
/// CGAL's algorithms; `Kernel` is `Epick`.
/// \throws Invalid_parameter if the box is not valid or holds nothing.
/// \throws Invalid_mesh, Invalid_target if it cannot be closed.
template <class Kernel>
Solid make_solid(Triangles mesh, const Solid_options& options);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/solids/make_solid_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_MAKE_SOLID_H
