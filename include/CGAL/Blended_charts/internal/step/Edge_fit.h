// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_EDGE_FIT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_EDGE_FIT_H

#include <CGAL/Blended_charts/internal/certificate/Face_cell.h>
#include <CGAL/Blended_charts/internal/step/Allowance.h>
#include <CGAL/Blended_charts/internal/step/Band_least_squares.h>
#include <CGAL/Blended_charts/internal/step/Brep.h>
#include <CGAL/Blended_charts/internal/step/Regularity_prover.h>
#include <CGAL/Blended_charts/internal/step/polygons.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// Fits the curves of one edge, and adds knots where they are too far from the surface or from each other.
class Edge_fit {
public:
  /// The curves aim at `gap`, or at less beside a narrow face.
  Edge_fit(const Kites& mesh, const Face_layout& layout, const Cad_edge& edge, const Allowance& allowance,
           double gap)
      : m_mesh(mesh), m_edge(edge), m_allowance(allowance) {
    double width = infinity;
    for (int side = 0; side < 2; ++side)
      if (edge.faces[side] != no_index) {
        m_faces[side] = &layout.faces[edge.faces[side]];
        width = (std::min)(width, m_faces[side]->width);
      }
    m_gap = allowance.beside(width, gap);
    for (std::size_t k = 0; k <= samples_per_arc * edge.arcs.size(); ++k)
      m_samples.push_back(sample(double(k) / samples_per_arc));
    assign_parameters();
  }

  /// The distance is infinite if a curve runs over a fold of its face, or turns back between two primitives.
  Edge_curves run() {
    if (is_elementary())
      if (const double distance = distance_from_chord(); distance <= limit_beside(infinity)) {
        const Vec3 &from = m_samples.front().point, chord = m_samples.back().point - from;
        Edge_curves line{{}, {}, distance};
        for (const Sample& s : m_samples)
          line.gap =
              (std::max)({line.gap, gap_at(0, from + s.t * chord, {}), gap_at(1, from + s.t * chord, {})});
        return line;
      }
    const std::size_t most_spans = 64 * m_edge.arcs.size();
    const double rounding = (std::min)(0.03 * m_gap, Allowance::rounding * m_length);
    for (Knots knots;;) {
      keep_up_with(knots);
      Edge_curves curves{fit(
                             knots, [](const Sample& s) { return s.point; }, rounding),
                         {}};
      for (int side = 0; side < 2; ++side)
        if (form(side) != nullptr)
          curves.in_face[side] = fit(
              knots, [&](const Sample& s) { return s.uv[side]; },
              (std::min)(Allowance::rounding,
                         rounding / bounding_box(form(side)->spline.control.points).diagonal()));
      Knots finer = knots.refined(excess_of_spans(curves));
      if (finer.spans() <= knots.spans() || finer.spans() > most_spans) {
        measure(*curves.in_space, curves);
        if (is_elementary() ? wanders(*curves.in_space) : !is_regular_along(curves))
          curves.distance = infinity;
        return curves;
      }
      knots = std::move(finer);
    }
  }

private:
  /// In the faces on the left and on the right.
  using Parameters = std::array<Vec3, 2>;

  struct Sample {
    /// How many arcs lie before it, and its parameter on the curves.
    double x = 0, t = 0;
    Vec3 point;
    Parameters uv;
    /// What the faces themselves are off by there.
    std::array<double, 2> gap{};
    double angle = 0;
  };

  const Free_form* form(int side) const {
    return m_faces[side] != nullptr ? m_faces[side]->free_form() : nullptr;
  }

  bool is_elementary() const { return form(0) == nullptr && form(1) == nullptr; }

