// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "open_cascade.h"
#include "support/random_surface.h"

#include <CGAL/Blended_charts/IO/write_STEP.h>
#include <CGAL/Blended_charts/check_soundness.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/mass_properties.h>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>
#include <limits>

namespace write_STEP_test {

namespace BC = CGAL::Blended_charts;
using open_cascade::Reading;
using support::append, support::Point, support::Scratch_folder, support::Soup, support::Surface,
    support::Vector, support::bipyramid, support::blocks, support::capped_cylinder, support::cube,
    support::grid, support::mobius, support::pi, support::random_surface, support::torus, support::vertex_at;
using testing::HasSubstr;
using testing::ThrowsMessage;

inline Surface creased(const Soup& proxy) {
  return Surface(proxy, BC::parameters::crease_angle(50));
}

inline Soup saddle() {
  return grid(2, 2, [](double u, double v) { return Point(u, v, 0.5 * (u - 0.5) * (v - 0.5)); });
}

/// `surface` scaled along z, which keeps it sound.
inline BC::internal::Surface_core squashed(const Surface& surface, double scale) {
  const BC::internal::Surface_core& core = BC::internal::Access::core(surface);
  BC::internal::Triangles proxy = core.proxy();
  std::vector<BC::internal::Vec3> coefficients = core.world();
  for (auto* vectors : {&proxy.points, &coefficients})
    for (BC::internal::Vec3& v : *vectors)
      v.z *= scale;
  BC::internal::Surface_core result(proxy, core.degree(), core.shared_model());
  result.set_world(coefficients);
  return result;
}

class Step : public testing::Test {
protected:
  std::string path() const { return m_folder / "part.step"; }

  std::string text() const { return BC::internal::read_file(path()); }

  double stated_uncertainty() const {
    const std::string all = text(), before = "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(";
    return std::stod(all.substr(all.find(before) + before.size(), 80));
  }

  /// Checks what OpenCASCADE finds on the faces of a surface with no creases against the report.
  template <class AnySurface>
  void expect_as_reported(const AnySurface& surface, const BC::STEP_report& report,
                          const Reading& read) const {
    double distance = 0, angle = 0;
    for (const char* name : {"inner", "rim"})
      for (const std::vector<double>& p : read.rows(name))
        distance = std::max(distance, std::abs(surface(Point(p[0], p[1], p[2]))));
    EXPECT_LE(distance, report.tolerance);
    EXPECT_LE(report.distance, report.tolerance);
    EXPECT_LE(distance, 1.05 * report.distance);

    const Reading::Rows& rim = read.rows("rim");
    std::size_t pairs = 0;
    for (std::size_t i = 0; i < rim.size(); ++i)
      for (std::size_t j = 0; j < i; ++j) {
        const std::vector<double>&a = rim[i], &b = rim[j];
        if (std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) <= 2.1 * report.gap) {
          ++pairs;
          angle =
              std::max(angle, BC::internal::angle_between({a[3], a[4], a[5]}, {b[3], b[4], b[5]}) * 180 / pi);
        }
      }
    EXPECT_EQ(2 * pairs, rim.size());
    EXPECT_LE(angle, 0.5);
    EXPECT_LE(angle, 1.05 * report.angle);
    EXPECT_THAT(report.kinks, testing::IsEmpty());
  }

  Scratch_folder m_folder;
};

TEST_F(Step, ASmoothSurfaceIsASolidWithinTheToleranceThatCanBeCut) {
  const Soup proxy = bipyramid(5);
  const Surface surface = random_surface(proxy);
  const BC::STEP_report report = BC::IO::write_STEP(path(), surface);
  const Reading read(path(), open_cascade::samples + open_cascade::halves);
  EXPECT_EQ(read["valid"], 1);
  EXPECT_EQ(read["SOLID"], 1);
  EXPECT_EQ(read["FACE"], report.faces);
  EXPECT_EQ(read["VERTEX"] - read["EDGE"] + read["FACE"], 2);
  EXPECT_LE(read["gap"], stated_uncertainty());
  EXPECT_LE(stated_uncertainty(), report.tolerance);
  const double volume = BC::mass_properties(surface).volume;
  EXPECT_NEAR(read["volume"] / volume, 1, 1e-3);
  const Reading::Rows& half = read.rows("half");
  EXPECT_NEAR(half[0][0] / volume, 0.5, 0.1);
  EXPECT_NEAR((half[0][0] + half[1][0]) / volume, 1, 2e-3);
  expect_as_reported(surface, report, read);
}

