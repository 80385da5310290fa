// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_SIZER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_SIZER_H

#include <CGAL/Blended_charts/internal/approximation/Fitter.h>
#include <CGAL/Blended_charts/internal/approximation/Starter.h>
#include <CGAL/Blended_charts/internal/approximation/proxy_of_regions.h>
#include <CGAL/Blended_charts/internal/approximation/remesh.h>
#include <CGAL/Blended_charts/internal/mesh/without_specks.h>
#include <CGAL/Blended_charts/internal/proxy/Graded_decimator.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Finds by decimation a proxy that has about as many faces as it needs, and where it needs them, and fits a
/// surface on it. Splits from a coarse proxy would end with half as many faces again.
class Sizer {
public:
  /// All arguments must outlive this.
  Sizer(const Target& target, const Approximation_options& options, const Starter& starter, Fitter& fitter,
        const Effort& effort)
      : m_target(target), m_options(options), m_starter(starter), m_fitter(fitter), m_effort(effort),
        m_without_specks(
            without_specks(*target.mesh(), longest_speck * bounding_box(target.mesh()->points).diagonal())),
        m_decimator(decimated_mesh()) {}

  Candidate first() {
    // The faces of the first proxy for a tolerance. Fewer lose thin parts, and more are too many for plain
    // shapes.
    constexpr std::size_t first_faces = 100;
    const Triangles& mesh = *m_target.mesh();
    if (const std::optional<Triangles>& given = m_options.initial_proxy)
      return m_fitter.fit(m_starter.on_given(m_options.tolerance ? without_unused_vertices(*given) : *given));
    if (m_options.tolerance)
      return sized(m_decimator.decimate_with_room((std::min)(first_faces, budget()), budget()));
    const std::size_t faces = m_options.faces.value_or(default_number_of_faces);
    if (mesh.faces.size() <= faces || (m_options.faces && !m_options.adapt_to_fit))
      if (Start start = m_starter.on_given(decimate(mesh, faces)); start.faults.empty())
        return m_fitter.fit(std::move(start));
    if (m_options.faces)
      return adapted(counted(start_with_exactly(faces)));
    Triangles proxy = m_decimator.decimate_with_room(faces, budget());
    const auto has_grown = [&](std::size_t made) { return double(made) > room_ratio * double(faces); };
    if (has_grown(proxy.faces.size()))
      return sized(std::move(proxy));
    Start start = counted(m_starter.mended(proxy, {proxy.faces.size(), budget()}));
    m_asked = start.surface.number_of_faces();
    if (!has_grown(m_asked))
      return adapted(std::move(start));
    const Candidate trial = m_fitter.trial(start);
    return trial.assessment.distance() > 1 ? finer_than(trial) : m_fitter.fit(std::move(start));
  }

  /// The same for a target with `regions`, whose exact shape says where the faces are needed with no trial.
  Candidate first(const Region_target& regions) {
    Start start =
        counted(m_starter.mended(proxy_of_regions(decimated_mesh(), regions, budget()), {0, budget()}));
    m_asked = start.surface.number_of_faces();
    return m_fitter.fit(std::move(start));
  }

  bool can_grow() const { return m_asked < budget(); }

  /// A surface on a new proxy that is finer than that of `coarse`.
  Candidate finer_than(const Candidate& coarse) { return sized(finer_proxy(coarse)); }

private:
  /// Over the diagonal. A speck would pin vertices of a proxy far closer together than charts can bear. More
  /// rounds creases that a proxy could follow.
  static constexpr double longest_speck = 0.005;

  const Triangles& decimated_mesh() const { return m_without_specks ? *m_without_specks : *m_target.mesh(); }

  /// A start on a proxy that decimation has made.
  Start counted(Start start) const {
    start.rounded_edges += m_target.mesh()->sharp_edges.size() - decimated_mesh().sharp_edges.size();
    return start;
  }

  std::size_t budget() const { return m_options.face_budget(); }

  /// If it takes new faces to be regular, decimation goes further to make room for them.
  /// \throws Invalid_parameter if `faces` are too few for the topology.
  Start start_with_exactly(std::size_t faces) const {
    const Decimator decimator(decimated_mesh(), faces);
    const Triangles proxy = decimator.decimate(faces, Collapser::Care::nothing);
    check_face_count(decimator, proxy, faces);
    Start best = m_starter.mended(proxy, {proxy.faces.size(), proxy.faces.size()});
    for (const std::size_t room : {faces / 10, faces / 4}) {
      if (best.faults.empty())
        break;
      const Triangles coarser = decimator.decimate(faces - room, Collapser::Care::sheets);
      if (coarser.faces.size() >= proxy.faces.size())
        break;
      if (Start other = m_starter.mended(coarser, {faces, faces, true});
          other.faults.size() < best.faults.size())
        best = std::move(other);
    }
    return best;
  }

