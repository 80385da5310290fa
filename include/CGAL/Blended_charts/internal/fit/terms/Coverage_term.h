// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_COVERAGE_TERM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_COVERAGE_TERM_H

#include <CGAL/Blended_charts/internal/fit/Pull.h>
#include <CGAL/Blended_charts/internal/fit/Tessellated_surface.h>
#include <CGAL/Blended_charts/internal/fit/sample_target.h>
#include <CGAL/Blended_charts/internal/fit/terms/distance_term.h>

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
    m_samples =
        sample_target(context.target, std::max(samples_per_face * context.proxy.faces.size(), least_samples),
                      context.length, 1);
    m_samples.points.insert(m_samples.points.end(), context.options.points_to_cover.begin(),
                            context.options.points_to_cover.end());
  }

  /// `mean` is the present mean distance, in the fit's unit.
  std::vector<Pull> pulls(const Surface_core& surface, double mean) {
    if (m_samples.points.empty())
      return {};
    const std::vector<Tessellated_surface::Nearest> nearest =
        Tessellated_surface(surface, segments).nearest(m_samples.points);
    const double length = m_context.length, bound = m_context.options.distance_bound / length;
    std::vector<std::size_t> far;
    std::vector<Probe> probes;
    for (std::size_t i = 0; i < nearest.size(); ++i) {
      const double distance = norm(nearest[i].offset) / length;
      if (distance > (bound > 0 ? std::min(bound, 3 * mean) : 3 * mean) && distance < reach &&
          is_wanted(nearest[i].at)) {
        far.push_back(i);
        probes.push_back({m_samples.points[i] - nearest[i].offset, {}});
      }
    }
    const std::vector<Answer> answers = answer_all(m_context.target, probes, {length});

    std::vector<Pull> pulls;
    for (std::size_t k = 0; k < far.size(); ++k) {
      const Tessellated_surface::Nearest& found = nearest[far[k]];
      const Vec3 &point = m_samples.points[far[k]], direction = -normalized(found.offset);
      const double distance = norm(found.offset) / length;
      if (bound > 0 && distance > bound)
        pulls.push_back(
            {found.at, point + bound * length * direction, direction, excess_weight * m_samples.area, true});
      // Where the surface is about as far from the target, the distance term is at work already.
      else if (distance > 1.5 * norm(answers[k].offset) / length + mean)
        pulls.push_back({found.at, point, direction,
                         m_weight * area_of_pull(found.at) * std::min(1.0, knee * mean / distance), true});
    }
    forget_outside_region(nearest);
    return pulls;
  }

private:
  static constexpr int segments = 5;
  static constexpr std::size_t samples_per_face = 16, least_samples = 4000;
  /// Beyond this many mean distances, a pull grows no stronger.
  static constexpr double knee = 10;
  /// What is farther than this many edge lengths is taken for a part that the proxy does not have.
  static constexpr double reach = 3;

  /// A sample stands for an area of the target. On a face that is not much larger, it would outweigh all
  /// else.
  double area_of_pull(const Location& at) const {
    constexpr double most_share = 0.25;
    return std::min(m_samples.area,
                    most_share * m_context.region.faces()[m_context.region.place(at.face)].area);
  }

  bool is_wanted(const Location& at) const {
    for (int c = 0; c < 3 && !m_across_borders; ++c)
      if (m_context.atlas.chart(m_context.atlas.corner(at.face, c).chart).is_sector() &&
          *std::min_element(at.barycentric.begin(), at.barycentric.end()) == 0)
        return false;
    return m_context.region.place(at.face) != no_index;
  }

  void forget_outside_region(const std::vector<Tessellated_surface::Nearest>& nearest) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < nearest.size(); ++i)
      if (m_context.region.place(nearest[i].at.face) != no_index)
        m_samples.points[kept++] = m_samples.points[i];
    m_samples.points.resize(kept);
  }

  const Fit_context& m_context;
  double m_weight;
  bool m_across_borders;
  Target_samples m_samples;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_COVERAGE_TERM_H
