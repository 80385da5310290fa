// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "reading_checks.h"
#include "support/Turned_part.h"
#include "support/random_surface.h"

#include <CGAL/Blended_charts/IO/read_bcs.h>
#include <CGAL/Blended_charts/IO/read_bcs_info.h>
#include <CGAL/Blended_charts/IO/write_bcs.h>
#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/bcs/compact/Bit_coder.h>
#include <CGAL/Blended_charts/internal/bcs/compact/Number_model.h>

#include <CGAL/Surface_mesh.h>

#include <fstream>
#include <map>

namespace bcs_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using BC::internal::Access, BC::internal::read_file;
using model_files::binary;
using reading_checks::file_error_of, reading_checks::Scratch_folder;
using support::Point, support::Soup, support::Surface, support::Turned_part;
using testing::HasSubstr;

/// Two creases that run together into a third, with a thin sector between them.
Soup fork_of_creases() {
  Soup proxy{{{0, 0, 0}}, {}};
  for (const double angle : {0.0, 0.2, 1.6, 3.24, 4.7}) {
    proxy.triangles.push_back({0, proxy.points.size(), proxy.points.size() % 5 + 1});
    proxy.points.emplace_back(std::cos(angle), std::sin(angle), 0);
  }
  proxy.sharp_edges = {{0, 1}, {0, 2}, {0, 4}};
  return proxy;
}

/// Closed, open, one-sided, with creases and corners, with a high valence, and with an unused vertex.
std::vector<Soup> proxies() {
  std::vector<Soup> all{support::torus(3),      support::mobius(1), support::open_fan(3, 4),
                        support::bipyramid(20), support::cube(1),   fork_of_creases()};
  all[2].corners = {0};
  all[3].points.emplace_back(5, 5, 5);
  all[3].sharp_edges = {{0, 2}, {2, 1}};
  return all;
}

Surface shaken(const Soup& proxy, int degree) {
  const bool is_cube = proxy.triangles.size() == 12;
  Surface surface(proxy, np::degree(degree).crease_angle(is_cube ? 30 : 179).patch_scale(0.7));
  support::shake(surface, degree, 0.2);
  return surface;
}

std::string error_of(const std::string& bytes) {
  return file_error_of([&] { BC::internal::parse_bcs({"a.bcs", bytes}); });
}

/// `bytes` with `patch` at `offset`, and a checksum that fits.
std::string forged(std::string bytes, std::size_t offset, const std::string& patch) {
  bytes.replace(offset, patch.size(), patch).resize(bytes.size() - 4);
  return bytes + binary<std::uint32_t>({BC::internal::bcs_checksum(bytes)});
}

TEST(Bcs, ASurfaceComesBackBitForBit) {
  const Scratch_folder folder;
  for (const Soup& proxy : proxies())
    for (const int degree : {0, 2, 5}) {
      const Surface surface = shaken(proxy, degree);
      BC::IO::write_bcs(folder / "a.bcs", surface);
      Soup read_proxy;
      const auto read = BC::IO::read_bcs(folder / "a.bcs", read_proxy);
      EXPECT_EQ(read_proxy.points, proxy.points);
      EXPECT_EQ(read_proxy.triangles, proxy.triangles);
      EXPECT_EQ(support::greatest_difference(surface, read), 0);
      BC::IO::write_bcs(folder / "b.bcs", read);
      EXPECT_TRUE(read_file(folder / "a.bcs") == read_file(folder / "b.bcs"));
    }
}

TEST(Bcs, KeepsTheBlendingAndTheParameterization) {
  const Scratch_folder folder;
  const Soup proxy = support::bipyramid(5);
  for (const BC::Any_blending& blending :
       std::vector<BC::Any_blending>{BC::Smooth_transition_blending(0.6), BC::Trigonometric_blending(0.5),
                                     BC::Barycentric_blending(), BC::Exponential_blending(0.02)}) {
    BC::Blended_chart_surface surface(
        proxy, np::blending(blending).parameterization(
                   BC::Any_one_ring_parameterization(BC::Conformal_one_ring_parameterization())));
    support::shake(surface, 1);
    BC::IO::write_bcs(folder / "a.bcs", surface);
    Soup read_proxy;
    EXPECT_EQ(support::greatest_difference(surface, BC::IO::read_bcs(folder / "a.bcs", read_proxy)), 0);
    EXPECT_THAT(file_error_of([&] {
                  BC::IO::read_bcs(folder / "a.bcs", read_proxy, np::blending(BC::Any_blending()));
                }),
                HasSubstr("another blending"));
  }
}

