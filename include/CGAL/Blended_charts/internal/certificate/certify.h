// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_CERTIFY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_CERTIFY_H

#include <CGAL/Blended_charts/internal/certificate/Face_cell.h>
#include <CGAL/Blended_charts/internal/certificate/Fault.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// Whether the certificate covers the blending, the parameterization and the degree of `surface`.
bool is_provable(const Surface_core& surface);

/// What keeps `faces` from being proven regular, and apart from all other faces, on cells down to the depth
/// `deepest`. Less depth asks for a wider margin. \pre `is_provable(surface)`
std::vector<Fault> uncertified(const Surface_core& surface, const std::vector<Index>& faces,
                               int deepest = deepest_cell);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/certificate/certify_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_CERTIFY_H
