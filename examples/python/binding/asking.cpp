// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Array.h"
#include "Work.h"
#include "bindings.h"
#include "keywords.h"
#include "numerics.h"

#include <common/describing.h>

#include <CGAL/Blended_charts/IO/write_bcs.h>
#include <CGAL/Blended_charts/check_soundness.h>
#include <CGAL/Blended_charts/free_coefficients.h>
#include <CGAL/Blended_charts/tessellate.h>

#include <pybind11/stl.h>

#include <sstream>

namespace bcs::python {
namespace {

using Numbers = Array<double>;

/// The two arrays that give some locations.
class Locations {
public:
  Locations(const py::object& faces, const py::object& barycentric)
      : m_faces(faces, 1), m_barycentric(barycentric, 3) {
    if (m_faces.rows() != m_barycentric.rows())
      throw py::value_error("each face needs one row of barycentric coordinates");
  }

  Given_locations given() const { return {m_faces.rows(), m_faces.data(), m_barycentric.data()}; }

private:
  Array<const std::int64_t> m_faces;
  Array<const double> m_barycentric;
};

py::tuple from_mesh(const Mesh& mesh) {
  return py::make_tuple(from_triples<double>(mesh.points), from_triples<std::int64_t>(mesh.triangles));
}

py::tuple evaluate_model(const Model& model, const py::object& faces, const py::object& barycentric,
                         const py::dict& keywords) {
  const Locations locations(faces, barycentric);
  py::list arrays;
  const auto add = [&](auto... columns) {
    const Numbers array = Numbers::empty(locations.given().size, columns...);
    arrays.append(array.object());
    return array.data();
  };
  const Geometry_arrays out{add(3), add(3), add(), add(), add(), add(), add(3), add(3)};
  Work(threads_of(keywords)).run([&] { evaluate(model.surface, locations.given(), out); });
  return arrays;
}

py::tuple project_on_model(const Model& model, const py::object& queries, const py::dict& keywords) {
  const std::vector<Point_3> from = to_triples<Point_3>(queries);
  const std::size_t size = from.size();
  const auto faces = Array<std::int64_t>::empty(size);
  const Numbers barycentric = Numbers::empty(size, 3), points = Numbers::empty(size, 3),
                distances = Numbers::empty(size);
  Work(threads_of(keywords)).run([&] {
    project(model.surface, from, {size, faces.data(), barycentric.data()}, points.data(), distances.data());
  });
  return py::make_tuple(faces.object(), barycentric.object(), points.object(), distances.object());
}

py::tuple basis_of_model(const Model& model, const py::object& faces, const py::object& barycentric,
                         int partial) {
  const Locations locations(faces, barycentric);
  const Sparse_rows rows = Work().run([&] { return basis_rows(model.surface, locations.given(), partial); });
  return py::make_tuple(from_values(rows.values), from_values(rows.indices), from_values(rows.starts),
                        rows.columns);
}

py::tuple tessellate_model(const Model& model, const py::dict& keywords) {
  const Export_options options = export_options(keywords);
  Mesh mesh;
  Work(threads_of(keywords)).run([&] {
    BC::tessellate(
        model.surface, mesh,
        BC::parameters::segments(options.segments).size(options.size).tolerance(options.tolerance));
  });
  return from_mesh(mesh);
}

Model with_coefficients(const Model& model, const py::object& array) {
  const std::vector<Vector_3> coefficients = to_triples<Vector_3>(array);
  return Work().run([&] {
    Surface surface = model.surface;
    BC::set_free_coefficients(surface, coefficients);
    std::ostringstream file;
    BC::IO::write_bcs(file, surface);
    return Model::parse(file.str());
  });
}

/// As JSON and as a table.
py::tuple describe_model(const Model& model) {
  std::istringstream file(model.file);
  const Surface_facts facts =
      Work().run([&] { return describe(model.surface, BC::IO::read_bcs_info(file)); });
  return py::make_tuple(facts.json(), facts.table());
}

py::dict check_model(const Model& model, const py::dict& keywords) {
  const BC::Soundness_report report =
      Work(threads_of(keywords)).run([&] { return BC::check_soundness(model.surface); });
  return py::dict(py::arg("sound") = report.sound, py::arg("soundness_proven") = report.soundness_proven,
                  py::arg("folds") = report.folds, py::arg("self_intersections") = report.self_intersections);
}

} // namespace

void bind_asking(py::class_<Model>& model) {
  model
      .def_property_readonly("number_of_faces",
                             [](const Model& self) { return self.surface.proxy().triangles.size(); })
      .def("proxy", [](const Model& self) { return from_mesh(self.surface.proxy()); })
      .def("coefficients",
           [](const Model& self) { return from_triples<double>(BC::free_coefficients(self.surface)); })
      .def("with_coefficients", with_coefficients)
      .def("evaluate", evaluate_model)
      .def("project", project_on_model)
      .def("basis_rows", basis_of_model)
      .def("tessellate", tessellate_model)
      .def("describe", describe_model)
      .def("check_soundness", check_model);
}

} // namespace bcs::python