struct Own_blending {
  template <class T>
  std::array<T, 3> operator()(const std::array<T, 3>& b) const {
    return b;
  }
};

TEST(Bcs, AUsersOwnBlendingMustBePassedAgain) {
  const Scratch_folder folder;
  const Soup proxy = support::bipyramid(5);
  const BC::Blended_chart_surface surface(proxy, np::blending(Own_blending()));
  BC::IO::write_bcs(folder / "a.bcs", surface);
  Soup read_proxy;
  EXPECT_THAT(file_error_of([&] { BC::IO::read_bcs(folder / "a.bcs", read_proxy); }),
              HasSubstr("parameters::blending()"));
  EXPECT_TRUE(read_proxy.points.empty());
  EXPECT_EQ(support::greatest_difference(
                surface, BC::IO::read_bcs(folder / "a.bcs", read_proxy, np::blending(Own_blending()))),
            0);
}

TEST(Bcs, FillsAFaceGraphWithItsCreases) {
  using Mesh = CGAL::Surface_mesh<Point>;
  const Scratch_folder folder;
  const Soup cube = support::cube(1), strip = support::mobius(1);
  const Surface surface = shaken(cube, 3);
  BC::IO::write_bcs(folder / "a.bcs", surface);
  Mesh mesh;
  const auto is_crease = mesh.add_property_map<Mesh::Edge_index, bool>("e:crease").first;
  const auto read = BC::IO::read_bcs(folder / "a.bcs", mesh, np::edge_is_constrained_map(is_crease));
  EXPECT_EQ(std::count(is_crease.begin(), is_crease.end(), true), 12);
  for (const auto& [face, barycentric] : support::random_locations(cube, 2))
    EXPECT_EQ(read.point({Mesh::Face_index(face), barycentric}), surface.point({face, barycentric}));

  BC::IO::write_bcs(folder / "a.bcs", shaken(strip, 1));
  EXPECT_THAT(file_error_of([&] { BC::IO::read_bcs(folder / "a.bcs", mesh); }),
              HasSubstr("Indexed_triangles"));
  EXPECT_EQ(mesh.number_of_faces(), 12U);
}

// One triangle, put together from the manual. Its corners have the degrees 0, 1 and 0, and each patch is the
// constant one unit above its vertex, so the barycentric blend is the triangle lifted by that unit.
TEST(Bcs, AFileThatFollowsTheSpecificationIsRead) {
  const double side = 4, height = std::sqrt(12.0), patch_scale = 0.5;
  std::string bytes = "\x89"
                      "BCS\r\n\x1a\n" +
                      binary<std::uint16_t>({1}) + binary<std::uint32_t>({283}) +
                      binary<std::uint8_t>({0, 1, 2, 0}) + binary<std::uint32_t>({3, 1}) +
                      binary<double>({0.0, patch_scale});
  bytes += binary<double>({0.0, 0.0, 0.0, side, 0.0, 0.0, side / 2, height, 0.0}) +
           binary<std::uint32_t>({0, 1, 2, 0, 0, 3});
  for (const int corner : {0, 1, 2})
    bytes += binary<std::uint32_t>({corner}) + binary<std::uint8_t>({0, 2});
  const std::string up = binary<double>({0, 0, 1});
  bytes += binary<std::uint8_t>({0, 1, 0}) + up + up + std::string(48, '\0') + up + "sum.";

  const Scratch_folder folder;
  Soup proxy;
  const auto surface = BC::IO::read_bcs(folder.add("a.bcs", forged(bytes, 0, "")), proxy);
  EXPECT_EQ(surface.degree(), 1);
  EXPECT_LT(
      support::length(surface.point({0, {0.5, 0.25, 0.25}}) - Point(1.5, height / 4, patch_scale * side)),
      1e-14);
  EXPECT_EQ(BC::internal::bcs_checksum("123456789"), 0xcbf43926U); // The check value of CRC-32.
}

