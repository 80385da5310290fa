// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MATCH_REGIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MATCH_REGIONS_H

#include <CGAL/Blended_charts/internal/basis/face_domain.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>
#include <CGAL/Blended_charts/internal/target/answer_all.h>

#include <algorithm>
#include <map>
#include <set>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// For each smooth region of a proxy, the shares that the regions of a target have in it.
using Region_votes = std::vector<std::map<Index, double>>;

/// Adds `weight` in all to each region of `votes`, shared out as in `raw`.
inline void add_votes(Region_votes& votes, const Region_votes& raw, double weight) {
  for (std::size_t region = 0; region < raw.size(); ++region) {
    double total = 0;
    for (const auto& vote : raw[region])
      total += vote.second;
    for (const auto& [candidate, amount] : raw[region])
      votes[region][candidate] += total > 0 ? weight * amount / total : 0;
  }
}

/// By the nearest face of `target` to each face.
inline Region_votes votes_of_faces(const Triangles& proxy, const Smooth_regions& own,
                                   const Mesh_target& target, const std::vector<double>& sides,
                                   double length) {
  std::vector<Probe> probes(proxy.faces.size());
  for (std::size_t f = 0; f < probes.size(); ++f)
    probes[f] = {proxy.point(f, {1.0 / 3, 1.0 / 3, 1.0 / 3}),
                 sides[f] * normalized(proxy.area_vector(f) / length)};
  Probe_options options{length};
  options.least_cosine = 0.75;
  answer_all(target, probes, options);
  Region_votes votes(own.count);
  for (std::size_t f = 0; f < probes.size(); ++f)
    votes[own.of_face[f]][target.regions().of_face[probes[f].hint]] +=
        norm(proxy.area_vector(f) / squared(length));
  return votes;
}

/// By the nearest side of a crease of `target` that runs the same way. The flat faces of a narrow fillet may
/// all be nearer to its neighbours, but their vertices are not.
inline Region_votes votes_of_creases(const Triangles& proxy, const Adjacency& adjacency,
                                     const Smooth_regions& own, const Mesh_target& target,
                                     const std::vector<double>& sides) {
  const Triangles& mesh = *target.mesh();
  Triangles creases;
  std::vector<Index> regions;
  for (const Edge& edge : mesh.sharp_edges)
    if (const Index first = target.adjacency().find(mesh.faces, edge); !target.adjacency().is_border(first))
      for (const Index side : {first, target.adjacency().opposite(first)}) {
        const auto start = Index(creases.points.size());
        creases.points.push_back(mesh.points[side_source(mesh.faces, side)]);
        creases.points.push_back(mesh.points[side_target(mesh.faces, side)]);
        creases.faces.push_back({start, start + 1, start + 1});
        regions.push_back(target.regions().of_face[side / 3]);
      }
  Region_votes votes(own.count);
  if (regions.empty())
    return votes;
  const Triangle_tree tree(creases);
  const std::vector<bool> is_sharp = sharp_sides(proxy, adjacency);
  for (Index side = 0; side < is_sharp.size(); ++side) {
    if (!is_sharp[side] || adjacency.is_border(side) ||
        own.of_face[side / 3] == own.of_face[adjacency.opposite(side) / 3])
      continue;
    const Vec3 &from = proxy.points[side_source(proxy.faces, side)],
               along = proxy.points[side_target(proxy.faces, side)] - from;
    const Vec3 way = sides[side / 3] * normalized(along);
    for (const double share : {0.1, 0.9}) {
      Closest_point nearest;
      tree.improve(nearest, from + share * along, no_index, [&](Index s) {
        return dot(normalized(creases.point(s, 1) - creases.point(s, 0)), way) > 0.5;
      });
      if (nearest.face != no_index)
        ++votes[own.of_face[side / 3]][regions[nearest.face]];
    }
  }
  return votes;
}

/// For each region, those across its creases.
inline std::vector<std::set<Index>> neighbors_of(const Triangles& mesh, const Adjacency& adjacency,
                                                 const Smooth_regions& regions) {
  std::vector<std::set<Index>> neighbors(regions.count);
  for (const Edge& edge : mesh.sharp_edges)
    if (const Index side = adjacency.find(mesh.faces, edge); !adjacency.is_border(side))
      if (const Index a = regions.of_face[side / 3], b = regions.of_face[adjacency.opposite(side) / 3];
          a != b) {
        neighbors[a].insert(b);
        neighbors[b].insert(a);
      }
  return neighbors;
}

/// A region that is narrower than the sag of its edges may lose its vote to a neighbour. It is known by its
/// own neighbours then: they are just those of a region of the target that nothing stands for.
inline void match_by_neighbors(const std::vector<std::set<Index>>& own,
                               const std::vector<std::set<Index>>& theirs, std::vector<Index>& winners) {
  std::vector<int> wins(theirs.size(), 0);
  for (const Index winner : winners)
    ++wins[winner];
  for (Index region = 0; region < own.size(); ++region) {
    std::set<Index> seen;
    for (const Index neighbor : own[region])
      seen.insert(winners[neighbor]);
    if (seen.empty() || seen == theirs[winners[region]])
      continue;
    for (const Index candidate : theirs[*seen.begin()])
      if (wins[candidate] == 0 && wins[winners[region]] > 1 && theirs[candidate] == seen) {
        --wins[winners[region]];
        ++wins[winners[region] = candidate];
      }
  }
}

/// For each face of `proxy`, the smooth region of `target` that it stands for. `sides` are as
/// `Alignment::side()` gives them. A proxy with other creases than the target's may lay one region over
/// several. That gets `no_index` if one which has no other stand-in takes more than the share `most_foreign`
/// of it.
inline std::vector<Index> match_regions(const Triangles& proxy, const Adjacency& adjacency,
                                        const Mesh_target& target, const std::vector<double>& sides,
                                        double length, double most_foreign = 1e-3) {
  const Smooth_regions own(proxy, adjacency);
  Region_votes shares(own.count);
  add_votes(shares, votes_of_faces(proxy, own, target, sides, length), 1);
  Region_votes votes = shares;
  add_votes(votes, votes_of_creases(proxy, adjacency, own, target, sides), 2);
  std::vector<Index> winners;
  for (const std::map<Index, double>& some : votes)
    winners.push_back(std::max_element(some.begin(), some.end(), [](const auto& a, const auto& b) {
                        return a.second < b.second;
                      })->first);
  match_by_neighbors(neighbors_of(proxy, adjacency, own),
                     neighbors_of(*target.mesh(), target.adjacency(), target.regions()), winners);
  const std::set<Index> matched(winners.begin(), winners.end());
  for (Index region = 0; region < own.count; ++region)
    for (const auto& [candidate, share] : shares[region])
      if (share > most_foreign && matched.count(candidate) == 0)
        winners[region] = no_index;
  std::vector<Index> regions;
  for (const Index region : own.of_face)
    regions.push_back(winners[region]);
  return regions;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MATCH_REGIONS_H
