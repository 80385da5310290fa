// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_FIRST_START_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_FIRST_START_H

#include <CGAL/Blended_charts/internal/approximation/Start.h>
#include <CGAL/Blended_charts/internal/proxy/Graded_decimator.h>

#include <algorithm>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// A start on the proxy that `make_proxy()` gives, if that is sound.
inline std::optional<Start> plain_start(const Triangles& mesh, std::size_t faces,
                                        const Approximation_options& options) {
  Start start = mended(options.surface_on(decimate(mesh, faces)));
  return start.faults.empty() ? std::optional(std::move(start)) : std::nullopt;
}

/// A start with `faces` faces, as `Decimator::decimate()` counts them. If it takes new faces to make it
/// sound, decimation goes further to make room for them.
/// \throws Invalid_parameter if they are too few for the topology.
inline Start start_with_exactly(const Triangles& mesh, std::size_t faces,
                                const Approximation_options& options) {
  const Decimator decimator(mesh, faces);
  const Triangles proxy = decimator.decimate(faces, Collapser::Care::nothing);
  check_face_count(decimator, proxy, faces);
  Start best = sound_start(proxy, {proxy.faces.size(), proxy.faces.size()}, options);
  for (const double share : {0.9, 0.75}) {
    if (best.faults.empty())
      break;
    const Triangles coarser =
        decimator.decimate(static_cast<std::size_t>(share * double(faces)) + 1, Collapser::Care::sheets);
    if (coarser.faces.size() >= proxy.faces.size())
      break;
    if (Start other = sound_start(coarser, {0, faces, true}, options);
        other.faults.size() < best.faults.size())
      best = std::move(other);
  }
  return best;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_FIRST_START_H