// The samples are never written again: each release must read them as the one that wrote them did. Beside
// NAME.bcs, each line of NAME.txt has a face, barycentric coordinates and the point there.
TEST(Bcs, TheSamplesOfEveryVersionKeepTheirShape) {
  for (int version = 1; version <= BC::internal::bcs_version; ++version)
    for (const std::string form : {"exact", "compact"}) {
      const std::string name = BC::internal::message(IO_TEST_DIR "/samples/version_", version, '_', form);
      const BC::IO::Bcs_info info = BC::IO::read_bcs_info(name + ".bcs");
      EXPECT_EQ(info.format_version, version);
      EXPECT_EQ(info.is_compact, form == "compact");
      Soup proxy;
      const auto surface = BC::IO::read_bcs(name + ".bcs", proxy);
      std::ifstream expected(name + ".txt");
      std::size_t face = 0, rows = 0;
      std::array<double, 3> b{};
      for (Point point; expected >> face >> b[0] >> b[1] >> b[2] >> point; ++rows)
        EXPECT_LT(support::length(surface.point({face, b}) - point), 1e-12) << name << ", face " << face;
      EXPECT_EQ(rows, proxy.triangles.size());
      const auto& [unit, frame] = surface.coordinate_system();
      EXPECT_EQ(unit, version == 1 ? std::nullopt : std::optional(BC::Length_unit::micrometer));
      EXPECT_EQ(frame, version == 1 ? "" : "LPS");
    }
}

TEST(Bcs, EveryChangedByteAndEveryTruncationIsRefused) {
  const Soup proxy = support::open_fan(2, 2);
  const Surface surface = shaken(proxy, 1);
  for (const std::string& bytes : {BC::internal::exact_bcs(Access::core(surface)),
                                   BC::internal::compact_bcs(Access::core(surface), 1e-3)}) {
    ASSERT_EQ(error_of(bytes), "no error");
    for (std::size_t i = 1; i < bytes.size(); ++i) {
      std::string changed = bytes;
      changed[i] = static_cast<char>(changed[i] ^ 1 << i % 8);
      EXPECT_THAT(error_of(changed), testing::ContainsRegex("^a.bcs: .*(damaged|cut short|version)")) << i;
      EXPECT_THAT(error_of(bytes.substr(0, i)), HasSubstr("cut short")) << i;
    }
    EXPECT_THAT(error_of(bytes + "x"), HasSubstr("damaged"));
    EXPECT_THAT(error_of(model_files::replaced(bytes, "\r\n", "\n")), HasSubstr("as text"));
  }
  EXPECT_THAT(error_of("OFF\n0 0 0\n"), HasSubstr("not a .bcs"));
}

TEST(Bcs, WhatTheChecksumCannotSeeIsRefusedByName) {
  const Soup proxy = support::open_fan(2, 2);
  const Surface surface = shaken(proxy, 1);
  const std::string bytes = BC::internal::exact_bcs(Access::core(surface));
  constexpr std::size_t points = 43, faces = points + 4 * 24;
  EXPECT_THAT(error_of(forged(bytes, 8, "\x03")), HasSubstr("version 3, which is newer"));
  EXPECT_THAT(error_of(forged(bytes, 15, "\x0b")), HasSubstr("degree is 11"));
  EXPECT_THAT(error_of(forged(bytes, 16, "\x09")), HasSubstr("no blending has the code 9"));
  EXPECT_THAT(error_of(forged(bytes, 22, "\xff\xff\xff\x7f")), HasSubstr("more than the limit"));
  EXPECT_THAT(error_of(forged(bytes, 26, binary<double>({5}))), HasSubstr("overlap"));
  EXPECT_THAT(error_of(forged(bytes, points, binary<double>({NAN}))), HasSubstr("not finite"));
  EXPECT_THAT(error_of(forged(bytes, points + 24, bytes.substr(points, 24))), HasSubstr("zero length"));
  EXPECT_THAT(error_of(forged(bytes, faces, "\x04")), HasSubstr("out of range"));
}

