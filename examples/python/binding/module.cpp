// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Source.h"
#include "Work.h"
#include "bindings.h"
#include "text.h"

#include <common/choices.h>

#include <CGAL/Blended_charts/IO/limits.h>
#include <CGAL/Blended_charts/exceptions.h>

namespace bcs::python {
namespace {

void set_error(const py::object& error) {
  PyErr_SetObject(py::type::handle_of(error).ptr(), error.ptr());
}

/// What the system has refused is an `OSError`, which takes its kind from the code. All other bad input is a
/// `ValueError`.
void translate(std::exception_ptr thrown) {
  const py::handle os_error = PyExc_OSError, value_error = PyExc_ValueError;
  try {
    std::rethrow_exception(std::move(thrown));
  } catch (const BC::File_error& error) {
    const std::error_condition code = error.code().default_error_condition();
    set_error(code ? os_error(code.value(), code.message(),
                              py::module_::import("os").attr("fsdecode")(py::bytes(error.path())))
                   : value_error(to_str(error.what())));
  } catch (const BC::Error& error) {
    set_error(value_error(to_str(error.what())));
  } catch (const Usage_error& error) {
    set_error(value_error(to_str(error.what())));
  }
}

} // namespace

void bind_all(py::module_& module) {
  module.doc() = "The compiled half of blended_charts. It is no public interface.";
  module.attr("version") = BCS_VERSION;
  module.attr("largest_coordinate") = BC::IO::limits::coordinate;
  module.attr("mesh_formats") = to_list(mesh_formats);
  py::register_local_exception_translator(translate);
  Work::end_all_at_exit();

  py::class_<Model> model(module, "Model");
  model
      .def_static("parse",
                  [](const std::string& file) { return Work().run([&] { return Model::parse(file); }); })
      .def_property_readonly("file", [](const Model& self) { return py::bytes(self.file); });
  bind_sources(module);
  bind_fitting(module);
  bind_asking(model);
  bind_writing(module, model);
}

} // namespace bcs::python

PYBIND11_MODULE(_core, module) {
  bcs::python::bind_all(module);
}
