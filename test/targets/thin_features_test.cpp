// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.h"

#include <CGAL/Blended_charts/targets/Bounded_function.h>
#include <CGAL/Blended_charts/targets/Formula.h>

#include <CGAL/Simple_cartesian.h>

namespace thin_features_test {

namespace BC = CGAL::Blended_charts;
using target_checks::Topology, target_checks::topology_of;
using testing::ElementsAre, testing::Field, testing::HasSubstr, testing::IsEmpty;
using Point = CGAL::Simple_cartesian<double>::Point_3;

constexpr const char* ball = "sqrt(x^2 + y^2 + z^2) - 1";

/// Its cells are 0.047 wide.
template <class Function>
BC::Bounded_function on_coarse_grid(const Function& function) {
  return {function, {-1.5, -1.5, -1.5, 1.5, 1.5, 1.5}, BC::parameters::grid_resolution(64)};
}

BC::Bounded_function ball_with(const std::string& feature) {
  return on_coarse_grid(BC::Formula(BC::internal::message("min(", ball, ", ", feature, ")")));
}

const BC::internal::Triangles& mesh_of(const BC::Bounded_function& target) {
  return *BC::internal::Access::target<BC::internal::Target_handle>(target)->mesh();
}

TEST(ThinFeatures, PinsAndFinsAreJoinedToTheirBodyWhicheverWayTheyLie) {
  for (const char* feature : {"max(hypot(x - 0.113, y - 0.071) - 0.004, abs(z - 1) - 0.3)",
                              "max(hypot(x - 0.3*z, y - 0.2*z) - 0.008, abs(z - 1) - 0.3)",
                              "max(hypot(x - 0.3*z, y - 0.2*z) - 0.02, abs(z - 1) - 0.3)",
                              "max(abs(x - 0.113) - 0.004, abs(y) - 0.2, abs(z - 1) - 0.3)"}) {
    const BC::Bounded_function target = ball_with(feature);
    EXPECT_EQ(topology_of(mesh_of(target)), (Topology{1, 2, 0})) << feature;
    EXPECT_NEAR(target.bbox().zmax(), 1.3, 1e-3) << feature;
    EXPECT_GT(target_checks::volume_of(mesh_of(target)), 4) << feature;
    EXPECT_THAT(target.notices(), IsEmpty()) << feature;
  }
}

TEST(ThinFeatures, ANarrowBoreGoesRightThroughAndOtherPartsStay) {
  const BC::Bounded_function target = on_coarse_grid(BC::Formula(BC::internal::message(
      "min(max(", ball,
      ", 0.004 - hypot(x - 0.113, y - 0.071)), hypot(hypot(x - 1.2, y - 1.2), z) - 0.01)")));
  EXPECT_EQ(topology_of(mesh_of(target)), (Topology{2, 2, 0})); // a torus and a ball
}

TEST(ThinFeatures, RangesFindASpikeThatNoSlopePointsTo) {
  const BC::Bounded_function target = on_coarse_grid(
      BC::Formula(ball + std::string(" - 0.3 * exp(-((x - 0.113)^2 + (y - 0.071)^2) / 4e-5)")));
  EXPECT_NEAR(target.bbox().zmax(), std::sqrt(1.3 * 1.3 - 0.113 * 0.113 - 0.071 * 0.071), 0.01);
  EXPECT_EQ(topology_of(mesh_of(target)), (Topology{1, 2, 0}));
}

TEST(ThinFeatures, SlopesFindThePinOfAnyFunctionButCannotRuleOutOthers) {
  for (const double sign : {1, -1}) {
    const BC::Bounded_function target = on_coarse_grid([sign](const Point& p) {
      const double pin =
          std::max(std::hypot(p.x() - 0.113, p.y() - 0.071) - 0.004, std::abs(p.z() - 1) - 0.4);
      return sign * std::min(std::hypot(p.x(), p.y(), p.z()) - 1, pin);
    });
    EXPECT_NEAR(target.bbox().zmax(), 1.4, 1e-3);
    EXPECT_EQ(topology_of(mesh_of(target)), (Topology{1, 2, 0}));
    EXPECT_GT(sign * target_checks::volume_of(mesh_of(target)), 4);
    EXPECT_THAT(target.notices().back().summary(),
                testing::AllOf(HasSubstr("64 x 64 x 64"), HasSubstr("grid_resolution")));
  }
}

TEST(ThinFeatures, AHairThatCannotBeRuledOutIsAnnounced) {
  EXPECT_THAT(ball_with("max(hypot(x - 0.113, y - 0.071) - 1e-6, abs(z - 1) - 0.4)").notices(),
              ElementsAre(Field(&BC::Notice::text, HasSubstr("may be missing"))));
}

TEST(ThinFeatures, FormulasWithNoneGetNoNotice) {
  for (const char* text :
       {ball, "4 - 1/((x - 0.6)^2 + y^2 + z^2) - 1/((x + 0.6)^2 + y^2 + z^2)",
        "(x^2 + y^2 + z^2 + 0.91)^2 - 4*(x^2 + y^2)", "max(abs(x + y), abs(x - y), abs(z)) - 1",
        "hypot(hypot(x, y) - 1, z) - 0.3 - 0.05*sin(5*atan2(y, x))"})
    EXPECT_THAT(on_coarse_grid(BC::Formula(text)).notices(), IsEmpty()) << text;
}

} // namespace thin_features_test
