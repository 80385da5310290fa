// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Command_line.h"
#include "Help_formatter.h"
#include "option_types.h"

#include <common/choices.h>

#include <CGAL/Blended_charts/Picture.h>
#include <CGAL/Blended_charts/limits.h>

#include <CLI/CLI.hpp>

#include <iostream>
#include <memory>

namespace bcs {
namespace {

namespace limits = CGAL::Blended_charts::limits;

/// `file` is the name of the option, or of the positional argument, that takes a file.
void add_target(CLI::App& app, const std::string& file, Target_options& target) {
  CLI::Option* from_file =
      add_text(
          app, file, target.file,
          "A mesh (OFF, OBJ, PLY, STL, glTF, GLB, 3MF), a point cloud (XYZ, PWN, PTS, CSV, PLY, PCD, LAS), "
          "an image (NIfTI, NRRD, INR, a folder of DICOM) or a network (.pt)")
          ->type_name("FILE");
  CLI::Option* shape =
      add_choice(app, "--shape", target.shape, names_of_shapes(), "A built-in shape")->excludes(from_file);
  CLI::Option* box = add_box(
      app, "--box", target.box,
      "Crop the input; or where to look for the surface of a formula, or of a network [-1,-1,-1,1,1,1]");
  add_text(app, "--formula", target.formula, "A function of x, y and z whose zeros are the surface")
      ->type_name("EXPR")
      ->excludes(from_file, shape)
      ->needs(box);
  CLI::Option* iso = add_number<double>(app, "--iso", target.iso, {},
                                        "The value on the surface [0; for an image, chosen from it]");
  add_number<int>(app, "--resolution", target.resolution, {2, limits::grid_resolution},
                  "The cells along the grid on which a function or an image is searched [automatic]");
  const auto parse_labels = [&target](const std::string& text) {
    for (const std::string& label : CLI::detail::split(text, ','))
      target.labels.push_back(label_in("--label", CLI::detail::trim_copy(label)));
  };
  add_parsed(app, "--label", "The values of the voxels that are the object [all but the background]",
             parse_labels)
      ->type_name("N[,N...]")
      ->excludes(iso);
  add_choice(app, "--inside", target.inside, sides,
             "The side of the iso value that is solid [guessed from the walls]")
      ->excludes("--label");
  add_number<std::size_t>(app, "--parts", target.parts, {1, 1e9},
                          "Keep so many parts, those of the largest area [all; of an image, all but specks]");
  app.add_flag("--fill", target.fill, "Remove cavities, and all else that lies within another part");
  app.add_flag("--close", target.close,
               "Cap the surface where the image or the box cuts it, and fill the holes of a mesh or a cloud");
  app.add_flag("--wrap", target.wrap, "Join the parts of a mesh that cross or touch into one solid");
  app.add_flag("--keep-handles", target.keep_handles,
               "Keep an image's tunnels and bridges that are only a voxel or two wide");
}

void add_input(CLI::App& app, std::string& input) {
  app.add_option("IN.bcs", input, "A surface that bcs fit wrote")->type_name("")->required();
}

void add_output(CLI::App& app, std::string& output, const std::string& help) {
  app.add_option("-o,--output", output, help)->type_name("FILE")->required();
}

void add_method_options(CLI::App& app, Fit_options& options) {
  const Range weights{0, 1e6};
  app.option_defaults()->group("The method");
  add_choice(app, "--blending", options.blending, blendings, "How patches are mixed");
  add_choice(app, "--parameterization", options.parameterization, parameterizations,
             "How a ring of faces is laid flat");
  add_choice(app, "--solver", options.solver, solvers, "The optimiser");
  add_number<int>(app, "--iterations", options.iterations, {0, 1e6},
                  "The most steps [30], or Adam's passes [20]");
  add_number<int>(app, "--samples", options.samples, {1, 1e5}, "The samples per face");
  app.add_flag_function(
      "--area-weighting,!--no-area-weighting",
      [&](std::int64_t count) { options.area_weighting = count > 0; },
      "Whether samples count by their area [yes; under Adam no]");
  add_number<double>(app, "--fairness", options.fairness, weights,
                     "A factor on the weight of fairness that the data give; 0 aims at distance alone [1]");
  add_number<double>(app, "--normal-weight", options.normal_weight, weights,
                     "The weight of the normal loss [0.01; under Adam 0; with --tolerance 0.05]");
  add_number<double>(app, "--curvature-weight", options.curvature_weight, weights,
                     "The weight of the curvature term [from the target; under Adam 0]");
  add_number<double>(app, "--fold-weight", options.fold_weight, weights,
                     "The weight of the barrier against folds [0.05; under Adam 0; with --tolerance 0.1]");
  add_number<double>(app, "--distortion-weight", options.distortion_weight, weights,
                     "The weight of the distortion term [0]");
}

void add_fit(CLI::App& program, Command_line& line) {
  const auto options = std::make_shared<Fit_command>();
  CLI::App& app = *program.add_subcommand("fit", "Fit a smooth surface to a file, a shape or a formula");
  add_target(app, "FILE", options->target);
  add_output(app, options->output, "The .bcs file to write");
  add_number<std::size_t>(
      app, "--faces", options->faces, {1, limits::proxy_faces},
      "The faces of the proxy [500, or more if needed]; with --tolerance, the most that it may have [20000]");
  add_text(app, "--proxy", options->proxy, "Use this mesh as the proxy; with --tolerance, start from it")
      ->type_name("MESH");
  add_length(app, "--tolerance", options->tolerance,
             "Refine until no distance is larger than this length, or this share of the diagonal (0.1%)");
  add_length(app, "--smoothing", options->smoothing,
             "Detail smaller than this length is noise; 0 follows the input [found from the data]", true);
  add_number<int>(app, "--degree", options->degree, {0, limits::degree},
                  "The degree of the patches [2; with --primitives 3]");
  add_number<double>(app, "--crease-angle", options->target.crease_angle, {0, 180, false},
                     "Keep edges sharp that bend by more than this")
      ->type_name("DEGREES");
  app.add_flag("--primitives", options->primitives,
               "Find planes, cylinders, cones, spheres and tori, and the edges between them");
  add_text(app, "--report", options->report, "Write the accuracy and the times as JSON")->type_name("FILE");
  add_number<int>(app, "--threads", options->threads, {0, 4096}, "The most threads to use [0: all]");
  app.add_flag("-q,--quiet", options->quiet, "Print nothing but errors");
  add_method_options(app, *options);
  app.footer(R"(Examples:
  bcs fit scan.ply -o scan.bcs
  bcs fit scan.ply -o scan.bcs --degree 3 --tolerance 0.1% --report scan.json
  bcs fit part.obj -o part.bcs --crease-angle 30
  bcs fit part.stl -o part.bcs --primitives
  bcs fit dicom/ -o skull.bcs --iso 300 --parts 1 --fill --close
  bcs fit organs.seg.nrrd -o liver.bcs --label 5 --close
  bcs fit --formula "x^4 + y^4 + z^4 - 1" --box -2,-2,-2,2,2,2 -o dice.bcs
  bcs fit --shape mobius --faces 220 -o strip.bcs)");
  app.callback([options, &line] {
    if (!options->target.is_given())
      throw CLI::ValidationError("there is nothing to fit: give a FILE, --shape or --formula");
    line.subject = name_of(options->target);
    line.run = [options] { return fit(*options); };
  });
}

void add_mesh(CLI::App& program, Command_line& line) {
  const auto options = std::make_shared<Mesh_command>();
  CLI::App& app = *program.add_subcommand("mesh", "Write a surface as triangles, or as a CAD solid");
  add_input(app, options->input);
  add_output(app, options->output, "The file to write: ." + listed(mesh_formats, ", ."));
  add_number<int>(app, "--segments", options->segments, {1, limits::segments},
                  "The segments per edge of the proxy [8]; for .msh, the order of the triangles [2]");
  add_length(app, "--size", options->size,
             "Make even triangles with edges of this length, or this share of the diagonal (1%)");
  add_length(app, "--tolerance", options->tolerance,
             "Refine until the triangles are within this length, or this share of the diagonal (0.01%); "
             "for STEP, the faces [0.005%]");
  add_choice(app, "--unit", options->unit, length_units,
             "For STEP and GLB, what the coordinates are in [the surface's; else mm for STEP, m for GLB]");
  CLI::Option* degree = add_number<int>(app, "--degree", options->degree, {0, limits::degree},
                                        "First lower the degree, by least squares");
  app.add_flag("--truncate", options->truncate, "Lower the degree by dropping the higher terms")
      ->needs(degree);
  add_choice(app, "--part", options->part, exported_parts, "What to write");
  app.add_flag("--ascii", options->ascii, "Write PLY and STL as text");
  app.footer(R"(Examples:
  bcs mesh scan.bcs -o fine.ply --segments 16
  bcs mesh scan.bcs -o web.glb --tolerance 0.02%
  bcs mesh scan.bcs -o even.stl --size 1%
  bcs mesh scan.bcs -o cubic.msh --segments 3
  bcs mesh scan.bcs -o solid.step --unit cm
  bcs mesh scan.bcs -o proxy.off --part proxy)");
  app.callback([options, &line] {
    line.subject = options->input;
    line.run = [options] { return mesh(*options); };
  });
}

void add_render(CLI::App& program, Command_line& line) {
  const auto options = std::make_shared<Render_command>();
  CLI::App& app = *program.add_subcommand("render", "Draw a surface into a PNG file");
  add_input(app, options->input);
  add_output(app, options->output, "The .png file to write");
  add_choice(app, "--show", options->show, render_modes, "What to draw");
  app.add_flag("--edges", options->edges, "Draw the edges of the proxy on the surface");
  add_numbers(app, "--size", options->size, {1, CGAL::Blended_charts::Picture::max_size},
              "The pixels [1024,768]")
      ->type_name("W,H");
  add_numbers(app, "--view", options->view, {}, "The direction from the model to the eye")
      ->type_name("X,Y,Z");
  add_numbers(app, "--up", options->up, {}, "The direction that points up [0,1,0]")->type_name("X,Y,Z");
  add_number<double>(app, "--zoom", options->zoom, {1e-3, 1e3}, "The magnification [1]");
  add_numbers(app, "--range", options->range, {}, "The ends of the colour bar")->type_name("LOW,HIGH");
  app.option_defaults()->group("What --show error measures the distance to");
  add_target(app, "--target", options->target);
  app.footer(R"(Examples:
  bcs render scan.bcs -o scan.png
  bcs render scan.bcs -o stripes.png --show zebra --view 0,0,1 --size 800,800
  bcs render scan.bcs -o saddles.png --show gaussian-curvature
  bcs render part.bcs -o regions.png --show regions
  bcs render scan.bcs -o error.png --show error --target scan.ply)");
  app.callback([options, &line] {
    line.subject = options->input;
    line.run = [options] { return render(*options); };
  });
}

void add_eval(CLI::App& program, Command_line& line) {
  CLI::App& app =
      *program.add_subcommand("eval", "Give the point, the normal and the curvatures at locations");
  add_input(app, line.subject);
  app.footer(R"(Reads lines "face b0 b1 b2" from standard input, and writes "x y z nx ny nz k_min k_max".
Faces count from 0, and have the corners that "bcs mesh --part proxy" writes.

Examples:
  echo "0 0.5 0.3 0.2" | bcs eval scan.bcs
  bcs eval scan.bcs < locations.txt > samples.txt)");
  app.callback([&line] { line.run = [&line] { return eval(line.subject); }; });
}

void add_project(CLI::App& program, Command_line& line) {
  const auto options = std::make_shared<Project_command>();
  CLI::App& app =
      *program.add_subcommand("project", "Find the closest points of a surface, and its curvatures there");
  add_input(app, options->input);
  CLI::Option* points = add_text(app, "POINTS", options->points,
                                 "Any mesh or file of points that bcs fit takes [standard input]")
                            ->type_name("");
  CLI::Option* output = add_text(app, "-o,--output", options->output,
                                 "Write POINTS again as .ply or .vtu, with values at its vertices")
                            ->type_name("FILE")
                            ->needs(points);
  app.add_flag("--signed", options->with_sign,
               "Make the distance negative behind the surface, as it always is with -o");
  app.add_flag("--ascii", options->ascii, "Write PLY as text")->needs(output);
  app.footer(R"(Writes a line "face b0 b1 b2 x y z distance" for each point. With -o, vertices and faces stay
as they are, and each vertex also gets the normal, the curvatures and their directions.

Examples:
  echo "0.1 0.2 0.3" | bcs project scan.bcs
  bcs project scan.bcs points.csv | cut -d " " -f 1-4 | bcs eval scan.bcs
  bcs project scan.bcs scan.ply -o curvature.vtu)");
  app.callback([options, &line] {
    line.subject = options->input;
    line.run = [options] { return project(*options); };
  });
}

void add_info(CLI::App& program, Command_line& line) {
  CLI::App& app = *program.add_subcommand("info", "Describe a .bcs file");
  add_input(app, line.subject);
  const CLI::Option* as_json = app.add_flag("--json", "Write JSON");
  app.footer(R"(Examples:
  bcs info scan.bcs
  bcs info scan.bcs --json)");
  app.callback([as_json, &line] {
    line.run = [&line, json = as_json->as<bool>()] { return info(line.subject, json); };
  });
}

} // namespace

Command_line::Command_line(int argc, const char* const* argv) {
  CLI::App program("Fits small, explicit, smooth surfaces to meshes, point clouds, images and functions.",
                   "bcs");
  program.formatter(std::make_shared<Help_formatter>());
  program.set_version_flag("--version", "bcs " BCS_VERSION, "Print the version and exit");
  program.require_subcommand(0, 1);
  for (const auto add : {add_fit, add_mesh, add_eval, add_project, add_render, add_info})
    add(program, *this);
  program.footer(R"(Examples:
  bcs fit scan.ply -o scan.bcs
  bcs mesh scan.bcs -o smooth.obj
  bcs render scan.bcs -o scan.png
  bcs fit --help

Exit status: 0 done, 1 bad input or failure, 2 wrong usage, 3 tolerance not met.)");

  try {
    program.parse(argc, argv);
    if (!run)
      throw CLI::ValidationError("give a command: fit, mesh, eval, project, render or info");
  } catch (const CLI::Success& request) {
    program.exit(request);
    run = [] { return done; };
  } catch (const CLI::ParseError& error) {
    const std::vector<CLI::App*> commands = program.get_subcommands();
    throw Usage_error(error.what() +
                      (" (see bcs " + (commands.empty() ? "" : commands[0]->get_name() + " ") + "--help)"));
  }
}

} // namespace bcs
