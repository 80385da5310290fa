// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "surface/seams.h"

#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>

#include <complex>
#include <memory>

namespace basis_test {

namespace BC = CGAL::Blended_charts;
using support::Location, support::Soup, support::bipyramid, support::greatest_difference, support::length,
    support::pi, support::shake;
using surface_test::Any_surface, surface_test::all_blendings, surface_test::jump_across_circle,
    surface_test::jump_across_edges, surface_test::refuses;
using Triple = std::array<double, 3>;
using testing::DoubleNear, testing::Pointwise;
constexpr Triple sample{0.5, 0.3, 0.2};

TEST(Blending, GivesTheReferenceWeights) {
  const std::vector<Triple> expected{{0.755733934190, 0.197377940515, 0.046888125295},
                                     {0.635068161608, 0.244301074905, 0.120630763488},
                                     {0.5, 0.3, 0.2},
                                     {0.582791531868, 0.244508196191, 0.172700271941}};
  for (std::size_t i = 0; i < expected.size(); ++i)
    EXPECT_THAT(all_blendings()[i](sample), Pointwise(DoubleNear(1e-12), expected[i])) << i;
}

TEST(Blending, IsASymmetricPartitionOfUnityAtEveryOverlap) {
  std::vector<BC::Any_blending> blendings = all_blendings();
  for (const double overlap : {0.1547006, 0.16, 0.4, 0.7320508})
    blendings.insert(blendings.end(),
                     {BC::Smooth_transition_blending(overlap), BC::Trigonometric_blending(overlap)});
  BC::internal::Random random(1);
  std::vector<Triple> points = BC::internal::random_pattern(300, random);
  points.insert(points.end(), {{1, 0, 0}, {0.5, 0.5, 0}, {0.865, 0.135, 0}, {1.0 / 3, 1.0 / 3, 1.0 / 3}});
  for (const BC::Any_blending& blending : blendings)
    for (const Triple& b : points) {
      const Triple w = blending(b), mirrored = blending(Triple{b[1], b[0], b[2]});
      ASSERT_NEAR(w[0] + w[1] + w[2], 1, 1e-15);
      ASSERT_THAT(w, testing::Each(testing::Ge(0)));
      ASSERT_THAT(w, Pointwise(DoubleNear(1e-12), Triple{mirrored[1], mirrored[0], mirrored[2]}));
    }
}

TEST(Blending, HasFiniteDerivativesAtTheEndsOfItsOverlap) {
  for (const BC::Any_blending& blending : all_blendings())
    for (const double end : {0.135, 0.865})
      for (const double offset : {0.0, 1e-16, -1e-16, 1e-9, -1e-9, 1e-3, -1e-3})
        for (const auto& weight :
             blending(BC::internal::barycentric_jets<3>({1 - end - offset, end + offset, 0})))
          for (const double derivative : weight.d)
            ASSERT_TRUE(std::isfinite(derivative)) << end << " + " << offset;
}

TEST(Blending, RefusesParametersOutOfRange) {
  for (const double overlap : {0.0, 0.1547, 0.7321, -1.0, double(NAN)}) {
    EXPECT_THAT([&] { return BC::Smooth_transition_blending(overlap); },
                refuses<BC::Invalid_parameter>("overlap"));
    EXPECT_THAT([&] { return BC::Trigonometric_blending(overlap); },
                refuses<BC::Invalid_parameter>("overlap"));
  }
  for (const double base : {0.0, 1.0, double(NAN)})
    EXPECT_THAT([&] { return BC::Exponential_blending(base); }, refuses<BC::Invalid_parameter>("base"));
}

TEST(Parameterization, GivesTheReferenceCoordinates) {
  const std::vector<std::pair<BC::One_ring_corner, std::array<double, 2>>> cases{
      {{6, 0, 4}, {0.400000000000, 0.173205080757}},
      {{5, 2, 4}, {-0.431748744983, 0.059941815169}},
      {{9, 7, 4}, {0.188402296760, -0.393070699207}},
      {{2, 1, 2}, {-0.250762431911, 0.356536397499}}};
  for (const auto& [corner, expected] : cases)
    EXPECT_THAT(BC::Equilateral_one_ring_parameterization()(corner, sample),
                Pointwise(DoubleNear(1e-12), expected));
}

TEST(Parameterization, TheConformalOneIsAComplexPower) {
  for (int valence = 3; valence <= 12; ++valence) {
    const std::complex<double> expected =
        std::pow(std::complex<double>(0.4, 0.1 * std::sqrt(3.0)) * std::polar(1.0, pi / 3), 6.0 / valence);
    const std::array<double, 2> uv = BC::Conformal_one_ring_parameterization()({valence, 1, 4}, sample);
    EXPECT_LT(std::abs(std::complex<double>(uv[0], uv[1]) - expected), 1e-14) << valence;
  }
}

/// A user's blending with no derivative code. Its surface is C2.
struct Cubic_blending {
  template <class T>
  std::array<T, 3> operator()(const std::array<T, 3>& b) const {
    const auto bump = [](const T& b1, const T& b2) {
      const T x = 0.75 - (b1 * b1 + b1 * b2 + b2 * b2);
      return x > 0.0 ? x * x * x : T(0.0);
    };
    const std::array<T, 3> w{bump(b[1], b[2]), bump(b[2], b[0]), bump(b[0], b[1])};
    const T sum = w[0] + w[1] + w[2];
    return {w[0] / sum, w[1] / sum, w[2] / sum};
  }
};

/// A user's parameterization.
struct Doubled_parameterization {
  template <class T>
  std::array<T, 2> operator()(const BC::One_ring_corner& corner, const std::array<T, 3>& b) const {
    const std::array<T, 2> uv = BC::Equilateral_one_ring_parameterization()(corner, b);
    return {2.0 * uv[0], 2.0 * uv[1]};
  }
};

TEST(Concepts, AWrongModelFailsTheChecks) {
  const auto doubles_only = [](const Triple& b) { return b; };
  const auto two_weights = [](const auto& b) { return std::array{b[0], b[1]}; };
  const auto not_const = [](const auto& b) mutable { return b; };
  const auto move_only = [owned = std::make_unique<int>()](const auto& b) { return b; };
  const auto right = [](const auto& b) { return b; };
  using BC::internal::is_blending_function, BC::internal::is_one_ring_parameterization;
  EXPECT_TRUE(is_blending_function<decltype(right)>);
  EXPECT_TRUE(is_blending_function<Cubic_blending>);
  EXPECT_FALSE(is_blending_function<int>);
  EXPECT_FALSE(is_blending_function<decltype(doubles_only)>);
  EXPECT_FALSE(is_blending_function<decltype(two_weights)>);
  EXPECT_FALSE(is_blending_function<decltype(not_const)>);
  EXPECT_FALSE(is_blending_function<decltype(move_only)>);
  EXPECT_FALSE(is_blending_function<Doubled_parameterization>);

  const auto three_coordinates = [](const BC::One_ring_corner&, const auto& b) { return b; };
  EXPECT_TRUE(is_one_ring_parameterization<Doubled_parameterization>);
  EXPECT_FALSE(is_one_ring_parameterization<decltype(three_coordinates)>);
  EXPECT_FALSE(is_one_ring_parameterization<Cubic_blending>);
}

TEST(Concepts, AUsersModelsNeedNoDerivativeCode) {
  const Soup proxy = bipyramid(7);
  BC::Blended_chart_surface surface(
      proxy, BC::parameters::blending(Cubic_blending()).parameterization(Doubled_parameterization()));
  shake(surface, 1);
  const Location at{0, sample};
  const Triple w = Cubic_blending()(sample);
  const auto constant = [&](int c) { return surface.patch(proxy.triangles[0][c])(0, 0); };
  for (int order = 0; order <= 2; ++order)
    EXPECT_LT(jump_across_edges(surface, order), 1e-11);
  EXPECT_LT(jump_across_circle(surface, std::sqrt(0.75), 2), 1e-6);
  EXPECT_GT(jump_across_circle(surface, std::sqrt(0.75), 3), 1e-2);
  surface.set_degree(0);
  EXPECT_LT(length(surface.point(at) - CGAL::barycenter(constant(0), w[0], constant(1), w[1], constant(2))),
            1e-14);
}

/// Takes the constructor and `overlap()` of the default blending, but not its weights.
struct Derived_blending : BC::Smooth_transition_blending {
  template <class T>
  std::array<T, 3> operator()(const std::array<T, 3>& b) const {
    return b;
  }
};

TEST(Concepts, ADerivedModelIsNotMistakenForItsBase) {
  const Soup proxy = bipyramid(5);
  const BC::Blended_chart_surface<Soup, Derived_blending> derived(proxy);
  EXPECT_FALSE(BC::internal::Access::core(derived).model().known_blending());
  EXPECT_LT(
      greatest_difference(derived, Any_surface(proxy, BC::parameters::blending(BC::Barycentric_blending()))),
      1e-14);
}

} // namespace basis_test
