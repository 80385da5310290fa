// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.h"
#include "clouds.h"
#include "images.h"

#include <CGAL/Blended_charts/internal/image/Placed_volume.h>
#include <CGAL/Blended_charts/internal/image/Volume.h>
#include <CGAL/Blended_charts/internal/image/close_handles.h>
#include <CGAL/Blended_charts/internal/image/contour_image.h>
#include <CGAL/Blended_charts/internal/image/labels.h>
#include <CGAL/Blended_charts/internal/image/voxel_topology.h>

namespace image_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Contour_options, BC::internal::Image_contour, BC::internal::Image_frame,
    BC::internal::Part_choice, BC::internal::Placed_volume, BC::internal::Random, BC::internal::Triangles,
    BC::internal::Vec3, BC::internal::Volume, BC::internal::angle_between, BC::internal::bounding_box,
    BC::internal::close_handles, BC::internal::contour_image, BC::internal::contour_volume,
    BC::internal::count_handles, BC::internal::dot, BC::internal::is_label_map,
    BC::internal::join_across_saddles, BC::internal::listed_labels, BC::internal::max_norm,
    BC::internal::norm, BC::internal::normalized, BC::internal::pi;
using target_checks::Function, target_checks::Topology, target_checks::area_of, target_checks::deviation_of,
    target_checks::gaussian_vector, target_checks::image_of, target_checks::refuses_with,
    target_checks::topology_of, target_checks::volume_of;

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
  const Image_contour contour = contour_image(image_of(ball, 32), {});
  const Triangles& mesh = contour.mesh;
  EXPECT_EQ(contour.object.iso_value, 0);
  EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
  EXPECT_LT(deviation_of(mesh, ball).largest, 1e-3);
}

TEST(Image, ASmallBallInThickSlicesKeepsTheVolumeOfItsVoxels) {
  for (const double radius : {3.5, 5.0, 8.0}) {
    const BC::Voxel_image image = image_of([&](const Vec3& p) { return norm(p - centre) < radius ? 1 : 0; },
                                           24, {{}, {{{1, 0, 0}, {0, 1, 0}, {0, 0, 3}}}});
    const double voxels = 3 * double(std::count(image.values.begin(), image.values.end(), 1.0F));
    EXPECT_NEAR(volume_of(contour_image(image, {}).mesh) / voxels, 1, 0.01) << radius;
  }
}

TEST(Image, AnUpsampledMaskGoesBackToTheVoxelsOnWhichItWasDrawn) {
  for (const double drawn : {1.0, 1.5, 2.0, 2.7}) {
    const auto mask = [&](const Vec3& p) {
      const auto snapped = [&](double x) {
        return drawn > 1 ? drawn * std::round(x / drawn + 0.1) - 0.1 * drawn : x;
      };
      return ball({snapped(p.x), snapped(p.y), snapped(p.z)}) < 0 ? 1 : 0;
    };
    const Image_contour contour = contour_image(image_of(mask, 32), {});
    EXPECT_EQ(contour.was_upsampled, drawn > 1);
    EXPECT_NEAR(contour.voxel_size, drawn, 0.03 * drawn);
    EXPECT_LT(deviation_of(contour.mesh, ball).mean, 0.15 * drawn) << drawn;
  }
  const auto box = [](const Vec3& p) { return max_norm(p) < 8 ? 1 : 0; };
  EXPECT_FALSE(contour_image(image_of(box, 32), {}).was_upsampled);
}

