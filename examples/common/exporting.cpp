// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "exporting.h"
#include "choices.h"
#include "files.h"
#include "numbers.h"
#include "spelling.h"

#include <CGAL/Blended_charts/IO/write_STEP.h>
#include <CGAL/Blended_charts/IO/write_mesh.h>
#include <CGAL/Blended_charts/check_soundness.h>
#include <CGAL/Blended_charts/named_boundaries.h>
#include <CGAL/Blended_charts/reduce_degree.h>
#include <CGAL/Blended_charts/tessellate_patches.h>

#ifdef CGAL_BLENDED_CHARTS_WITH_GLB
#include <CGAL/Blended_charts/IO/write_GLB.h>
#endif

#include <sstream>

namespace bcs {
namespace {

/// `model` is a surface or a mesh.
template <class Model, class NamedParameters>
void write_model(const Export_options& options, const Model& model, const NamedParameters& np) {
#ifdef CGAL_BLENDED_CHARTS_WITH_GLB
  if (extension_of(options.output) == "glb")
    return BC::IO::write_GLB(options.output, model, np);
#else
  if (extension_of(options.output) == "glb")
    throw Usage_error("to write .glb, this must be built with tinygltf");
#endif
  BC::IO::write_mesh(options.output, model,
                     np.use_binary_mode(options.ascii ? std::optional(false) : std::nullopt));
}

void write_triangles(const Export_options& options, const Surface& surface, Notices& notices) {
  Places crossings;
  const auto note = [&](const std::array<double, 3>& place) { crossings.push_back(place); };
  write_model(options, surface,
              BC::parameters::segments(options.segments)
                  .size(options.size)
                  .tolerance(options.tolerance)
                  .self_intersection_visitor(note));
  if (crossings.empty())
    return;
  notices.push_back(
      "Warning: " + options.output + " passes through itself " + listed_places(crossings, "triangle") +
      (!BC::check_soundness(surface).sound ? ": the surface is not sound"
       : options.size || options.tolerance ? ": its sheets are too near for triangles in this format"
                                           : spelled(": give {tolerance} for triangles that do not")));
}

bool is_step(const std::string& path) {
  return is_one_of(extension_of(path), {"step", "stp"});
}

bool holds_unit(const std::string& path) {
  return is_step(path) || extension_of(path) == "glb";
}

/// Says where a reader of `path` would take its coordinates for other than they are, or will find them
/// scaled.
void note_coordinates(const std::string& path, const BC::Coordinate_system& system, bool has_named_solids,
                      Notices& notices) {
  const std::string extension = extension_of(path), unit(system.unit ? BC::symbol_of(*system.unit) : "");
  if (extension == "glb" && !is_one_of(unit, {"", "m"}))
    notices.push_back("Scaled " + path + " from " + unit +
                      spelled(" to the metres of glTF; {length_unit m} keeps the numbers"));
  if (!holds_unit(path) && !is_one_of(unit, {"", "mm"}))
    notices.push_back("The coordinates of " + path + " are in " + unit + ", which its format cannot say");
  // Readers take a medical model that names no frame for LPS.
  const bool names_frame = is_one_of(extension, {"obj", "ply"}) || (extension == "stl" && !has_named_solids);
  if (system.frame == "LAS" || (system.frame == "RAS" && !names_frame))
    notices.push_back("The coordinates of " + path + " are in the " + system.frame +
                      " frame, but 3D Slicer will take them for LPS");
}

BC::STEP_report write_step(const Export_options& options, const Surface& surface, const std::string& name,
                           Notices& notices) {
  if (const BC::Soundness_report found = BC::check_soundness(surface); !found.sound)
    notices.push_back(unsound_warning(name, found.folds, found.self_intersections));
  BC::STEP_report report =
      BC::IO::write_STEP(options.output, surface, BC::parameters::tolerance(options.tolerance));
  if (!report.kinks.empty()) {
    std::ostringstream place;
    place << report.kinks[0][0] << ' ' << report.kinks[0][1] << ' ' << report.kinks[0][2];
    notices.push_back("Warning: normals differ by more than half a degree across " +
                      counted(report.kinks.size(), "edge") + ", most at " + place.str());
  }
  if (report.unjoined_regions > 0)
    notices.push_back(
        "Wrote " + counted(report.unjoined_regions, "region") +
        " as splines, for want of a common edge or corner with the neighbours within the tolerance");
  return report;
}

} // namespace

void check_usage(const Export_options& options) {
  if (!is_one_of(extension_of(options.output), mesh_formats))
    throw Usage_error(options.output + ": the name must end in ." + listed(mesh_formats, ", ."));
  if (options.tolerance && options.part != "surface")
    throw Usage_error(spelled("{tolerance} is for {part surface}"));
  if (options.size && options.part != "surface")
    throw Usage_error(spelled("{size} is for {part surface}"));
  if (options.size && is_step(options.output))
    throw Usage_error(spelled("{size} is not for STEP, which holds no triangles"));
  if (options.segments && options.size && extension_of(options.output) != "msh")
    throw Usage_error(
        spelled("{segments} excludes {size}, but for .msh, where it is the order of the triangles"));
  if (options.segments && options.tolerance && !options.size)
    throw Usage_error(spelled("{segments} excludes {tolerance}"));
  if (options.ascii && extension_of(options.output) == "glb")
    throw Usage_error(spelled("{ascii} is not for .glb, which is always binary"));
  if (options.unit && !holds_unit(options.output))
    throw Usage_error(spelled("{length_unit} is for .step, .stp and .glb"));
  if (is_step(options.output) && options.part != "surface")
    throw Usage_error(spelled("{part " + options.part + "} is not for STEP, which holds the surface"));
  if (is_step(options.output) && options.segments)
    throw Usage_error(spelled("{segments} is not for STEP, whose faces are curved: give {tolerance}"));
}

std::optional<BC::STEP_report> export_surface(Surface& surface, const std::string& name,
                                              const Export_options& options, Notices& notices) {
  if (options.degree && options.truncate)
    surface.set_degree(*options.degree);
  else if (options.degree)
    BC::reduce_degree(surface, *options.degree);
  override_coordinate_system(surface, options.unit);
  const BC::Coordinate_system& system = surface.coordinate_system();

  std::optional<BC::STEP_report> report;
  if (is_step(options.output)) {
    report = write_step(options, surface, name, notices);
  } else if (options.part == "proxy") {
    write_model(options, surface.proxy(), BC::parameters::coordinate_system(system));
  } else if (options.part == "patches") {
    Mesh patches;
    BC::tessellate_patches(surface, patches, BC::parameters::segments(options.segments));
    write_model(options, patches, BC::parameters::coordinate_system(system));
  } else {
    write_triangles(options, surface, notices);
  }
  note_coordinates(options.output, system,
                   options.ascii && options.part == "surface" && BC::named_boundaries(surface).size() > 1,
                   notices);
  return report;
}

} // namespace bcs
