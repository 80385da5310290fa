// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SCAN_SEGMENTER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SCAN_SEGMENTER_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/regions/Scan_grower.h>

#include <algorithm>
#include <numeric>
#include <set>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Labels the vertices of a scanned part with primitives: the large faces first, and then ever smaller ones
/// in what they leave. A scanner rounds sharp edges in the mesh, but its points there still lie on the two
/// faces.
class Scan_segmenter {
public:
  /// `part` must outlive this.
  explicit Scan_segmenter(const Scanned_part& part)
      : m_part(part), m_labels{{}, std::vector<Index>(part.size(), no_index)},
        m_grower(part, m_labels.of_vertex), m_marks(part.size()) {}

  Vertex_labels run() && {
    for (const std::size_t size : {400, 120, 40, 14}) {
      seed(size);
      if (size <= 120 && m_labels.primitives.empty())
        return std::move(m_labels);
      close_seams(Seams::explained);
      compete();
      refit();
    }
    close_seams(Seams::narrow);
    compete();
    refit();
    return std::move(m_labels);
  }

private:
  enum class Seams { explained, narrow };

  Index& label(Index v) { return m_labels.of_vertex[v]; }

  /// Tries discs of `size` free vertices all over the part.
  void seed(std::size_t size) {
    std::vector<std::pair<std::uint64_t, Index>> order;
    Random random(1);
    for (Index v = 0; v < m_part.size(); ++v)
      if (label(v) == no_index)
        order.emplace_back(random.next(), v);
    std::sort(order.begin(), order.end());
    m_labelled_share = 1 - double(order.size()) / m_part.size();
    std::vector<bool> is_tried(m_part.size(), false);
    for (const auto& [key, seed] : order) {
      if (label(seed) != no_index || is_tried[seed])
        continue;
      const std::vector<Index> disc = m_part.flood(
          {seed}, m_marks, [&](Index v) { return label(v) == no_index; }, size);
      for (std::size_t i = 0; i < disc.size() && (disc.size() < size || 3 * i < size); ++i)
        is_tried[disc[i]] = true;
      const std::optional<Scan_grower::Piece> piece = disc.size() < size ? std::nullopt : m_grower.from(disc);
      if (!piece || piece->vertices.size() < size)
        continue;
      const bool is_kept = is_true_face(*piece);
      for (const Index v : piece->vertices) {
        is_tried[v] = true;
        label(v) = is_kept ? Index(m_labels.primitives.size()) : no_index;
      }
      if (is_kept)
        m_labels.primitives.push_back(piece->primitive);
    }
  }

  /// A piece must end clearly, the more so the less of it borders on other faces. A small one amid free-form
  /// vertices is chance.
  bool is_true_face(const Scan_grower::Piece& piece) {
    constexpr double loosest_alone = 1.2, loosest_enclosed = 2.2, least_share_alone = 0.004;
    m_marks.clear();
    for (const Index v : piece.vertices)
      m_marks.insert(v);
    double sides = 0, held = 0;
    for (const Index v : piece.vertices)
      for (const Index next : m_part.neighbors(v))
        if (!m_marks.contains(next)) {
          const Span<const Index> beyond = m_part.neighbors(next);
          // A vertex that noise has left out is no outline.
          if (std::all_of(beyond.begin(), beyond.end(), [&](Index w) { return m_marks.contains(w); }))
            continue;
          ++sides;
          held += std::any_of(beyond.begin(), beyond.end(), [&](Index w) { return label(w) != no_index; })
                      ? 1
                      : 0;
        }
    const double enclosure = sides > 0 ? held / sides : 1;
    // On a machined part, a piece gets the benefit of the doubt.
    const double trust = (std::max)(squared(enclosure), m_labelled_share);
    if (trust < 0.1 && double(piece.vertices.size()) < least_share_alone * m_part.size())
      return false;
    return m_grower.looseness(piece) < loosest_alone + trust * (loosest_enclosed - loosest_alone);
  }

