// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "choices.h"
#include "commands.h"
#include "files.h"
#include "messages.h"
#include "numbers.h"
#include "surface.h"

#include <CGAL/Blended_charts/IO/write_GLB.h>
#include <CGAL/Blended_charts/IO/write_STEP.h>
#include <CGAL/Blended_charts/IO/write_mesh.h>
#include <CGAL/Blended_charts/approximate_bbox.h>
#include <CGAL/Blended_charts/check_soundness.h>
#include <CGAL/Blended_charts/named_boundaries.h>
#include <CGAL/Blended_charts/reduce_degree.h>
#include <CGAL/Blended_charts/tessellate_patches.h>

#include <iostream>
#include <sstream>

namespace bcs {
namespace {

/// `model` is a surface or a mesh.
template <class Model, class NamedParameters>
void write_model(const Mesh_options& options, const Model& model, const NamedParameters& np) {
  if (extension_of(options.output) == "glb")
    BC::IO::write_GLB(options.output, model, np);
  else
    BC::IO::write_mesh(options.output, model,
                       np.use_binary_mode(options.ascii ? std::optional(false) : std::nullopt));
}

void write_triangles(const Mesh_options& options, const Surface& surface) {
  Places crossings;
  const auto note = [&](const std::array<double, 3>& place) { crossings.push_back(place); };
  write_model(options, surface,
              BC::parameters::segments(options.segments)
                  .size(options.size)
                  .tolerance(options.tolerance)
                  .self_intersection_visitor(note));
  if (crossings.empty())
    return;
  tell("Warning: " + options.output + " passes through itself " + listed_places(crossings, "triangle") +
       (!BC::check_soundness(surface).sound ? ": the surface is not sound"
        : options.size || options.tolerance ? ": its sheets are too near for triangles in this format"
                                            : ": give --tolerance for triangles that do not"));
}

bool is_step(const std::string& path) {
  return is_one_of(extension_of(path), {"step", "stp"});
}

bool holds_unit(const std::string& path) {
  return is_step(path) || extension_of(path) == "glb";
}

/// Says where a reader of `path` would take its coordinates for other than they are, or will find them
/// scaled.
void tell_of_coordinates(const std::string& path, const BC::Coordinate_system& system,
                         bool has_named_solids) {
  const std::string extension = extension_of(path), unit(system.unit ? BC::symbol_of(*system.unit) : "");
  if (extension == "glb" && !is_one_of(unit, {"", "m"}))
    tell("Scaled " + path + " from " + unit + " to the metres of glTF; --unit m keeps the numbers");
  if (!holds_unit(path) && !is_one_of(unit, {"", "mm"}))
    tell("The coordinates of " + path + " are in " + unit + ", which its format cannot say");
  // Readers take a medical model that names no frame for LPS.
  const bool names_frame = is_one_of(extension, {"obj", "ply"}) || (extension == "stl" && !has_named_solids);
  if (system.frame == "LAS" || (system.frame == "RAS" && !names_frame))
    tell("The coordinates of " + path + " are in the " + system.frame +
         " frame, but 3D Slicer will take them for LPS");
}

void tell_of_step(const std::string& path, const BC::STEP_report& report, const Surface& surface) {
  const double size = diagonal(BC::approximate_bbox(surface));
  const std::optional<BC::Length_unit> unit = surface.coordinate_system().unit;
  const auto length = [&](double value) {
    return short_text(value) + " (" + short_text(100 * value / size) + "% of the diagonal)";
  };
  if (!report.kinks.empty()) {
    std::ostringstream place;
    place << report.kinks[0][0] << ' ' << report.kinks[0][1] << ' ' << report.kinks[0][2];
    tell("Warning: normals differ by more than half a degree across " + counted(report.kinks.size(), "edge") +
         ", most at " + place.str());
  }
  if (report.unjoined_regions > 0)
    tell("Wrote " + counted(report.unjoined_regions, "region") +
         " as splines, for want of a common edge or corner with the neighbours within the tolerance");
  std::ostream& out = is_standard_output(path) ? std::cerr : std::cout;
  out << "Wrote " << path << ": " << counted(report.solids, "solid") << ", "
      << counted(report.open_shells, "open shell") << ", " << counted(report.faces, "face") << " ("
      << report.planar_faces << " planar";
  for (const auto& [count, kind] : {std::pair(report.cylindrical_faces, "cylindrical"),
                                    {report.conical_faces, "conical"},
                                    {report.spherical_faces, "spherical"},
                                    {report.toroidal_faces, "toroidal"}})
    if (count > 0)
      out << ", " << count << ' ' << kind;
  out << ")"
      << "\n  unit                "
      << (unit ? BC::symbol_of(*unit) : "mm, as the surface names none (--unit sets another)")
      << "\n  largest distance    " << length(report.distance) << "\n  widest gap          "
      << length(report.gap) << "\n  largest angle       " << short_text(report.angle)
      << " degrees between faces, creases aside\n";
  if (report.deviation > 0)
    out << "  made exact by       " << length(report.deviation) << '\n';
}

void write_step(const Mesh_options& options, const Surface& surface) {
  if (const BC::Soundness_report found = BC::check_soundness(surface); !found.sound)
    tell(unsound_warning(options.input, found.folds, found.self_intersections));
  const BC::STEP_report report =
      BC::IO::write_STEP(options.output, surface, BC::parameters::tolerance(options.tolerance));
  tell_of_step(options.output, report, surface);
}

void check_usage(const Mesh_options& options) {
  if (!is_one_of(extension_of(options.output), mesh_formats))
    throw Usage_error(options.output + ": the name must end in ." + listed(mesh_formats, ", ."));
  if (options.tolerance && options.part != "surface")
    throw Usage_error("--tolerance is for --part surface");
  if (options.size && options.part != "surface")
    throw Usage_error("--size is for --part surface");
  if (options.size && is_step(options.output))
    throw Usage_error("--size is not for STEP, which holds no triangles");
  if (options.segments && options.size && extension_of(options.output) != "msh")
    throw Usage_error("--segments excludes --size, but for .msh, where it is the order of the triangles");
  if (options.segments && options.tolerance && !options.size)
    throw Usage_error("--segments excludes --tolerance");
  if (options.ascii && extension_of(options.output) == "glb")
    throw Usage_error("--ascii is not for .glb, which is always binary");
  if (options.unit && !holds_unit(options.output))
    throw Usage_error("--unit is for .step, .stp and .glb");
  if (is_step(options.output) && options.part != "surface")
    throw Usage_error("--part " + options.part + " is not for STEP, which holds the surface");
  if (is_step(options.output) && options.segments)
    throw Usage_error("--segments is not for STEP, whose faces are curved: give --tolerance");
}

} // namespace

Exit_status mesh(const Mesh_options& options) {
  check_usage(options);
  check_output(options.output, {options.input});
  Mesh proxy;
  Surface surface = read_surface(options.input, proxy);
  if (options.degree && options.truncate)
    surface.set_degree(*options.degree);
  else if (options.degree)
    BC::reduce_degree(surface, *options.degree);

  BC::Coordinate_system system = surface.coordinate_system();
  if (options.unit)
    system.unit = BC::Length_unit(index_of(*options.unit, length_units));
  surface.set_coordinate_system(system);

  if (is_step(options.output)) {
    write_step(options, surface);
  } else if (options.part == "proxy") {
    write_model(options, proxy, BC::parameters::coordinate_system(system));
  } else if (options.part == "patches") {
    Mesh patches;
    BC::tessellate_patches(surface, patches, BC::parameters::segments(options.segments));
    write_model(options, patches, BC::parameters::coordinate_system(system));
  } else {
    write_triangles(options, surface);
  }
  tell_of_coordinates(options.output, system,
                      options.ascii && options.part == "surface" && BC::named_boundaries(surface).size() > 1);
  return done;
}

} // namespace bcs
