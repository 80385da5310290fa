// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_BOUND_DISTANCE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_BOUND_DISTANCE_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/certificate/Polygon_cover.h>
#include <CGAL/Blended_charts/internal/certificate/bound_distance.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Branch and bound over the cells of a surface and the triangles of a mesh.
class Distance_prover {
public:
  /// `bounds` has an entry for each face, which may only rise.
  Distance_prover(const Surface_core& surface, const Mesh_target& mesh, double aim,
                  std::vector<Face_bound> bounds)
      : m_encloser(surface), m_mesh(*mesh.mesh()), m_tree(mesh.tree()), m_aim(aim),
        m_bounds(std::move(bounds)) {}

  /// Bounds the distances of `faces` from the mesh, and those of its `triangles` from these faces.
  std::vector<Face_bound> run(const std::vector<Index>& faces, const std::vector<Index>& triangles) && {
    std::vector<std::vector<Flat_cell>> cells(faces.size());
    parallel_for(cells.size(), 4, [&](std::size_t i) { from_surface(faces[i], {}, cells[i]); });
    Triangles flat;
    for (std::vector<Flat_cell>& some : cells)
      for (const Flat_cell& cell : std::exchange(some, {})) {
        const auto first = Index(flat.points.size());
        flat.points.insert(flat.points.end(), cell.corners.begin(), cell.corners.end());
        flat.faces.push_back({first, first + 1, first + 2});
        m_leaves.push_back({cell.face, cell.cell, cell.slack});
        m_bounds[cell.face].box.merge(
            bounding_box(cell.corners).padded(cell.slack.across + cell.slack.along));
      }
    from_mesh(flat, triangles);

    // Each cut may move a corner by the rounding of its coordinates, and each distance has as much again.
    const Box box = bounding_box(m_mesh.points);
    for (Face_bound& face : m_bounds)
      face.bound += 0x1p-44 * (max_norm(box.low) + max_norm(box.high) + face.bound);
    return std::move(m_bounds);
  }

private:
  struct Leaf {
    Index face;
    Face_cell cell;
    Slack slack;
  };

  /// The shares of the aim that the slack of a cell has at most. Less makes more cells, and refines fewer
  /// later.
  static constexpr double share_across = 1.0 / 6, share_along = 1.0 / 4;

  bool is_too_loose(const Face_cell& cell, const Slack& slack, const Vec3& offset) const {
    const double bound = slack.longest(offset);
    return bound > m_aim / slack_factor && bound > slack_factor * norm(offset) && cell.depth < deepest_cell;
  }

  void note(Index face, const Face_bound& found) {
    if (Face_bound& own = m_bounds[face]; found.bound > own.bound)
      own = {found.bound, found.at, found.on_mesh, own.box};
  }

  /// Adds to `leaves` the cells that it ends with.
  void from_surface(Index face, const Face_cell& cell, std::vector<Flat_cell>& leaves) {
    if (Encloser::can_enclose(cell))
      if (const Flat_cell flat(m_encloser, face, cell); try_cell(flat))
        return leaves.push_back(flat);
    for (int k = 0; k < 4; ++k)
      from_surface(face, cell.child(k), leaves);
  }

  bool try_cell(const Flat_cell& flat) {
    if ((flat.slack.across > share_across * m_aim || flat.slack.along > share_along * m_aim) &&
        flat.cell.depth < deepest_cell)
      return false;
    Index hint = no_index;
    bool is_loose = false;
    const auto partner_of = [&](const Vec3& point) {
      const Closest_point nearest = m_tree.closest(point, hint);
      hint = nearest.face;
      is_loose = is_loose || is_too_loose(flat.cell, flat.slack, nearest.offset);
      return Partner{&m_mesh, nearest, flat.slack};
    };
    const auto peak = Polygon_cover(partner_of, m_aim)(flat.corners);
    if (!is_loose && peak.bound > m_bounds[flat.face].bound)
      note(flat.face, {peak.bound, flat.cell.centre(), peak.point - m_tree.closest(peak.point, hint).offset});
    return !is_loose;
  }

  /// Goes down from `leaf`, always to the nearest child, until it is tight enough for `point`.
  void descend(Leaf& leaf, Partner& partner, const Vec3& point, Triangles& scratch) const {
    while (is_too_loose(leaf.cell, leaf.slack, partner.nearest.offset)) {
      scratch.points.clear();
      std::array<Slack, 4> slacks;
      partner = {&scratch, {}, {}};
      for (int k = 0; k < 4; ++k) {
        const Flat_cell child(m_encloser, leaf.face, leaf.cell.child(k));
        scratch.points.insert(scratch.points.end(), child.corners.begin(), child.corners.end());
        slacks[k] = child.slack;
        improve_on_face(partner.nearest, scratch, k, point);
      }
      leaf = {leaf.face, leaf.cell.child(int(partner.nearest.face)),
              partner.slack = slacks[partner.nearest.face]};
    }
  }

