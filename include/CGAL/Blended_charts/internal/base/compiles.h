// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_COMPILES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_COMPILES_H

#include <boost/mp11/utility.hpp>

namespace CGAL::Blended_charts::internal {

/// Whether `Expression<Arguments...>` names a type.
template <template <class...> class Expression, class... Arguments>
inline constexpr bool compiles = boost::mp11::mp_valid<Expression, Arguments...>::value;

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_COMPILES_H
