// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_CONTEXT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_CONTEXT_H

#include <CGAL/Blended_charts/internal/check/Alignment.h>
#include <CGAL/Blended_charts/internal/fit/Fit_options.h>
#include <CGAL/Blended_charts/internal/fit/Fit_region.h>
#include <CGAL/Blended_charts/internal/fit/Orthonormal_basis.h>
#include <CGAL/Blended_charts/internal/lanes/dense_kernels.h>

#include <algorithm>
#include <map>
#include <tuple>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// What stays the same throughout a fit. Inside the fit, lengths are in units of the proxy's typical edge,
/// and points are taken from the first corner of their face, so that floats are enough at any scale and
/// place.
struct Fit_context {
  Fit_context(const Surface_core& surface, const Target& the_target, const Fit_options& the_options)
      : proxy(surface.proxy()), atlas(surface.atlas()), model(surface.model()), target(the_target),
        options(the_options), alignment(surface, target, options.is_unsigned), length(alignment.length()),
        region(surface, options.movable, length), basis(surface.degree()), monomials(surface.monomials()),
        block_width(padded(3 * monomials)) {
    std::map<std::array<int, 5>, Index> known;
    for (const Fit_region::Face_info& info : region.faces())
      for (const int c : info.corner) {
        const Chart_corner& corner = atlas.corner(info.face, c);
        const auto [entry, is_new] =
            known.emplace(std::array<int, 5>{corner.place.valence, corner.place.index, corner.place.quarters,
                                             corner.flipped ? 1 : 0, c},
                          corner_types.size());
        if (is_new)
          corner_types.push_back(side_of(info.face, c));
        type_of_corner.push_back(entry->second);
      }
  }

  /// The floats in a vector of all unknowns. A block holds a patch's coefficients for x, then y, then z, then
  /// padding.
  std::size_t unknowns() const { return region.charts().size() * block_width; }

  const Triangles& proxy;
  const Atlas& atlas;
  const Chart_model& model;
  const Target& target;
  const Fit_options& options;
  const Alignment alignment;
  const double length;
  const Fit_region region;
  const Orthonormal_basis basis;
  const std::size_t monomials, block_width;
  /// Corners that lie alike in their charts have the same basis values. These are a corner `3 f + c` of each
  /// type, and the type of each corner of the region, in the region's order.
  std::vector<Index> corner_types, type_of_corner;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_CONTEXT_H