  void from_mesh(const Triangles& flat, const std::vector<Index>& triangles) {
    constexpr std::size_t piece = 256;
    const Triangle_tree tree(flat);
    std::vector<std::vector<std::pair<Index, Face_bound>>> found(triangles.size() / piece + 1);
    parallel_ranges(triangles.size(), piece, [&](std::size_t first, std::size_t last) {
      Triangles scratch{{}, {{0, 1, 2}, {3, 4, 5}, {6, 7, 8}, {9, 10, 11}}};
      Index hint = no_index;
      const auto partner_of = [&](const Vec3& point) {
        Partner partner{&flat, tree.closest(point, hint), {}};
        Leaf leaf = m_leaves[hint = partner.nearest.face];
        partner.slack = leaf.slack;
        descend(leaf, partner, point, scratch);
        return partner;
      };
      for (const Index t : Span<const Index>(triangles).part(first, last - first)) {
        const auto peak =
            Polygon_cover(partner_of, m_aim)({m_mesh.point(t, 0), m_mesh.point(t, 1), m_mesh.point(t, 2)});
        // Only a peak beyond the aim is worth a search for its own face.
        const Leaf& leaf = m_leaves[peak.bound > m_aim ? tree.closest(peak.point, hint).face : hint];
        if (peak.bound > m_bounds[leaf.face].bound)
          found[first / piece].push_back({leaf.face, {peak.bound, leaf.cell.centre(), peak.point}});
      }
    });
    for (const auto& some : found)
      for (const auto& [face, bound] : some)
        note(face, bound);
  }

  Encloser m_encloser;
  const Triangles& m_mesh;
  const Triangle_tree& m_tree;
  double m_aim;
  std::vector<Face_bound> m_bounds;
  std::vector<Leaf> m_leaves;
};

CGAL_BLENDED_CHARTS_INLINE double least_aim(const Surface_core& surface) {
  // A face takes about so many cells if the aim is its mean edge; and all may take so many, or so many each.
  constexpr double cells_per_edge = 3, most_cells = 3e6, most_cells_per_face = 256;
  const Triangles& proxy = surface.proxy();
  double edges = 0;
  for (std::size_t f = 0; f < proxy.faces.size(); ++f)
    for (int c = 0; c < 3; ++c)
      edges += norm(proxy.point(f, next_corner(c)) - proxy.point(f, c)) / 3;
  return cells_per_edge * edges / (std::max)(most_cells, most_cells_per_face * double(proxy.faces.size()));
}

CGAL_BLENDED_CHARTS_INLINE std::vector<Face_bound> bound_distance(const Surface_core& surface,
                                                                  const Mesh_target& mesh, double aim) {
  return Distance_prover(surface, mesh, aim, std::vector<Face_bound>(surface.number_of_faces()))
      .run(all_faces(surface.proxy()), all_faces(*mesh.mesh()));
}

CGAL_BLENDED_CHARTS_INLINE std::vector<Face_bound> bound_distance(const Surface_core& surface,
                                                                  const Mesh_target& mesh, double aim,
                                                                  const std::vector<Face_bound>& before,
                                                                  const std::vector<Index>& numbers) {
  // Twice the largest bound is more than enough, whatever the rounding of the boxes.
  double reach = 0;
  for (const Face_bound& face : before)
    reach = (std::max)(reach, 2 * face.bound);

  // A point of the mesh that is beyond that reach of all faces that have changed owes its bound to another.
  std::vector<Face_bound> bounds(surface.number_of_faces());
  std::vector<bool> is_open(mesh.mesh()->faces.size(), false);
  for (Index f = 0; f < before.size(); ++f)
    if (numbers[f] != no_index)
      bounds[numbers[f]] = before[f];
    else
      mesh.tree().boxes().visit_overlapping(before[f].box.padded(reach), [&](Index t) { is_open[t] = true; });

  std::vector<Index> faces, triangles;
  for (Index t = 0; t < is_open.size(); ++t)
    if (is_open[t])
      triangles.push_back(t);
  for (Index f = 0; f < bounds.size(); ++f) {
    bool is_needed = bounds[f].bound == 0;
    if (!is_needed)
      mesh.tree().boxes().visit_overlapping(bounds[f].box.padded(reach),
                                            [&](Index t) { is_needed = is_needed || is_open[t]; });
    if (is_needed)
      faces.push_back(f);
  }
  return faces.empty() ? bounds
                       : Distance_prover(surface, mesh, aim, std::move(bounds)).run(faces, triangles);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_BOUND_DISTANCE_IMPL_H
