// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// The rows of each term against differences of its energy.

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/fit/Objective.h>

#include <gtest/gtest.h>

namespace terms_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Fit_region, BC::internal::No_rows, BC::internal::Random, BC::internal::Sample,
    BC::internal::Stencil, BC::internal::Term_weights, BC::internal::Vec3, BC::internal::curvature_term,
    BC::internal::dilation_term, BC::internal::distance_term, BC::internal::distortion_term,
    BC::internal::fold_term, BC::internal::normal_term;

/// Sums the rows of a term into the gradient of its energy by the point and its derivatives.
struct Gradient {
  void add(double residual, double weight, const std::array<Vec3, 6>& gradients) {
    for (int k = 0; k < 6; ++k)
      sum[k] += 2 * weight * residual * gradients[k];
  }
  void add_along_normal(double residual, double weight, const Stencil& stencil, const Vec3& direction) {
    for (int k = 0; k < 6; ++k)
      sum[k] += 2 * weight * residual * stencil[k] * direction;
  }
  void add_slope(int k, const Vec3& slope) { sum[k] += 2 * slope; }

  std::array<Vec3, 6> sum{};
};

/// A sample near the plane z = 0.
Sample random_sample(Random& random) {
  const auto next = [&] { return random.uniform(-1, 1); };
  Sample sample;
  for (Vec3& c : sample.c)
    c = {next(), next(), next()};
  sample.c[1] = {1 + next() / 4, next() / 4, next() / 2};
  sample.c[2] = {next(), 0.6 + next() / 4, next() / 2};
  sample.target = {{}, {0, 0, 1}, {next(), next(), 0, next(), 0, 0}};
  sample.area = 0.7;
  sample.flat_jacobian = 12;
  return sample;
}

/// With `turning` at one, the target's normal follows its shape operator as the point moves.
template <class Term>
void expect_true_gradient(const Term& term, double turning = 0) {
  Vec3 start;
  const auto apply = [&](Sample sample, auto&& rows) {
    sample.target.normal += turning * (sample.target.shape * (sample.c[0] - start));
    sample.target.offset = {0, 0, sample.c[0].z};
    sample.set_frame();
    return term(sample, rows);
  };
  constexpr double step = 1e-6;
  Random random(1);
  for (int trial = 0; trial < 50; ++trial) {
    const Sample sample = random_sample(random);
    start = sample.c[0];
    Gradient gradient;
    ASSERT_GT(apply(sample, gradient), 0);
    double size = 0, error = 0;
    for (int k = 0; k < 6; ++k)
      for (int axis = 0; axis < 3; ++axis) {
        Sample up = sample, down = sample;
        up.c[k][axis] += step;
        down.c[k][axis] -= step;
        const double slope = (apply(up, No_rows()) - apply(down, No_rows())) / (2 * step);
        size += std::abs(slope);
        error += std::abs(slope - gradient.sum[k][axis]);
      }
    ASSERT_LT(error, 1e-6 * size) << "trial " << trial;
  }
}

const Term_weights weights{0.2, 0.6, 0.1, 0.5, 1.5, 3.5, 4.5, {2.5, 0.8, 0.4, 3, 0.6, 1.2}};
const Fit_region::Face_info face{0, {}, {}, {Vec3{4, 0, 0}, Vec3{1, 3, 0}}, 6};

TEST(Terms, TheRowsOfTheDistanceGiveItsGradient) {
  expect_true_gradient([](const Sample& sample, auto& rows) { return distance_term(sample, weights, rows); });
}

TEST(Terms, TheRowsOfTheNormalGiveItsGradient) {
  for (const bool turns : {false, true}) {
    Term_weights chosen = weights;
    chosen.normal_turns = turns;
    expect_true_gradient([&](const Sample& sample, auto& rows) { return normal_term(sample, chosen, rows); },
                         turns ? 1 : 0);
  }
}

TEST(Terms, TheRowsOfTheCurvatureGiveItsGradientWhetherItIsStrongOrWeak) {
  for (const double strength : {1.0, 1e-12}) {
    Term_weights chosen = weights;
    chosen.curvature.match *= strength;
    chosen.curvature.bending *= strength;
    expect_true_gradient(
        [&](const Sample& sample, auto& rows) { return curvature_term(sample, chosen, rows); });
  }
}

TEST(Terms, TheRowsOfTheDilationGiveItsGradient) {
  expect_true_gradient([](Sample sample, auto& rows) {
    sample.c[3].x += 40; // beyond the slope that is free
    return dilation_term(sample, weights, rows);
  });
}

TEST(Terms, TheRowsOfTheFoldGiveItsGradient) {
  for (const bool may_be_folded : {false, true}) {
    Term_weights chosen = weights;
    chosen.may_be_folded = may_be_folded;
    expect_true_gradient([&](const Sample& sample, auto& rows) { return fold_term(sample, chosen, rows); });
  }
}

TEST(Terms, TheRowsOfTheDistortionGiveItsGradient) {
  expect_true_gradient(
      [](const Sample& sample, auto& rows) { return distortion_term(sample, face, weights, rows); });
}

} // namespace terms_test
