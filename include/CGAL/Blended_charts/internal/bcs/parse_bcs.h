// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_PARSE_BCS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_PARSE_BCS_H

#include <CGAL/Blended_charts/internal/bcs/model_codes.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <functional>
#include <memory>
#include <string>

namespace CGAL::Blended_charts::internal {

/// The bytes of a file that begins as a .bcs of its size should.
std::string read_bcs_bytes(const std::string& path);

using Model_maker = std::function<std::shared_ptr<const Chart_model>(const Model_codes&)>;

/// \throws File_error
Surface_core parse_bcs(const Source& file, const Model_maker& make_model);

/// The same for a file with the package's own blending and parameterization.
Surface_core parse_bcs(const Source& file);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/bcs/parse_bcs_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_PARSE_BCS_H
