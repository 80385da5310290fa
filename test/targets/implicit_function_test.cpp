// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "../support/meshes.h"
#include "checks.h"

#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/internal/target/answer_all.h>

#include <atomic>

/// Minimal models of the concept ImplicitFunction.
namespace implicit_function_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Answer, BC::internal::Function_traits, BC::internal::Probe, BC::internal::Vec3,
    BC::internal::answer_all, BC::internal::norm, BC::internal::squared, BC::internal::to_target;
using support::Point;
using support::Vector;

/// The calls that a model got.
struct Calls {
  std::size_t values = 0, gradients = 0, hessians = 0, batches = 0, batched_points = 0;
};

/// An ellipsoid with the half axes 1, 1 and 0.8, by a function that is no distance.
struct Values {
  Calls* calls;
  static double at(const Point& p) { return p.x() * p.x() + p.y() * p.y() + p.z() * p.z() / 0.64 - 1; }
  static Vector slope(const Point& p) { return {2 * p.x(), 2 * p.y(), 2 * p.z() / 0.64}; }
  double operator()(const Point& p) const {
    ++calls->values;
    return at(p);
  }
};

struct With_gradient : Values {
  Vector gradient(const Point& p) const {
    ++calls->gradients;
    return slope(p);
  }
};

template <class Base>
struct With_hessian : Base {
  std::array<std::array<double, 3>, 3> hessian(const Point&) const {
    ++this->calls->hessians;
    return {{{2, 0, 0}, {0, 2, 0}, {0, 0, 2 / 0.64}}};
  }
};

struct With_batches : Values {
  void evaluate(const std::vector<Point>& points, std::vector<double>& values) const {
    ++calls->batches;
    calls->batched_points += points.size();
    std::transform(points.begin(), points.end(), values.begin(), at);
  }
};

struct With_batches_of_gradients : With_gradient {
  void evaluate(const std::vector<Point>& points, std::vector<double>& values,
                std::vector<Vector>& gradients) const {
    With_batches{{calls}}.evaluate(points, values);
    std::transform(points.begin(), points.begin() + std::ptrdiff_t(gradients.size()), gradients.begin(),
                   slope);
  }
};

/// Expects the ellipsoid's answer at one of its points, and returns what that took.
template <class Model>
Calls calls_for_one_answer(bool with_shape) {
  Calls calls;
  Model model{};
  model.calls = &calls;
  std::vector<Probe> probes{{{0, 0, 0.8}, {}}};
  const Answer answer =
      answer_all(*to_target<Point>(model, CGAL::parameters::default_values()), probes, {0.1, with_shape})[0];
  EXPECT_LT(norm(answer.offset), 1e-12);
  EXPECT_LT(norm(answer.normal - Vec3{0, 0, 1}), 1e-9);
  // The curvature at the pole is the short half axis over the square of the long one.
  EXPECT_LT(norm(answer.shape * Vec3{1, 2, 0} - (with_shape ? Vec3{0.8, 1.6, 0} : Vec3{})), 1e-6);
  return calls;
}

TEST(ImplicitFunction, DifferencesStandInForJustTheDerivativesThatAreMissing) {
  EXPECT_EQ(calls_for_one_answer<Values>(false).values, 7U);
  EXPECT_EQ(calls_for_one_answer<Values>(true).values, 13U);
  EXPECT_EQ(calls_for_one_answer<With_gradient>(false).values, 1U);
  EXPECT_EQ(calls_for_one_answer<With_gradient>(true).gradients, 7U);
  EXPECT_EQ(calls_for_one_answer<With_hessian<Values>>(true).hessians, 1U);
  EXPECT_EQ(calls_for_one_answer<With_hessian<With_gradient>>(false).hessians, 0U);
  const Calls calls = calls_for_one_answer<With_hessian<With_gradient>>(true);
  EXPECT_THAT((std::array{calls.values, calls.gradients, calls.hessians}), testing::Each(1U));
}

TEST(ImplicitFunction, ABatchCallReplacesTheSingleOnes) {
  const Calls values = calls_for_one_answer<With_batches>(true),
              both = calls_for_one_answer<With_batches_of_gradients>(true);
  EXPECT_EQ(values.values + both.values + both.gradients, 0U);
  EXPECT_EQ(values.batched_points, 13U);
  EXPECT_EQ(both.batched_points, 7U);
}

/// The mean distance from the ellipsoid after a fit to `function`. The largest is only bounded, since
/// rounding alone changes it by a tenth.
template <class Model>
double error_of_fit(const Model& function) {
  const support::Soup proxy =
      support::grid(8, 5, [](double u, double v) { return CGAL::ORIGIN + support::on_sphere(u, v); });
  BC::Blended_chart_surface<support::Soup> surface(proxy, BC::parameters::degree(3));
  BC::fit_to_implicit(surface, function);
  support::Soup fine;
  BC::tessellate(surface, fine);
  double largest = 0, sum = 0;
  for (const Point& p : fine.points) {
    const double distance = std::abs(Values::at(p)) / std::sqrt(Values::slope(p).squared_length());
    largest = std::max(largest, distance);
    sum += distance;
  }
  EXPECT_LT(largest, 3e-5);
  return sum / double(fine.points.size());
}

TEST(ImplicitFunction, EveryKindOfModelGivesAboutTheSameFit) {
  Calls calls;
  const double error = error_of_fit(With_hessian<With_gradient>{{{&calls}}});
  EXPECT_LT(error, 1e-5);
  EXPECT_LT(error_of_fit(Values::at), 1.1 * error);
  EXPECT_LT(error_of_fit([](const Point& p) { return -1e-20 * Values::at(p); }), 1.1 * error);
  EXPECT_LT(error_of_fit([](const Point& p) { return float(Values::at(p)); }), 1.1 * error);
  EXPECT_LT(error_of_fit([](const Point& p) { return std::abs(Values::at(p)); }), 2 * error);
  EXPECT_LT(error_of_fit([](const Point& p) { return squared(Values::at(p)); }), 2 * error);
  calls = {};
  EXPECT_LT(error_of_fit(With_batches_of_gradients{{{&calls}}}), 1.1 * error);
  EXPECT_GT(calls.batched_points / calls.batches, 1000U);
}

TEST(ImplicitFunction, AModelThatIsNotThreadSafeIsCalledByOneThreadAtATime) {
  std::atomic<int> inside = 0;
  std::atomic<bool> has_met = false;
  error_of_fit([&](const Point& p) {
    if (++inside > 1)
      has_met = true;
    const double value = Values::at(p);
    --inside;
    return value;
  });
  EXPECT_FALSE(has_met);
}

TEST(ImplicitFunction, AnExceptionIsNestedInInvalidTarget) {
  try {
    error_of_fit([](const Point&) -> double { throw std::out_of_range("mine"); });
    FAIL();
  } catch (const BC::Invalid_target& error) {
    EXPECT_THROW(std::rethrow_if_nested(error), std::out_of_range);
  }
}

TEST(ImplicitFunction, APredicateOrANonConstCallIsNoModel) {
  const auto predicate = [](const Point& p) { return p.x() < 0; };
  auto counter = [count = 0](const Point&) mutable { return ++count; };
  EXPECT_FALSE((Function_traits<decltype(predicate), Point>::is_model));
  EXPECT_FALSE((Function_traits<decltype(counter), Point>::is_model));
  EXPECT_TRUE((Function_traits<Values, Point>::is_model));
}

} // namespace implicit_function_test
