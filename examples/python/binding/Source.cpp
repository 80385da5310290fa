// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Source.h"
#include "Array.h"
#include "Batched_function.h"

#include <CGAL/Blended_charts/repair_mesh.h>
#include <CGAL/Blended_charts/targets/make_target.h>

#include <boost/range/adaptor/transformed.hpp>
#include <boost/range/counting_range.hpp>

#include <cstdint>

namespace bcs::python {
namespace {

/// Polygons that all have the same number of corners.
class Polygon_table {
public:
  explicit Polygon_table(const Array<const std::int64_t>& array)
      : m_corners(array.data(), array.data() + array.size()), m_width(array.extent(1)) {}

  /// A range of ranges of indices.
  auto rows() const {
    const auto row = [this](std::size_t i) {
      return boost::make_iterator_range_n(m_corners.begin() + i * m_width, m_width);
    };
    return boost::counting_range(std::size_t(0), m_corners.size() / std::max<std::size_t>(m_width, 1)) |
           boost::adaptors::transformed(row);
  }

private:
  std::vector<std::int64_t> m_corners;
  std::size_t m_width;
};

/// `make(parameters, report)` calls `make_target()`.
template <class Make>
Source source_of_data(Make make) {
  return {[make = std::move(make)](const Target_options& options, const std::optional<Length>& tolerance,
                                   Input_facts& facts, Work&) mutable {
    BC::IO::Target_report report;
    BC::Any_target target = make(target_parameters(options, tolerance), &report);
    note_target(report, facts);
    return target;
  }};
}

Source named_source() {
  return {[](const Target_options& options, const std::optional<Length>& tolerance, Input_facts& facts,
             Work&) { return read_target(options, facts, tolerance); }};
}

Source mesh_source(const py::object& vertices, const py::object& faces) {
  return source_of_data(
      [points = to_triples<Point_3>(vertices), polygons = Polygon_table(Array<const std::int64_t>(faces))](
          const auto& np, auto* report) { return BC::make_target(points, polygons.rows(), np, report); });
}

Source cloud_source(const py::object& positions, const py::object& directions) {
  std::vector<Point_3> points = to_triples<Point_3>(positions);
  if (directions.is_none())
    return source_of_data([points = std::move(points)](const auto& np, auto* report) {
      return BC::make_target(points, np, report);
    });
  std::vector<Vector_3> normals = to_triples<Vector_3>(directions);
  if (normals.size() != points.size())
    throw py::value_error("there are " + counted(points.size(), "point") + ", but " +
                          counted(normals.size(), "normal"));
  return source_of_data(
      [points = std::move(points), normals = std::move(normals)](const auto& np, auto* report) {
        return BC::make_target(boost::counting_range(std::size_t(0), points.size()),
                               np.point_map(points.data()).normal_map(normals.data()), report);
      });
}

/// The arrays have the axes k, j, i. The rows of `placement` are the steps along i, j and k, and the origin.
Source image_source(const py::object& voxels, const py::object& exact_voxels, const py::object& placement) {
  const Array<const float> values(voxels);
  BC::Voxel_image image{{values.extent(2), values.extent(1), values.extent(0)},
                        {values.data(), values.data() + values.size()}};
  if (!exact_voxels.is_none()) {
    const Array<const double> exact(exact_voxels);
    image.exact_values.assign(exact.data(), exact.data() + exact.size());
  }
  const std::vector<Vector_3> rows = to_triples<Vector_3>(placement);
  for (int i = 0; i < 4; ++i)
    (i < 3 ? image.axes.at(i) : image.origin) = {rows.at(i).x(), rows.at(i).y(), rows.at(i).z()};
  return source_of_data([image = std::move(image)](const auto& np, auto* report) mutable {
    return BC::make_target(std::move(image), np, report);
  });
}

template <class Function>
Source source_of_function(const py::object& values, const py::object& gradients) {
  return {[values, gradients](const Target_options& options, const std::optional<Length>&, Input_facts& facts,
                              Work& work) {
    const CGAL::Bbox_3 box = checked_function_box(options);
    const BC::Bounded_function target(Function(work, values, gradients), box, contour_parameters(options));
    note_contour(facts.name, target, facts);
    return BC::Any_target(target);
  }};
}

Source function_source(const py::object& values, const py::object& gradients, bool is_float) {
  if (gradients.is_none())
    return is_float ? source_of_function<Batched_function<float>>(values, gradients)
                    : source_of_function<Batched_function<double>>(values, gradients);
  return is_float ? source_of_function<Batched_function_with_gradients<float>>(values, gradients)
                  : source_of_function<Batched_function_with_gradients<double>>(values, gradients);
}

Proxy_source named_proxy(const std::string& path) {
  return {[path](Input_facts& facts) { return read_proxy(path, facts); }};
}

Proxy_source mesh_proxy(const py::object& vertices, const py::object& faces) {
  return {[points = to_triples<Point_3>(vertices),
           polygons = Polygon_table(Array<const std::int64_t>(faces))](Input_facts& facts) {
    Mesh proxy;
    note_repairs(facts.name, BC::repair_mesh(points, polygons.rows(), proxy), facts.notices);
    return proxy;
  }};
}

} // namespace

void bind_sources(py::module_& module) {
  py::class_<Source>(module, "Source")
      .def_static("named", named_source)
      .def_static("mesh", mesh_source)
      .def_static("cloud", cloud_source)
      .def_static("image", image_source)
      .def_static("function", function_source);
  py::class_<Proxy_source>(module, "ProxySource")
      .def_static("named", named_proxy)
      .def_static("mesh", mesh_proxy);
}

} // namespace bcs::python
