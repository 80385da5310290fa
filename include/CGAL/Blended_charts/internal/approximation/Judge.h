// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_JUDGE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_JUDGE_H

#include <CGAL/Blended_charts/internal/approximation/Approximation_options.h>
#include <CGAL/Blended_charts/internal/approximation/Candidate.h>
#include <CGAL/Blended_charts/internal/approximation/Effort.h>
#include <CGAL/Blended_charts/internal/approximation/Input_crossings.h>
#include <CGAL/Blended_charts/internal/approximation/labels_of.h>
#include <CGAL/Blended_charts/internal/certificate/bound_distance.h>
#include <CGAL/Blended_charts/internal/certificate/certify.h>
#include <CGAL/Blended_charts/internal/check/Fault_finder.h>
#include <CGAL/Blended_charts/internal/check/Running_check.h>
#include <CGAL/Blended_charts/internal/check/measure.h>
#include <CGAL/Blended_charts/internal/check/on_input.h>

#include <algorithm>
#include <set>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Whether the distance of `surface` from `input` is to be bounded, and can be.
inline bool can_bound(const Surface_core& surface, const Target& input,
                      const Approximation_options& options) {
  return options.tolerance && input.is_mesh() && input.source().points.empty() && !has_made_up_area(input) &&
         is_provable(surface);
}

/// Assesses the surfaces of a refinement. Samples and nets of triangles steer it, and the certificate has the
/// last word.
class Judge {
public:
  /// `regions` is null, or `input` itself. All but `goal` must outlive this.
  Judge(const Target& input, const Region_target* regions, const Approximation_options& options,
        const Goal& goal, const Input_crossings& crossings, const Effort& effort)
      : m_input(input), m_regions(regions), m_options(options), m_goal(goal), m_crossings(crossings),
        m_effort(effort), m_gauge(input, dense_samples(options)) {
    // Parts that cross also lie in each other, where the nearest face of the input tells nothing of the side.
    if (crossings.exist())
      m_goal.flipped_percent = infinity;
  }

  const Goal& goal() const { return m_goal; }

  /// Whether the faults that it reports include the doubts of the certificate.
  bool is_certifying() const { return m_is_certifying; }

  /// By the distances on a few samples alone.
  void estimate(Candidate& candidate) const {
    candidate.errors = measure(candidate.surface, m_input, sparse_samples(m_options));
    candidate.is_trial = true;
    candidate.assessment = {m_goal, candidate.errors, {}};
  }

  void assess(Candidate& candidate) {
    const Surface_core& surface = candidate.surface;
    candidate.errors = m_gauge.measure(surface, Alignment(surface, m_input, m_options.fit.is_unsigned));
    if (m_regions != nullptr && !m_options.tolerance)
      discount_free_form(candidate);
    look_for_faults(candidate);
  }

  /// From now on, a surface that passes on samples must be proven too. It need be no nearer, and have no less
  /// flipped area, than `best`, which is assessed again.
  void ask_for_proof(Candidate& best) {
    // Work on a few faces changes the sums over all of them a little.
    constexpr double leeway = 1.2;
    m_wants_proof = true;
    m_goal.max = (std::max)(m_goal.max, best.errors.max);
    if (best.errors.mean > m_goal.mean)
      m_goal.mean = leeway * best.errors.mean;
    m_goal.flipped_percent = leeway * (std::max)(m_goal.flipped_percent, best.errors.flipped_percent);
    look_for_faults(best);
  }

  /// Gives `candidate` its bound, if it can have one. A peak that the samples have missed joins its errors.
  void bound(Candidate& candidate) {
    if (!can_bound(candidate.surface, m_input, m_options))
      return;
    // Nearer to the samples the bound would be tighter, and take far longer. It goes that near only to stay
    // within the tolerance.
    constexpr double looseness = 1.03, least_looseness = 1.005;
    const Surface_core& surface = candidate.surface;
    const double tolerance = *m_options.tolerance, found = candidate.errors.max;
    const double wanted = least_looseness * found < tolerance
                              ? (std::min)(looseness * found, (found + 3 * tolerance) / 4)
                              : looseness * found;
    const double aim = (std::max)({wanted, tolerance / 2, least_aim(surface)});
    // Faces that have not changed keep their bounds, which may be as loose as any aim so far.
    m_loosest_aim = (std::max)(m_loosest_aim, aim);
    m_bounds = m_bounded ? bound_distance(surface, *m_input.facets(), aim, m_bounds,
                                          unchanged_faces(*m_bounded, surface))
                         : bound_distance(surface, *m_input.facets(), aim);
    m_bounded = surface;
    candidate.distance_bound = 0;
    for (Index f = 0; f < m_bounds.size(); ++f) {
      const Face_bound& face = m_bounds[f];
      candidate.distance_bound = (std::max)(*candidate.distance_bound, face.bound);
      if (face.bound > (std::max)(least_looseness * m_loosest_aim, m_goal.last_max))
        candidate.errors.add({{f, face.at}, face.on_mesh, face.bound / slack_factor});
    }
  }

private:
  /// The facets of a free-form face are no exact shape, and need not be followed as closely as one.
  void discount_free_form(Candidate& candidate) const {
    constexpr double share = 0.2;
    const Region_map labels = labels_of(candidate.surface.proxy(), *m_regions);
    Measurement& errors = candidate.errors;
    errors.max = 0;
    for (Index f = 0; f < errors.faces.size(); ++f) {
      errors.faces[f].max *= labels[f] == no_index ? share : 1;
      errors.max = (std::max)(errors.max, errors.faces[f].max);
    }
  }