TEST_F(Step, ATighterToleranceIsKeptOnAnInwardTorusFarFromTheOrigin) {
  Soup proxy;
  append(proxy, torus(4), 10, {4e5, 0, 0}, true);
  const Surface surface(proxy);
  const BC::STEP_report report = BC::IO::write_STEP(path(), surface, BC::parameters::tolerance(5e-4));
  EXPECT_EQ(report.tolerance, 5e-4);
  const Reading read(path(), open_cascade::samples);
  EXPECT_EQ(read["valid"], 1);
  EXPECT_EQ(read["VERTEX"] - read["EDGE"] + read["FACE"], 0);
  expect_as_reported(surface, report, read);
  // Readers turn a solid outward by themselves, so only the text shows this.
  EXPECT_THAT(text(), testing::ContainsRegex(R"(ADVANCED_FACE\('',\(#[0-9]+\),#[0-9]+,\.F\.\))"));
}

TEST_F(Step, ACubeHasSixPlanesAndTwelveLinesInAnyUnit) {
  const Soup proxy = cube(3);
  for (const auto& [unit, millimeters] : {std::pair(BC::Length_unit::millimeter, 1.0),
                                          {BC::Length_unit::centimeter, 10.0},
                                          {BC::Length_unit::meter, 1000.0},
                                          {BC::Length_unit::micrometer, 0.001},
                                          {BC::Length_unit::inch, 25.4}}) {
    EXPECT_EQ(BC::IO::write_STEP(path(), creased(proxy), BC::parameters::length_unit(unit)).planar_faces, 6U);
    const Reading read(path(), open_cascade::volume);
    EXPECT_EQ(read["valid"], 1);
    EXPECT_EQ((std::array{read["FACE"], read["EDGE"], read["VERTEX"]}), (std::array{6.0, 12.0, 8.0}));
    EXPECT_NEAR(read["volume"] / std::pow(millimeters, 3), 1, 1e-6);
    EXPECT_THAT(text(), testing::Not(HasSubstr("B_SPLINE")));
  }
}