TEST(Image, TheNoiseOfGreyValuesIsThatOfTheirSurface) {
  for (const double noise : {0.0, 0.02, 0.1, 0.3}) {
    Random random(1);
    const auto grey = [&](const Vec3& p) { return ball(p) + noise * gaussian_vector(random).x; };
    Contour_options options;
    options.iso_value = 0;
    EXPECT_NEAR(contour_image(image_of(grey, 32), options).noise.deviation, noise, 0.1 * noise + 1e-4);
  }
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
  const Triangles mesh = contour_image(image_of(parts, 17), {{}, {}, {3}}).mesh;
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
  const Image_contour contour = contour_image(image_of(scan, 32), {});
  const Triangles& mesh = contour.mesh;
  EXPECT_NEAR(contour.object.iso_value, 500, 30);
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
  const Image_contour contour = contour_image(image_of(scan, 32), {});
  const Triangles& mesh = contour.mesh;
  EXPECT_NEAR(contour.object.iso_value, -480, 30);
  const auto resampled = [&](const Vec3& p) {
    return std::abs(std::hypot(p.x, p.y) - 16) < 0.3 ? -2000 : scan(p);
  };
  EXPECT_NEAR(contour_image(image_of(resampled, 32), {{}, 8}).object.iso_value, -480, 30);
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

/// Options that make a coarse mesh, where only the topology and the volume count.
Contour_options on_voxels(std::size_t size) {
  return {{}, double(size - 1)};
}

TEST(Image, LabelsChooseTheObjectAndAreNeverInterpolated) {
  // Label 9 touches the background and label 1 alike, so every level between them would coat one of them.
  const BC::Voxel_image map =
      image_of([](const Vec3& p) { return ball(p) > 0 ? 0
                                          : p.x < -4  ? 1
                                          : p.x < 4   ? 9
                                                      : 5; }, 32);
  const BC::Voxel_image ends = image_of([](const Vec3&p) { return ball(p) <= 0 && std::abs(p.x) > 4; }, 32),
                        high = image_of([](const Vec3&p) { return ball(p) <= 0 && p.x > -4; }, 32);
  Contour_options options = on_voxels(32);
  options.labels = {5, 1};
  const Image_contour chosen = contour_image(map, options);
  EXPECT_THAT(chosen.object.labels, testing::ElementsAre(0, 1, 5, 9));
  EXPECT_TRUE(chosen.mesh.points == contour_image(ends, on_voxels(32)).mesh.points);
  EXPECT_TRUE(contour_image(map, {3, 31}).mesh.points == contour_image(high, on_voxels(32)).mesh.points);
  options.labels = {1, 2};
  EXPECT_THAT([&] { contour_image(map, options); },
              refuses_with<BC::Invalid_target>("label 2; the image has the values 0, 1, 5, 9"));
  EXPECT_EQ(listed_labels({0, 1, 2, 3, 7, 8, 1000000}), "0 to 3, 7, 8, 1000000");
}

TEST(Image, AGentleRampOfWholeNumbersIsNoLabelMap) {
  const BC::Voxel_image ramp = image_of([](const Vec3& p) { return std::floor(norm(p)); }, 80,
                                        {{}, {{{0.4, 0, 0}, {0, 1, 0}, {0, 0, 1}}}});
  EXPECT_FALSE(is_label_map({ramp.values, {}}));
}

TEST(Image, SpecksGoAndPartsAndCavitiesAreChosen) {
  // A hollow ball with a kernel, a bead outside it, and two specks.
  const auto mask = [](const Vec3& p) {
    return (ball(p) < 0 && ball(p) > -4) || ball(p) < -8 || norm(p - Vec3{12, 12, 12}) < 3 ||
           p == Vec3{-14, 14, 0} || p == Vec3{-16, -16, -16};
  };
  const auto counts = [&](const Part_choice& parts) {
    const Image_contour contour = contour_image(image_of(mask, 33), {{}, 32, parts});
    EXPECT_EQ(topology_of(contour.mesh).parts, long(contour.selection.kept_parts));
    return std::vector<std::size_t>{contour.selection.kept_parts, contour.selection.small_parts,
                                    contour.selection.inner_parts};
  };
  EXPECT_THAT(counts({}), testing::ElementsAre(4, 2, 0));
  EXPECT_THAT(counts({{}, true}), testing::ElementsAre(2, 2, 2));
  EXPECT_THAT(counts({2, false}), testing::ElementsAre(2, 4, 0));
  EXPECT_THAT(counts({9, false}), testing::ElementsAre(6, 0, 0));
  EXPECT_NEAR(volume_of(contour_image(image_of(mask, 33), {{}, 32, {1, true}}).mesh) / ball_volume, 1, 0.02);
}

TEST(Image, CapsLieOnTheImagesEdgeEvenIfTheObjectFillsMostOfIt) {
  Contour_options options;
  options.closes = true;
  const auto depth = [](const Vec3& p) { return p.z - 4; };
  for (const Function& value :
       std::vector<Function>{depth, [&](const Vec3& p) { return depth(p) < 0; },
                             [&](const Vec3& p) { return 500 - 500 * std::tanh(depth(p)); }}) {
    options.iso_value = value({0, 0, -4}) > 100 ? std::optional(500.0) : std::nullopt;
    const Image_contour contour = contour_image(image_of(value, 16), options);
    EXPECT_EQ(topology_of(contour.mesh), (Topology{1, 2, 0}));
    EXPECT_FALSE(contour.selection.is_open);
    EXPECT_NEAR(volume_of(contour.mesh) / (16 * 16 * 12), 1, 0.05);
  }
}

TEST(Image, NarrowHandlesAreClosedAndCountedAndWideOnesStay) {
  // A slab with a wide hole, eight pinholes, and a thin arch on top.
  const auto slab = [](const Vec3& p) {
    const bool is_pinhole = std::abs(p.x) == 10 && (std::abs(p.y) == 3 || std::abs(p.y) == 9);
    const bool is_arch = p.y == 10 && p.z > 0 && std::max(std::abs(p.x), p.z - 4) == 4;
    return is_arch || (max_norm(p) <= 13 && std::abs(p.z) <= 2 && std::hypot(p.x, p.y) > 5 && !is_pinhole);
  };
  Contour_options options = on_voxels(33);
  const Image_contour closed = contour_image(image_of(slab, 33), options);
  EXPECT_EQ(closed.selection.closed_handles, 9U);
  EXPECT_EQ(topology_of(closed.mesh), (Topology{1, 0, 0}));
  options.keeps_handles = true;
  const Triangles plain = contour_image(image_of(slab, 33), options).mesh;
  EXPECT_EQ(topology_of(plain), (Topology{1, 2 - 2 * 10, 0}));
  EXPECT_NEAR(bounding_box(closed.mesh.points).high.z, 8, 1) << "the arch is cut, not removed";
}

TEST(Image, TheHandlesOfRandomVoxelsAreThoseOfTheirContour) {
  Random random(5);
  for (const double share : {0.2, 0.4, 0.7}) {
    const BC::Voxel_image image =
        image_of([&](const Vec3& p) { return max_norm(p) < 6 && random.uniform() < share ? -1 : 1; }, 16);
    Volume volume{image.size, image.values};
    const auto genus = [](Volume voxels) {
      join_across_saddles(voxels);
      const Topology topology = topology_of(contour_volume(std::move(voxels), 1, true));
      return std::size_t(topology.parts - topology.euler / 2);
    };
    const std::size_t before = genus(volume);
    EXPECT_EQ(count_handles(volume), before);
    const std::size_t closed = close_handles(volume);
    EXPECT_EQ(genus(volume), before - closed);
    EXPECT_GT(closed, before * 9 / 10);
  }
}

TEST(Image, CoarserVoxelsLeaveTheObjectInItsPlace) {
  const BC::Voxel_image image = image_of(ball, 40, {{}, {{{1, 0, 0}, {0, 1, 0}, {0, 0, 2}}}});
  Placed_volume placed{{image.size, image.values}, Image_frame::of(image)};
  ASSERT_TRUE(placed.coarsen());
  EXPECT_EQ(placed.spacing(), Vec3({2, 2, 2}));
  const Triangles mesh = contour_volume(placed.volume, 1, false);
  // Weights of the variance 3/4 along two axes raise the distance by at most 3/4 over the radius.
  EXPECT_LT(deviation_of(mesh, [&](const Vec3& p) { return ball(placed.frame.to_space(p)); }).largest,
            0.75 / 12 + 0.005);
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
