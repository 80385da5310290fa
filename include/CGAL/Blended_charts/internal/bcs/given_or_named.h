// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_GIVEN_OR_NAMED_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_GIVEN_OR_NAMED_H

#include <CGAL/Blended_charts/internal/bcs/model_codes.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>

namespace CGAL::Blended_charts::internal {

/// The parameter `Tag` if it is there, and else what `named` makes of the file's codes.
template <class Tag, class NamedParameters, class Named>
auto given_or_named([[maybe_unused]] const NamedParameters& np, [[maybe_unused]] const Named& named,
                    [[maybe_unused]] const Source& file, [[maybe_unused]] const Model_codes& codes) {
  if constexpr (has_parameter<Tag, NamedParameters>)
    return parameter<Tag>(np);
  else
    return named(file, codes);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_GIVEN_OR_NAMED_H