TEST(Bcs, SectionsHoldTheCoordinateSystemAndUnknownOnesArePassedOver) {
  const Soup proxy = support::open_fan(2, 2);
  Surface surface = shaken(proxy, 1);
  EXPECT_THROW(surface.set_coordinate_system({{}, "up"}), BC::Invalid_parameter);
  surface.set_coordinate_system({BC::Length_unit::inch, "LAS"});
  const std::string bytes = BC::internal::exact_bcs(Access::core(surface));
  ASSERT_EQ(bytes.substr(42, 8), std::string("\1\2\0\0\0\4\3\0", 8));
  EXPECT_EQ(BC::internal::parse_bcs({"a.bcs", bytes}).coordinate_system().frame, "LAS");

  const BC::internal::Surface_core other = BC::internal::parse_bcs({"a.bcs", forged(bytes, 42, "\x7f")});
  EXPECT_EQ(other.coordinate_system().frame, "");
  EXPECT_EQ(other.local(), Access::core(surface).local());
  EXPECT_THAT(error_of(forged(bytes, 47, "\x09")), HasSubstr("unit or its frame is unknown"));
  EXPECT_THAT(error_of(forged(bytes, 43, "\xff\xff\xff")), HasSubstr("cut short"));
}

void expect_regions(const BC::internal::Region_map& found, const BC::internal::Region_map& expected) {
  const auto numbers = [](const BC::internal::Region_map::Entry& entry) {
    const auto& [kind, origin, axis, radius, minor_radius, slope, is_concave] = entry.primitive;
    return std::tuple(kind, origin, axis, radius, minor_radius, slope, is_concave, entry.input_deviation,
                      entry.is_cap);
  };
  EXPECT_EQ(found.of_face, expected.of_face);
  ASSERT_EQ(found.entries.size(), expected.entries.size());
  for (std::size_t r = 0; r < found.entries.size(); ++r)
    EXPECT_EQ(numbers(found.entries[r]), numbers(expected.entries[r])) << r;
}

TEST(Bcs, BothFormsKeepTheRegionsExactly) {
  const Soup cube = support::cube(1);
  Surface surface(cube, np::degree(1).crease_angle(30));
  // The first has a crease within it.
  constexpr auto none = BC::internal::no_index;
  const BC::internal::Region_map map{
      {{{BC::Region_kind::cone, {0.1, 0.2, 0.3}, {0.6, 0, 0.8}, 1.0 / 3, 0, 0.7, true}, 1e-7},
       {{BC::Region_kind::torus, {}, {0, 1, 0}, -0.1, 0.9}},
       {{BC::Region_kind::plane, {}, {0, 0, 1}}, 0, true},
       {{BC::Region_kind::plane, {}, {0, 1, 0}}}},
      {1, 1, 0, 0, none, none, 0, 0, 2, 2, 3, 3}};
  Access::core(surface).set_regions(map);
  const Scratch_folder folder;
  BC::IO::write_bcs(folder / "exact.bcs", surface);
  BC::IO::write_bcs(folder / "compact.bcs", surface, np::tolerance(0.01));
  EXPECT_TRUE(BC::IO::read_bcs_info(folder / "compact.bcs").is_compact);
  for (const char* name : {"exact.bcs", "compact.bcs"}) {
    const auto read = BC::IO::read_bcs<Soup>(folder / name);
    expect_regions(Access::core(read).regions(), map);
  }
}

// The sample is a `Turned_part`.
TEST(Bcs, TheSampleWithRegionsKeepsThem) {
  const auto surface = BC::IO::read_bcs<Soup>(IO_TEST_DIR "/samples/regions.bcs");
  expect_regions(Access::core(surface).regions(), Turned_part::region_map());
}

