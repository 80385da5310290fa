// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_OBJECTIVE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_OBJECTIVE_H

#include <CGAL/Blended_charts/internal/fit/Observations.h>
#include <CGAL/Blended_charts/internal/fit/terms/Coverage_term.h>
#include <CGAL/Blended_charts/internal/fit/terms/Feature_term.h>
#include <CGAL/Blended_charts/internal/fit/terms/curvature_term.h>
#include <CGAL/Blended_charts/internal/fit/terms/dilation_term.h>
#include <CGAL/Blended_charts/internal/fit/terms/distance_term.h>
#include <CGAL/Blended_charts/internal/fit/terms/distortion_term.h>
#include <CGAL/Blended_charts/internal/fit/terms/fold_term.h>
#include <CGAL/Blended_charts/internal/fit/terms/normal_term.h>

#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The weights as a user gives them: a residual counts as much as a distance of that many edge lengths would.
struct Objective_weights {
  double normal = 0, fold = 0, coverage = 0, border = 0, distortion = 0;
  bool by_area = false;

  /// These, but for those that `options` sets. A surface of degree zero has no use for terms on its tangents.
  Objective_weights with(const Fit_options& options, int degree) const {
    const double smooth = degree > 0 ? 1 : 0;
    return {smooth * options.normal_weight.value_or(normal),
            smooth * options.fold_weight.value_or(fold),
            options.coverage_weight.value_or(coverage),
            options.border_weight.value_or(border),
            smooth * options.distortion_weight.value_or(distortion),
            options.area_weighting.value_or(by_area)};
  }
};

/// The form of the distance term.
struct Distance_loss {
  /// Where it turns from quadratic to linear, as a share of the mean distance.
  double knee = 0;
  /// See `Term_weights::square`.
  double square = 0;
};

/// The sum of all terms. Some of its parts depend on the surface: the areas of the samples, the scale of the
/// distance term, the pulls. They stay as they are between calls of `reweight()`, so that the energies of two
/// surfaces compare.
class Objective {
public:
  Objective(const Fit_context& context, const Objective_weights& weights)
      : m_context(context), m_weights(weights), m_features(context, weights.border),
        m_coverage(context, squared(weights.coverage), m_features.holds_borders()), m_pulls(context),
        m_caution(context.region.faces().size(), 1), m_may_be_folded(m_caution.size(), true),
        m_curvature_weights(m_caution.size()) {}

  /// Whose curvature the terms need.
  enum class Curvature { none, surface, both };

  Curvature curvature() const { return m_curvature; }
  void use_curvature(Curvature curvature) { m_curvature = curvature; }

  /// `weights` has an entry for each place.
  void set_curvature_weights(std::vector<Curvature_weights> weights) {
    m_curvature_weights = std::move(weights);
  }

  /// Turns `Fit_options::distance_bound` off or on. Far from the target, its pressure would only tear the
  /// surface.
  void set_bounded(bool is_bounded) {
    m_bound = is_bounded ? m_context.options.distance_bound / m_context.length : 0;
  }

  /// Whether the terms need the target's shape operator.
  bool needs_shape() const { return m_curvature == Curvature::both || has_exact_normals(); }

  /// The order of the derivatives that the terms need.
  int order() const {
    return m_curvature != Curvature::none ? 2
           : m_weights.normal > 0 || m_weights.fold > 0 || m_weights.distortion > 0 ||
                   (m_weights.by_area && m_context.basis.degree() > 0)
               ? 1
               : 0;
  }

  /// Adapts to `surface`, whose mean distance is `mean`.
  void reweight(const Surface_core& surface, double mean, const Distance_loss& loss, bool with_coverage) {
    m_slope = (std::max)(mean, least_distance);
    m_knee = loss.knee * m_slope;
    m_square = loss.square;
    if (with_coverage)
      m_coverage_pulls = m_coverage.pulls(surface, m_slope, m_bound);
    m_pulls.clear();
    m_pulls.add(m_features.pulls(surface));
    m_pulls.add(m_coverage_pulls);
  }

  /// Makes the fold term count for more on a face where a step has had to be shortened.
  void take_care(std::size_t place) {
    constexpr double factor = 4, most = 4096;
    m_caution[place] = (std::min)(factor * m_caution[place], most);
  }

  void set_may_be_folded(std::size_t place, bool may) { m_may_be_folded[place] = may; }

  double slope() const { return m_slope; }

