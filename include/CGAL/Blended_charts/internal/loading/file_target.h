// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_LOADING_FILE_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_LOADING_FILE_TARGET_H

#include <CGAL/Blended_charts/IO/Read_report.h>
#include <CGAL/Blended_charts/IO/Target_report.h>
#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/contour/Contour_options.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/solids/Solid_options.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

#include <memory>
#include <optional>
#include <string>

namespace CGAL::Blended_charts::internal {

/// The target for the mesh or the point cloud that was read from `path`. The crease angle is for a mesh.
/// \throws Invalid_parameter if `options` has one that is for images.
/// \throws File_error, Invalid_target
std::shared_ptr<const Target> soup_target(const std::string& path, Soup soup, const Contour_options& options,
                                          const Solid_options& solid, std::optional<double> crease_angle,
                                          IO::Target_report& report);

/// The target for an image, of which its reader has `learnt` something.
/// \throws Invalid_parameter, Invalid_target
std::shared_ptr<const Target> image_target(Voxel_image image, const IO::Read_report& learnt,
                                           const Contour_options& options, IO::Target_report& report);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/loading/file_target_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_LOADING_FILE_TARGET_H
