// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// Compares the STEP file of a surface with a faceted one of the same accuracy: the faces, the bytes, and the
// processor time in which OpenCASCADE reads them. It needs occt-draw.
// Usage: benchmark_step TOLERANCE FILE.bcs...    with a tolerance as bcs takes it, such as 0.005%

#include "process_cost.h"

#include <CGAL/Blended_charts/internal/step/write_product.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <fcntl.h>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace step_benchmark {

namespace internal = CGAL::Blended_charts::internal;
namespace step = internal::step;

/// The processor time of a program, whose standard output is dropped.
inline double seconds_of(std::vector<std::string> words) {
  const auto run = [&] {
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (std::string& word : words)
      arguments.push_back(word.data());
    arguments.push_back(nullptr);
    dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
    execvp(arguments[0], arguments.data());
    _exit(127);
  };
  return process_cost::cost_of(run).seconds;
}

/// The two forms that STEP has for triangles. Loops of points take the fewest bytes, but OpenCASCADE needs
/// many minutes to read them. So the peer is timed with edges, as converters write it.
enum class Loops { of_points, of_edges };

/// Writes the closed triangles of an OFF file as a solid.
inline void write_faceted(const std::string& off, const std::string& path, Loops loops) {
  std::ifstream in(off);
  std::string keyword;
  std::size_t vertices = 0, triangles = 0, edges = 0;
  in >> keyword >> vertices >> triangles >> edges;
  std::vector<internal::Vec3> points(vertices);
  for (internal::Vec3& p : points)
    in >> p.x >> p.y >> p.z;
  const double size = internal::bounding_box(points).diagonal();

  internal::Output_file output(path);
  step::Exchange_file file(output, "faceted", "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }");
  const std::string part = step::write_part(file, "'faceted'");
  const std::string context =
      step::write_context(file, CGAL::Blended_charts::Length_unit::millimeter, 1e-6 * size);
  const auto triple = [&](const char* entity, const internal::Vec3& p, int decimals) {
    return file.add(entity, {"''", step::list({step::real(p.x, decimals), step::real(p.y, decimals),
                                               step::real(p.z, decimals)})});
  };
  std::vector<std::string> corners, faces;
  corners.reserve(vertices);
  for (const internal::Vec3& p : points)
    corners.push_back(triple("CARTESIAN_POINT", p, step::decimals_for(1e-7 * size)));
  const bool has_edges = loops == Loops::of_edges;
  std::vector<std::string> ends;
  for (std::size_t v = 0; has_edges && v < vertices; ++v)
    ends.push_back(file.add("VERTEX_POINT", {"''", corners[v]}));
  std::map<std::pair<std::size_t, std::size_t>, std::string> edge_of;
  const auto side = [&](std::size_t from, std::size_t to) {
    const std::size_t a = std::min(from, to), b = std::max(from, to);
    std::string& edge = edge_of[{a, b}];
    if (edge.empty()) {
      const std::string along =
          file.add("VECTOR", {"''", triple("DIRECTION", normalized(points[b] - points[a]), 7), "1."});
      edge = file.add("EDGE_CURVE",
                      {"''", ends[a], ends[b], file.add("LINE", {"''", corners[a], along}), ".T."});
    }
    return file.add("ORIENTED_EDGE", {"''", "*", "*", edge, step::logical(from < to)});
  };
  for (std::size_t count = 0, a = 0, b = 0, c = 0; in >> count >> a >> b >> c;) {
    const internal::Vec3 normal = normalized(cross(points[b] - points[a], points[c] - points[a]));
    const std::string frame =
        file.add("AXIS2_PLACEMENT_3D", {"''", corners[a], triple("DIRECTION", normal, 7), "$"});
    const std::string loop =
        has_edges ? file.add("EDGE_LOOP", {"''", step::list({side(a, b), side(b, c), side(c, a)})})
                  : file.add("POLY_LOOP", {"''", step::list({corners[a], corners[b], corners[c]})});
    const std::string bound = file.add("FACE_OUTER_BOUND", {"''", loop, ".T."});
    faces.push_back(file.add(has_edges ? "ADVANCED_FACE" : "FACE_SURFACE",
                             {"''", step::list({bound}), file.add("PLANE", {"''", frame}), ".T."}));
  }
  const std::string solid = file.add(has_edges ? "MANIFOLD_SOLID_BREP" : "FACETED_BREP",
                                     {"''", file.add("CLOSED_SHELL", {"''", step::list(faces)})});
  const std::string shape =
      file.add(has_edges ? "ADVANCED_BREP_SHAPE_REPRESENTATION" : "FACETED_BREP_SHAPE_REPRESENTATION",
               {"''", step::list({solid}), context});
  file.add("SHAPE_DEFINITION_REPRESENTATION", {part, shape});
  file.close();
  output.commit();
}

struct Figures {
  double faces = 0, megabytes = 0, seconds = 0;
};

/// The faces are those that OpenCASCADE finds.
inline Figures read_back(const std::string& path) {
  const std::string script = process_cost::scratch_path(".tcl"), count = process_cost::scratch_path(".txt");
  std::ofstream(script) << "pload MODELING XSDRAW\ntestreadstep {" << path << "} s\n"
                        << "regexp {FACE +: (\\d+)} [nbshapes s] all faces\n"
                        << "set out [open {" << count << "} w]\nputs $out $faces\nclose $out\nexit\n";
  Figures figures{0, double(std::filesystem::file_size(path)) / 1e6,
                  seconds_of({"occt-draw", "-b", "-f", script})};
  std::ifstream(count) >> figures.faces;
  for (const std::string& used : {script, count, path})
    std::filesystem::remove(used);
  return figures;
}

inline void compare(const std::string& surface, const std::string& tolerance) {
  const std::string path = process_cost::scratch_path(".step"), off = process_cost::scratch_path(".off");
  const double writing = seconds_of({BCS_PROGRAM, "mesh", surface, "-o", path, "--tolerance", tolerance});
  const Figures ours = read_back(path);
  seconds_of({BCS_PROGRAM, "mesh", surface, "-o", off, "--tolerance", tolerance});
  write_faceted(off, path, Loops::of_points);
  const double leanest = double(std::filesystem::file_size(path)) / 1e6;
  write_faceted(off, path, Loops::of_edges);
  std::filesystem::remove(off);
  const Figures faceted = read_back(path);

  std::printf("%s, written in %.1f s\n%-10s %8s %8s %10s\n", surface.c_str(), writing, "", "faces", "MB",
              "s to read");
  std::printf("%-10s %8.0f %8.2f %10.1f\n", "ours", ours.faces, ours.megabytes, ours.seconds);
  std::printf("%-10s %8.0f %8.2f %10.1f\n", "faceted", faceted.faces, faceted.megabytes, faceted.seconds);
  std::printf("%-10s %8.1f %8.1f %10.1f\n", "ratio", faceted.faces / ours.faces,
              faceted.megabytes / ours.megabytes, faceted.seconds / ours.seconds);
  std::printf("faceted without edges: %.2f MB, ratio %.1f\n", leanest, leanest / ours.megabytes);
  std::fflush(stdout);
}

} // namespace step_benchmark

int main(int argc, char* argv[]) {
  if (argc < 3) {
    std::cerr << "Usage: benchmark_step TOLERANCE FILE.bcs...\n";
    return EXIT_FAILURE;
  }
  for (int i = 2; i < argc; ++i)
    step_benchmark::compare(argv[i], argv[1]);
  return EXIT_SUCCESS;
}
