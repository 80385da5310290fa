// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_LOADING_FILE_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_LOADING_FILE_TARGET_H

#include <CGAL/Blended_charts/IO/Read_report.h>
#include <CGAL/Blended_charts/IO/Target_report.h>
#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/loading/Target_options.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/target/Target.h>
#include <CGAL/Blended_charts/targets/Any_target.h>

#include <memory>
#include <optional>
#include <string>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// `path` is that of the input's file, or empty.
/// \throws Invalid_parameter if `options` has one that is for another kind of input.
void check_options(const Target_options& options, IO::Target_report::Kind kind, const std::string& path);

/// The target for a mesh or a point cloud. `path` is that of its file, or empty.
/// \throws File_error for a file and Invalid_mesh for none, if the mesh is beyond repair.
/// \throws Invalid_parameter, Invalid_target
std::shared_ptr<const Target> soup_target(const std::string& path, Soup soup, const Target_options& options,
                                          IO::Target_report& report);

/// The target for an image, of which its reader has `learnt` something.
/// \throws Invalid_parameter, Invalid_target
std::shared_ptr<const Target> image_target(Voxel_image image, const IO::Read_report& learnt,
                                           const Contour_options& options, IO::Target_report& report);

/// What `make(report)` gives on the threads that `np` allows. `report`, which may be null, is filled on
/// success.
template <class NamedParameters, class Make>
Any_target reported_target(const NamedParameters& np, IO::Target_report* report, const Make& make) {
  IO::Target_report found;
  const std::shared_ptr<const Target> target = with_threads_of(np, [&] { return make(found); });
  if (report != nullptr)
    *report = std::move(found);
  return Access::make<Target_handle>(target);
}

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/loading/file_target_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_LOADING_FILE_TARGET_H
