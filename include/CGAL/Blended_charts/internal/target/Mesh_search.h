// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_SEARCH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_SEARCH_H

#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/target/Corner_normals.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace CGAL::Blended_charts::internal {

inline double squared_size(const Triangles& mesh, Index face) {
  return squared_norm(mesh.point(face, 1) - mesh.point(face, 0)) +
         squared_norm(mesh.point(face, 2) - mesh.point(face, 0));
}

/// Finds the points of a mesh that answer probes. It prefers the sheet that faces the way a probe does:
/// inside a thin part, the other one may be nearer.
struct Mesh_search {
  /// The most probes in one call of `find_all()`.
  static constexpr std::size_t batch = 64;

  const Triangles& mesh;
  const Adjacency& adjacency;
  const Corner_normals& normals;
  const Triangle_tree& tree;
  /// The smooth region of each face. It may be null if no probe names one.
  const Index* region_of;
  bool is_oriented;
  const Probe_options& options;

  /// Sets `found[i]` for each probe. `previous` is the face that answered the probe before the first.
  void find_all(Span<const Probe> probes, Index previous, std::array<Closest_point, batch>& found) const {
    std::array<bool, batch> is_settled{};
    for (std::size_t i = 0; i < probes.size(); ++i)
      found[i].face = probes[i].hint < mesh.faces.size() ? probes[i].hint : no_index;
    if (!options.global)
      walk(probes, found, is_settled);
    for (std::size_t i = 0; i < probes.size(); previous = found[i++].face)
      if (!is_settled[i] || !agrees(probes[i], found[i].face))
        find(probes[i], previous, found[i]);
  }

private:
  /// Within this share of the squared size of a face, a probe stays on the sheet of its hint.
  static constexpr double near_share = 0.25;

  bool belongs(const Probe& probe, Index face) const {
    return probe.region == no_index || region_of[face] == probe.region;
  }

  bool agrees(const Probe& probe, Index face) const {
    return belongs(probe, face) &&
           (!is_oriented || dot(normals.face_normal(face), probe.normal) >= options.least_cosine);
  }

  bool is_near(const Closest_point& at) const {
    return at.squared_distance <= near_share * squared_size(mesh, at.face);
  }

  void prefetch_face(Index face) const {
    prefetch(mesh.faces[face]);
    adjacency.prefetch_face(face);
    normals.prefetch_face(face);
  }

  /// Takes each probe from its face toward the one that it lies over, and says which have arrived. They step
  /// by turns and with no branch, so that the processor loads and works on several at once.
  void walk(Span<const Probe> probes, std::array<Closest_point, batch>& found,
            std::array<bool, batch>& is_settled) const {
    constexpr int most_steps = 12;
    std::array<unsigned char, batch> walkers{};
    std::array<Index, batch> last{};
    std::size_t count = 0;
    for (std::size_t i = 0; i < probes.size(); ++i)
      if (last[i] = found[i].face; last[i] != no_index && belongs(probes[i], last[i])) {
        walkers[count++] = static_cast<unsigned char>(i);
        prefetch_face(last[i]);
      }
    for (int step = 0; step < most_steps && count > 0; ++step) {
      for (std::size_t k = 0; k < count; ++k)
        for (int c = 0; c < 3; ++c)
          prefetch(mesh.point(found[walkers[k]].face, c));
      for (std::size_t k = 0, walking = std::exchange(count, 0); k < walking; ++k) {
        const unsigned char i = walkers[k];
        Closest_point& at = found[i];
        const Index face = at.face;
        const Face_view view(mesh, face, probes[i].point);
        const auto [b0, b1, b2] = view.foot;
        const Vec3 offset = view.offset_from(b1, b2);
        const double distance = squared_norm(offset), least = (std::min)((std::min)(b0, b1), b2);
        // The side opposite the least coordinate.
        const int side = int(b0 < b2) + int(b1 < (std::min)(b0, b2)) * (2 - int(b0 < b2));
        const Index next = adjacency.opposite(side_of(face, side)) / 3;
        const auto stays = unsigned(distance <= near_share * (squared_norm(view.a) + squared_norm(view.b)));
        const unsigned goes_on =
            stays & unsigned(least < 0) & unsigned(next != last[i]) & unsigned(normals.is_smooth(face, side));
        at = {face + goes_on * (next - face), {b0, b1, b2}, offset, distance};
        is_settled[i] = (stays & unsigned(least > 0)) != 0;
        last[i] = face;
        prefetch_face(at.face);
        walkers[count] = i;
        count += goes_on;
      }
    }
  }

  /// Goes from face to face while the distance falls.
  Closest_point descend(const Probe& probe, Index face) const {
    Closest_point best;
    const auto consider = [&](Index other) {
      if (belongs(probe, other))
        improve_on_face(best, mesh, other, probe.point, 1 - 1e-9);
    };
    consider(face);
    for (Index from = no_index; from != best.face;) {
      from = best.face;
      const auto cross_over = [&](int side) {
        if (const Index across = adjacency.opposite(side_of(from, side)); across != no_index)
          consider(across / 3);
      };
      if (const int c = best.corner(); c >= 0) {
        // One of the two neighbours mostly leads on, which spares the rest of the ring.
        cross_over(c);
        if (best.face == from)
          cross_over(previous_corner(c));
        if (best.face == from)
          for (const Index corner : adjacency.corners(mesh.faces[from][c]))
            consider(corner / 3);
      } else if (const int side = best.side(); side >= 0) {
        cross_over(side);
      }
    }
    return best;
  }

  /// The answer to a probe that the walk has left at `best`, or that has no face there.
  void find(const Probe& probe, Index previous, Closest_point& best) const {
    const bool has_hint = best.face != no_index;
    const Index start = has_hint ? best.face : previous;
    if (options.global || !has_hint || !belongs(probe, start) || !is_near(best)) {
      best = {};
      tree.improve(best, probe.point, start, [&](Index face) { return belongs(probe, face); });
      if (options.global || best.face == no_index || agrees(probe, best.face))
        return;
    }
    if (start != no_index && belongs(probe, start))
      best = follow_sheet(probe, start, has_hint);
    if (best.face == no_index || agrees(probe, best.face))
      return;
    Closest_point within;
    within.squared_distance =
        squared(2 * std::sqrt(best.squared_distance) + options.sheet_reach * options.length);
    tree.improve(within, probe.point, best.face, [&](Index face) { return agrees(probe, face); });
    if (within.face != no_index)
      best = within;
  }

  /// The end of a descent from `start`, if the probe `may_stay` there and is near. Else any nearer point,
  /// which must agree if that end does.
  Closest_point follow_sheet(const Probe& probe, Index start, bool may_stay) const {
    Closest_point best = descend(probe, start);
    if (best.face != no_index && !(may_stay && is_near(best)))
      tree.improve(best, probe.point, best.face, [&, must_agree = agrees(probe, best.face)](Index face) {
        return must_agree ? agrees(probe, face) : belongs(probe, face);
      });
    return best;
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_SEARCH_H
