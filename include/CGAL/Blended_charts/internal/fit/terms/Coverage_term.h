// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_COVERAGE_TERM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_COVERAGE_TERM_H

#include <CGAL/Blended_charts/internal/check/Tessellated_surface.h>
#include <CGAL/Blended_charts/internal/check/sample_target.h>
#include <CGAL/Blended_charts/internal/fit/Pull.h>
#include <CGAL/Blended_charts/internal/fit/terms/distance_term.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Pulls the surface into the parts of the target that it leaves uncovered. Its own distance from the target
/// does not show those: a surface can cut off an ear, and still be near the target everywhere.
class Coverage_term {
public:
  /// If not `across_borders`, the target may go on beyond the surface's borders.
  Coverage_term(const Fit_context& context, double weight, bool across_borders)
      : m_context(context), m_weight(weight), m_across_borders(across_borders) {
    if (weight == 0 || context.target.mesh() == nullptr)
      return;
    m_faces = all_faces(context.proxy);
    const std::size_t count = std::clamp(samples_per_face * m_faces.size(), least_samples,
                                         (std::max)(most_samples, m_faces.size()));
    const Target_samples even = sample_target(context.target, count, context.length, 1);
    m_area = even.area;
    m_samples.reserve(even.points.size() + context.options.points_to_cover.size());
    for (const Vec3& point : even.points)
      m_samples.push_back({point, std::nullopt});
    for (const Vec3& point : context.options.points_to_cover)
      m_samples.push_back({point, std::nullopt});
    if (2 * context.region.faces().size() < context.proxy.faces.size())
      forget_far_from_region();
  }

  /// `mean` is the present mean distance, and `bound` is zero or as `Fit_options::distance_bound`, in the
  /// fit's unit.
  std::vector<Pull> pulls(const Surface_core& surface, double mean, double bound) {
    if (m_samples.empty())
      return {};
    std::vector<Vec3> points(m_samples.size());
    std::transform(m_samples.begin(), m_samples.end(), points.begin(),
                   [](const Point& sample) { return sample.point; });
    const int segments = std::clamp(segments_for(surface, triangles), least_segments, most_segments);
    const std::vector<Nearest> nearest =
        Tessellated_surface(surface, tabulated_tessellation(surface, segments, m_faces)).nearest(points);
    const double length = m_context.length;
    std::vector<std::size_t> uncovered;
    for (std::size_t i = 0; i < nearest.size(); ++i)
      if (const double distance = norm(nearest[i].offset) / length;
          distance > (bound > 0 ? (std::min)(bound / 2, 3 * mean) : 3 * mean) && distance < reach &&
          is_wanted(nearest[i].at))
        uncovered.push_back(i);
    find_normals(uncovered);

    std::vector<Pull> pulls, plain;
    std::vector<Probe> probes;
    for (const std::size_t i : uncovered) {
      const Nearest& found = nearest[i];
      // The far side of a thin wall is for its own sheet to cover.
      if (m_context.alignment.side(found.at.face) * dot(m_samples[i].normal.value_or(Vec3{}), found.normal) <
          facing_away)
        continue;
      const Vec3 direction = -normalized(found.offset);
      const double distance = norm(found.offset) / length;
      if (const auto pull = pull_within({found.at, points[i], direction, excess_weight * m_area},
                                        distance * length, bound * length))
        pulls.push_back(*pull);
      if ((bound == 0 || distance <= bound) && distance > 3 * mean) {
        plain.push_back({found.at, points[i], direction,
                         m_weight * area_of_pull(found.at) * (std::min)(1.0, knee * mean / distance), true});
        probes.push_back({points[i] - found.offset, {}});
      }
    }
    // Where the surface is about as far from the target, the distance term is at work already.
    const std::vector<Answer> answers = answer_all(m_context.target, probes, {length});
    for (std::size_t k = 0; k < plain.size(); ++k)
      if (norm(probes[k].point - plain[k].point) > 1.5 * norm(answers[k].offset) + mean * length)
        pulls.push_back(plain[k]);
    forget_outside_region(nearest);
    return pulls;
  }

private:
  using Nearest = Tessellated_surface::Nearest;
  /// A sample of the target, with the normal there once that has been needed.
  struct Point {
    Vec3 point;
    std::optional<Vec3> normal;
  };

