// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_FEATURE_TERM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_FEATURE_TERM_H

#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/batch/evaluate_all.h>
#include <CGAL/Blended_charts/internal/fit/Pull.h>
#include <CGAL/Blended_charts/internal/target/Segment_target.h>

#include <map>
#include <memory>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Holds the borders, creases and corners of the surface on those of the target. Points of a border or a
/// crease may slide along it.
class Feature_term {
public:
  /// `weight` is the width of the strip of surface, in edge lengths, that counts as much as the curve does.
  Feature_term(const Fit_context& context, double weight)
      : m_context(context),
        m_weight(weight), m_borders{context.options.border_target, {}, {}}, m_creases{nullptr, {}, {}} {
    for (const Fit_region::Face_info& face : context.region.faces())
      for (int c = 0; c < 3; ++c)
        if (const Index side = side_of(face.face, c); context.atlas.is_feature(side))
          (context.atlas.is_border(side) ? m_borders : m_creases).sides.push_back(side);
    if (context.target.mesh() != nullptr && !(m_borders.sides.empty() && m_creases.sides.empty()))
      take_features_of(*context.target.mesh());
  }

  bool holds_borders() const { return m_borders.target != nullptr; }

  std::vector<Pull> pulls(const Surface_core& surface) const {
    std::vector<Pull> pulls;
    if (m_weight > 0) {
      pulls = m_corner_pulls;
      add_curve_pulls(surface, m_borders, infinity, m_weight, m_context.options.distance_bound, pulls);
      add_curve_pulls(surface, m_creases, match_distance, m_weight / 2, 0, pulls); // each side adds its half
    }
    return pulls;
  }

private:
  struct Curves {
    std::shared_ptr<const Target> target;
    std::vector<Index> sides;
    /// For each segment of `target`, the side of the target's mesh on which it lies, if that is known.
    std::vector<Index> target_sides;
  };

  /// A sample on a side: the label of its crease, and its share of the length, in the fit's unit.
  struct Station {
    Index side, label;
    double share;
  };

  /// A crease or a corner with none of the target's within this many edge lengths has no match, and is left
  /// to its faces.
  static constexpr double match_distance = 0.3;
  /// How much more a border's distance costs beyond the bound. No sample of a face sees a border overshoot.
  static constexpr double excess_factor = 5;

  void take_features_of(const Triangles& mesh) {
    std::optional<Adjacency> own;
    const Adjacency& adjacency = adjacency_of(m_context.target, own);
    std::vector<Edge> borders;
    for (Index side = 0; side < adjacency.number_of_sides(); ++side)
      if (adjacency.is_border(side))
        borders.push_back(side_edge(mesh.faces, side));
    const auto sides_of = [&](const std::vector<Edge>& edges) {
      std::vector<Index> sides(edges.size());
      std::transform(edges.begin(), edges.end(), sides.begin(),
                     [&](const Edge& e) { return adjacency.find(mesh.faces, e); });
      return sides;
    };
    if (!m_borders.target && !borders.empty()) {
      m_borders.target = std::make_shared<const Segment_target>(mesh.points, borders);
      m_borders.target_sides = sides_of(borders);
    }
    m_creases.target_sides = sides_of(mesh.sharp_edges);
    if (!mesh.sharp_edges.empty())
      m_creases.target = std::make_shared<const Segment_target>(mesh.points, mesh.sharp_edges,
                                                                label_creases(mesh, adjacency));

    std::vector<Edge> features = borders, corners;
    features.insert(features.end(), mesh.sharp_edges.begin(), mesh.sharp_edges.end());
    std::sort(features.begin(), features.end());
    features.erase(std::unique(features.begin(), features.end()), features.end());
    std::vector<int> valence(mesh.points.size(), 0);
    for (const Edge& edge : features)
      for (const Index v : edge)
        if (++valence[v] == 3)
          corners.push_back({v, v});
    for (const Index v : mesh.corners)
      corners.push_back({v, v});
    if (!corners.empty())
      pin_corners(Segment_target(mesh.points, corners));
  }

  /// Numbers the pairs of regions that meet in a crease of `mesh`, and returns the number of each sharp edge.
  /// A crease of the surface is drawn only to one between its own two regions, however near another may be.
  std::vector<Index> label_creases(const Triangles& mesh, const Adjacency& adjacency) {
    std::vector<Index> labels;
    if (m_context.target.facets() == nullptr)
      return labels;
    const std::vector<Index>& regions = m_context.target.facets()->regions().of_face;
    for (const Edge& edge : mesh.sharp_edges) {
      const Index side = adjacency.find(mesh.faces, edge),
                  other = adjacency.is_border(side) ? side : adjacency.opposite(side);
      labels.push_back(
          m_labels.emplace(make_edge(regions[side / 3], regions[other / 3]), m_labels.size()).first->second);
    }
    return labels;
  }

