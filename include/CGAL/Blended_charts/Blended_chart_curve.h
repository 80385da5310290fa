// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_BLENDED_CHART_CURVE_H
#define CGAL_BLENDED_CHARTS_BLENDED_CHART_CURVE_H

#include <CGAL/Blended_charts/blending/Smooth_transition_blending.h>
#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/basis/concept_checks.h>
#include <CGAL/Blended_charts/internal/curve/Curve_core.h>
#include <CGAL/Blended_charts/internal/curve/plane_conversion.h>
#include <CGAL/Blended_charts/internal/curve/segment_weight.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/internal/surface/arguments.h>

#include <CGAL/Kernel_traits.h>
#include <CGAL/assertions.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsCurves
/// A smooth curve in the plane over a coarse polyline, its proxy. Each vertex carries a patch, a polynomial
/// in `t` from -1 at the vertex before to 1 at the next. Along a segment the two patches are blended as they
/// would be along an edge of a face.
///
/// The curve keeps a copy of the polyline and computes in `double`. Const calls are safe from many threads.
///
/// \tparam Point the `Point_2` of a CGAL kernel
/// \tparam BlendingFunction a model of `::BlendingFunction`
template <class Point, class BlendingFunction = Smooth_transition_blending>
class Blended_chart_curve {
  static_assert(internal::is_blending_function<BlendingFunction>,
                "the second argument of Blended_chart_curve must be a model of BlendingFunction");

public:
  /// The type of points.
  using Point_2 = Point;
  /// The kernel of the points.
  using Geom_traits = typename Kernel_traits<Point>::Kernel;
  /// Its number type, in which points and vectors are returned. They are computed in `double`.
  using FT = typename Geom_traits::FT;
  /// The type of vectors.
  using Vector_2 = typename Geom_traits::Vector_2;
  /// The type of the blending.
  using Blending_function = BlendingFunction;
  /// The coefficients of `1, t, t², …` of a patch, with `x` along the polyline's direction at the vertex and
  /// `y` to the left of it. Their unit is `patch_scale` times the mean length of the vertex's segments.
  using Coefficients = std::vector<Vector_2>;

  /// A place on the curve. Every function that takes one throws `Invalid_parameter` if it is not on the
  /// curve.
  struct Location {
    /// The segment, which runs from the vertex of the same number to the next.
    std::size_t segment = 0;
    /// From 0 to 1 along the segment.
    double t = 0;
  };

  /// Makes a curve through the points of `polyline`: each patch is the parabola through its vertex and the
  /// two neighbours, cut to the degree.
  ///
  /// \param polyline a range of `Point`. As elsewhere in CGAL, it is closed if its last point is its first.
  /// \param np named parameters
  ///
  /// \cgalNamedParamsBegin
  ///   \cgalParamNBegin{degree}
  ///     \cgalParamDescription{the degree of the patches; at most `limits::degree`}
  ///     \cgalParamType{`int`}
  ///     \cgalParamDefault{2}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{blending}
  ///     \cgalParamDescription{the weights of the patches}
  ///     \cgalParamType{`BlendingFunction`}
  ///     \cgalParamDefault{`BlendingFunction()`}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{patch_scale}
  ///     \cgalParamDescription{the unit of the coefficients in mean segment lengths}
  ///     \cgalParamType{`double`}
  ///     \cgalParamDefault{0.5}
  ///   \cgalParamNEnd
  /// \cgalNamedParamsEnd
  ///
  /// \throws Invalid_mesh if the polyline has fewer than two points, a point that is not finite or a segment
  /// of no length, or is closed with two segments.
  /// \throws Invalid_parameter if a named parameter is out of range.
  template <class PointRange, class NamedParameters = parameters::Default_named_parameters,
            class = decltype(std::begin(std::declval<const PointRange&>()))>
  explicit Blended_chart_curve(const PointRange& polyline,
                               const NamedParameters& np = CGAL::parameters::default_values())
      : m_core(internal::to_plane_points(polyline), internal::parameter_or<internal::tag::degree>(np, 2),
               internal::parameter_or<internal::tag::patch_scale>(np, 0.5), weight_from(np)) {
    internal::warn_of_unread<internal::tag::degree, internal::tag::patch_scale, internal::tag::blending>(np);
  }

  /// \name The proxy and the patches
  /// These throw `Invalid_parameter` if there is no vertex `v`.
  /// @{

  /// Whether the curve is a loop.
  bool is_closed() const { return m_core.is_closed(); }
  /// The vertices of the polyline. The first vertex of a loop counts once.
  std::size_t number_of_vertices() const { return m_core.number_of_vertices(); }
  /// The segments of the polyline.
  std::size_t number_of_segments() const { return m_core.number_of_segments(); }
  /// The degree of the patches.
  int degree() const { return m_core.degree(); }

