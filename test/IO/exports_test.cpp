// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "reading_checks.h"
#include "support/Capped_boxes.h"
#include "support/Turned_part.h"
#include "support/random_surface.h"

#include <CGAL/Blended_charts/IO/write_GLB.h>
#include <CGAL/Blended_charts/IO/write_mesh.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>
#include <CGAL/Blended_charts/tessellate.h>

#include <map>
#include <sstream>

// Each format is opened by someone else's reader.
namespace exports_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using BC::internal::read_file, BC::internal::read_soup, BC::internal::to_vec3;
using reading_checks::file_error_of, reading_checks::Scratch_folder;
using support::Capped_boxes, support::length, support::Point, support::Soup, support::Surface,
    support::Vector;

/// The arrays of a file by name, each as rows of numbers.
using Arrays = std::map<std::string, std::vector<std::vector<double>>>;

Point point_of(const std::vector<double>& row) {
  return {row.at(0), row.at(1), row.at(2)};
}

class Exports : public testing::Test {
protected:
  Exports() { support::shake(surface, 1); }

  void run(const std::string& command) const {
    ASSERT_EQ(std::system(("cd '" + folder / "." + "' && " + command + " >log 2>&1").c_str()), 0)
        << command << '\n'
        << read_file(folder / "log");
  }

  /// What meshio finds in each of the files, whose names are separated by spaces.
  std::map<std::string, Arrays> read_with_meshio(const std::string& names) const {
    run("'" MESHIO_PYTHON "' '" IO_TEST_DIR "/list_arrays.py' arrays " + names);
    std::istringstream in(read_file(folder / "arrays"));
    std::map<std::string, Arrays> files;
    std::string file, name;
    for (std::size_t rows = 0, columns = 0; in >> file >> name >> rows >> columns;)
      for (auto& row : files[file][name] = {rows, std::vector<double>(columns)})
        for (double& value : row)
          in >> value;
    return files;
  }

  /// Compares the corners of all triangles, in order, with those of `tessellate()`.
  void expect_tessellation(const Arrays& file, double tolerance) const {
    Soup expected;
    BC::tessellate(surface, expected, np::segments(segments));
    ASSERT_EQ(file.at("triangle").size(), expected.triangles.size());
    for (std::size_t t = 0; t < expected.triangles.size(); ++t)
      for (int c = 0; c < 3; ++c)
        ASSERT_LE(length(point_of(file.at("points").at(std::size_t(file.at("triangle")[t][c]))) -
                         expected.points[expected.triangles[t][c]]),
                  tolerance);
  }

  /// The location of a corner of a triangle of the tessellation, on that triangle's side of any crease.
  support::Location location_of(std::size_t triangle, int corner) const {
    const BC::internal::Face_lattice lattice(segments);
    return {triangle / lattice.triangles.size(),
            lattice.points[lattice.triangles[triangle % lattice.triangles.size()][corner]]};
  }

  static constexpr int segments = 3;
  const Scratch_folder folder;
  const Soup proxy = support::cube(1);
  Surface surface{proxy, np::degree(3).crease_angle(30)};
};

TEST_F(Exports, MeshioFindsThePositionsExactlyAndInOrder) {
  for (const char* name : {"a.off", "a.ply", "a.vtu", "a.stl"})
    BC::IO::write_mesh(folder / name, surface, np::segments(segments));
  for (const char* name : {"text.ply", "text.stl"})
    BC::IO::write_mesh(folder / name, surface, np::segments(segments).use_binary_mode(false));
  const auto files = read_with_meshio("a.off a.ply a.vtu a.stl text.ply text.stl");
  ASSERT_EQ(files.size(), 6U);
  for (const auto& [name, file] : files) {
    SCOPED_TRACE(name);
    expect_tessellation(file, name == "a.stl" ? 2e-7 : 0);
    // A cube has 6 n^2 + 2 vertices, or 6 (n + 1)^2 with its sides apart.
    EXPECT_EQ(file.at("points").size(), name == "a.off" || name.back() == 'l' ? 56U : 96U);
  }
}

