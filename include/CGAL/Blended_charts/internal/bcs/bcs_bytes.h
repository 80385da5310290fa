// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_BCS_BYTES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_BCS_BYTES_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <string>

namespace CGAL::Blended_charts::internal {

std::string exact_bcs(const Surface_core& surface);

/// The compact form, or the exact one if the tolerance leaves no room for rounding.
/// Unless it `may_be_sound`, the surface is spared the proof that rounding has left it so.
/// \throws Invalid_parameter
std::string compact_bcs(const Surface_core& surface, double tolerance, bool may_be_sound = true);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/bcs/bcs_bytes_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_BCS_BYTES_H
