// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MIX_CORNERS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MIX_CORNERS_H

#include <CGAL/Blended_charts/internal/basis/face_domain.h>

#include <CGAL/IO/Color.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace CGAL::Blended_charts::internal {

template <class Value, class = void>
inline constexpr bool is_affine = false;
template <class Value>
inline constexpr bool
    is_affine<Value, std::enable_if_t<std::is_convertible_v<
                         decltype(std::declval<const Value&>() +
                                  (std::declval<const Value&>() - std::declval<const Value&>()) * 0.5),
                         Value>>> = !std::is_integral_v<Value>;

/// The value at `weights` between those of three corners.
template <class Value>
Value mix_corners(const Barycentric& weights, const Value& a, const Value& b, const Value& c) {
  if constexpr (is_affine<Value>)
    return Value(a + (b - a) * weights[1] + (c - a) * weights[2]);
  else
    return weights[0] >= (std::max)(weights[1], weights[2]) ? a : weights[1] >= weights[2] ? b : c;
}

template <class Value, std::size_t N>
std::array<Value, N> mix_corners(const Barycentric& weights, const std::array<Value, N>& a,
                                 const std::array<Value, N>& b, const std::array<Value, N>& c) {
  std::array<Value, N> mixed = a;
  for (std::size_t k = 0; k < N; ++k)
    mixed[k] = internal::mix_corners(weights, a[k], b[k], c[k]);
  return mixed;
}

inline CGAL::IO::Color mix_corners(const Barycentric& weights, const CGAL::IO::Color& a,
                                   const CGAL::IO::Color& b, const CGAL::IO::Color& c) {
  const auto channel = [&](std::size_t k) {
    return static_cast<unsigned char>(std::lround(mix_corners<double>(weights, a[k], b[k], c[k])));
  };
  return {channel(0), channel(1), channel(2), channel(3)};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MIX_CORNERS_H
