// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_IS_ALTERNATIVE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_IS_ALTERNATIVE_H

#include <boost/mp11/algorithm.hpp>

#include <variant>

namespace CGAL::Blended_charts::internal {

/// Whether `T` is one of the types of `Variant`. A class that derives from one of them is not.
template <class T, class Variant>
inline constexpr bool is_alternative = boost::mp11::mp_contains<Variant, T>::value;

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_IS_ALTERNATIVE_H
