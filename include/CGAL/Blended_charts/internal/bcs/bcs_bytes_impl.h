// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_BCS_BYTES_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_BCS_BYTES_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/bcs/bcs_bytes.h>
#include <CGAL/Blended_charts/internal/bcs/bcs_sections.h>
#include <CGAL/Blended_charts/internal/bcs/compact/write_compact_body.h>
#include <CGAL/Blended_charts/internal/bcs/exact_body.h>
#include <CGAL/Blended_charts/internal/bcs/model_codes.h>
#include <CGAL/Blended_charts/internal/parameters/check_finite_tolerance.h>

#include <optional>
#include <string>

namespace CGAL::Blended_charts::internal {

/// \throws Invalid_mesh if no reader would take a file of `surface`.
inline Bcs_header header_of(const Surface_core& surface, Bcs_form form) {
  const Triangles& proxy = surface.proxy();
  if (proxy.faces.size() > limits::proxy_faces || proxy.points.size() > 3 * limits::proxy_faces ||
      surface.local().size() * sizeof(Vec3) > IO::limits::file_bytes / 2)
    throw Invalid_mesh(message("the surface is too large for a .bcs file, which holds at most ",
                               limits::proxy_faces, " faces and ", IO::limits::file_bytes / 2,
                               " bytes of coefficients"));
  return {bcs_version,
          form,
          static_cast<std::uint8_t>(surface.degree()),
          codes_of(surface.model()),
          static_cast<std::uint32_t>(proxy.points.size()),
          static_cast<std::uint32_t>(proxy.faces.size()),
          surface.patch_scale()};
}

CGAL_BLENDED_CHARTS_INLINE std::string exact_bcs(const Surface_core& surface) {
  const Bcs_header header = header_of(surface, Bcs_form::exact);
  return sealed_bcs(header, bcs_sections(surface) + exact_body(surface));
}

CGAL_BLENDED_CHARTS_INLINE std::string compact_bcs(const Surface_core& surface, double tolerance,
                                                   bool may_be_sound) {
  check_finite_tolerance(tolerance);
  const Bcs_header header = header_of(surface, Bcs_form::compact);
  const std::optional<std::string> body = compact_body(surface, tolerance, may_be_sound);
  return body ? sealed_bcs(header, bcs_sections(surface) + *body) : exact_bcs(surface);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_BCS_BYTES_IMPL_H