TEST_F(Exports, PlyAndVtuCarryTheLocationNormalAndCurvaturesOfEachSide) {
  for (const char* name : {"a.ply", "a.vtu"})
    BC::IO::write_mesh(folder / name, surface, np::segments(segments));
  for (const auto& entry : read_with_meshio("a.ply a.vtu")) {
    const Arrays& file = entry.second;
    for (std::size_t t = 0; t < file.at("triangle").size(); ++t)
      for (int c = 0; c < 3; ++c) {
        const auto v = static_cast<std::size_t>(file.at("triangle")[t][c]);
        const auto number = [&](const char* name) { return file.at(name).at(v).at(0); };
        const auto triple = [&](const char* name, const char* x, const char* y, const char* z) {
          return file.count(name) > 0 ? point_of(file.at(name).at(v))
                                      : Point(number(x), number(y), number(z));
        };
        const Point b = triple("barycentric", "b0", "b1", "b2");
        const support::Location stored{std::size_t(number("proxy_face")), {b.x(), b.y(), b.z()}};
        for (const support::Location& at : {stored, location_of(t, c)}) {
          ASSERT_LT(length(surface.point(at) - point_of(file.at("points").at(v))), 1e-14);
          ASSERT_LT(length(surface.normal(at) - (triple("normals", "nx", "ny", "nz") - CGAL::ORIGIN)), 1e-12);
          ASSERT_NEAR(surface.curvatures(at).min, number("k_min"), 1e-9);
          ASSERT_NEAR(surface.curvatures(at).max, number("k_max"), 1e-9);
          ASSERT_NEAR(surface.curvatures(at).mean, number("mean_curvature"), 1e-9);
          ASSERT_NEAR(surface.curvatures(at).gaussian, number("gaussian_curvature"), 1e-9);
        }
      }
  }
}

TEST_F(Exports, AssimpFindsThePositionsAndBothNormalsAtACrease) {
  BC::IO::write_GLB(folder / "a.glb", surface, np::segments(segments));
  for (const char* name : {"a.obj", "a.ply"})
    BC::IO::write_mesh(folder / name, surface, np::segments(segments));
  for (const std::string name : {"a.glb", "a.obj", "a.ply"}) {
    run(BC::internal::message("'" ASSIMP_PROGRAM "' export ", name, " copy.ply"));
    // meshio knows only the usual name of the list of corners.
    folder.add(name + ".ply",
               model_files::replaced(read_file(folder / "copy.ply"), "vertex_index", "vertex_indices"));
  }
  for (const auto& [name, file] : read_with_meshio("a.glb.ply a.obj.ply a.ply.ply")) {
    SCOPED_TRACE(name);
    expect_tessellation(file, 1e-6);
    for (std::size_t t = 0; t < file.at("triangle").size(); ++t)
      for (int c = 0; c < 3; ++c) {
        const auto v = static_cast<std::size_t>(file.at("triangle")[t][c]);
        ASSERT_LT(length(surface.normal(location_of(t, c)) -
                         Vector(file.at("nx")[v][0], file.at("ny")[v][0], file.at("nz")[v][0])),
                  1e-6);
      }
  }
  EXPECT_EQ(read_soup(folder / "a.obj").points.size(), 56U); // OBJ stays welded.
}

// Gmsh meshes the unit triangle with one element of each order, which shows where it expects each node.
TEST_F(Exports, GmshFindsEachNodeOfACurvedTriangleWhereItExpectsIt) {
  std::string script =
      "Point(1)={0,0,0};Point(2)={1,0,0};Point(3)={0,1,0};Line(1)={1,2};Line(2)={2,3};Line(3)={3,1};"
      "Curve Loop(1)={1,2,3};Plane Surface(1)={1};Transfinite Curve{1,2,3}=2;Transfinite Surface{1};"
      "Physical Surface(1)={1};Mesh 2;\n";
  std::string copies, names;
  using BC::internal::message;
  for (int order = 1; order <= 5; ++order) {
    BC::IO::write_mesh(folder / message("ours", order, ".msh"), surface, np::segments(order));
    script += message("SetOrder ", order, ";Save \"unit", order, ".msh\";\n");
    copies += message("Delete Model;Merge \"ours", order, ".msh\";Save \"copy", order, ".msh\";\n");
    names += message(" unit", order, ".msh copy", order, ".msh");
  }
  folder.add("a.geo", script + copies);
  run("'" GMSH_PROGRAM "' -format msh22 -parse_and_exit a.geo");
  const auto files = read_with_meshio(names);

  for (int order = 1; order <= 5; ++order) {
    const Arrays &unit = files.at(message("unit", order, ".msh")),
                 &copy = files.at(message("copy", order, ".msh"));
    const std::string type = order == 1 ? "triangle" : message("triangle", (order + 1) * (order + 2) / 2);
    const auto node = [&](const Arrays& file, std::size_t element, std::size_t i) {
      return point_of(file.at("points").at(std::size_t(file.at(type).at(element).at(i))));
    };
    ASSERT_EQ(copy.at(type).size(), proxy.triangles.size());
    EXPECT_EQ(copy.at("points").size(), 6U * order * order + 2);
    for (std::size_t f = 0; f < proxy.triangles.size(); ++f)
      for (std::size_t i = 0; i < unit.at(type).at(0).size(); ++i) {
        std::array<double, 3> b{};
        for (int c = 0; c < 3; ++c)
          b[c] = std::abs(CGAL::cross_product(node(unit, 0, (c + 1) % 3) - node(unit, 0, i),
                                              node(unit, 0, (c + 2) % 3) - node(unit, 0, i))
                              .z());
        ASSERT_LT(length(node(copy, f, i) - surface.point({f, b})), 1e-9)
            << "order " << order << ", node " << i;
      }
  }
}

