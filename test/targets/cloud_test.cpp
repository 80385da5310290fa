// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.h"
#include "clouds.h"

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/points/Cloud_analysis.h>
#include <CGAL/Blended_charts/internal/points/clean_cloud.h>
#include <CGAL/Blended_charts/internal/points/diagnose_cloud.h>
#include <CGAL/Blended_charts/internal/points/reconstruct.h>

namespace cloud_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Cloud, BC::internal::Cloud_analysis, BC::internal::Random, BC::internal::Reconstruction,
    BC::internal::Triangles, BC::internal::Vec3, BC::internal::core_box, BC::internal::norm,
    BC::internal::normalized, BC::internal::pi, BC::internal::reconstruct, BC::internal::refuse_degrees;
using target_checks::Topology, target_checks::area_of, target_checks::deviation_of,
    target_checks::gaussian_vector, target_checks::noisy_torus, target_checks::refuses_with,
    target_checks::topology_of, target_checks::torus_distance, target_checks::volume_of;

Cloud sphere_cloud(std::size_t count, const Vec3& centre, double radius) {
  Random random(count);
  Cloud cloud;
  while (cloud.points.size() < count)
    cloud.points.push_back(centre + radius * normalized(gaussian_vector(random)));
  return cloud;
}

void append(Cloud& cloud, const Cloud& more) {
  cloud.points.insert(cloud.points.end(), more.points.begin(), more.points.end());
}

double unit_sphere(const Vec3& p) {
  return norm(p) - 1;
}
double ball_volume(double radius) {
  return 4 * pi / 3 * radius * radius * radius;
}