  /// The position of the polyline's vertex `v`.
  Point_2 vertex(std::size_t v) const { return internal::from_plane<Point_2>(m_core.vertices()[checked(v)]); }

  /// Moves the vertex `v`. The coefficients stay, so the four nearest segments follow. Takes constant time.
  /// \throws Invalid_mesh if `point` is not finite or is that of a neighbour.
  void move_vertex(std::size_t v, const Point_2& point) {
    m_core.move_vertex(checked(v), internal::to_plane(point));
  }

  /// The `degree() + 1` coefficients of the patch of `v`.
  Coefficients coefficients(std::size_t v) const {
    Coefficients result;
    for (std::size_t k = 0, first = checked(v) * m_core.patch_size(); k < m_core.patch_size(); ++k)
      result.push_back(internal::from_plane<Vector_2>(m_core.coefficients()[first + k]));
    return result;
  }

  /// Replaces the patch of `v`, which changes only the two segments at `v`.
  /// \throws Invalid_parameter unless there are `degree() + 1` coefficients, all finite.
  void set_coefficients(std::size_t v, const Coefficients& coefficients) {
    const std::size_t first = checked(v) * m_core.patch_size();
    if (coefficients.size() != m_core.patch_size())
      throw Invalid_parameter(internal::message("a patch of degree ", degree(), " has ", m_core.patch_size(),
                                                " coefficients, but ", coefficients.size(), " were given"));
    const std::vector<internal::Vec3> values = internal::to_plane_points(coefficients);
    if (!std::all_of(values.begin(), values.end(), [](const internal::Vec3& c) { return is_finite(c); }))
      throw Invalid_parameter(internal::message("a coefficient for vertex ", v, " is not finite"));
    std::copy(values.begin(), values.end(), m_core.coefficients().begin() + first);
  }

  /// The patch of `v`, not blended, at `t` from -1 to 1.
  /// \pre `t` is finite.
  Point_2 patch_point(std::size_t v, double t) const {
    CGAL_precondition(internal::is_finite(t));
    return internal::from_plane<Point_2>(m_core.vertices()[checked(v)] + m_core.patch(checked(v), t)[0]);
  }

  /// @}
  /// \name Evaluation
  /// Derivatives are exact. Where the curve stands still, as one of degree 0 does about its vertices, the
  /// tangent, the normal and the curvature are zero.
  /// @{

  /// The point at `at`.
  Point_2 point(const Location& at) const { return internal::from_plane<Point_2>(evaluate(at)[0]); }

  /// The first and the second derivative with respect to `t`.
  std::array<Vector_2, 2> derivatives(const Location& at) const {
    const internal::Curve_derivatives c = evaluate(at);
    return {internal::from_plane<Vector_2>(c[1]), internal::from_plane<Vector_2>(c[2])};
  }

  /// The unit tangent, in the direction of the polyline.
  Vector_2 tangent(const Location& at) const {
    return internal::from_plane<Vector_2>(normalized(evaluate(at)[1]));
  }

  /// The unit normal, to the right of the tangent: outward on a counterclockwise loop.
  Vector_2 normal(const Location& at) const {
    return internal::from_plane<Vector_2>(-turned_left(normalized(evaluate(at)[1])));
  }

  /// The signed curvature. A counterclockwise unit circle has +1.
  double curvature(const Location& at) const {
    const internal::Curve_derivatives c = evaluate(at);
    const double squared_speed = squared_norm(c[1]);
    return squared_speed > 0 ? cross(normalized(c[1]), c[2]).z / squared_speed : 0;
  }

  /// @}

private:
  friend struct internal::Access;

  template <class NamedParameters>
  static internal::Curve_core::Weight weight_from(const NamedParameters& np) {
    return [blending = internal::model_parameter<BlendingFunction, internal::tag::blending>(np)](double t) {
      return internal::segment_weight(blending, t);
    };
  }

  std::size_t checked(std::size_t v) const {
    if (v >= number_of_vertices())
      throw Invalid_parameter(
          internal::message("there is no vertex ", v, ": the curve has ", number_of_vertices()));
    return v;
  }

  internal::Curve_derivatives evaluate(const Location& at) const {
    if (at.segment >= number_of_segments())
      throw Invalid_parameter(
          internal::message("there is no segment ", at.segment, ": the curve has ", number_of_segments()));
    if (!(internal::is_finite(at.t) && at.t >= 0 && at.t <= 1))
      throw Invalid_parameter(internal::message("t is ", at.t, ", but must be from 0 to 1"));
    return m_core.evaluate(at.segment, at.t);
  }

  internal::Curve_core m_core;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_BLENDED_CHART_CURVE_H