  /// Labels the free vertices near regions: those whose points lie on the primitives about them, or those
  /// that are far from any wide free-form face.
  void close_seams(Seams seams) {
    constexpr int rings = 3;
    std::vector<std::vector<Index>> nearby(m_part.size());
    std::vector<Index> free;
    for (Index v = 0; v < m_part.size(); ++v)
      label(v) == no_index ? free.push_back(v) : nearby[v].push_back(label(v));
    std::vector<Index> cores;
    for (int ring = 0; ring < rings; ++ring) {
      std::vector<std::vector<Index>> wider;
      for (const Index v : free) {
        std::vector<Index>& all = wider.emplace_back();
        for (const Index next : m_part.neighbors(v))
          for (const Index region : nearby[next])
            if (std::find(all.begin(), all.end(), region) == all.end())
              all.push_back(region);
      }
      for (std::size_t i = 0; i < free.size(); ++i)
        if (nearby[free[i]] = std::move(wider[i]); ring == 1 && nearby[free[i]].empty())
          cores.push_back(free[i]);
    }

    std::vector<bool> is_open(m_part.size(), false);
    if (seams == Seams::narrow) {
      for (int ring = 0; ring < rings; ++ring) {
        for (const Index v : cores)
          is_open[v] = true;
        for (const Index v : std::exchange(cores, {}))
          for (const Index next : m_part.neighbors(v))
            if (label(next) == no_index && !is_open[next]) {
              is_open[next] = true;
              cores.push_back(next);
            }
      }
    } else {
      is_open = unexplained(free, nearby);
    }
    // A region spreads from its own vertices, so that it stays in one piece.
    for (int ring = 0; ring <= rings; ++ring) {
      std::vector<std::pair<Index, Index>> taken;
      for (const Index v : free)
        if (const Index best = label(v) == no_index && !is_open[v] ? best_label(v) : no_index;
            best != no_index)
          taken.emplace_back(v, best);
      for (const auto& [v, region] : taken)
        label(v) = region;
    }
  }

  /// Marks those of the `free` vertices about which the points lie on none of the primitives `nearby`.
  std::vector<bool> unexplained(const std::vector<Index>& free,
                                const std::vector<std::vector<Index>>& nearby) const {
    constexpr double most_variances = 2.5;
    std::vector<double> sums(m_part.size(), 0), counts = sums;
    for (const Index v : free)
      for (const Vec3& point : m_part.points(v)) {
        double least = 100;
        for (const Index region : nearby[v])
          least = (std::min)(least, squared(m_labels.primitives[region].distance(point) / m_part.noise()));
        sums[v] += least;
        ++counts[v];
      }
    std::vector<bool> is_unexplained(m_part.size(), false);
    for (const Index v : free) {
      double sum = sums[v], count = counts[v];
      for (const Index next : m_part.neighbors(v)) {
        sum += sums[next];
        count += counts[next];
      }
      // One stray point is no face.
      constexpr double allowance = 16;
      is_unexplained[v] = nearby[v].empty() || sum > most_variances * count + allowance;
    }
    return is_unexplained;
  }

  /// Among those of `v` and its neighbours, by distance, normal, and the length of the outline.
  Index best_label(Index v) const {
    constexpr double worst_misfit = 5, normal_weight = 60, outline_weight = 1.5;
    const Span<const Index> neighbors = m_part.neighbors(v);
    Index best = no_index;
    double least = infinity;
    const auto consider = [&](Index region) {
      if (region == no_index || region == best)
        return;
      const auto [misfit, cosine] = m_part.misfit(v, m_labels.primitives[region]);
      const auto others = std::count_if(neighbors.begin(), neighbors.end(),
                                        [&](Index w) { return m_labels.of_vertex[w] != region; });
      const double cost = squared((std::min)(misfit, worst_misfit)) / 2 + 0.1 * misfit +
                          normal_weight * (1 - cosine) + outline_weight * double(others);
      if (cost < least) {
        least = cost;
        best = region;
      }
    };
    consider(m_labels.of_vertex[v]);
    for (const Index next : neighbors)
      consider(m_labels.of_vertex[next]);
    return best;
  }