TEST(Cloud, NoiseIsMeasuredAndAveragedAndOutliersGo) {
  constexpr double noise = 0.004;
  Cloud cloud{noisy_torus(10'000, noise, 0.02), {}};
  cloud.points.push_back({1e300, 0, 0});
  const Reconstruction result = reconstruct(cloud, 0);
  EXPECT_EQ(topology_of(result.mesh), (Topology{1, 0, 0}));
  EXPECT_NEAR(result.noise, noise, noise / 10);
  EXPECT_NEAR(result.outliers, 150, 50) << "of 200, some lie near the surface";
  EXPECT_LT(deviation_of(result.mesh, torus_distance).mean, noise / 4);
  EXPECT_GT(volume_of(result.mesh), 0);
}

TEST(Cloud, RipplesAsLowAsTheNoiseKeepMostOfTheirHeight) {
  constexpr double noise = 0.002, height = noise;
  const auto ripple = [](const Vec3& p) { return std::sin(60 * p.x); };
  Random random(3);
  Cloud cloud;
  while (cloud.points.size() < 10'000) {
    Vec3 p{random.uniform(), random.uniform(), 0};
    p.z = height * ripple(p);
    cloud.points.push_back(p + noise * gaussian_vector(random));
  }
  double found = 0, wanted = 0;
  for (const Vec3& p : reconstruct(cloud, 0).mesh.points) {
    found += ripple(p) * p.z;
    wanted += ripple(p) * height * ripple(p);
  }
  EXPECT_NEAR(found / wanted, 1, 0.2);
}

TEST(Cloud, EachPartFacesOutAndACavityFacesIn) {
  Cloud cloud = sphere_cloud(2000, {}, 1);
  append(cloud, sphere_cloud(600, {}, 0.5));
  append(cloud, sphere_cloud(601, {3, 0, 0}, 0.6));
  const Triangles mesh = reconstruct(cloud, 0).mesh;
  EXPECT_EQ(topology_of(mesh), (Topology{3, 6, 0}));
  EXPECT_NEAR(volume_of(mesh), ball_volume(1) - ball_volume(0.5) + ball_volume(0.6), 0.02);
}

TEST(Cloud, AnOpenScanEndsWhereItsPointsDo) {
  Cloud cloud = sphere_cloud(4000, {}, 1);
  for (Vec3& point : cloud.points)
    point.z = std::abs(point.z);
  const Triangles mesh = reconstruct(cloud, 0).mesh;
  EXPECT_EQ(topology_of(mesh), (Topology{1, 1, 1}));
  EXPECT_NEAR(area_of(mesh), 2 * pi, 0.1);
  EXPECT_LT(deviation_of(mesh, unit_sphere).largest, 1e-3);
}

TEST(Cloud, AFlatGridFarFromTheOriginWithRepeatedPointsStaysFlat) {
  const Vec3 origin{5e5, 4e6, 100};
  Cloud cloud;
  for (int i = 0; i < 3 * 900; ++i)
    cloud.points.push_back(origin + Vec3{double(i % 30), std::floor(i % 900 / 30.0), 0});
  const Triangles mesh = reconstruct(cloud, 0).mesh;
  EXPECT_EQ(topology_of(mesh), (Topology{1, 1, 1}));
  EXPECT_NEAR(area_of(mesh), 29.5 * 29.5, 40);
  EXPECT_LT(deviation_of(mesh, [&](const Vec3& p) { return p.z - origin.z; }).largest, 1e-6);
}

TEST(Cloud, AThinlySampledHalfIsNoOutlier) {
  Cloud cloud = sphere_cloud(5000, {}, 1);
  for (Vec3& point : cloud.points)
    point.z = std::abs(point.z);
  append(cloud, sphere_cloud(500, {}, 1));
  const Triangles mesh = reconstruct(cloud, 0).mesh;
  EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
  EXPECT_LT(deviation_of(mesh, unit_sphere).mean, 1e-3);
}

TEST(Cloud, LinesOfAScannerGiveOneSurface) {
  Cloud cloud;
  for (int line = 0; line < 24; ++line)
    for (int i = 0; i < 400; ++i) {
      const double u = 2 * pi * line / 24, v = 2 * pi * i / 400;
      cloud.points.push_back({(0.35 + 0.13 * std::cos(u)) * std::cos(v), 0.13 * std::sin(u),
                              (0.35 + 0.13 * std::cos(u)) * std::sin(v)});
    }
  const Triangles mesh = reconstruct(cloud, 0).mesh;
  EXPECT_EQ(topology_of(mesh), (Topology{1, 0, 0}));
  EXPECT_LT(deviation_of(mesh, torus_distance).mean, 3e-4);
}

TEST(Cloud, NormalsSetTheSideOfASheetUnlessTheyDisagree) {
  Random random(5);
  for (const double side : {1.0, -1.0, 0.0}) {
    Cloud cloud;
    for (int i = 0; i < 800; ++i) {
      cloud.points.push_back({random.uniform(), random.uniform(), 0});
      cloud.normals.push_back({0, 0, side != 0 ? side : std::copysign(1.0, random.uniform(-1, 1))});
    }
    const Triangles mesh = reconstruct(cloud, 0).mesh;
    EXPECT_EQ(topology_of(mesh), (Topology{1, 1, 1}));
    EXPECT_GE(side * mesh.area_vector(mesh.faces.size() / 2).z, 0);
  }
}

TEST(Cloud, AMobiusStripIsSlitAndGrowsNoWall) {
  Random random(4);
  Cloud cloud;
  while (cloud.points.size() < 8000) {
    const double u = random.uniform(0, 2 * pi), v = random.uniform(-0.35, 0.35), r = 1 + v * std::cos(u / 2);
    cloud.points.push_back({r * std::cos(u), r * std::sin(u), v * std::sin(u / 2)});
  }
  const auto height = [](const Vec3& p) {
    const double u = std::atan2(p.y, p.x);
    return p.z * std::cos(u / 2) - (std::hypot(p.x, p.y) - 1) * std::sin(u / 2);
  };
  const Triangles mesh = reconstruct(cloud, 0).mesh;
  EXPECT_EQ(topology_of(mesh), (Topology{1, 1, 1}));
  EXPECT_NEAR(area_of(mesh), 2 * pi * 0.7, 0.15);
  EXPECT_LT(deviation_of(mesh, height).largest, 1e-3);
}

TEST(Cloud, AFewDozenPointsSuffice) {
  const Triangles mesh = reconstruct(sphere_cloud(80, {}, 1), 0).mesh;
  EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
  EXPECT_LT(deviation_of(mesh, unit_sphere).mean, 0.03);
}

TEST(Cloud, NormalsThatWereAllTurnedUpwardAreIgnored) {
  Cloud cloud = sphere_cloud(2000, {}, 1);
  for (const Vec3& p : cloud.points)
    cloud.normals.push_back(p.z < 0 ? -p : p);
  EXPECT_FALSE(Cloud_analysis(cloud, 0, 1).has_normals());
  cloud.normals = cloud.points;
  EXPECT_TRUE(Cloud_analysis(cloud, 0, 1).has_normals());
}

TEST(Cloud, DegreesAndDistantScanLinesAreNamedAsTheCause) {
  Cloud degrees, mast, lines;
  Random random(4);
  for (int i = 0; i < 2000; ++i) {
    const double u = random.uniform(), v = random.uniform();
    degrees.points.push_back({11 + 0.01 * u, 47 + 0.01 * v, 200 + 60 * std::sin(3 * u) * v});
    mast.points.push_back({11 + std::cos(2 * pi * u), 47 + std::sin(2 * pi * u), 100 * v});
    lines.points.push_back({0.01 * (i % 500), 3 * std::floor(i / 500.0), 0});
  }
  EXPECT_THAT([&] { reconstruct(degrees, 0); }, refuses_with<BC::Invalid_target>("longitude and latitude"));
  EXPECT_NO_THROW(refuse_degrees(mast.points, core_box(mast.points)));
  EXPECT_THAT([&] { reconstruct(lines, 0); },
              refuses_with<BC::Invalid_target>("gaps of about 3 between them, and 0.01"));
}

TEST(Cloud, PointsThatShowNoSurfaceAreRefused) {
  const auto reconstructing = [](int count, const std::function<Vec3(int)>& point) {
    Cloud cloud;
    for (int i = 0; i < count; ++i)
      cloud.points.push_back(point(i));
    return [=] { reconstruct(cloud, 0); };
  };
  Random random(2);
  const auto anywhere = [&](int) { return Vec3{random.uniform(), random.uniform(), random.uniform()}; };
  EXPECT_THAT(reconstructing(0, anywhere), refuses_with<BC::Invalid_target>("at least 16"));
  EXPECT_THAT(reconstructing(1000, anywhere), refuses_with<BC::Invalid_target>("fill a volume"));
  EXPECT_THAT(reconstructing(99,
                             [](int i) {
                               return Vec3{1.0 * i, 2.0 * i, 0};
                             }),
              refuses_with<BC::Invalid_target>("follow a line"));
  EXPECT_THAT(reconstructing(99,
                             [](int) {
                               return Vec3{1, 2, 3};
                             }),
              refuses_with<BC::Invalid_target>("coincide"));
  EXPECT_THAT(reconstructing(99,
                             [](int i) {
                               return Vec3{1.0 * (i % 5), 0, 0};
                             }),
              refuses_with<BC::Invalid_target>("5 distinct"));
}

} // namespace cloud_test