  /// Sets the areas of the samples of the face at `place` from its `values`, fills `rows`, and returns the
  /// energy.
  double linearise(const Surface_core& surface, const Basis_tables& tables, const Observations& seen,
                   std::size_t place, const std::vector<float>& values, float* areas, Face_rows& rows) const {
    const Fit_region::Face_info& face = m_context.region.faces()[place];
    const Term_weights weights = term_weights(place, tables.samples());
    rows.begin(m_context, tables, place);
    const Span<Sample> samples = seen.load(tables, place, values);
    double energy = 0;
    for (std::size_t s = 0; s < samples.size(); ++s) {
      Sample& sample = samples[s];
      // A share of the area on the proxy keeps a sample that has shrunk from being forgotten.
      const double area = !m_weights.by_area         ? unit_face
                          : tables.derivatives() > 1 ? 0.35 * sample.jacobian + 0.3 * face.area
                                                     : face.area;
      areas[s] = static_cast<float>(area / double(tables.samples()));
      sample.area = areas[s];
      rows.begin_sample(s, sample.target.normal);
      energy += all_terms(sample, face, weights, rows);
    }
    rows.expand();
    return energy + m_pulls.apply(place, surface, &rows);
  }

  /// The energy on the face at `place`, with the areas that `linearise()` set.
  double energy(const Surface_core& surface, const Basis_tables& tables, const Observations& seen,
                std::size_t place, const std::vector<float>& values, const float* areas) const {
    const Term_weights weights = term_weights(place, tables.samples());
    No_rows rows;
    const Span<Sample> samples = seen.load(tables, place, values);
    double energy = 0;
    for (std::size_t s = 0; s < samples.size(); ++s) {
      Sample& sample = samples[s];
      sample.area = areas[s];
      energy += all_terms(sample, m_context.region.faces()[place], weights, rows);
    }
    return energy + m_pulls.apply(place, surface, nullptr);
  }

  /// Distances below this, in edge lengths, are the rounding of floats.
  static constexpr double least_distance = 2e-7;

private:
  /// However small a face, it resists a fold as one of this size does.
  static constexpr double least_fold_size = 0.3;
  /// What a face that must lie in a plane adds to the weight of its squared distance. Steps then keep nearly
  /// to it.
  static constexpr double plane_weight = 100;
  /// The weight of facing against the target over that of a fold. More lowers the flipped area no further.
  static constexpr double facing_per_fold = 4;

  template <class Rows>
  static double all_terms(const Sample& sample, const Fit_region::Face_info& face,
                          const Term_weights& weights, Rows& rows) {
    double energy = distance_term(sample, weights, rows);
    energy += normal_term(sample, weights, rows);
    energy += curvature_term(sample, weights, rows);
    energy += dilation_term(sample, weights, rows);
    energy += fold_term(sample, weights, rows);
    return energy + distortion_term(sample, face, weights, rows);
  }

  /// A light normal term only calms ripples, and can do without the turning of the target's normal.
  bool has_exact_normals() const {
    constexpr double lightest = 0.01;
    return m_weights.normal > (m_context.options.solver == Solver::adam ? 0 : lightest);
  }

  Term_weights term_weights(std::size_t place, std::size_t samples) const {
    const Fit_region::Face_info& face = m_context.region.faces()[place];
    const double size = face.size();
    const std::vector<double>& shunned = m_context.options.shunned_sides;
    const Primitive* primitive = m_context.options.primitive_of(face.face);
    const bool is_of_part = m_context.options.is_of_part;
    Curvature_weights curvature = m_curvature_weights[place];
    if (is_of_part) {
      curvature.bending *= squared(size);
      curvature.dilation *= size;
      curvature.least_radius *= std::sqrt(size);
    }
    return {m_knee,
            m_slope,
            m_square + (primitive != nullptr && primitive->kind == Region_kind::plane ? plane_weight : 0),
            m_bound,
            squared(m_weights.normal) * size,
            m_caution[place] *
                squared(m_weights.fold * (is_of_part ? std::sqrt(size) : (std::max)(size, least_fold_size))) *
                unit_face / double(samples),
            squared(m_weights.distortion),
            curvature,
            has_exact_normals(),
            squared(facing_per_fold * m_weights.fold) * size,
            m_may_be_folded[place],
            face.emphasis(),
            shunned.empty() ? 0 : shunned[face.face]};
  }

  const Fit_context& m_context;
  Objective_weights m_weights;
  Feature_term m_features;
  Coverage_term m_coverage;
  std::vector<Pull> m_coverage_pulls;
  Pulls m_pulls;
  std::vector<double> m_caution;
  std::vector<bool> m_may_be_folded;
  std::vector<Curvature_weights> m_curvature_weights;
  double m_bound = m_context.options.distance_bound / m_context.length;
  Curvature m_curvature = Curvature::none;
  double m_slope = 1, m_knee = 1, m_square = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_OBJECTIVE_H
