// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fitting.h"

#include <CGAL/Blended_charts/targets/Torch_function.h>

namespace torch_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Access, BC::internal::Field, BC::internal::Triangles, BC::internal::Vec3,
    BC::internal::from_vec3, BC::internal::squared_norm;
using target_checks::Topology, target_checks::deviation_of, target_checks::fitted_mesh,
    target_checks::refuses_with, target_checks::topology_of, target_checks::torus_distance;
using Point = CGAL::Simple_cartesian<double>::Point_3;

/// A module of doubles with the given body of `forward(self, p)`.
BC::Torch_function scripted(const std::string& body) {
  torch::jit::Module module("Scripted");
  module.register_parameter("radius", at::empty({1}, at::kDouble).fill_(0.5), false);
  module.define("def forward(self, p):\n    " + body + "\n");
  return BC::Torch_function(module);
}

TEST(Torch, ATrainedNetworkGivesItsTorus) {
  const BC::Torch_function network(TRAINED_NETWORK);
  const Triangles mesh = fitted_mesh(
      BC::Bounded_function(network, {-0.6, -0.6, -0.6, 0.6, 0.6, 0.6}, BC::parameters::grid_resolution(32)),
      150);
  EXPECT_EQ(topology_of(mesh), (Topology{1, 0, 0}));
  EXPECT_LT(deviation_of(mesh, [&](const Vec3& p) { return network(from_vec3<Point>(p)); }).mean, 3e-4);
  EXPECT_LT(deviation_of(mesh, torus_distance).mean, 3e-3) << "the training reaches about 1e-3";
}

TEST(Torch, ValuesAndGradientsAreTheModulesOwnAcrossBatches) {
  const BC::Torch_function function = scripted("return (p * p).sum(1, keepdim=True) - self.radius");
  const Field& field = *Access::core(function);
  ASSERT_TRUE(field.abilities().gradient);
  std::vector<Vec3> points(10'000), gradients(points.size());
  std::vector<double> values(points.size());
  for (std::size_t i = 0; i < points.size(); ++i)
    points[i] = {double(i), 1, -2};
  field.evaluate(points, values, gradients, {});
  for (std::size_t i = 0; i < points.size(); ++i) {
    ASSERT_EQ(values[i], squared_norm(points[i]) - 0.5);
    ASSERT_EQ(gradients[i], 2 * points[i]);
  }
}

TEST(Torch, AModuleWithNoGradientLeavesThemToDifferences) {
  const BC::Torch_function function = scripted("return p.detach().sum(1)");
  EXPECT_FALSE(Access::core(function)->abilities().gradient);
}

TEST(Torch, WhatIsNoFieldIsRefused) {
  EXPECT_THAT([] { BC::Torch_function("missing.pt"); },
              refuses_with<BC::File_error>("missing.pt: cannot open"));
  EXPECT_THAT([] { BC::Torch_function(__FILE__); }, refuses_with<BC::File_error>("no TorchScript module"));
  EXPECT_THAT([] { scripted("return p"); }, refuses_with<BC::Invalid_target>("one value per point"));
  EXPECT_THAT([] { scripted("return p, p"); }, refuses_with<BC::Invalid_target>("one tensor"));
  EXPECT_THAT([] { scripted("return p[:, 5]"); }, refuses_with<BC::Invalid_target>("index 5"));
}

} // namespace torch_test
