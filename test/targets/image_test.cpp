// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.h"
#include "clouds.h"
#include "images.h"

#include <CGAL/Blended_charts/internal/image/contour_image.h>

namespace image_test {

using namespace target_checks;

/// A ball with a radius of 12 voxels, off the grid.
const Vec3 centre{0.3, -0.2, 0.45};
double ball(const Vec3& p) {
  return norm(p - centre) - 12;
}
constexpr double ball_volume = 4 * pi / 3 * 12 * 12 * 12;

/// The mean angle in degrees between the faces' normals and the true ones.
double normal_error(const Triangles& mesh, const std::function<Vec3(const Vec3&)>& normal) {
  double sum = 0;
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    sum += norm(mesh.area_vector(f)) * angle_between(mesh.area_vector(f), normal(mesh.point(f, 0)));
  return sum / area_of(mesh) * 180 / pi;
}

TEST(Image, ASignedDistanceIsContouredAtZeroFarMoreExactlyThanAVoxel) {
  const auto [mesh, iso_value] = contour_image(image_of(ball, 32), {});
  EXPECT_EQ(iso_value, 0);
  EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
  EXPECT_LT(deviation_of(mesh, ball).largest, 1e-3);
}

TEST(Image, AMaskLosesItsStaircaseAndKeepsItsVolume) {
  for (const double inside : {0, 255}) {
    const Triangles mesh =
        contour_image(image_of([&](const Vec3& p) { return ball(p) < 0 ? inside : 255 - inside; }, 32), {})
            .mesh;
    EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
    EXPECT_LT(deviation_of(mesh, ball).mean, 0.05);
    EXPECT_LT(normal_error(mesh, [](const Vec3& p) { return p - centre; }), 2);
    EXPECT_NEAR(volume_of(mesh) / ball_volume, 1, 0.01);
  }
}

TEST(Image, AMaskOfThickSlicesHasNoTerraces) {
  const Image_frame frame{{}, {{{0.5, 0, 0}, {0, 2.5, 0}, {0, 0, 0.5}}}};
  const Triangles mesh =
      contour_image(image_of([](const Vec3& p) { return ball(p) < 0; }, 56, frame), {}).mesh;
  EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
  EXPECT_LT(deviation_of(mesh, ball).mean, 2.5 / 25);
  EXPECT_LT(normal_error(mesh, [](const Vec3& p) { return p - centre; }), 4);
}

TEST(Image, AGentleSlopeInAMaskHasNoTerracesAndEndsAtTheImagesEdge) {
  const Vec3 normal = normalized({0.11, 0.04, 1});
  const Triangles mesh =
      contour_image(image_of([&](const Vec3& p) { return dot(p, normal) < -3; }, 32), {}).mesh;
  EXPECT_EQ(topology_of(mesh), (Topology{1, 1, 1}));
  EXPECT_EQ(mesh.corners.size(), 4U);
  EXPECT_LT(normal_error(mesh, [&](const Vec3&) { return normal; }), 2);
}

TEST(Image, PartsOneVoxelThickSurviveInAMask) {
  const auto parts = [](const Vec3& p) {
    const bool is_plate = p.z == 4 && max_norm(p) < 6, is_rod = p.z == -4 && p.y == 0 && max_norm(p) < 6;
    return is_plate || is_rod || p == Vec3{};
  };
  const Triangles mesh = contour_image(image_of(parts, 17), {}).mesh;
  EXPECT_EQ(topology_of(mesh), (Topology{3, 6, 0}));
  EXPECT_NEAR(volume_of(mesh) / (121 + 11 + 1), 1, 0.5);
}

TEST(Image, TurnedMirroredAndUnequalAxesAreHonoured) {
  Image_frame frame{{}, {{{-1.5, 0, 0}, {0, 1, 0}, {0.3, 0, 2}}}};
  frame.rotate(0.8, {0.36, 0.48, 0});
  const Triangles mesh = contour_image(image_of(ball, 32, frame), {}).mesh;
  EXPECT_LT(deviation_of(mesh, ball).largest, 5e-3);
  EXPECT_NEAR(volume_of(mesh) / ball_volume, 1, 2e-3);
}

TEST(Image, TheDefaultLevelOfANoisyScanIsBetweenDarkAndBright) {
  Random random(3);
  const auto scan = [&](const Vec3& p) {
    return 500 - 500 * std::tanh(ball(p)) + 20 * gaussian_vector(random).x;
  };
  const auto [mesh, iso_value] = contour_image(image_of(scan, 32), {});
  EXPECT_NEAR(iso_value, 500, 30);
  EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
  EXPECT_LT(deviation_of(mesh, ball).mean, 0.1);
}

TEST(Image, NoiseThatCrossesTheLevelMakesNoSpecks) {
  Random random(8);
  const auto scan = [&](const Vec3& p) {
    return 1000 / (1 + std::exp(2 * ball(p))) + 200 * gaussian_vector(random).x;
  };
  const Triangles mesh = contour_image(image_of(scan, 40), {500}).mesh;
  EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
  EXPECT_LT(deviation_of(mesh, ball).mean, 0.2);
}

TEST(Image, BeadsOfOneVoxelThatStandClearOfTheNoiseStay) {
  Random random(8);
  const auto beads = [&](const Vec3& p) {
    const bool is_bead = std::abs(p.x) == 4 && std::abs(p.y) == 4 && std::fmod(p.z, 4) == 0;
    return (is_bead ? 1000 : 0) + 20 * gaussian_vector(random).x;
  };
  EXPECT_EQ(topology_of(contour_image(image_of(beads, 15), {500}).mesh), (Topology{12, 24, 0}));
}

TEST(Image, ThePaddingOfACtScanCountsAsAir) {
  Random random(8);
  const auto scan = [&](const Vec3& p) {
    return std::hypot(p.x, p.y) > 16
               ? -3024
               : std::round((ball(p) < 0 ? 40 : -1000) + 20 * gaussian_vector(random).x);
  };
  const auto [mesh, iso_value] = contour_image(image_of(scan, 32), {});
  EXPECT_NEAR(iso_value, -480, 30);
  EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
}

TEST(Image, LabelsAreTakenTogetherUnlessALevelPartsThem) {
  const BC::Voxel_image labels =
      image_of([](const Vec3& p) { return ball(p) > 0    ? 0
                                          : ball(p) > -6 ? 1
                                                         : 40; }, 32);
  EXPECT_NEAR(volume_of(contour_image(labels, {}).mesh) / ball_volume, 1, 0.01);
  const BC::Voxel_image core = image_of([](const Vec3& p) { return ball(p) <= -6; }, 32);
  EXPECT_TRUE(contour_image(labels, {2}).mesh.points == contour_image(core, {}).mesh.points);
}

TEST(Image, VoxelsThatAreNotNumbersAreBackground) {
  const Triangles mesh =
      contour_image(image_of([](const Vec3& p) { return ball(p) < 0 ? 1 : std::nan(""); }, 32), {}).mesh;
  EXPECT_NEAR(volume_of(mesh) / ball_volume, 1, 0.01);
}

TEST(Image, BadImagesAreRefused) {
  const auto contouring = [](const BC::Voxel_image& image, const Contour_options& options = {}) {
    return [=] { contour_image(image, options); };
  };
  const BC::Voxel_image ramp = image_of([](const Vec3& p) { return p.x; }, 5);
  EXPECT_THAT(contouring(ramp, {7}), refuses_with<BC::Invalid_target>("choose one between -2 and 2"));
  EXPECT_THAT(contouring(ramp, {std::nan("")}), refuses_with<BC::Invalid_parameter>("finite"));
  EXPECT_THAT(contouring(ramp, {0.5, 4096}),
              refuses_with<BC::Invalid_parameter>("lower the grid resolution"));
  EXPECT_THAT(contouring(image_of([](const Vec3&) { return 1; }, 4)),
              refuses_with<BC::Invalid_target>("same value"));
  EXPECT_THAT(contouring({{5, 5, 6}, ramp.values}), refuses_with<BC::Invalid_parameter>("125 values"));
  EXPECT_THAT(contouring({ramp.size, ramp.values, {}, {}}), refuses_with<BC::Invalid_parameter>("flat"));
}

} // namespace image_test