  Index label_of(Index side) const {
    const Index other = m_context.atlas.adjacency().opposite(side);
    const auto found = other == no_index ? m_labels.end()
                                         : m_labels.find(make_edge(m_context.alignment.region(side / 3),
                                                                   m_context.alignment.region(other / 3)));
    return found == m_labels.end() ? no_index : found->second;
  }

  /// Whether a crease lies within a region of the target that has none.
  bool is_within_region(Index side) const {
    const Index other = m_context.atlas.adjacency().opposite(side),
                region = m_context.alignment.region(side / 3);
    return other != no_index && region != no_index && region == m_context.alignment.region(other / 3) &&
           label_of(side) == no_index;
  }

  void pin_corners(const Segment_target& corners) {
    for (const Index vertex : m_context.region.vertices()) {
      if (!m_context.atlas.is_corner(vertex))
        continue;
      Probe probe{m_context.proxy.points[vertex], {}};
      Answer answer;
      corners.answer({&probe, 1}, {}, {&answer, 1});
      const Index corner = m_context.atlas.adjacency().corners(vertex)[0];
      for (const Vec3& axis : {Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}})
        if (norm(answer.offset) < match_distance * m_context.length)
          m_corner_pulls.push_back({{corner / 3, point_on_side(int(corner % 3), 0)},
                                    probe.point - answer.offset,
                                    axis,
                                    m_weight * m_weight});
    }
  }

  /// If `bound` is positive, distances beyond it cost more.
  void add_curve_pulls(const Surface_core& surface, const Curves& curves, double reach, double weight,
                       double bound, std::vector<Pull>& pulls) const {
    if (!curves.target)
      return;
    const int usual = 3 * surface.degree() + 6;
    std::vector<Location> locations;
    std::vector<Station> stations;
    for (const Index side : curves.sides) {
      if (is_within_region(side))
        continue;
      const double length = norm(m_context.proxy.points[side_target(m_context.proxy.faces, side)] -
                                 m_context.proxy.points[side_source(m_context.proxy.faces, side)]);
      // Where a curve cuts a corner, the distance has a peak that is about as wide as it is high.
      const int count = bound > 0 ? int(std::clamp(length / bound, double(usual), 8.0 * usual)) : usual;
      for (int k = 0; k < count; ++k)
        locations.push_back({side / 3, point_on_side(int(side % 3), (k + 0.5) / count)});
      stations.insert(
          stations.end(), count,
          {side, label_of(side), (m_context.options.is_of_part ? 1 : length / m_context.length) / count});
    }
    const std::vector<Point_jet<2>> jets = evaluate_all(surface, locations);
    std::vector<Probe> probes(jets.size());
    for (std::size_t i = 0; i < probes.size(); ++i)
      probes[i] = {jets[i][0], {}, no_index, stations[i].label};
    std::vector<Answer> answers = answer_all(*curves.target, probes, {m_context.length});
    if (!curves.target_sides.empty()) {
      std::vector<Index> sides;
      std::vector<Vec3> feet;
      for (std::size_t i = 0; i < probes.size(); ++i) {
        sides.push_back(curves.target_sides[probes[i].hint]);
        feet.push_back(probes[i].point - answers[i].offset);
      }
      m_context.target.onto_creases(sides, feet);
      for (std::size_t i = 0; i < probes.size(); ++i)
        answers[i].offset += probes[i].point - answers[i].offset - feet[i];
    }
    for (std::size_t i = 0; i < probes.size(); ++i) {
      if (probes[i].region == no_index && norm(answers[i].offset) > reach * m_context.length)
        continue;
      const Index side = stations[i].side;
      const Vec3 along = side % 3 == 0 ? jets[i][1] : side % 3 == 1 ? jets[i][2] - jets[i][1] : -jets[i][2];
      // The two planes meet in the target's tangent, as far as the offset and the surface's own tangent show
      // it.
      const Vec3 tangent = normalized(along / m_context.length), offset = answers[i].offset;
      const Vec3 first =
          norm(offset) > 1e-4 * m_context.length ? normalized(offset) : any_orthogonal(tangent);
      for (const Vec3& direction : {first, normalized(cross(tangent, first))})
        pulls.push_back({locations[i], probes[i].point - offset, direction, weight * stations[i].share});
      // The largest distance takes no account of length, so a short side has to hold it as firmly as any.
      if (const auto pull =
              pull_within({locations[i], probes[i].point - offset, first, excess_factor * weight / usual},
                          norm(offset), bound))
        pulls.push_back(*pull);
    }
  }

  const Fit_context& m_context;
  double m_weight;
  Curves m_borders, m_creases;
  std::vector<Pull> m_corner_pulls;
  std::map<Edge, Index> m_labels;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_FEATURE_TERM_H
