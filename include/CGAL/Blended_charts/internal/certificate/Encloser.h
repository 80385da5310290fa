// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_ENCLOSER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_ENCLOSER_H

#include <CGAL/Blended_charts/internal/certificate/Polar_patch.h>
#include <CGAL/Blended_charts/internal/certificate/Weight_bounds.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <variant>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Encloses a surface on the cells of its faces. Its points are taken from the centre of the proxy's box, in
/// a unit of about that box's size. doc/proof.md derives the bounds.
class Encloser {
public:
  /// From this depth on, one patch alone has weight on a cell at a vertex, whatever the overlap.
  static constexpr int vertex_depth = 3;

  /// `surface` must outlive this. \pre `is_provable(surface)`
  explicit Encloser(const Surface_core& surface) : m_surface(surface), m_weights(weights_of(surface)) {
    Box box;
    for (std::size_t chart = 0; chart < surface.atlas().number_of_charts(); ++chart)
      box.add(surface.proxy().points[surface.atlas().chart(chart).vertex]);
    m_origin = box.centre();
    m_unit = std::ldexp(1.0, std::ilogb(max_norm(box.high - box.low)));
    for (Index chart = 0; chart < surface.atlas().number_of_charts(); ++chart)
      add_patch(chart);
  }

  const Surface_core& surface() const { return m_surface; }
  double unit() const { return m_unit; }
  Vec3 to_local(const Vec3& point) const { return (point - m_origin) / m_unit; }
  Vec3 to_world(const Vec3& point) const { return m_origin + m_unit * point; }

  /// Whether the numbers of a face's patches are small enough for its bounds not to overflow.
  bool is_bounded(Index face) const { return is_finite(rounding(face)) && rounding(face) < 1e30; }

  /// On larger cells, the weights change too much for an enclosure to prove anything.
  static bool can_enclose(const Face_cell& cell) {
    return cell.depth >= 2 && (cell.vertex() < 0 || cell.depth >= vertex_depth);
  }

  /// A loose box about the surface on `cell`.
  Box box(Index face, const Face_cell& cell = {}) const {
    if (can_enclose(cell))
      return enclose(face, cell).hull.box();
    Box all;
    for (int k = 0; k < 4; ++k)
      all.merge(box(face, cell.child(k)));
    return all;
  }

  /// A cell at a vertex gets no `Enclosure::tangent()`. \pre `can_enclose(cell)`
  Enclosure enclose(Index face, const Face_cell& cell) const {
    if (const int c = cell.vertex(); c >= 0)
      return enclose_disc(m_surface.atlas().corner(face, c).chart, cell.side());

    const Cell_weights weights = m_weights->on(cell);
    const auto is_lighter = [](const Jet<2>& a, const Jet<2>& b) { return a < b; };
    const int main = int(std::max_element(weights.centre.begin(), weights.centre.end(), is_lighter) -
                         weights.centre.begin());
    // The surface is the main patch, plus each other's weight times its difference from that.
    std::array<Point_jet<2>, 3> jets;
    const auto has_weight = [&](int c) { return weights.bounds[c][0] > 0; };
    for (int c = 0; c < 3; ++c)
      if (has_weight(c))
        jets[c] = patch(face, c).jet(m_surface.atlas().corner(face, c), c, cell.centre());
    Point_jet<2> sum = jets[main];
    for (const int c : {next_corner(main), previous_corner(main)}) {
      if (!has_weight(c))
        continue;
      for (std::size_t k = 0; k < sum.size(); ++k)
        jets[c][k] -= jets[main][k];
      add_product(weights.centre[c], jets[c], sum);
    }

    Enclosure out{{control_points(sum, cell), Error_box::along(sum[1], sum[2])}, {}};
    const Error_box& frame = out.hull.error;
    const double radius = cell.circumradius();
    const Vec3 of_main = patch(face, main).third_derivative(frame, cell.distances_from(main));
    Vec3 third = weights.bounds[main][0] * of_main;
    for (const int c : {next_corner(main), previous_corner(main)}) {
      if (!has_weight(c))
        continue;
      const Vec3 own = patch(face, c).third_derivative(frame, cell.distances_from(c));
      const std::array<Vec3, 3> apart = bounds_near(jets[c], own + of_main, frame, radius);
      const std::array<double, 4>& w = weights.bounds[c];
      third += w[0] * own + 3 * w[1] * apart[2] + 3 * w[2] * apart[1] + w[3] * apart[0];
    }
    // A weight multiplies differences of patches, and its derivatives come with powers of the radius.
    const Vec3 slack = rounding(face) * (1 + weights.error * radius / relative_rounding) * Vec3{1, 1, 1};
    third = (1 + relative_rounding) * third;
    out.hull.error.size = radius * radius * radius / 6 * third + slack;
    out.tangent_error = cell.side() * radius * radius / 2 * third + slack;
    return out;
  }

  /// What rounding may have added to the derivatives of a patch.
  double patch_rounding(Index chart) const { return m_roundings[chart]; }

private:
  /// It is over four thousand roundings, and no number below goes through more than five hundred.
  static constexpr double relative_rounding = 0x1p-40;