  Sample sample(double x) const {
    const std::size_t k = (std::min)(std::size_t(x), m_edge.arcs.size() - 1);
    const Index arc = m_edge.arcs[k];
    const double share = x - double(k);
    Sample s{x, 0, m_mesh.point(Kites::along(arc, share)), {}};
    if (form(0) != nullptr)
      s.uv[0] = form(0)->match(m_mesh, Kites::along(arc, share), s.point).uv;
    if (form(1) != nullptr)
      s.uv[1] = form(1)->match(m_mesh, Kites::along(m_mesh.opposite(arc), 1 - share), s.point).uv;
    s.gap = {gap_at(0, s.point, s.uv[0]), gap_at(1, s.point, s.uv[1])};
    s.angle = angle_at(s.uv);
    return s;
  }

  /// By the length of the arc; but beside a spline in a chart, the chart's own pace takes fewer knots.
  void assign_parameters() {
    for (std::size_t i = 1; i < m_samples.size(); ++i)
      m_samples[i].t = m_samples[i - 1].t + norm(m_samples[i].point - m_samples[i - 1].point);
    m_length = m_samples.back().t;
    const auto slides = [&](int side) { return form(side) != nullptr && form(side)->slides; };
    const bool is_by_length = m_length > 0 && !slides(0) && !slides(1);
    for (Sample& s : m_samples)
      s.t = is_by_length ? s.t / m_length : s.x / double(m_edge.arcs.size());
  }

  /// The most spans that lie between two samples: of the edge's `knots`, or of those of a face.
  double spans_crossed(const Knots& knots, const Sample& from, const Sample& to) const {
    double spans = knots.position(to.t) - knots.position(from.t);
    for (int side = 0; side < 2; ++side)
      if (const Free_form* face = form(side))
        spans = (std::max)(spans, spans_between(face->spline.u, face->spline.v, from.uv[side], to.uv[side]));
    return spans;
  }

  /// Adds samples until each span has many. A gap swings once in each span of the face, too.
  void keep_up_with(const Knots& knots) {
    constexpr double widest = 0.125, finest = 1e-6;
    for (std::size_t before = 0; before < m_samples.size(); assign_parameters()) {
      before = m_samples.size();
      std::vector<Sample> denser{m_samples[0]};
      for (std::size_t i = 1; i < m_samples.size(); ++i) {
        const Sample &from = m_samples[i - 1], &to = m_samples[i];
        if (spans_crossed(knots, from, to) > widest && to.x - from.x > finest)
          denser.push_back(sample((from.x + to.x) / 2));
        denser.push_back(to);
      }
      m_samples = std::move(denser);
    }
  }

  double distance_from_chord() const {
    const Vec3 &from = m_samples.front().point, chord = m_samples.back().point - from;
    double distance = 0;
    for (const Sample& s : m_samples)
      distance = (std::max)(distance, norm(from + s.t * chord - s.point));
    return distance;
  }

  /// The least-squares spline of the samples' `value` that has their first and last for its ends.
  template <class Value>
  Spline_curve fit(const Knots& knots, const Value& value, double rounding) const {
    constexpr double pin = 1e4;
    const Vec3 first = value(m_samples.front());
    Band_least_squares system(knots.size(), spline_degree);
    for (const Sample& s : m_samples) {
      const Spline_basis b = knots.basis(s.t);
      system.add(b.first, 1, b.value, value(s) - first, s.t == 0 || s.t == 1 ? pin : 1);
    }
    return {knots, {first, std::move(system).solve(), rounding}};
  }

  /// What the curves may add to the gap where a face is already so far from the surface.
  double limit_beside(double distance) const {
    return Allowance::aim * m_gap - (std::min)(distance, Allowance::of_face * m_gap);
  }

