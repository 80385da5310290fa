// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_NORMAL_MATCHER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_NORMAL_MATCHER_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/step/Face_fit.h>
#include <CGAL/Blended_charts/internal/step/fit_faces.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// Refits faces until their normals agree across the edges that are no creases.
///
/// Each face is drawn to the mean of its own normals and its neighbours'. The surface's own normals would be
/// a worse aim: they have ripples far below the tolerance, which would take many knots to follow. The faces
/// cannot be brought to agree across a fold, or a ridge whose radius is as small as the tolerance.
class Normal_matcher {
public:
  Normal_matcher(const Kites& mesh, Face_layout& layout, const Allowance& allowance)
      : m_mesh(mesh), m_layout(layout), m_allowance(allowance) {
    for (const Cad_face& face : layout.faces)
      m_states.emplace_back(face);
  }

  void run() {
    // New faces mend a few places, each at the cost of many plain faces. A rough surface would only swell.
    constexpr std::size_t most_stuck = 24;
    constexpr int most_replacements = 3;
    refit_faces();
    const std::size_t stuck = number_stuck();
    if (stuck == 0 || stuck > most_stuck)
      return;
    Face_layout best = m_layout;
    double least = worst_excess();
    for (int pass = 0; pass < most_replacements && least > 1 && number_stuck() <= most_stuck; ++pass) {
      replace_stuck_faces(pass > 0);
      refit_faces();
      if (const double worst = worst_excess(); worst < least) {
        least = worst;
        best = m_layout;
      }
    }
    m_layout = std::move(best);
  }

private:
  /// So many times a face tries with the knots that it has, and a stiffer pull each time.
  static constexpr int tries_before_knots = 4;

  struct State {
    explicit State(const Cad_face& face)
        : most_points(face.free_form() == nullptr
                          ? 0
                          : (std::max)(many_control_points, 2 * face.free_form()->spline.size())) {}

    /// Zero for a face that is not to be refitted.
    std::size_t most_points;
    int tries = 0;
    /// Whether it or a neighbour has changed since `errors` were taken.
    bool is_stale = true;
    Span_errors errors;

    bool disagrees() const { return errors.worst > 1; }
  };

  std::size_t number_stuck() const {
    return std::count_if(m_states.begin(), m_states.end(), [](const State& s) { return s.disagrees(); });
  }

  double worst_excess() const {
    double worst = 0;
    for (const State& state : m_states)
      worst = (std::max)(worst, state.errors.worst);
    return worst;
  }

  /// In each round, all faces see the neighbours of the round before, so the order does not matter.
  void refit_faces() {
    constexpr int most_rounds = 10;
    std::vector<Cad_face>& faces = m_layout.faces;
    compare_faces();
    for (int round = 0; round < most_rounds && number_stuck() > 0; ++round) {
      std::vector<std::optional<Cad_face>> refitted(faces.size());
      parallel_for(faces.size(), 1, [&](std::size_t f) {
        if (m_states[f].disagrees() && m_states[f].most_points > 0)
          refitted[f] = refit(faces[f], m_states[f]);
      });
      for (std::size_t f = 0; f < faces.size(); ++f)
        if (refitted[f]) {
          faces[f] = std::move(*refitted[f]);
          note_change(f);
        }
      compare_faces();
    }
  }

  std::optional<Cad_face> refit(const Cad_face& face, State& state) const {
    // A wild normal of a neighbour pulls no harder than one that is off by this angle.
    constexpr double outlier = 4 * Allowance::angle;
    const auto mean = [&](const Face_samples::Outer& at) {
      const auto [own, other] = normals(at.arc, at.x);
      return std::sqrt(outlier / (std::max)(outlier, angle_between(own, other))) * normalized(own + other);
    };
    const double stiffness = 2 * std::pow(1.5, (std::min)(state.tries, tries_before_knots));
    Knots u = face.free_form()->spline.u, v = face.free_form()->spline.v;
    if (state.tries++ >= tries_before_knots) {
      u = u.bisected(state.errors.along_u);
      v = v.bisected(state.errors.along_v);
    }
    std::optional<Cad_face> better = Face_fit(m_mesh, face, m_allowance, {mean, stiffness})
                                         .run(std::move(u), std::move(v), state.most_points);
    if (!better)
      state.most_points = 0;
    return better;
  }