  static std::shared_ptr<const Weight_bounds> weights_of(const Surface_core& surface) {
    static const auto usual = std::make_shared<const Weight_bounds>(default_overlap);
    const std::optional<Any_blending> blending = surface.model().known_blending();
    const double overlap = blending ? std::get<Smooth_transition_blending>(blending->get()).overlap() : 0;
    return overlap == usual->overlap() ? usual : std::make_shared<const Weight_bounds>(overlap);
  }

  Vec3 coefficient(Index chart, int m) const {
    const Vec3& vertex = m_surface.proxy().points[m_surface.atlas().chart(chart).vertex];
    return m_surface.world(chart)[m] / m_unit + (m == 0 ? to_local(vertex) : Vec3{});
  }

  void add_patch(Index chart) {
    const Chart& layout = m_surface.atlas().chart(chart);
    const double angle_scale = One_ring_corner{layout.valence, 0, layout.quarters}.angle_scale();
    std::vector<Vec3> coefficients;
    double magnitude = norm(to_local(m_surface.proxy().points[layout.vertex]));
    for (int m = 0; m < m_surface.monomials(); ++m)
      magnitude += norm(coefficients.emplace_back(coefficient(chart, m)));
    m_patches.emplace_back(coefficients, m_surface.degree(), angle_scale);
    // The factor bounds what two derivatives, each times the size of a cell, make of a term.
    m_roundings.push_back(relative_rounding * magnitude *
                          squared(2 + m_surface.degree() * (1 + angle_scale)));
  }

  const Polar_patch& patch(Index face, int c) const {
    return m_patches[m_surface.atlas().corner(face, c).chart];
  }

  double rounding(Index face) const {
    const auto at = [&](int c) { return m_roundings[m_surface.atlas().corner(face, c).chart]; };
    return at(0) + at(1) + at(2);
  }

  /// A box along the tangents of a patch, as large as its rounding.
  Error_box chart_frame(Index chart) const {
    return {Error_box::along(coefficient(chart, 1), coefficient(chart, 2)).axes,
            m_roundings[chart] * Vec3{1, 1, 1}};
  }

  Enclosure enclose_disc(Index chart, double radius) const {
    Enclosure out{{{}, chart_frame(chart)}, {}};
    out.hull.points.fill(coefficient(chart, 0));
    double power = 1;
    for (int d = 1; d <= m_surface.degree(); ++d) {
      power *= radius;
      for (int j = 0; j <= d; ++j)
        out.hull.error.size += power * out.hull.error.extents(coefficient(chart, monomial_index(d - j, j)));
    }
    return out;
  }

  static void add_product(const Jet<2>& weight, const Point_jet<2>& p, Point_jet<2>& sum) {
    const auto& w = weight.d;
    sum[0] += w[0] * p[0];
    sum[1] += w[0] * p[1] + w[1] * p[0];
    sum[2] += w[0] * p[2] + w[2] * p[0];
    sum[3] += w[0] * p[3] + 2 * w[1] * p[1] + w[3] * p[0];
    sum[4] += w[0] * p[4] + w[1] * p[2] + w[2] * p[1] + w[4] * p[0];
    sum[5] += w[0] * p[5] + 2 * w[2] * p[2] + w[5] * p[0];
  }

  /// The Taylor polynomial at the centre of `cell`, in Bézier form.
  static std::array<Vec3, 6> control_points(const Point_jet<2>& jet, const Face_cell& cell) {
    const auto blossom = [&, size = cell.sign * cell.side()](int k, int l) {
      const double x = size * (plane_corners[k][0] - 0.5), y = size * (plane_corners[k][1] - sqrt3 / 6),
                   s = size * (plane_corners[l][0] - 0.5), t = size * (plane_corners[l][1] - sqrt3 / 6);
      return jet[0] + 0.5 * ((x + s) * jet[1] + (y + t) * jet[2] + x * s * jet[3] + (x * t + y * s) * jet[4] +
                             y * t * jet[5]);
    };
    return {blossom(0, 0), blossom(1, 1), blossom(2, 2), blossom(1, 2), blossom(0, 2), blossom(0, 1)};
  }

  /// Bounds a function and its first two derivatives within `radius` of where it has `jet`, on each axis of
  /// `frame`. `third` bounds its third derivative there.
  static std::array<Vec3, 3> bounds_near(const Point_jet<2>& jet, const Vec3& third, const Error_box& frame,
                                         double radius) {
    const Vec3 first = Polar_patch::lengths(frame.coordinates(jet[1]), frame.coordinates(jet[2]));
    const Vec3 second =
        0.5 * frame.extents(jet[3] + jet[5]) +
        Polar_patch::lengths(0.5 * frame.coordinates(jet[3] - jet[5]), frame.coordinates(jet[4]));
    return {frame.extents(jet[0]) + radius * (first + radius / 2 * (second + radius / 3 * third)),
            first + radius * (second + radius / 2 * third), second + radius * third};
  }

  const Surface_core& m_surface;
  std::shared_ptr<const Weight_bounds> m_weights;
  Vec3 m_origin;
  double m_unit = 1;
  /// For each chart.
  std::vector<Polar_patch> m_patches;
  std::vector<double> m_roundings;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_ENCLOSER_H