TEST(Bcs, DamagedRegionsAreRefusedByName) {
  const Soup cube = support::cube(1);
  const Surface surface(cube, np::degree(0).crease_angle(30));
  const std::string plain = BC::internal::exact_bcs(Access::core(surface));
  // The sections are put together from the manual. Faces 2k and 2k + 1 are a side, and the first two are
  // opposite.
  const auto region = [](int kind, const std::string& numbers, const std::string& seeds, int flag = 0) {
    return binary<std::uint8_t>({kind, flag}) + numbers + binary<std::uint32_t>({seeds.size() / 4}) + seeds;
  };
  const auto error_with = [&](int count, const std::string& regions) {
    std::string bytes = plain;
    bytes.insert(42, "\2" + binary<std::uint32_t>({regions.size() + 4}) + binary<std::uint32_t>({count}) +
                         regions);
    return error_of(forged(bytes, 10, binary<std::uint32_t>({bytes.size()})));
  };
  const std::string upright = binary<double>({0, 0, 0, 0, 0, 0, 1}), first = binary<std::uint32_t>({0}),
                    plane = region(0, upright, first);
  ASSERT_EQ(error_with(1, plane), "no error");
  ASSERT_EQ(error_with(1, region(0, upright, first, 2)), "no error");
  const std::vector<std::pair<std::string, std::string>> damaged{
      {region(5, upright, first), "kind or the side of region 0 is unknown"},
      {region(0, upright, first, 3), "kind or the side of region 0 is unknown"},
      {region(1, upright + binary<double>({1}), first, 2), "kind or the side of region 0 is unknown"},
      {region(0, binary<double>({0, 0, 0, 0, 0, 0, 2}), first), "no unit vector"},
      {region(0, binary<double>({-1, 0, 0, 0, 0, 0, 1}), first), "negative deviation"},
      {region(1, upright + binary<double>({NAN}), first), "not finite"},
      {region(1, upright + binary<double>({1e200}), first), "below 1e+50"},
      {region(1, upright + binary<double>({0}), first), "radius that is not positive"},
      {region(2, upright + binary<double>({1, 0}), first), "slope that is not positive"},
      {region(3, upright + binary<double>({-1}), first), "radius that is not positive"},
      {region(4, upright + binary<double>({1, 0}), first), "radius that is not positive"},
      {region(0, upright, binary<std::uint32_t>({12})), "out of range"},
      {region(0, upright, ""), "has no faces"},
      {region(0, upright, binary<std::uint32_t>({0, 2})), "not connected"},
      {plane + "x", "do not end with their section"}};
  for (const auto& [bytes, cause] : damaged)
    EXPECT_THAT(error_with(1, bytes), testing::AllOf(HasSubstr("damaged"), HasSubstr(cause)));
  EXPECT_THAT(error_with(2, plane), HasSubstr("do not end with their section"));
  EXPECT_THAT(error_with(2, plane + region(0, upright, binary<std::uint32_t>({1}))),
              HasSubstr("no crease parts the regions 0 and 1"));
}

TEST(CompactBcs, NoPointMovesFartherThanTheToleranceAndSomeNearlyAsFar) {
  const Scratch_folder folder;
  const std::array<std::pair<int, double>, 4> settings{{{0, 1e-2}, {2, 1e-3}, {3, 1e-9}, {6, 1e-4}}};
  std::size_t turn = 0;
  for (const Soup& proxy : proxies())
    for (int k = 0; k < 2; ++k) {
      const auto [degree, tolerance] = settings[turn++ % settings.size()];
      const Surface surface = shaken(proxy, degree);
      BC::IO::write_bcs(folder / "a.bcs", surface, np::tolerance(tolerance));
      EXPECT_TRUE(BC::IO::read_bcs_info(folder / "a.bcs").is_compact);
      Soup read_proxy;
      const auto read = BC::IO::read_bcs(folder / "a.bcs", read_proxy);
      ASSERT_EQ(read_proxy.triangles, proxy.triangles);
      double farthest = 0;
      for (const support::Location& at : support::random_locations(proxy, 200))
        farthest = std::max(farthest, support::length(surface.point(at) - read.point(at)));
      EXPECT_LE(farthest, tolerance) << proxy.triangles.size() << " faces, degree " << degree;
      EXPECT_GE(farthest, tolerance / 2) << proxy.triangles.size() << " faces, degree " << degree;
    }
}