/// Expects `Capped_boxes` with its names, and with its tags in the array `field` on the cells of `type`.
void expect_tagged_boxes(const Arrays& file, const std::string& type, const std::string& field) {
  for (std::size_t b = 0; b < Capped_boxes::names.size(); ++b)
    EXPECT_EQ(file.at(Capped_boxes::names[b]).at(0).at(0), b + 1);
  const auto& tags = file.at(type + ':' + field);
  double area = 0;
  for (std::size_t t = 0; t < file.at(type).size(); ++t) {
    const auto corner = [&](int c) {
      return point_of(file.at("points").at(std::size_t(file.at(type)[t][c])));
    };
    ASSERT_EQ(tags.at(t).at(0), Capped_boxes::tag_at(CGAL::centroid(corner(0), corner(1), corner(2))));
    area += std::sqrt(CGAL::squared_area(corner(0), corner(1), corner(2)));
  }
  EXPECT_NEAR(area, 30, 1e-9);
}

TEST_F(Exports, VtuHasTheTagAndThePartOfEachCell) {
  BC::IO::write_mesh(folder / "a.vtu", Capped_boxes().surface, np::segments(segments));
  const Arrays file = read_with_meshio("a.vtu").at("a.vtu");
  expect_tagged_boxes(file, "triangle", "tag");
  for (std::size_t t = 0; t < file.at("triangle").size(); ++t)
    ASSERT_EQ(file.at("triangle:part").at(t).at(0),
              file.at("points").at(std::size_t(file.at("triangle")[t][0]))[0] > 2.5 ? 1 : 0);
}

TEST_F(Exports, GmshKeepsTheNamedBoundariesAtEachOrderAndInItsVolumeMesh) {
  using BC::internal::message;
  std::string script, names;
  for (int order = 1; order <= 5; ++order) {
    BC::IO::write_mesh(folder / message(order, ".msh"), Capped_boxes().surface, np::segments(order));
    script += message("NewModel;Merge \"", order, ".msh\";Save \"copy", order, ".msh\";\n");
    names += message(" copy", order, ".msh");
  }
  BC::IO::write_mesh(folder / "ring.msh", support::Turned_part().surface, np::segments(1));
  const auto fill = [&](const char* name, const char* volumes) {
    script += message("NewModel;Merge \"", name, ".msh\";", volumes,
                      "Physical Volume(\"solid\")=Volume{:};Mesh 3;Save \"filled_", name, ".msh\";\n");
  };
  fill("1", "Surface Loop(1)={1,3,4};Volume(1)={1};Surface Loop(2)={2,5};Volume(2)={2};");
  fill("ring", "Surface Loop(1)=Surface{:};Volume(1)={1};");
  folder.add("a.geo", script);
  run("'" GMSH_PROGRAM "' -format msh22 -parse_and_exit a.geo");
  const auto files = read_with_meshio(names + " filled_1.msh filled_ring.msh");

  for (int order = 1; order <= 5; ++order)
    expect_tagged_boxes(files.at(message("copy", order, ".msh")),
                        order == 1 ? "triangle" : message("triangle", (order + 1) * (order + 2) / 2),
                        "gmsh:physical");
  const Arrays &boxes = files.at("filled_1.msh"), &ring = files.at("filled_ring.msh");
  expect_tagged_boxes(boxes, "triangle", "gmsh:physical");
  double volume = 0;
  for (const std::vector<double>& cell : boxes.at("tetra")) {
    const auto corner = [&](int c) { return point_of(boxes.at("points").at(std::size_t(cell.at(c)))); };
    volume += CGAL::volume(corner(0), corner(1), corner(2), corner(3));
  }
  EXPECT_NEAR(volume, 9, 1e-9);
  EXPECT_FALSE(ring.at("tetra").empty());
  EXPECT_EQ(ring.at("triangle").size(), 2 * support::Turned_part::columns * support::Turned_part::bands);
  EXPECT_EQ(ring.at("wall_0").at(0).at(0), 7);
}