  void look_for_faults(Candidate& candidate) {
    // A result must be proven with four halvings to spare, so that it stays so when it is rounded. Fewer
    // would refine sharp bends that are sound.
    constexpr int depth = 10;
    const Surface_core& surface = candidate.surface;
    const std::vector<bool> is_free = m_crossings.faces_near(surface.proxy());
    std::vector<Fault> faults = m_nets.update(surface, [&](const std::vector<Index>& faces) {
      return Fault_finder(surface, is_free).find(surface, faces, Fault_finder::Care::thorough);
    });
    conclude(candidate, faults, is_free);
    if (!m_wants_proof)
      return;
    // The certificate is slowest where there are faults, so it waits for the first surface that shows none.
    m_is_certifying = m_is_certifying || (is_provable(surface) && !candidate.assessment.has_faults());
    if (m_is_certifying && !candidate.is_certified()) {
      const std::vector<Fault>& doubts = m_proofs.update(surface, [&](const std::vector<Index>& faces) {
        std::vector<Index> bound_faces;
        std::copy_if(faces.begin(), faces.end(), std::back_inserter(bound_faces),
                     [&](Index f) { return !is_free[f]; });
        return uncertified(surface, bound_faces, depth);
      });
      if (!m_crossings.exist()) {
        std::set<Index> faces;
        for (const Fault& doubt : doubts)
          faces.insert({doubt.face, doubt.other});
        candidate.doubtful_faces.emplace(faces.begin(), faces.end());
      }
      faults.insert(faults.end(), doubts.begin(), doubts.end());
    }
    if (candidate.errors.max < m_goal.last_max)
      bound(candidate);
    conclude(candidate, faults, is_free);
  }

  /// `is_free` marks the faces that are near crossings of the input.
  void conclude(Candidate& candidate, std::vector<Fault> faults, const std::vector<bool>& is_free) const {
    const Triangles& proxy = candidate.surface.proxy();
    const auto is_harmless = [&](const Fault& fault) {
      const bool is_tangled = is_free[fault.face] || is_free[fault.other];
      // A crease that is acute in the proxy is so in the input.
      constexpr double acute = -0.8;
      if (fault.kind == Fault::pinch)
        return is_tangled || m_effort.is_pressed() ||
               dot(normalized(proxy.area_vector(fault.face)), normalized(proxy.area_vector(fault.other))) <
                   acute;
      // Where the input crosses itself, only a scar is worth any faces, and only while there is time.
      return is_tangled && (fault.kind != Fault::scar || m_effort.is_pressed());
    };
    faults.erase(std::remove_if(faults.begin(), faults.end(), is_harmless), faults.end());
    candidate.assessment = {m_goal, candidate.errors, faults};
  }

  static Measure_options sparse_samples(const Approximation_options& given) {
    Measure_options options;
    options.least_segments = options.most_segments = given.degree + 2;
    options.target_samples = 8000;
    options.most_vertices = given.tolerance ? 20'000 : 0;
    options.peaks = 0;
    return options;
  }

  /// With fewer samples the bound finds more peaks late, and with more each round takes longer.
  static Measure_options dense_samples(const Approximation_options& given) {
    Measure_options options;
    options.least_segments = given.degree + 4;
    if (given.tolerance) {
      options.triangles = 120'000;
      options.most_segments = 24;
      options.target_samples = options.edge_samples = 50'000;
      options.peaks = 200;
      options.bound = pressed_share * aim_share * *given.tolerance;
    }
    return options;
  }

  const Target& m_input;
  const Region_target* m_regions;
  const Approximation_options& m_options;
  Goal m_goal;
  const Input_crossings& m_crossings;
  const Effort& m_effort;
  Gauge m_gauge;
  Running_check m_nets, m_proofs;
  /// The last surface whose distance was bounded, and its bounds.
  std::optional<Surface_core> m_bounded;
  std::vector<Face_bound> m_bounds;
  double m_loosest_aim = 0;
  bool m_wants_proof = false, m_is_certifying = false;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_JUDGE_H
