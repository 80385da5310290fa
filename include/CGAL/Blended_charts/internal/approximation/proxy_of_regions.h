// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_PROXY_OF_REGIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_PROXY_OF_REGIONS_H

#include <CGAL/Blended_charts/internal/approximation/labels_of.h>
#include <CGAL/Blended_charts/internal/proxy/decimate.h>
#include <CGAL/Blended_charts/internal/proxy/halve_straight_sectors.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A proxy for `target` whose flat faces are near the exact shape, and have at most `budget` faces. `mesh` is
/// that of `target`, or lacks some creases.
/// \throws Invalid_parameter if the budget is too small for the topology.
inline Triangles proxy_of_regions(const Triangles& mesh, const Region_target& target, std::size_t budget) {
  // The quick stage of decimation would not spare small holes. It leaves a mesh of this size as it is.
  constexpr std::size_t most_unthinned = 24'000;
  // Arcs of 30 degrees make nearly all starts regular. Beyond so many faces they would take too long.
  const std::size_t many_faces = target.is_of_scan() ? 1800 : 2600;
  const std::size_t faces = (std::min)(default_number_of_faces, budget);
  const Decimator decimator(
      mesh,
      (std::max)(faces, std::size_t(double((std::min)(mesh.faces.size(), most_unthinned)) / draft_ratio)));
  Triangles proxy;
  for (const double degrees : {32, 47, 65}) {
    const Gentleness gentleness{std::cos(1.25 * degrees * pi / 180), std::cos(degrees * pi / 180)};
    const auto decimated = [&](double wanted) {
      return decimator.decimate(std::size_t(wanted), Collapser::Care::bends, {}, gentleness);
    };
    const auto fewest = double(decimated(double(faces) / room_ratio).faces.size());
    proxy = decimated(
        std::clamp(room_ratio * fewest, double(faces), (std::max)(double(many_faces), 1.1 * fewest)));
    if (proxy.faces.size() <= (std::min)(many_faces, budget))
      break;
  }
  if (proxy.faces.size() > budget)
    return decimate(mesh, budget);

  std::vector<bool> is_exact;
  for (const Index region : labels_of(proxy, target).of_face)
    is_exact.push_back(region != no_index);
  Triangles halved = halve_straight_sectors(proxy, is_exact);
  return halved.faces.size() <= budget ? std::move(halved) : std::move(proxy);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_PROXY_OF_REGIONS_H
