// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_START_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_START_H

#include <CGAL/Blended_charts/internal/approximation/Approximation_options.h>
#include <CGAL/Blended_charts/internal/fit/sound_start.h>
#include <CGAL/Blended_charts/internal/proxy/Chart_mender.h>
#include <CGAL/Blended_charts/internal/surface/project_patches.h>

#include <functional>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A surface from which a fit can set out.
struct Start {
  Surface_core surface;
  /// The faces at which parts cross in the flat proxy, and so in the input.
  std::vector<bool> may_cross;
  /// The others that are not sound.
  std::vector<Fault> faults;
  /// The vertices that a fit should work on, or none if it is to work on all.
  std::vector<bool> is_new = {};
  /// The edges of creases that were given up to get there, and the rounds of mending that it took.
  std::size_t rounded_edges = 0;
  int rounds = 1;
};

/// `surface` with its patches mended.
inline Start mended(Surface_core surface, std::vector<bool> is_new = {},
                    Fault_finder::Care care = Fault_finder::Care::thorough) {
  std::vector<bool> may_cross = faces_near_crossings(surface.proxy());
  Fault_finder finder(surface, may_cross);
  Start_mender mender(surface, finder, !is_new.empty());
  std::vector<Fault> faults = mender.run(care, is_new);
  for (Index v = 0; v < is_new.size(); ++v)
    is_new[v] = is_new[v] || mender.has_changed(v);
  return {std::move(surface), std::move(may_cross), std::move(faults), std::move(is_new)};
}

/// How far a proxy may be mended.
struct Mending {
  /// The faces that the proxy may have, and whether it must have the most.
  std::size_t least_faces = 0, most_faces = limits::proxy_faces;
  bool is_filled = false;
  int most_rounds = 12;
  /// The vertices that may be in need of it, or none for all.
  std::vector<bool> suspects = {};
  Fault_finder::Care care = Fault_finder::Care::thorough;
};

/// Mends `proxy`, ever harder where `start_on(proxy)` is not sound, and returns the best start.
inline Start sound_start(const Triangles& proxy, const Mending& mending,
                         const std::function<Start(Triangles)>& start_on) {
  constexpr int most_idle_rounds = 5;
  Chart_mender mender(proxy);
  mender.confine_to(mending.suspects);
  std::optional<Start> best;
  for (int round = 0, idle = 0; round < mending.most_rounds && idle <= most_idle_rounds; ++round) {
    mender.mend(mending.least_faces, mending.most_faces);
    if (mending.is_filled)
      mender.fill_up(mending.most_faces);
    Start start = start_on(mender.proxy());
    start.rounded_edges = mender.rounded_edges();
    start.rounds = round + 1;

    if (start.faults.empty())
      return start;
    const Triangles& edited = start.surface.proxy();
    mender.blame(vertices_at_fault(edited, start.faults));
    for (const Fault& fault : start.faults)
      if (fault.kind == Fault::crossing) {
        mender.part(edited.faces[fault.face], edited.faces[fault.other]);
        mender.part(edited.faces[fault.other], edited.faces[fault.face]);
      }
    idle = !best || start.faults.size() < best->faults.size() ? 0 : idle + 1;
    if (idle == 0)
      best = std::move(start);
    best->rounds = round + 1;
  }
  return std::move(*best);
}

/// The same for surfaces that begin near their flat proxies.
inline Start sound_start(const Triangles& proxy, const Mending& mending,
                         const Approximation_options& options) {
  return sound_start(proxy, mending, [&](Triangles edited) {
    return mended(options.surface_on(std::move(edited)), {}, mending.care);
  });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_START_H
