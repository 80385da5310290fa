// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "choices.h"
#include "commands.h"
#include "files.h"
#include "surface.h"

#include <CGAL/Blended_charts/IO/write_GLB.h>
#include <CGAL/Blended_charts/IO/write_mesh.h>
#include <CGAL/Blended_charts/tessellate_patches.h>

namespace bcs {
namespace {

/// `model` is a surface or a mesh.
template <class Model, class NamedParameters>
void write_model(const Mesh_options& options, const Model& model, const NamedParameters& np) {
  if (extension_of(options.output) == "glb")
    BC::IO::write_GLB(options.output, model, np);
  else
    BC::IO::write_mesh(options.output, model, np);
}

void check_usage(const Mesh_options& options) {
  if (!is_one_of(extension_of(options.output), mesh_formats))
    throw Usage_error(options.output + ": the name must end in ." + listed(mesh_formats, ", ."));
  if (options.tolerance && options.part != "surface")
    throw Usage_error("--tolerance is for --part surface");
  if (options.ascii && extension_of(options.output) == "glb")
    throw Usage_error("--ascii is not for .glb, which is always binary");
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
    bcs::reduce_degree(surface, *options.degree);

  const auto format = BC::parameters::use_binary_mode(options.ascii ? std::optional(false) : std::nullopt);
  if (options.part == "proxy") {
    write_model(options, proxy, format);
  } else if (options.part == "patches") {
    Mesh patches;
    BC::tessellate_patches(surface, patches, BC::parameters::segments(options.segments));
    write_model(options, patches, format);
  } else if (options.tolerance) {
    write_model(options, surface, format.tolerance(options.tolerance->in_units(diagonal(bbox_of(surface)))));
  } else if (options.segments) {
    write_model(options, surface, format.segments(*options.segments));
  } else {
    write_model(options, surface, format);
  }
  return done;
}

} // namespace bcs
