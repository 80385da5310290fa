// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_LOADING_FILE_TARGET_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_LOADING_FILE_TARGET_IMPL_H

#include <CGAL/Blended_charts/internal/base/coordinate_systems.h>
#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/caps/made_up_notice.h>
#include <CGAL/Blended_charts/internal/contour/select_mesh_parts.h>
#include <CGAL/Blended_charts/internal/contour/side_notices.h>
#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/image/contour_image.h>
#include <CGAL/Blended_charts/internal/image/labels.h>
#include <CGAL/Blended_charts/internal/loading/file_target.h>
#include <CGAL/Blended_charts/internal/mesh/find_features.h>
#include <CGAL/Blended_charts/internal/repair/repair.h>
#include <CGAL/Blended_charts/internal/solids/reconstruct_solid.h>
#include <CGAL/Blended_charts/internal/target/make_target.h>

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <utility>

namespace CGAL::Blended_charts::internal {

inline void add_notes(const IO::Read_report& learnt, IO::Target_report& report) {
  for (const std::string& note : learnt.notes)
    report.notices.push_back({note});
}

/// Adds to `source` and to `report` what the coordinates mean, and which other files were read.
inline Data_source located(Data_source source, const IO::Read_report& learnt, IO::Target_report& report) {
  source.coordinate_system = report.coordinate_system = {learnt.unit, learnt.frame};
  report.other_files = learnt.other_files;
  std::string meaning = learnt.unit ? message(" in ", facts_of(*learnt.unit).plural) : "";
  if (!learnt.frame.empty())
    meaning += " in the " + learnt.frame + " frame";
  if (!meaning.empty())
    report.notices.push_back({"the coordinates are" + meaning});
  return source;
}

inline void add_notices(const Selection_report& selection, IO::Target_report& report) {
  for (Notice& notice : selection.notices())
    report.notices.push_back(std::move(notice));
}

inline std::shared_ptr<const Target> mesh_target(const std::string& path, Soup soup,
                                                 const Solid_options& options,
                                                 std::optional<double> crease_angle,
                                                 IO::Target_report& report) {
  report.kind = IO::Target_report::Kind::mesh;
  add_notes(soup.report, report);
  const IO::Read_report learnt = soup.report;
  Triangles mesh;
  try {
    mesh = repair(std::move(soup), report.repairs);
  } catch (const Invalid_mesh& error) {
    if (path.empty())
      throw;
    throw_file_error(path, error.what());
  }
  if (crease_angle)
    add_features(mesh, *crease_angle);
  Data_source source;
  if (options.changes_shape()) {
    Solid solid = make_solid<Epick>(std::move(mesh), options);
    mesh = std::move(solid.mesh);
    source = std::move(solid.source);
    report.notices.insert(report.notices.end(), solid.notices.begin(), solid.notices.end());
  } else if (options.parts.count || options.parts.fills) {
    add_notices(select_mesh_parts(mesh, options.parts), report);
  }
  return make_mesh_target(std::move(mesh), located(std::move(source), learnt, report));
}

inline std::shared_ptr<const Target> cloud_target(const std::string& path, Soup soup,
                                                  const Target_options& options, IO::Target_report& report) {
  if (soup.report.is_in_degrees)
    throw_file_error(path, "two columns are longitude and latitude in degrees, which are no lengths: "
                           "project the points to metres, as in UTM");
  const std::size_t points = soup.points.size();
  Cloud cloud{std::move(soup.points), std::move(soup.normals)};
  cloud.normalize();
  std::vector<Notice> of_solid;
  Reconstruction made =
      reconstruct_solid<Epick>(std::move(cloud), options.neighbors, options.solid, of_solid);

  report.kind = IO::Target_report::Kind::point_cloud;
  report.notices.push_back({message(counted(points, "point"), " with a noise of ", Rounded{made.noise})});
  report.notices.push_back({"left out " + counted(made.outliers, "outlier")});
  add_notes(soup.report, report);
  if (made.turned_normals > 0)
    report.notices.push_back({message("turned ", Rounded{100 * made.turned_normals},
                                      "% of the normals, which disagreed with the points")});
  if (made.is_slit)
    report.notices.push_back(
        {"the surface is slit, because it seems one-sided: no choice of normals agrees all round"});
  report.notices.insert(report.notices.end(), of_solid.begin(), of_solid.end());
  Data_source source = take_source(made, options.neighbors);
  return make_mesh_target(std::move(made.mesh), located(std::move(source), soup.report, report));
}

CGAL_BLENDED_CHARTS_INLINE void check_options(const Target_options& options, IO::Target_report::Kind kind,
                                              const std::string& path) {
  using Kind = IO::Target_report::Kind;
  constexpr std::array<const char*, 3> one{"a mesh", "a point cloud", "an image"},
      many{"meshes", "point clouds", "images"};
  const Contour_options& contour = options.contour;
  for (const auto& [is_given, name, owner] :
       {std::tuple{contour.iso_value.has_value(), "iso_value", Kind::image},
        {contour.resolution.has_value(), "grid_resolution", Kind::image},
        {contour.inside.has_value(), "inside", Kind::image},
        {!contour.labels.empty(), "labels", Kind::image},
        {contour.keeps_handles, "keep_handles", Kind::image},
        {options.solid.wraps, "wrap", Kind::mesh},
        {options.neighbors > 0, "number_of_neighbors", Kind::point_cloud}})
    if (is_given && owner != kind)
      throw Invalid_parameter(message(name, " is for ", many.at(std::size_t(owner)), ", but ",
                                      path.empty() ? "the input is " : path + " holds ",
                                      one.at(std::size_t(kind))));
}

CGAL_BLENDED_CHARTS_INLINE std::shared_ptr<const Target>
soup_target(const std::string& path, Soup soup, const Target_options& options, IO::Target_report& report) {
  const bool is_mesh = !soup.ends.empty();
  check_options(options, is_mesh ? IO::Target_report::Kind::mesh : IO::Target_report::Kind::point_cloud,
                path);
  return is_mesh ? mesh_target(path, std::move(soup), options.solid, options.crease_angle, report)
                 : cloud_target(path, std::move(soup), options, report);
}

CGAL_BLENDED_CHARTS_INLINE std::shared_ptr<const Target> image_target(Voxel_image image,
                                                                      const IO::Read_report& learnt,
                                                                      const Contour_options& options,
                                                                      IO::Target_report& report) {
  Image_contour made = contour_image(std::move(image), options);

  report.kind = IO::Target_report::Kind::image;
  if (made.object.labels.size() > 2) {
    const std::string text = "a label map with the values " + listed_labels(made.object.labels);
    report.notices.push_back(options.labels.empty() ? Notice{text, "labels", "chooses among them"}
                                                    : Notice{text});
  }
  if (!options.iso_value && options.labels.empty())
    report.notices.push_back({message("the surface is taken at the value ", Rounded{made.object.iso_value}),
                              "iso_value", "sets another"});
  if (made.object.is_inside_in_doubt)
    report.notices.push_back(guessed_side_notice(made.object.inside));
  add_notes(learnt, report);
  if (made.was_upsampled)
    report.notices.push_back({message("the mask was drawn on coarser voxels than it is saved in, so those "
                                      "are used; their shortest side is ",
                                      Rounded{made.voxel_size}),
                              "grid_resolution", "prevents that"});
  if (made.is_coarsened)
    report.notices.push_back({message("the surface is so large that the voxels are averaged to a size of ",
                                      Rounded{made.voxel_size}),
                              "grid_resolution", "prevents that"});
  add_notices(made.selection, report);
  if (made.selection.is_open)
    report.notices.push_back(
        {message("the surface is open where the ", options.crop_box ? "box or the " : "", "image ends"),
         "close_borders", "caps it"});
  if (std::optional<Notice> notice = made_up_notice(made.mesh))
    report.notices.push_back(std::move(*notice));
  return make_mesh_target(std::move(made.mesh), located(made.source(), learnt, report));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_LOADING_FILE_TARGET_IMPL_H
