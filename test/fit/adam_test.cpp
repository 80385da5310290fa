// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// The paper's optimiser, and the terms that can be switched on under both solvers.

#include "fitting.h"

namespace adam_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using fitting::distances, fitting::errors_of, fitting::sphere;
using support::Location, support::Soup, support::Surface, support::bipyramid, support::greatest_difference,
    support::grid, support::on_sphere, support::random_surface;

TEST(Adam, RunsThePapersTwentyPassesAndComesNear) {
  const Soup proxy = bipyramid(6);
  Surface surface(proxy);
  EXPECT_EQ(BC::fit_to_implicit(surface, sphere, np::solver(BC::Solver::adam)).iterations, 20);
  EXPECT_LT(distances(surface, sphere).mean, distances(Surface(proxy), sphere).mean / 30);
}

TEST(Adam, ItsFirstStepMovesEachCoefficientByTheLearningRate) {
  const Soup proxy = bipyramid(5);
  const Surface before = random_surface(proxy, 2);
  Surface after = before;
  BC::fit_to_implicit(after, sphere,
                      np::solver(BC::Solver::adam).number_of_iterations(1).samples_per_face(100));
  for (std::size_t v = 0; v < proxy.points.size(); ++v)
    for (std::size_t k = 0; k < 6; ++k)
      EXPECT_NEAR(std::abs(after.coefficients(v)[k].z() - before.coefficients(v)[k].z()), 1e-3, 1e-5);
}

TEST(Adam, TheSeedDecidesTheResult) {
  const Soup proxy = bipyramid(5);
  const auto fitted = [&](unsigned seed) {
    Surface surface(proxy);
    BC::fit_to_implicit(surface, sphere,
                        np::solver(BC::Solver::adam).samples_per_face(300).random_seed(seed));
    return surface;
  };
  EXPECT_EQ(greatest_difference(fitted(1), fitted(1)), 0);
  EXPECT_GT(greatest_difference(fitted(1), fitted(2)), 0);
}

class EitherSolver : public testing::TestWithParam<BC::Solver> {
protected:
  /// A fit by the distance and the given terms alone.
  Surface fitted(double normal, double distortion, bool by_area = false) const {
    Surface surface(proxy);
    BC::fit_to_implicit(surface, sphere,
                        np::solver(GetParam())
                            .normal_weight(normal)
                            .distortion_weight(distortion)
                            .area_weighting(by_area)
                            .fold_weight(0)
                            .curvature_weight(0)
                            .samples_per_face(GetParam() == BC::Solver::adam ? 3000 : 100)
                            .learning_rate(5e-3));
    return surface;
  }

  /// Its faces are small at one pole and large at the other.
  const Soup proxy =
      grid(6, 5, [](double u, double v) { return CGAL::ORIGIN + on_sphere(u, v * (1 + v) / 2); });
};

TEST_P(EitherSolver, TheNormalLossImprovesTheNormals) {
  const auto tilt = [&](const Surface& surface) {
    return errors_of(proxy,
                     [&](const Location& at) {
                       return CGAL::cross_product(surface.normal(at), surface.point(at) - CGAL::ORIGIN)
                           .squared_length();
                     })
        .mean;
  };
  // Gauss-Newton gets good normals from the distance alone, so it takes more weight to improve on them.
  EXPECT_LT(tilt(fitted(GetParam() == BC::Solver::adam ? 0.1 : 1, 0)), 0.8 * tilt(fitted(0, 0)));
}

TEST_P(EitherSolver, TheDistortionTermKeepsTheLengthsOfTheProxy) {
  const auto strain = [&](const Surface& surface) {
    return errors_of(proxy,
                     [&](const Location& at) {
                       const auto& face = proxy.triangles[at.first];
                       return surface.fundamental_forms(at).first[0] /
                                  (proxy.points[face[1]] - proxy.points[face[0]]).squared_length() -
                              1;
                     })
        .mean;
  };
  EXPECT_LT(strain(fitted(0, 0.1)), 0.8 * strain(fitted(0, 0)));
}

TEST_P(EitherSolver, AreaWeightingFavoursTheLargeFaces) {
  const auto large_over_small = [&](const Surface& surface) {
    const auto error_on = [&](double side) {
      return errors_of(proxy,
                       [&](const Location& at) {
                         return side * surface.point(at).z() > 0.5 ? sphere(surface.point(at)) : 0;
                       })
          .mean;
    };
    return error_on(-1) / error_on(1);
  };
  EXPECT_LT(large_over_small(fitted(0, 0, true)), large_over_small(fitted(0, 0, false)));
}

INSTANTIATE_TEST_SUITE_P(Terms, EitherSolver, testing::Values(BC::Solver::gauss_newton, BC::Solver::adam),
                         [](const auto& test) {
                           return test.param == BC::Solver::adam ? "Adam" : "GaussNewton";
                         });

} // namespace adam_test