  /// A region that came first has grown a little way over those that are tangent to it.
  void compete() {
    constexpr int rounds = 6;
    for (int round = 0; round < rounds; ++round)
      for (Index v = 0; v < m_part.size(); ++v)
        if (const Span<const Index> next = m_part.neighbors(v);
            label(v) != no_index &&
            std::any_of(next.begin(), next.end(), [&](Index w) { return label(w) != label(v); }))
          label(v) = best_label(v);
  }

  /// Fits each primitive to its vertices again, as the simplest kind that will do, and joins neighbours that
  /// lie on one.
  void refit() {
    constexpr std::size_t most_points = 1500;
    const std::vector<std::vector<Index>> members = m_labels.members();
    std::vector<std::vector<Vec3>> points;
    for (Index r = 0; r < members.size(); ++r) {
      std::vector<Vec3>& own = points.emplace_back(m_part.points(members[r], most_points));
      Primitive& primitive = m_labels.primitives[r];
      if (own.size() <= 2 * freedoms_of(primitive.kind).count())
        continue;
      primitive = fit_robustly(primitive, own, 2.5 * m_part.noise());
      primitive = simplest(primitive, own, acceptable(primitive, own));
    }
    std::set<Edge> pairs;
    for (Index v = 0; v < m_part.size(); ++v)
      for (const Index next : m_part.neighbors(v))
        if (label(v) != no_index && label(next) != no_index && label(v) != label(next))
          pairs.insert(make_edge(label(v), label(next)));
    std::vector<Index> into(members.size());
    std::iota(into.begin(), into.end(), Index(0));
    for (const Edge& pair : pairs) {
      const auto [smaller, larger] =
          members[pair[0]].size() < members[pair[1]].size() ? pair : Edge{pair[1], pair[0]};
      if (into[smaller] == smaller && into[larger] == larger &&
          try_joining(larger, points[larger], smaller, points[smaller]))
        into[smaller] = larger;
    }
    for (Index& region : m_labels.of_vertex)
      while (region != no_index && into[region] != region)
        region = into[region];
  }

  /// The mean distance at which another primitive fits `points` about as well as `best`.
  double acceptable(const Primitive& best, const std::vector<Vec3>& points) const {
    constexpr double share = 1.05, by_chance = 12;
    const auto count = double(points.size());
    return std::sqrt((share * sum_of_squares(best, points) + by_chance * squared(m_part.noise())) / count +
                     squared(0.2 * m_part.noise()));
  }

  bool try_joining(Index larger, std::vector<Vec3>& points, Index smaller, const std::vector<Vec3>& more) {
    Primitive& primitive = m_labels.primitives[larger];
    const Primitive& other = m_labels.primitives[smaller];
    if (more.empty() || points.empty())
      return more.empty();
    constexpr double hopeless = 30, least_cosine = 0.9;
    if (sum_of_squares(primitive, more) > squared(hopeless * m_part.noise()) * double(more.size()) ||
        dot(primitive.normal(more[0]), other.normal(more[0])) < least_cosine)
      return false;
    std::vector<Vec3> both = points;
    both.insert(both.end(), more.begin(), more.end());
    const Primitive joint = fit_primitive(primitive, {both}).primitive;
    const auto suits = [&](const Primitive& own, const std::vector<Vec3>& some) {
      constexpr double leeway = 1.1;
      return sum_of_squares(joint, some) <= squared(leeway * acceptable(own, some)) * double(some.size());
    };
    if (!suits(primitive, points) || !suits(other, more))
      return false;
    primitive = joint;
    points = std::move(both);
    return true;
  }

  const Scanned_part& m_part;
  Vertex_labels m_labels;
  Scan_grower m_grower;
  Marks m_marks;
  double m_labelled_share = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SCAN_SEGMENTER_H