TEST(CompactBcs, HoldsAtAnyScaleAndFarFromTheOrigin) {
  for (const auto& [scale, offset] : {std::pair(1e-9, 0.0), {1e9, 0.0}, {1.0, 5.4e6}}) {
    Soup proxy = support::torus(3);
    for (Point& p : proxy.points)
      p = Point(offset, offset, 0) + scale * (p - CGAL::ORIGIN);
    const Surface surface = shaken(proxy, 3);
    const Scratch_folder folder;
    BC::IO::write_bcs(folder / "a.bcs", surface, np::tolerance(1e-3 * scale));
    Soup read_proxy;
    EXPECT_LE(support::greatest_difference(surface, BC::IO::read_bcs(folder / "a.bcs", read_proxy)),
              1e-3 * scale);
    EXPECT_LT(BC::IO::read_bcs_info(folder / "a.bcs").bytes, 1.5 * surface.number_of_coefficients());
  }
}

TEST(CompactBcs, CreasesStayWatertight) {
  const Scratch_folder folder;
  const Soup cube = support::cube(1);
  BC::IO::write_bcs(folder / "a.bcs", shaken(cube, 3), np::tolerance(0.05));
  EXPECT_TRUE(BC::IO::read_bcs_info(folder / "a.bcs").is_compact);
  Soup proxy;
  const auto read = BC::IO::read_bcs(folder / "a.bcs", proxy);
  EXPECT_EQ(proxy.sharp_edges.size(), 12U);
  std::map<std::pair<std::size_t, std::size_t>, Point> seen;
  for (std::size_t f = 0; f < proxy.triangles.size(); ++f)
    for (int c = 0; c < 3; ++c) {
      const std::size_t from = proxy.triangles[f][c], to = proxy.triangles[f][(c + 1) % 3];
      const Point p = read.point({f, BC::internal::point_on_side(c, from < to ? 0.375 : 0.625)});
      EXPECT_LT(support::length(seen.emplace(std::minmax(from, to), p).first->second - p), 1e-14);
    }
}

TEST(CompactBcs, AToleranceMustBePositiveAndOneTooFineGivesTheExactForm) {
  const Scratch_folder folder;
  const Soup proxy = support::bipyramid(4);
  const Surface surface = shaken(proxy, 2);
  for (const double bad : {0.0, -1.0, double(NAN), double(INFINITY)})
    EXPECT_THROW(BC::IO::write_bcs(folder / "a.bcs", surface, np::tolerance(bad)), BC::Invalid_parameter);
  EXPECT_EQ(folder.number_of_files(), 0);
  for (const double tolerance : {1e-300, 1e300}) {
    BC::IO::write_bcs(folder / "a.bcs", surface, np::tolerance(tolerance));
    Soup read_proxy;
    EXPECT_LE(support::greatest_difference(surface, BC::IO::read_bcs(folder / "a.bcs", read_proxy)),
              tolerance);
    EXPECT_EQ(BC::IO::read_bcs_info(folder / "a.bcs").is_compact, tolerance > 1);
  }
}

TEST(CompactBcs, IntegersOfEverySizeComeBack) {
  BC::internal::Random random(5);
  std::vector<std::int64_t> values(5000);
  for (std::size_t i = 0; i < values.size(); ++i)
    values[i] = (i % 2 == 0 ? 1 : -1) * static_cast<std::int64_t>(random.next() >> (15 + random.next() % 49));
  const auto code = [&](BC::internal::Bit_coder& coder, std::vector<std::int64_t> given) {
    BC::internal::Number_model model;
    for (std::size_t i = 0; i < given.size(); ++i)
      given[i] = model.code_near(coder, i == 0 ? 0 : given[i - 1], given[i], static_cast<int>(i % 5));
    return given;
  };
  BC::internal::Bit_encoder encoder;
  code(encoder, values);
  const std::string bytes = std::move(encoder).finish();
  BC::internal::Bit_decoder decoder({{"a", bytes}, 0});
  EXPECT_EQ(code(decoder, std::vector<std::int64_t>(values.size())), values);
  EXPECT_TRUE(decoder.is_at_end());
}

} // namespace bcs_test
