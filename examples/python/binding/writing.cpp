// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Array.h"
#include "Source.h"
#include "Work.h"
#include "bindings.h"
#include "keywords.h"
#include "text.h"

#include <common/drawing.h>
#include <common/exporting.h>
#include <common/files.h>
#include <common/queries.h>

#include <CGAL/Blended_charts/IO/write_file.h>

#ifdef CGAL_BLENDED_CHARTS_WITH_PNG
#include <CGAL/Blended_charts/IO/write_PNG.h>
#endif

#include <pybind11/stl.h>

#include <sstream>

namespace bcs::python {
namespace {

constexpr const char* surface_name = "the surface";

py::dict to_dict(const BC::STEP_report& report) {
  py::dict dict;
  dict["solids"] = report.solids;
  dict["cavities"] = report.cavities;
  dict["open_shells"] = report.open_shells;
  dict["faces"] = report.faces;
  dict["planar_faces"] = report.planar_faces;
  dict["cylindrical_faces"] = report.cylindrical_faces;
  dict["conical_faces"] = report.conical_faces;
  dict["spherical_faces"] = report.spherical_faces;
  dict["toroidal_faces"] = report.toroidal_faces;
  dict["unjoined_regions"] = report.unjoined_regions;
  dict["tolerance"] = report.tolerance;
  dict["distance"] = report.distance;
  dict["gap"] = report.gap;
  dict["angle"] = report.angle;
  dict["deviation"] = report.deviation;
  dict["kinks"] = report.kinks;
  return dict;
}

/// Returns the report of a STEP file or `None`, and the notices.
py::tuple export_model(const Model& model, const std::string& path, const py::dict& keywords) {
  Export_options options = export_options(keywords);
  options.output = path;
  check_usage(options);
  Notices notices;
  const std::optional<BC::STEP_report> report = Work(threads_of(keywords)).run([&] {
    check_output(path, {});
    Surface surface = model.surface;
    return export_surface(surface, surface_name, options, notices);
  });
  return py::make_tuple(report ? py::object(to_dict(*report)) : py::none(), to_list(notices));
}

/// Returns the notices.
py::list write_projection(const Model& model, const std::string& path, const std::string& points,
                          const py::dict& keywords) {
  const bool as_text = export_options(keywords).ascii;
  return to_list(Work(threads_of(keywords)).run([&] {
    check_output(path, {points});
    return notes_on_points(points, project_file(model.surface, points, path, as_text), model.surface,
                           surface_name);
  }));
}

/// Returns the pixels, the bytes of a PNG file if there is an encoder, and the notices.
py::tuple render_model(const Model& model, const py::dict& keywords, const std::string& name,
                       const Source* source) {
  const View_options view = view_options(keywords);
  const Target_options options = target_options(keywords);
  Input_facts facts{name};
  std::ostringstream png;
  Work work(threads_of(keywords));
  const BC::Picture picture = work.run([&] {
    std::optional<BC::Any_target> target;
    if (source != nullptr)
      target = source->make_target(options, {}, facts, work);
    BC::Picture drawn = draw(model.surface, view, target);
#ifdef CGAL_BLENDED_CHARTS_WITH_PNG
    BC::IO::write_PNG(png, drawn);
#endif
    return drawn;
  });
  if (const auto warning =
          mismatch_warning(name, facts.system, surface_name, model.surface.coordinate_system()))
    facts.notices.push_back(*warning);
  return py::make_tuple(from_values(picture.rgb).attr("reshape")(picture.height, picture.width, 3),
                        py::bytes(png.str()), to_list(facts.notices));
}

} // namespace

void bind_writing(py::module_& module, py::class_<Model>& model) {
  module.def("write_file", [](const std::string& path, const std::string& bytes) {
    Work().run([&] { BC::IO::write_file(path, bytes); });
  });
  model.def("export", export_model).def("write_projection", write_projection).def("render", render_model);
}

} // namespace bcs::python
