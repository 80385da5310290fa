// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_WRITE_PRODUCT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_WRITE_PRODUCT_H

#include <CGAL/Blended_charts/Length_unit.h>
#include <CGAL/Blended_charts/internal/step/Brep_writer.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// \throws Invalid_parameter if `unit` is none of the enumerators.
inline std::string write_length_unit(Exchange_file& file, Length_unit unit) {
  const auto metre = [&](const std::string& prefix) {
    return file.add("", {"LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(" + prefix + ",.METRE.)"});
  };
  switch (unit) {
  case Length_unit::millimeter:
    return metre(".MILLI.");
  case Length_unit::centimeter:
    return metre(".CENTI.");
  case Length_unit::meter:
    return metre("$");
  case Length_unit::micrometer:
    return metre(".MICRO.");
  case Length_unit::nanometer:
    return metre(".NANO.");
  case Length_unit::inch:
    const std::string length =
        file.add("LENGTH_MEASURE_WITH_UNIT", {"LENGTH_MEASURE(25.4)", metre(".MILLI.")});
    const std::string dimensions = file.add("DIMENSIONAL_EXPONENTS", {"1.,0.,0.,0.,0.,0.,0."});
    return file.add(
        "", {"CONVERSION_BASED_UNIT('INCH'," + length + ") LENGTH_UNIT() NAMED_UNIT(" + dimensions + ")"});
  }
  throw Invalid_parameter(message("the unit of length is ", int(unit), ", which is no Length_unit"));
}

/// The widest gap, with room for what lies between the samples. Told of less, a reader takes the gaps for
/// faults, and bridges them with edges of its own. Told of more, it may merge what is small.
inline double uncertainty_of(const Brep& brep) {
  // Planes and lines meet but for rounding.
  double widest = 0.02 * brep.allowance.gap;
  for (const Cad_edge& edge : brep.wireframe.edges)
    widest = (std::max)(widest, edge.curves.gap);
  return (std::min)(widest / Allowance::aim, brep.allowance.tolerance);
}

/// The space of the model: its units, and the distance below which two points are one.
inline std::string write_context(Exchange_file& file, Length_unit unit, double uncertainty) {
  const std::string length = write_length_unit(file, unit);
  const std::string units =
      list({length, file.add("", {"NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.)"}),
            file.add("", {"NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT()"})});
  const std::string value = real(uncertainty, decimals_for(uncertainty) + 15);
  const std::string accuracy =
      file.add("UNCERTAINTY_MEASURE_WITH_UNIT",
               {"LENGTH_MEASURE(" + value + ")", length, "'distance_accuracy_value'", "''"});
  return file.add("",
                  {"GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((" + accuracy +
                   "))\nGLOBAL_UNIT_ASSIGNED_CONTEXT(" + units + ") REPRESENTATION_CONTEXT('','')"});
}

/// A part called `name`, which is quoted. \returns the reference to its shape
inline std::string write_part(Exchange_file& file, const std::string& name) {
  const std::string application =
      file.add("APPLICATION_CONTEXT", {"'core data for automotive mechanical design processes'"});
  file.add("APPLICATION_PROTOCOL_DEFINITION",
           {"'international standard'", "'automotive_design'", "2000", application});
  const std::string product =
      file.add("PRODUCT",
               {name, name, "''", list({file.add("PRODUCT_CONTEXT", {"''", application, "'mechanical'"})})});
  file.add("PRODUCT_RELATED_PRODUCT_CATEGORY", {"'part'", "$", list({product})});
  const std::string definition =
      file.add("PRODUCT_DEFINITION",
               {"'design'", "''", file.add("PRODUCT_DEFINITION_FORMATION", {"''", "''", product}),
                file.add("PRODUCT_DEFINITION_CONTEXT", {"'part definition'", application, "'design'"})});
  return file.add("PRODUCT_DEFINITION_SHAPE", {"''", "''", definition});
}

/// Writes a boundary representation as one part of AP214.
inline void write_product(Output_file& output, const Brep& brep, std::string_view plain_name,
                          Length_unit unit) {
  Exchange_file file(output, plain_name, "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }");
  const std::string name = quoted(plain_name), part = write_part(file, name);
  const std::string context = write_context(file, unit, uncertainty_of(brep));
  Geometry_writer geometry(file, brep.allowance.gap);
  Brep_writer topology(file, geometry, brep);

  const auto represent = [&](std::string_view entity, std::vector<std::string> items) {
    items.push_back(geometry.placement({}, {0, 0, 1}, {1, 0, 0}));
    return file.add(entity, {name, list(items), context});
  };
  std::vector<std::string> shapes;
  if (const std::vector<std::string> solids = topology.solids(name); !solids.empty())
    shapes.push_back(represent("ADVANCED_BREP_SHAPE_REPRESENTATION", solids));
  if (const std::vector<std::string> sheets = topology.sheets(name); !sheets.empty())
    shapes.push_back(represent("MANIFOLD_SURFACE_SHAPE_REPRESENTATION", sheets));
  // No kind of representation holds both solids and sheets, so a third one joins them.
  const std::string whole = shapes.size() == 1 ? shapes[0] : represent("SHAPE_REPRESENTATION", {});
  for (const std::string& shape : shapes)
    if (shape != whole)
      file.add("SHAPE_REPRESENTATION_RELATIONSHIP", {"''", "''", whole, shape});
  file.add("SHAPE_DEFINITION_REPRESENTATION", {part, whole});
  file.close();
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_WRITE_PRODUCT_H
