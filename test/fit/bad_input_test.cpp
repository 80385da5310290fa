// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fitting.h"

#include <gmock/gmock.h>

#include <exception>
#include <stdexcept>

namespace bad_input_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using fitting::sphere;
using support::Point, support::Soup, support::Surface, support::bipyramid, support::greatest_difference,
    support::open_fan;
using testing::HasSubstr;
using testing::ThrowsMessage;

class FitRefuses : public testing::Test {
protected:
  void TearDown() override { EXPECT_EQ(greatest_difference(surface, Surface(proxy)), 0); }

  template <class Exception, class Target, class NamedParameters = np::Default_named_parameters>
  void expect(const char* cause, const Target& target, const NamedParameters& parameters = {}) {
    EXPECT_THAT([&] { BC::fit_to_implicit(surface, target, parameters); },
                ThrowsMessage<Exception>(HasSubstr(cause)));
  }

  const Soup proxy = bipyramid(5);
  Surface surface{proxy};
};

TEST_F(FitRefuses, ATargetThatIsNotFinite) {
  expect<BC::Invalid_target>("NaN", [](const Point&) { return std::nan(""); });
  expect<BC::Invalid_target>("infinite", [](const Point& p) { return p.z() > 0.5 ? INFINITY : sphere(p); });
}

TEST_F(FitRefuses, ATargetThatFailsAfterSomeSteps) {
  for (const BC::Solver solver : {BC::Solver::gauss_newton, BC::Solver::adam}) {
    int steps = 0;
    expect<BC::Invalid_target>(
        "NaN", [&](const Point& p) { return steps < 3 ? sphere(p) : std::nan(""); },
        np::solver(solver).samples_per_face(100).visitor([&](const BC::Fit_progress&) { ++steps; }));
    EXPECT_EQ(steps, 3);
  }
}

TEST_F(FitRefuses, ATargetThatThrowsAndKeepsItsException) {
  const auto failing = [](const Point&) -> double { throw std::out_of_range("beyond the grid"); };
  expect<BC::Invalid_target>("beyond the grid", failing, np::is_thread_safe(true));
  try {
    BC::fit_to_implicit(surface, failing);
    FAIL();
  } catch (const BC::Invalid_target& error) {
    EXPECT_THROW(std::rethrow_if_nested(error), std::out_of_range);
  }
}

TEST_F(FitRefuses, AConstantTarget) {
  expect<BC::Invalid_target>("constant", [](const Point&) { return 1.0; });
}

TEST_F(FitRefuses, ToGoOnAfterAVisitorThrows) {
  expect<std::logic_error>("enough", sphere,
                           np::visitor([](const BC::Fit_progress&) { throw std::logic_error("enough"); }));
}

TEST_F(FitRefuses, ParametersOutOfRange) {
  expect<BC::Invalid_parameter>("iterations", sphere, np::number_of_iterations(-1));
  expect<BC::Invalid_parameter>("samples", sphere, np::samples_per_face(0));
  expect<BC::Invalid_parameter>("threads", sphere, np::number_of_threads(-2));
  expect<BC::Invalid_parameter>("learning rate", sphere, np::learning_rate(0));
  expect<BC::Invalid_parameter>("normal weight", sphere, np::normal_weight(-1));
  expect<BC::Invalid_parameter>("curvature weight", sphere, np::curvature_weight(std::nan("")));
}

TEST_F(FitRefuses, ABorderTargetOnAClosedProxy) {
  expect<BC::Invalid_parameter>("closed", sphere,
                                np::border_target(std::vector<Point>{{0, 0, 0}, {1, 0, 0}}));
}

TEST(Fit, RefusesABorderOfOnePoint) {
  const Soup proxy = open_fan(3, 2);
  Surface surface(proxy);
  EXPECT_THROW(BC::fit_to_implicit(surface, sphere, np::border_target(std::vector<Point>{{0, 0, 0}})),
               BC::Error);
  EXPECT_EQ(greatest_difference(surface, Surface(proxy)), 0);
}

} // namespace bad_input_test