  std::vector<double> excess_of_spans(const Edge_curves& curves) const {
    const Spline_curve& curve = *curves.in_space;
    std::vector<double> excess(curve.knots.spans());
    for (const Sample& s : m_samples) {
      const Vec3 point = curve(s.t);
      double& worst = excess[curve.knots.span_of(s.t)];
      worst = (std::max)(worst, norm(point - s.point) / (Allowance::of_face * m_gap));
      const Parameters uv = parameters_at(curves, s.t);
      // The outline must also keep its shape in the parameters, where a sliver is as wide as any face.
      for (int side = 0; side < 2; ++side)
        worst = (std::max)({worst, (gap_at(side, point, uv[side]) - s.gap[side]) / limit_beside(s.gap[side]),
                            norm(uv[side] - s.uv[side]) / Allowance::slip});
      // Where the surface is much curved, a small slip along it turns the normal.
      if (constexpr double widest = 0.98 * Allowance::angle; s.angle < 0.97 * widest)
        worst = (std::max)(worst, (angle_at(uv) - s.angle) / (widest - s.angle));
    }
    return excess;
  }

  /// How far a point of the edge is from the face on one side, in which it has the parameters `uv`.
  double gap_at(int side, const Vec3& point, const Vec3& uv) const {
    if (m_faces[side] == nullptr)
      return 0;
    const Primitive* primitive = m_faces[side]->primitive();
    return primitive != nullptr ? std::abs(primitive->distance(point)) : norm(form(side)->spline(uv) - point);
  }

  /// Between the faces' normals; zero on a crease or a border.
  double angle_at(const Parameters& uv) const {
    const auto normal = [&](int side) { return form(side)->spline.normal(uv[side]); };
    return m_mesh.is_feature(m_edge.arcs[0]) ? 0 : angle_between(normal(0), normal(1));
  }

  static Parameters parameters_at(const Edge_curves& curves, double t) {
    const auto& [left, right] = curves.in_face;
    return {left ? (*left)(t) : Vec3{}, right ? (*right)(t) : Vec3{}};
  }

  /// Primitives that are all but tangent leave their edge free to wander, with no gap to show it.
  bool wanders(const Spline_curve& curve) const {
    std::vector<Vec3> points;
    for (const Sample& s : m_samples)
      points.push_back(curve(s.t));
    return m_allowance.is_moved && turns_back(points, m_allowance.tolerance);
  }

  /// A spline is known to be regular within the slip of its outline. Beyond that, it is proven along the
  /// curve.
  bool is_regular_along(const Edge_curves& curves) const {
    for (int side = 0; side < 2; ++side) {
      const auto& in_face = curves.in_face[side];
      if (!in_face || m_allowance.lets_fold(m_faces[side]->region))
        continue;
      for (const Sample& s : m_samples)
        if (const Vec3 uv = (*in_face)(s.t);
            norm(uv - s.uv[side]) > Allowance::slip &&
            !Regularity_prover(form(side)->spline, {{uv, s.uv[side]}}, Allowance::slip, deepest_cell)
                 .folds()
                 .empty())
          return false;
    }
    return true;
  }

  /// At the vertices, at the samples and between them.
  void measure(const Spline_curve& curve, Edge_curves& curves) const {
    for (const Sample& end : {m_samples.front(), m_samples.back()}) {
      const Parameters uv = parameters_at(curves, end.t);
      curves.gap = (std::max)({curves.gap, norm(curve(end.t) - end.point), gap_at(0, end.point, uv[0]),
                               gap_at(1, end.point, uv[1])});
    }
    double before = 0;
    for (const Sample& s : m_samples) {
      curves.distance = (std::max)(curves.distance, norm(curve(s.t) - s.point));
      for (const double t : {(before + s.t) / 2, s.t}) {
        const Vec3 point = curve(t);
        const Parameters uv = parameters_at(curves, t);
        curves.gap = (std::max)({curves.gap, gap_at(0, point, uv[0]), gap_at(1, point, uv[1])});
        if (const double angle = angle_at(uv); angle > curves.angle) {
          curves.angle = angle;
          curves.sharpest = point;
        }
      }
      before = s.t;
    }
  }

  const Kites& m_mesh;
  const Cad_edge& m_edge;
  const Allowance& m_allowance;
  std::array<const Cad_face*, 2> m_faces{};
  std::vector<Sample> m_samples;
  double m_gap = 0, m_length = 0;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_EDGE_FIT_H
