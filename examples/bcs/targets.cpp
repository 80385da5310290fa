// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "targets.h"
#include "choices.h"
#include "files.h"
#include "network.h"
#include "numbers.h"
#include "shapes.h"

#include <CGAL/Blended_charts/IO/read_geometry.h>
#include <CGAL/Blended_charts/IO/read_image.h>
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

auto contour_parameters(const Target_options& options) {
  return BC::parameters::iso_value(options.iso).grid_resolution(options.resolution);
}

CGAL::Bbox_3 to_bbox(const std::array<double, 6>& box) {
  return {box[0], box[1], box[2], box[3], box[4], box[5]};
}

void note_repairs(const std::string& path, const BC::Repair_report& repairs, Notices& notices) {
  if (repairs.any())
    notices.push_back("Repaired " + path + ": " + repairs.summary());
}

BC::Point_set_distance point_set_target(const BC::IO::Point_cloud<Point_3>& cloud) {
  if (cloud.normals.empty())
    return BC::Point_set_distance(cloud.points);
  using Counter = boost::counting_iterator<std::size_t>;
  return BC::Point_set_distance(
      boost::make_iterator_range(Counter(0), Counter(cloud.points.size())),
      BC::parameters::point_map(cloud.points.data()).normal_map(cloud.normals.data()));
}

BC::Any_target read_mesh_or_points(const std::string& path, const Target_options& options, Notices& notices) {
  if (options.iso || options.resolution)
    throw Usage_error("--iso and --resolution are for functions and images, not for meshes and point clouds");
  const BC::IO::Geometry<Point_3> geometry = BC::IO::read_geometry<Point_3>(path);
  if (geometry.is_mesh()) {
    note_repairs(path, geometry.repairs, notices);
    return BC::Mesh_distance<Mesh>(geometry.mesh, BC::parameters::crease_angle(options.crease_angle));
  }
  const BC::Point_set_distance target = point_set_target(geometry.cloud);
  notices.push_back("Read " + path + ": " + counted(geometry.cloud.points.size(), "point") +
                    " with a noise of " + short_text(target.noise()) + "; left out " +
                    counted(target.number_of_outliers(), "outlier"));
  return target;
}

BC::Any_target read_image(const std::string& path, const Target_options& options, Notices& notices) {
  const BC::Image_function target(BC::IO::read_image(path), contour_parameters(options));
  if (!options.iso)
    notices.push_back("Read " + path + ": the surface is taken at the value " +
                      short_text(target.iso_value()) + "; --iso sets another");
  return target;
}

} // namespace

BC::Any_target read_target(const Target_options& options, Notices& notices) {
  const std::string path = options.file.value_or(""), extension = extension_of(path);
  const bool is_network = extension == "pt" || extension == "pth";
  if (options.box && !options.formula && !is_network)
    throw Usage_error("--box is for --formula and for networks");
  if (options.shape && options.resolution)
    throw Usage_error("--resolution is for formulas, networks and images");
  if (options.shape)
    return make_shape(*options.shape, options.iso.value_or(0));

  const CGAL::Bbox_3 box = to_bbox(options.box.value_or(std::array<double, 6>{-1, -1, -1, 1, 1, 1}));
  if (options.formula)
    return BC::Bounded_function(BC::Formula(*options.formula), box, contour_parameters(options));
  if (is_network)
    return read_network(path, box, options);
  return BC::IO::is_image_file(path) ? read_image(path, options, notices)
                                     : read_mesh_or_points(path, options, notices);
}

Mesh read_proxy(const std::string& path, Notices& notices) {
  Mesh proxy;
  note_repairs(path, BC::IO::read_mesh(path, proxy), notices);
  return proxy;
}

Choices names_of_shapes() {
  return shape_names();
}

} // namespace bcs
