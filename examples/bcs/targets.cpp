// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "targets.h"
#include "choices.h"
#include "files.h"
#include "network.h"
#include "numbers.h"
#include "shapes.h"

#include <CGAL/Blended_charts/IO/read_3MF.h>
#include <CGAL/Blended_charts/IO/read_DICOM.h>
#include <CGAL/Blended_charts/IO/read_geometry.h>
#include <CGAL/Blended_charts/IO/read_glTF.h>
#include <CGAL/Blended_charts/IO/read_image.h>
#include <CGAL/Blended_charts/select_parts.h>
#include <CGAL/Blended_charts/targets/Bounded_function.h>
#include <CGAL/Blended_charts/targets/Formula.h>
#include <CGAL/Blended_charts/targets/Image_function.h>
#include <CGAL/Blended_charts/targets/Mesh_distance.h>
#include <CGAL/Blended_charts/targets/Point_set_distance.h>

#include <boost/iterator/counting_iterator.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range.hpp>

namespace bcs {
namespace {

constexpr const char* only_for_images = "--label and --keep-handles are for images";

CGAL::Bbox_3 to_bbox(const std::array<double, 6>& box) {
  return {box[0], box[1], box[2], box[3], box[4], box[5]};
}

void note_repairs(const std::string& path, const BC::Repair_report& repairs, Notices& notices) {
  if (repairs.any())
    notices.push_back("Repaired " + path + ": " + repairs.summary());
}

/// Adds one line of the phrases, if there are any.
void note(const std::string& start, const Notices& phrases, Notices& notices) {
  std::string line;
  for (const std::string& phrase : phrases)
    line.append(line.empty() ? ": " : "; ").append(phrase);
  if (!line.empty())
    notices.push_back(start + line);
}

void describe(const BC::Selection_report& selection, Notices& phrases) {
  if (selection.inner_parts > 0)
    phrases.push_back("removed " + counted(selection.inner_parts, "inner part") + " (--fill)");
  if (selection.small_parts > 0)
    phrases.push_back("kept " + counted(selection.kept_parts, "part") + " and left out " +
                      counted(selection.small_parts, "smaller one") + " (--parts sets how many)");
  if (selection.closed_handles > 0)
    phrases.push_back("closed " + counted(selection.closed_handles, "narrow handle") +
                      " (--keep-handles keeps them)");
}

auto part_parameters(const Target_options& options) {
  return BC::parameters::number_of_parts(options.parts).fill_cavities(options.fill);
}

BC::Point_set_distance point_set_target(const BC::IO::Point_cloud<Point_3>& cloud,
                                        const Target_options& options) {
  if (cloud.normals.empty())
    return BC::Point_set_distance(cloud.points, part_parameters(options));
  using Counter = boost::counting_iterator<std::size_t>;
  return BC::Point_set_distance(
      boost::make_iterator_range(Counter(0), Counter(cloud.points.size())),
      part_parameters(options).point_map(cloud.points.data()).normal_map(cloud.normals.data()));
}

BC::IO::Geometry<Point_3> read_any_geometry(const std::string& path, BC::IO::Read_report& report) {
  const std::string extension = extension_of(path);
  if (extension == "gltf" || extension == "glb")
    return BC::IO::read_glTF<Point_3>(path, &report);
  return extension == "3mf" ? BC::IO::read_3MF<Point_3>(path, &report)
                            : BC::IO::read_geometry<Point_3>(path, &report);
}

BC::Any_target read_mesh_or_points(const std::string& path, const Target_options& options, Notices& notices) {
  BC::IO::Read_report report;
  if (options.iso || options.resolution || options.close || !options.labels.empty() || options.keep_handles) {
    if (is_one_of(extension_of(path), {"mha", "mhd"}))
      read_any_geometry(path, report); // It is an image, and its refusal says how to convert it.
    throw Usage_error(
        options.iso || options.resolution
            ? "--iso and --resolution are for functions and images, not for meshes and point clouds"
        : options.close ? "--close is for functions and images, not for meshes and point clouds"
                        : only_for_images);
  }
  BC::IO::Geometry<Point_3> geometry = read_any_geometry(path, report);
  Notices phrases = report.notes;
  if (geometry.is_mesh()) {
    if (options.parts || options.fill)
      describe(BC::select_parts(geometry.mesh, part_parameters(options)), phrases);
    note("Read " + path, phrases, notices);
    note_repairs(path, geometry.repairs, notices);
    return BC::Mesh_distance<Mesh>(geometry.mesh, BC::parameters::crease_angle(options.crease_angle));
  }
  if (report.is_in_degrees)
    throw std::runtime_error("two columns are longitude and latitude in degrees, which are no lengths: "
                             "project the points to metres, as in UTM");
  const BC::Point_set_distance target = point_set_target(geometry.cloud, options);
  phrases.insert(phrases.begin(), {counted(geometry.cloud.points.size(), "point") + " with a noise of " +
                                       short_text(target.noise()),
                                   "left out " + counted(target.number_of_outliers(), "outlier")});
  if (target.share_of_turned_normals() > 0)
    phrases.push_back("turned " + short_text(100 * target.share_of_turned_normals()) +
                      "% of the normals, which disagreed with the points");
  if (target.is_slit())
    phrases.emplace_back(
        "the surface is slit, because it seems one-sided: no choice of normals agrees all round");
  describe(target.selection(), phrases);
  note("Read " + path, phrases, notices);
  return target;
}

BC::Any_target read_image(const std::string& path, const Target_options& options, Notices& notices) {
  BC::IO::Read_report report;
  const BC::Image_function target(
      BC::IO::is_image_file(path) ? BC::IO::read_image(path, &report, options.labels)
                                  : BC::IO::read_DICOM(path, &report),
      contour_parameters(options).labels(options.labels).keep_handles(options.keep_handles));
  Notices phrases;
  if (target.labels().size() > 2)
    phrases.push_back("a label map with the values " + target.label_summary() +
                      (options.labels.empty() ? " (--label chooses among them)" : ""));
  if (!options.iso && options.labels.empty())
    phrases.push_back("the surface is taken at the value " + short_text(target.iso_value()) +
                      " (--iso sets another)");
  phrases.insert(phrases.end(), report.notes.begin(), report.notes.end());
  if (target.is_coarsened())
    phrases.push_back("the surface is so large that the voxels are averaged to a size of " +
                      short_text(target.voxel_size()) + " (--resolution prevents that)");
  describe(target.selection(), phrases);
  if (target.selection().is_open)
    phrases.emplace_back("the surface is open where the image ends (--close caps it)");
  if (!report.frame.empty())
    phrases.push_back("the coordinates are in the " + report.frame + " frame");
  note("Read " + path, phrases, notices);
  return target;
}

BC::Polygon_soup<Point_3> read_soup(const std::string& path, BC::IO::Read_report& report) {
  if (!is_one_of(extension_of(path), {"gltf", "glb", "3mf"}))
    return BC::IO::read_polygon_soup<Point_3>(path, &report);
  BC::IO::Geometry<Point_3> scene = read_any_geometry(path, report);
  BC::Polygon_soup<Point_3> soup{std::move(scene.is_mesh() ? scene.mesh.points : scene.cloud.points)};
  for (const auto& triangle : scene.mesh.triangles)
    soup.polygons.emplace_back(triangle.begin(), triangle.end());
  return soup;
}

Queries with_gaps(const std::vector<Point_3>& points, const BC::IO::Read_report& report) {
  Queries queries(points.size() + report.missing_points.size());
  auto point = points.begin();
  for (std::size_t i = 0, gap = 0; i < queries.size(); ++i)
    if (gap < report.missing_points.size() && report.missing_points[gap] == i)
      ++gap;
    else
      queries[i] = *point++;
  return queries;
}

} // namespace

bool is_image(const Target_options& options) {
  return options.file && (BC::IO::is_image_file(*options.file) || BC::IO::is_DICOM(*options.file));
}

BC::Any_target read_target(const Target_options& options, Notices& notices) {
  const std::string path = options.file.value_or(""), extension = extension_of(path);
  const bool is_network = extension == "pt" || extension == "pth";
  if (options.box && !options.formula && !is_network)
    throw Usage_error("--box is for --formula and for networks");
  if (options.shape && options.resolution)
    throw Usage_error("--resolution is for formulas, networks and images");
  if (options.shape && (options.parts || options.fill || options.close))
    throw Usage_error("--parts, --fill and --close are not for --shape");
  if ((!options.file || is_network) && (!options.labels.empty() || options.keep_handles))
    throw Usage_error(only_for_images);
  if (options.shape)
    return make_shape(*options.shape, options.iso.value_or(0));

  const CGAL::Bbox_3 box = to_bbox(options.box.value_or(std::array<double, 6>{-1, -1, -1, 1, 1, 1}));
  if (options.formula) {
    const BC::Bounded_function target(BC::Formula(*options.formula), box, contour_parameters(options));
    Notices phrases;
    describe(target.selection(), phrases);
    note("Contoured the formula", phrases, notices);
    return target;
  }
  if (is_network)
    return read_network(path, box, options);
  return is_image(options) ? read_image(path, options, notices) : read_mesh_or_points(path, options, notices);
}

BC::Polygon_soup<Point_3> read_unrepaired(const std::string& path) {
  BC::IO::Read_report report;
  BC::Polygon_soup<Point_3> soup = read_soup(path, report);
  const Queries queries = with_gaps(soup.points, report);
  soup.points.clear();
  for (const std::optional<Point_3>& query : queries)
    soup.points.push_back(query.value_or(Point_3(NAN, NAN, NAN)));
  return soup;
}

Queries read_queries(const std::string& path) {
  BC::IO::Read_report report;
  return with_gaps(read_soup(path, report).points, report);
}

Queries parse_queries(const std::string& bytes) {
  BC::IO::Read_report report;
  return with_gaps(BC::IO::parse_points<Point_3>(bytes, "standard input", &report).points, report);
}

Mesh read_proxy(const std::string& path, Notices& notices) {
  BC::IO::Read_report report;
  BC::IO::Geometry<Point_3> geometry = read_any_geometry(path, report);
  if (!geometry.is_mesh())
    throw BC::File_error(path + ": the file holds points but no faces");
  note("Read " + path, report.notes, notices);
  note_repairs(path, geometry.repairs, notices);
  return std::move(geometry.mesh);
}

Choices names_of_shapes() {
  return shape_names();
}

} // namespace bcs
