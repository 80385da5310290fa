// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASIS_CONCEPT_CHECKS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASIS_CONCEPT_CHECKS_H

#include <CGAL/Blended_charts/internal/numerics/Jet.h>
#include <CGAL/Blended_charts/parameterization/One_ring_corner.h>

#include <array>
#include <type_traits>

namespace CGAL::Blended_charts::internal {

template <class Model, class T>
inline constexpr bool blends = std::is_invocable_r_v<std::array<T, 3>, const Model&, const std::array<T, 3>&>;

template <class Model, class T>
inline constexpr bool parameterizes =
    std::is_invocable_r_v<std::array<T, 2>, const Model&, const One_ring_corner&, const std::array<T, 3>&>;

template <class Model>
inline constexpr bool is_blending_function =
    std::is_copy_constructible_v<Model>&& blends<Model, double>&& blends<Model, Jet<2>>;

template <class Model>
inline constexpr bool is_one_ring_parameterization =
    std::is_copy_constructible_v<Model>&& parameterizes<Model, double>&& parameterizes<Model, Jet<2>>;

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASIS_CONCEPT_CHECKS_H