  /// The tessellation that finds the nearest points. Many faces are small, and need fewer segments each.
  static constexpr double triangles = 150'000;
  static constexpr int least_segments = 2, most_segments = 5;
  static constexpr double facing_away = -0.7;
  static constexpr std::size_t samples_per_face = 16, least_samples = 4000, most_samples = 200'000;
  /// Beyond this many mean distances, a pull grows no stronger.
  static constexpr double knee = 10;
  /// What is farther than this many edge lengths is taken for a part that the proxy does not have.
  static constexpr double reach = 3;

  void find_normals(std::vector<std::size_t> samples) {
    samples.erase(std::remove_if(samples.begin(), samples.end(),
                                 [&](std::size_t i) { return m_samples[i].normal.has_value(); }),
                  samples.end());
    std::vector<Probe> probes(samples.size());
    for (std::size_t k = 0; k < samples.size(); ++k)
      probes[k].point = m_samples[samples[k]].point;
    const std::vector<Answer> answers =
        answer_all(m_context.target, probes, m_context.alignment.global_options());
    for (std::size_t k = 0; k < samples.size(); ++k)
      m_samples[samples[k]].normal = answers[k].normal;
  }

  /// A sample stands for an area of the target. On a face that is not much larger, it would outweigh all
  /// else.
  double area_of_pull(const Location& at) const {
    constexpr double most_share = 0.25;
    return (std::min)(m_area, most_share * m_context.region.faces()[m_context.region.place(at.face)].area);
  }

  bool is_wanted(const Location& at) const {
    for (int c = 0; c < 3 && !m_across_borders; ++c)
      if (m_context.atlas.chart(m_context.atlas.corner(at.face, c).chart).is_sector() &&
          *std::min_element(at.barycentric.begin(), at.barycentric.end()) == 0)
        return false;
    return m_context.region.place(at.face) != no_index;
  }

  /// Spares a fit of a few faces the search for the nearest points of all the target, on all the surface.
  void forget_far_from_region() {
    const auto padded_box = [&](Index face) {
      const Box box = face_box(m_context.proxy, face);
      return box.padded(box.diagonal() / 2 + m_context.options.distance_bound);
    };
    const std::vector<Fit_region::Face_info>& region = m_context.region.faces();
    const Box_tree tree = Box_tree::around(
        region.size(), [&](Index place) { return padded_box(region[place].face); }, 1);
    const auto is_far = [&](const Box& box) {
      bool is_near = false;
      tree.visit_overlapping(box, [&](Index) { is_near = true; });
      return !is_near;
    };
    m_samples.erase(std::remove_if(m_samples.begin(), m_samples.end(),
                                   [&](const Point& sample) {
                                     return is_far({sample.point, sample.point});
                                   }),
                    m_samples.end());
    m_faces.erase(
        std::remove_if(m_faces.begin(), m_faces.end(), [&](Index f) { return is_far(padded_box(f)); }),
        m_faces.end());
  }

  void forget_outside_region(const std::vector<Nearest>& nearest) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < nearest.size(); ++i)
      if (m_context.region.place(nearest[i].at.face) != no_index)
        m_samples[kept++] = m_samples[i];
    m_samples.resize(kept);
  }

  const Fit_context& m_context;
  double m_weight;
  bool m_across_borders;
  /// The faces that may be nearest to a sample.
  std::vector<Index> m_faces;
  std::vector<Point> m_samples;
  /// The area that each stands for.
  double m_area = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_COVERAGE_TERM_H