  /// Decimates ever more finely, until a trial shows that splits can do the rest.
  Candidate sized(Triangles proxy) {
    for (;;) {
      m_asked = (std::max)(m_asked, proxy.faces.size());
      Start start = m_starter.on(proxy);
      Candidate trial = m_fitter.trial(start);
      // The share of the faces that may be left to splits. More ends with fewer faces after more rounds,
      // which on a large proxy take longer than a new one.
      constexpr std::size_t large = 1500;
      const double most_in_need = trial.faces() > large ? 0.15 : 0.35;
      const bool must_grow = m_options.tolerance && !trial.errors.is_of_points;
      if (trial.assessment.is_within_reach(most_in_need) || !can_grow() ||
          (!must_grow && m_effort.is_pressed(Effort::price_of(trial.faces()) / 5))) {
        if (!start.faults.empty()) {
          // Creases tie a proxy to slivers and narrow sectors, which a fit would fold if the start does not.
          start = m_starter.mended(proxy, {0, budget()},
                                   m_starter.is_smooth(proxy) ? Mending::at_faults : Mending::everywhere);
          trial = m_fitter.trial(start);
        }
        return m_fitter.complete(counted(std::move(start)), trial);
      }
      proxy = finer_proxy(trial);
    }
  }

  Triangles finer_proxy(const Candidate& coarse) {
    // The range of the factor on the faces of one place, and the least on all. Larger steps are quicker, and
    // overshoot further.
    constexpr double least_factor = 0.8, most_factor = 4, least_growth = 1.4;
    std::vector<double> factors; // if the error goes with the cube of the edges
    for (const Need& need : coarse.assessment.needs())
      factors.push_back(std::clamp(std::pow(need.ratio, 2.0 / 3), least_factor, most_factor));
    m_decimator.multiply_density(coarse.surface.proxy(), factors);

    // Density alone finds a spike or a crevice late. It shows as a peak of many times the mean of its face,
    // or as one that splits have failed to remove.
    constexpr double spike = 5, radius = 1.5, weight = 8;
    for (const Face_error& face : coarse.errors.faces)
      if (const double ratio = (std::min)(face.max / m_fitter.aim(), most_factor);
          ratio > 1 && (!coarse.is_trial || face.max > spike * face.mean))
        m_decimator.keep({face.worst_point, radius * ratio * m_fitter.aim(), weight * squared(ratio)});

    const double wanted =
        (std::max)(std::accumulate(factors.begin(), factors.end(), 0.0),
                   least_growth * double(m_asked + (std::max)(m_asked, coarse.faces())) / 2);
    m_asked = std::size_t((std::min)(wanted, double(budget())));
    return m_decimator.decimate(m_asked, budget());
  }

  /// Fits on the better of two proxies: that of `start`, and one with its faces where a trial needs them.
  Candidate adapted(Start start) {
    const Triangles& proxy = start.surface.proxy();
    const std::size_t faces = m_asked = proxy.faces.size();
    if (!m_options.adapt_to_fit || m_options.degree == 0 || m_target.mesh()->faces.size() <= faces ||
        is_mostly_creases(proxy))
      return m_fitter.fit(std::move(start));
    const Candidate trial = m_fitter.trial(start);
    Start moved = m_starter.mended(adapted_proxy(trial.surface, m_target, trial.errors),
                                   {faces, m_options.faces ? faces : budget()});
    moved.rounded_edges += start.rounded_edges;
    if (moved.faults.size() <= start.faults.size())
      if (const Candidate second = m_fitter.trial(moved); badness(second.errors) < badness(trial.errors))
        return m_fitter.complete(std::move(moved), second);
    return m_fitter.complete(std::move(start), trial);
  }

  static double badness(const Measurement& errors) {
    // More lets one peak outweigh a better fit of all the rest.
    constexpr double weight_of_largest = 0.003;
    return (errors.mean + weight_of_largest * errors.max) * (1 + errors.flipped_percent);
  }

  const Target& m_target;
  const Approximation_options& m_options;
  const Starter& m_starter;
  Fitter& m_fitter;
  const Effort& m_effort;
  std::optional<Triangles> m_without_specks;
  Graded_decimator m_decimator;
  /// The faces that were last asked of the decimator.
  std::size_t m_asked = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_SIZER_H