TEST_F(Step, APlanarFaceKeepsItsHole) {
  const Soup frame =
      blocks({{0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {2, 1, 0}, {2, 2, 0}, {1, 2, 0}, {0, 2, 0}, {0, 1, 0}});
  EXPECT_EQ(BC::IO::write_STEP(path(), creased(frame)).planar_faces, 10U);
  const Reading read(path(), open_cascade::volume);
  EXPECT_EQ(read["valid"], 1);
  EXPECT_EQ(read["WIRE"], 12);
  EXPECT_NEAR(read["volume"], 8, 1e-5);
}

TEST_F(Step, GmshFillsACylinderOfPlanesAndSplinesWithTetrahedra) {
  const Soup proxy = capped_cylinder(8);
  const Surface surface = creased(proxy);
  const BC::STEP_report report = BC::IO::write_STEP(path(), surface);
  EXPECT_EQ(report.planar_faces, 2U);
  EXPECT_EQ(report.faces, 2U + 16);
  EXPECT_EQ(Reading(path())["valid"], 1);

  const std::string command =
      "cd '" + m_folder / "" + "' && " GMSH_PROGRAM " part.step -3 -clmax 0.2 -format msh2 >log 2>&1";
  ASSERT_EQ(std::system(command.c_str()), 0);
  std::ifstream mesh(m_folder / "part.msh");
  std::vector<Point> nodes(1);
  double volume = 0;
  std::string section;
  for (std::string line; std::getline(mesh, line);) {
    std::istringstream numbers(line);
    const std::vector<double> row(std::istream_iterator<double>(numbers), {});
    const auto node = [&](int k) { return nodes.at(std::size_t(row[row.size() - k])); };
    if (line[0] == '$')
      section = line;
    else if (section == "$Nodes" && row.size() == 4)
      nodes.emplace_back(row[1], row[2], row[3]);
    else if (section == "$Elements" && row.size() > 4 && row[1] == 4)
      volume += std::abs(CGAL::volume(node(1), node(2), node(3), node(4)));
  }
  EXPECT_NEAR(volume / BC::mass_properties(surface).volume, 1, 0.02);
}

TEST_F(Step, CavitiesAreVoidsAndOtherPartsAreBodies) {
  for (const bool cavity_faces_inward : {true, false}) {
    Soup proxy;
    append(proxy, cube(1), 5, {0, 0, 0});
    append(proxy, cube(1), 3, {1, 1, 1}, cavity_faces_inward);
    append(proxy, cube(1), 1, {2, 2, 2});
    append(proxy, cube(1), 2, {7, 0, 0}, true);
    append(proxy, cube(1), 2, {8, 1, 1}); // It overlaps the one before, and is no cavity of it.
    const BC::STEP_report report = BC::IO::write_STEP(path(), creased(proxy));
    EXPECT_EQ((std::array{report.solids, report.cavities, report.open_shells}),
              (std::array<std::size_t, 3>{4, 1, 0}));
    const Reading read(path(), open_cascade::volume);
    EXPECT_EQ(read["valid"], 1);
    EXPECT_EQ(read["SOLID"], 4);
    EXPECT_EQ(read["SHELL"], 5);
    EXPECT_NEAR(read["volume"], 125 - 27 + 1 + 8 + 8, 1e-4);
  }
}

TEST_F(Step, APartWithABorderIsAnOpenShellAloneOrBesideASolid) {
  Soup proxy = saddle();
  for (const int solids : {0, 1}) {
    if (solids > 0)
      append(proxy, cube(1), 1, {3, 0, 0});
    EXPECT_EQ(BC::IO::write_STEP(path(), creased(proxy)).open_shells, 1U);
    const Reading read(path());
    EXPECT_EQ(read["valid"], 1);
    EXPECT_EQ(read["SOLID"], solids);
    EXPECT_EQ(read["SHELL"], solids + 1);
    EXPECT_EQ(read["VERTEX"] - read["EDGE"] + read["FACE"], 1 + 2 * solids);
  }
}

TEST_F(Step, ACreaseThatFadesOutIsAnEdge) {
  Soup proxy =
      grid(4, 2, [](double u, double v) { return Point(2 * u, v, (1 - u) * 0.6 * std::abs(v - 0.5)); });
  const auto on_ridge = [&](double x) { return vertex_at(proxy, Point(x, 0.5, 0)); };
  proxy.sharp_edges = {{on_ridge(0), on_ridge(0.5)}, {on_ridge(0.5), on_ridge(1)}};
  const Surface surface(proxy);
  const BC::STEP_report report = BC::IO::write_STEP(path(), surface);
  // A face for each vertex, and one more on the other side of the crease for each of its three.
  EXPECT_EQ(report.faces, proxy.points.size() + 3);
  EXPECT_LE(report.angle, 0.5);
  EXPECT_EQ(Reading(path())["valid"], 1);
}

TEST_F(Step, SplinesDoNotFoldAtARidgeThatIsSharperThanTheTolerance) {
  const Soup proxy =
      grid(2, 1, [](double u, double v) { return Point(2 * u * (1 - u) + 0.3 * u * v, v, u); });
  const Surface sheet = random_surface(proxy);
  ASSERT_TRUE(BC::check_soundness(sheet).sound);
  const BC::STEP_report report = BC::internal::step::export_step(path(), squashed(sheet, 0.001), std::nullopt,
                                                                 BC::Length_unit::millimeter);
  EXPECT_LE(report.angle, 20);
  const Reading read(path());
  EXPECT_EQ(read["valid"], 1);
  EXPECT_EQ(read["VERTEX"] - read["EDGE"] + read["FACE"], 1);
  EXPECT_LE(read["gap"], stated_uncertainty());
}

TEST_F(Step, AGapBeyondTheToleranceIsRefused) {
  // This blending leaves a gap along the crease, between two faces that are each smooth.
  const Soup roof{{{0, 0, 0}, {1, 0, 0}, {0.5, 1, -1}, {0.5, -1, -1}}, {{0, 1, 2}, {1, 0, 3}}};
  const BC::Blended_chart_surface<Soup, BC::Exponential_blending> surface(roof,
                                                                          BC::parameters::crease_angle(50));
  EXPECT_THAT([&] { BC::IO::write_STEP(path(), surface); },
              ThrowsMessage<BC::Invalid_parameter>(HasSubstr("cannot be met")));
  EXPECT_GT(BC::IO::write_STEP(path(), surface, BC::parameters::tolerance(0.5)).gap, 1e-3);
  EXPECT_GT(stated_uncertainty(), 1e-3);
}

/// A sheet whose middle is drawn over its border. It is sound unless it has no `height`.
inline Soup pleat(double height) {
  Soup proxy = grid(2, 2, [&](double u, double v) { return Point(u, v, height * u * v); });
  proxy.points[vertex_at(proxy, Point(0.5, 0.5, 0))] = Point(2, 0.6, 0);
  return proxy;
}

TEST_F(Step, APleatThatIsSoundGetsSplinesThatDoNotFold) {
  const Soup proxy = pleat(1e-4);
  const Surface surface(proxy);
  ASSERT_TRUE(BC::check_soundness(surface).sound);
  const BC::STEP_report report = BC::IO::write_STEP(path(), surface, BC::parameters::tolerance(1e-3));
  EXPECT_LE(report.distance, 1e-3);
  EXPECT_LE(report.angle, 20);
}

TEST_F(Step, AFoldedSurfaceIsWrittenAndItsKinksAreReported) {
  const Soup proxy = pleat(0);
  const Surface surface(proxy);
  ASSERT_FALSE(BC::check_soundness(surface).sound);
  const BC::STEP_report report = BC::IO::write_STEP(path(), surface, BC::parameters::tolerance(1e-3));
  EXPECT_LE(report.distance, 1e-3);
  EXPECT_GT(report.angle, 0.5);
  EXPECT_THAT(report.kinks, testing::Not(testing::IsEmpty()));
  EXPECT_EQ(Reading(path())["FACE"], report.faces);
}

TEST_F(Step, TheNameOfTheFileStaysText) {
  const Soup proxy = cube(1);
  const std::string name = m_folder / "a'),#1=X('\\ \xc3\xa9\n;.step";
  BC::IO::write_STEP(name, creased(proxy));
  EXPECT_EQ(Reading(name)["FACE"], 6);
}

TEST_F(Step, ARefusalNamesItsCauseAndLeavesTheFileAsItWas) {
  m_folder.add("part.step", "before");
  const Soup strip = mobius(1), sheet = saddle();
  EXPECT_THAT([&] { BC::IO::write_STEP(path(), Surface(strip)); },
              ThrowsMessage<BC::Invalid_mesh>(HasSubstr("no orientation")));
  const Surface surface = random_surface(sheet);
  const auto with_tolerance = [&](double tolerance) {
    return [&, tolerance] { BC::IO::write_STEP(path(), surface, BC::parameters::tolerance(tolerance)); };
  };
  for (const double tolerance : {0.0, -1.0, std::nan(""), std::numeric_limits<double>::infinity()})
    EXPECT_THAT(with_tolerance(tolerance),
                ThrowsMessage<BC::Invalid_parameter>(HasSubstr("must be positive")));
  for (const double tolerance : {1e-14, 1e-300})
    EXPECT_THAT(with_tolerance(tolerance), ThrowsMessage<BC::Invalid_parameter>(HasSubstr("cannot be met")));
  EXPECT_THROW(BC::IO::write_STEP(m_folder / "missing/part.step", surface), BC::File_error);
  EXPECT_EQ(text(), "before");
  EXPECT_EQ(m_folder.number_of_files(), 1);
}

} // namespace write_STEP_test