TEST_F(Exports, ObjAndTextStlHaveOneGroupForEachBoundaryAndReadBackWhole) {
  Capped_boxes boxes;
  boxes.surface.set_coordinate_system({std::nullopt, "RAS"});
  for (const auto& [name, opening, face] :
       {std::array<std::string, 3>{"a.obj", "g ", "f "}, {"a.stl", "solid ", "facet "}}) {
    SCOPED_TRACE(name);
    BC::IO::write_mesh(folder / name, boxes.surface, np::segments(segments).use_binary_mode(false));
    // As in OpenFOAM, a name is all the rest of its line.
    std::vector<std::string> groups, of_face;
    std::istringstream lines(read_file(folder / name));
    for (std::string line; std::getline(lines, line);)
      if (line.rfind(opening, 0) == 0)
        groups.push_back(line.substr(opening.size()));
      else if (line.rfind(face, 0) == 0)
        of_face.push_back(groups.at(groups.size() - 1));
    EXPECT_THAT(groups, testing::ElementsAreArray(Capped_boxes::names));

    const model_files::Soup read = read_soup(folder / name);
    EXPECT_EQ(read.report.frame, "RAS");
    EXPECT_EQ(read.points.size(), 2 * 56U);
    const auto triangles = reading_checks::meaning(read);
    ASSERT_EQ(triangles.size(), boxes.proxy.triangles.size() * segments * segments);
    for (std::size_t t = 0; t < triangles.size(); ++t) {
      const auto [x, y, z] = (triangles[t][0] + triangles[t][1] + triangles[t][2]) / 3;
      ASSERT_EQ(of_face.at(t), Capped_boxes::names.at(Capped_boxes::tag_at({x, y, z}) - 1));
    }
  }
}

TEST_F(Exports, APlainMeshKeepsItsOrderAndEveryDigit) {
  Soup mesh = support::torus(3);
  for (Point& p : mesh.points)
    p += Vector(450000, 5400000, 0);
  for (const char* name : {"a.off", "a.OBJ", "a.ply", "a.stl"}) {
    BC::IO::write_mesh(folder / name, mesh);
    const auto polygons = reading_checks::meaning(read_soup(folder / name));
    ASSERT_EQ(polygons.size(), mesh.triangles.size());
    for (std::size_t i = 0; i < 3 * polygons.size(); ++i)
      ASSERT_EQ(polygons[i / 3].at(i % 3), to_vec3(mesh.points[mesh.triangles[i / 3][i % 3]])) << name;
  }

  BC::IO::write_GLB(folder / "a.glb", mesh);
  tinygltf::Model gltf;
  std::string error, warning;
  ASSERT_TRUE(tinygltf::TinyGLTF().LoadBinaryFromFile(&gltf, &error, &warning, folder / "a.glb")) << error;
  const auto* first = reinterpret_cast<const char*>(gltf.buffers.at(0).data.data());
  for (int axis = 0; axis < 3; ++axis)
    EXPECT_NEAR(BC::internal::load<float>(first + 4 * axis) + gltf.nodes.at(0).translation.at(axis),
                mesh.points[0][axis], 1e-6);
}

TEST_F(Exports, AToleranceGivesTheTrianglesOfTessellate) {
  Soup expected;
  BC::tessellate(surface, expected, np::tolerance(0.01));
  BC::IO::write_mesh(folder / "a.obj", surface, np::tolerance(0.01));
  const model_files::Soup found = read_soup(folder / "a.obj");
  EXPECT_EQ(found.ends.size(), expected.triangles.size());
  ASSERT_EQ(found.points.size(), expected.points.size());
  for (std::size_t v = 0; v < found.points.size(); ++v)
    ASSERT_EQ(found.points[v], to_vec3(expected.points[v]));
}

TEST_F(Exports, TheNameOfAFileIsNeverInIt) {
  const std::string name = "a\"<b>&\nv 9 9 9\xff";
  for (const std::string extension : {".off", ".obj", ".ply", ".stl", ".vtu", ".msh"}) {
    BC::IO::write_mesh(folder / (name + extension), surface, np::use_binary_mode(false));
    BC::IO::write_mesh(folder / ("a" + extension), surface, np::use_binary_mode(false));
    EXPECT_TRUE(read_file(folder / (name + extension)) == read_file(folder / ("a" + extension))) << extension;
  }
  BC::IO::write_GLB(folder / name, surface);
  BC::IO::write_GLB(folder / "a.glb", surface);
  EXPECT_TRUE(read_file(folder / name) == read_file(folder / "a.glb"));
}

TEST_F(Exports, ABadRequestWritesNothing) {
  EXPECT_THAT(file_error_of([&] { BC::IO::write_mesh(folder / "a.dxf", surface); }),
              testing::HasSubstr(".off, .obj"));
  EXPECT_THROW(BC::IO::write_mesh(folder / "a.msh", surface, np::segments(6)), BC::Invalid_parameter);
  EXPECT_THROW(BC::IO::write_mesh(folder / "a.msh", surface, np::tolerance(0.1)), BC::Invalid_parameter);
  EXPECT_THROW(BC::IO::write_mesh(folder / "a.obj", surface, np::segments(0)), BC::Invalid_parameter);
  EXPECT_THROW(BC::IO::write_mesh(folder / "a.obj", Soup()), BC::Invalid_mesh);
  EXPECT_EQ(folder.number_of_files(), 0);
}

} // namespace exports_test
