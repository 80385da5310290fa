// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_COVERAGE_TERM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_COVERAGE_TERM_H

#include <CGAL/Blended_charts/internal/check/Tessellated_surface.h>
#include <CGAL/Blended_charts/internal/check/sample_target.h>
#include <CGAL/Blended_charts/internal/fit/Pull.h>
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
    if (2 * context.region.faces().size() < context.proxy.faces.size())
      forget_far_from_region();
    m_samples.points.insert(m_samples.points.end(), context.options.points_to_cover.begin(),
                            context.options.points_to_cover.end());
  }

  /// `mean` is the present mean distance, and `bound` is zero or as `Fit_options::distance_bound`, in the
  /// fit's unit.
  std::vector<Pull> pulls(const Surface_core& surface, double mean, double bound) {
    if (m_samples.points.empty())
      return {};
    const std::vector<Tessellated_surface::Nearest> nearest =
        Tessellated_surface(surface, segments).nearest(m_samples.points);
    const double length = m_context.length;
    std::vector<std::size_t> uncovered;
    std::vector<Probe> probes;
    for (std::size_t i = 0; i < nearest.size(); ++i) {
      const double distance = norm(nearest[i].offset) / length;
      if (distance > (bound > 0 ? std::min(bound / 2, 3 * mean) : 3 * mean) && distance < reach &&
          is_wanted(nearest[i].at)) {
        uncovered.push_back(i);
        probes.push_back({m_samples.points[i] - nearest[i].offset, {}});
      }
    }
    const std::vector<Answer> answers = answer_all(m_context.target, probes, {length});
    for (std::size_t k = 0; k < uncovered.size(); ++k)
      probes[k].point = m_samples.points[uncovered[k]];
    const std::vector<Answer> at_samples =
        answer_all(m_context.target, probes, m_context.alignment.global_options());

    std::vector<Pull> pulls;
    for (std::size_t k = 0; k < uncovered.size(); ++k) {
      const Tessellated_surface::Nearest& found = nearest[uncovered[k]];
      const Vec3 &point = m_samples.points[uncovered[k]], direction = -normalized(found.offset);
      const double distance = norm(found.offset) / length;
      // The far side of a thin wall is for its own sheet to cover.
      if (m_context.alignment.side(found.at.face) *
              dot(at_samples[k].normal, evaluate_normal(surface, found.at)) <
          facing_away)
        continue;
      // A point within the bound gets its pull too, so that the next steps do not let go of it.
      if (bound > 0 && distance > bound / 2)
        pulls.push_back({found.at, point + bound * length * direction, direction,
                         excess_weight * m_samples.area * std::min(1.0, 2 * bound / distance), true});
      // Where the surface is about as far from the target, the distance term is at work already.
      if ((bound == 0 || distance <= bound) && distance > 3 * mean &&
          distance > 1.5 * norm(answers[k].offset) / length + mean)
        pulls.push_back({found.at, point, direction,
                         m_weight * area_of_pull(found.at) * std::min(1.0, knee * mean / distance), true});
    }
    forget_outside_region(nearest);
    return pulls;
  }

private:
  static constexpr int segments = 5;
  static constexpr double facing_away = -0.7;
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

  /// Spares a fit of a few faces the search for the nearest points of all the target.
  void forget_far_from_region() {
    const std::vector<Fit_region::Face_info>& faces = m_context.region.faces();
    const auto padded_box = [&](Index place) {
      const Box box = face_box(m_context.proxy, faces[place].face);
      const Vec3 pad = (box.diagonal() / 2 + m_context.options.distance_bound) * Vec3{1, 1, 1};
      return Box{box.low - pad, box.high + pad};
    };
    const Box_tree tree = Box_tree::around(faces.size(), padded_box, 1);
    const auto is_far = [&](const Vec3& point) {
      bool is_near = false;
      tree.visit_overlapping({point, point}, [&](Index) { is_near = true; });
      return !is_near;
    };
    m_samples.points.erase(std::remove_if(m_samples.points.begin(), m_samples.points.end(), is_far),
                           m_samples.points.end());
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