  /// A chart that all but stands still somewhere passes that on to its spline, whose normal then swings at
  /// the least touch. So a face that is stuck begins anew with even parameters; if `splits`, as two faces.
  void replace_stuck_faces(bool splits) {
    std::vector<std::vector<Cad_face>> replacements(m_states.size());
    parallel_for(replacements.size(), 1, [&](std::size_t f) {
      if (!m_states[f].disagrees())
        return;
      const std::vector<Index>& fan = m_layout.faces[f].region.kites;
      Fan_cover cover(m_mesh, m_allowance, Fan_cover::Prefer::even_parameters);
      if (splits && fan.size() > 1)
        cover.add_halves(fan);
      else
        cover.add(fan);
      if (cover.is_whole())
        replacements[f] = std::move(cover).faces();
    });
    for (std::size_t f = 0; f < replacements.size(); ++f)
      for (std::size_t k = 0; k < replacements[f].size(); ++k) {
        const std::size_t number = k == 0 ? f : m_states.size();
        (k == 0 ? m_states[f] : m_states.emplace_back(replacements[f][k])) = State(replacements[f][k]);
        m_layout.put(number, std::move(replacements[f][k]));
        note_change(number);
      }
  }

  void note_change(std::size_t f) {
    m_states[f].is_stale = true;
    for (const Arc_chain& loop : m_layout.faces[f].region.loops)
      for (const Index arc : loop)
        if (!m_mesh.is_feature(arc))
          m_states[m_layout.left_of(m_mesh.opposite(arc))].is_stale = true;
  }

  void compare_faces() {
    parallel_for(m_states.size(), 1, [&](std::size_t f) {
      if (std::exchange(m_states[f].is_stale, false) && m_layout.faces[f].free_form() != nullptr)
        m_states[f].errors = disagreement(m_layout.faces[f]);
    });
  }

  /// The angles to the neighbours, over the angle that is aimed at.
  Span_errors disagreement(const Cad_face& face) const {
    const auto excess_at = [&](Index arc, double x) {
      const auto [own, other] = normals(arc, x);
      return angle_between(own, other) / (Allowance::aim * Allowance::angle);
    };
    const Spline_surface& spline = face.free_form()->spline;
    const auto outline =
        Face_samples::outline(m_mesh, face.region, face.free_form()->flattening, spline.u, spline.v);
    Span_errors errors(spline);
    double before = 0;
    for (std::size_t i = 0; i < outline.size(); ++i) {
      const Face_samples::Outer& at = outline[i];
      const double here = excess_at(at.arc, at.x);
      double excess = here;
      // Look closer where the limit may be passed between two samples.
      if (const double larger = (std::max)(before, here);
          at.x > 0 && larger > 0.5 && larger <= 1 && errors.worst <= 1)
        for (const double share : {0.25, 0.5, 0.75})
          excess = (std::max)(excess, excess_at(at.arc, at.x + share * (outline[i - 1].x - at.x)));
      errors.note(spline, at.uv, excess);
      before = here;
    }
    return errors;
  }

  /// The normals of the faces on the left and on the right of an arc; or zeros, on a crease or a border.
  std::pair<Vec3, Vec3> normals(Index arc, double x) const {
    if (m_mesh.is_feature(arc))
      return {};
    const Vec3 point = m_mesh.point(Kites::along(arc, x));
    // Planes end at creases, so both faces are splines.
    const auto normal = [&](Index side, double share) {
      const Free_form& form = *m_layout.faces[m_layout.left_of(side)].free_form();
      return form.spline.normal(form.match(m_mesh, Kites::along(side, share), point).uv);
    };
    return {normal(arc, x), normal(m_mesh.opposite(arc), 1 - x)};
  }

  const Kites& m_mesh;
  Face_layout& m_layout;
  const Allowance& m_allowance;
  std::vector<State> m_states;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_NORMAL_MATCHER_H
