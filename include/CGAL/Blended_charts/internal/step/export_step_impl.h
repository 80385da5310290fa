// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_EXPORT_STEP_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_EXPORT_STEP_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/step/export_step.h>
#include <CGAL/Blended_charts/internal/step/make_brep.h>
#include <CGAL/Blended_charts/internal/step/write_product.h>

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

inline STEP_report report_on(const Brep& brep) {
  STEP_report report;
  report.tolerance = brep.allowance.tolerance;
  for (const Shell& shell : brep.shells)
    ++(!shell.is_closed ? report.open_shells : shell.cavity_of == no_index ? report.solids : report.cavities);
  report.faces = brep.faces.size();
  report.unjoined_regions = brep.unjoined_regions;
  report.deviation = brep.deviation;
  for (const Cad_face& face : brep.faces) {
    report.planar_faces += face.is(Region_kind::plane) ? 1 : 0;
    report.cylindrical_faces += face.is(Region_kind::cylinder) ? 1 : 0;
    report.conical_faces += face.is(Region_kind::cone) ? 1 : 0;
    report.spherical_faces += face.is(Region_kind::sphere) ? 1 : 0;
    report.toroidal_faces += face.is(Region_kind::torus) ? 1 : 0;
    report.distance = (std::max)(report.distance, face.distance);
  }
  std::vector<const Edge_curves*> kinked;
  for (const Cad_edge& edge : brep.wireframe.edges) {
    report.distance = (std::max)(report.distance, edge.curves.distance);
    report.gap = (std::max)(report.gap, edge.curves.gap);
    report.angle = (std::max)(report.angle, edge.curves.angle * 180 / pi);
    if (edge.curves.angle > Allowance::angle)
      kinked.push_back(&edge.curves);
  }
  std::stable_sort(kinked.begin(), kinked.end(),
                   [](const auto* a, const auto* b) { return a->angle > b->angle; });
  for (const Edge_curves* curves : kinked)
    report.kinks.push_back({curves->sharpest.x, curves->sharpest.y, curves->sharpest.z});
  return report;
}

/// The name of a file without its folder and its extension.
inline std::string_view stem_of(std::string_view path) {
#ifdef _WIN32
  path.remove_prefix(path.find_last_of("/\\") + 1);
#else
  path.remove_prefix(path.rfind('/') + 1);
#endif
  return path.substr(0, path.rfind('.'));
}

CGAL_BLENDED_CHARTS_INLINE STEP_report export_step(const std::string& path, const Surface_core& surface,
                                                   std::optional<double> tolerance, Length_unit unit) {
  Output_file file(path);
  const Brep brep = make_brep(surface, tolerance);
  write_product(file, brep, stem_of(path), unit);
  file.commit();
  return report_on(brep);
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_EXPORT_STEP_IMPL_H
