// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_DOC_CONCEPTS_IMPLICITFUNCTION_H
#define BLENDED_CHARTS_DOC_CONCEPTS_IMPLICITFUNCTION_H

/// \ingroup PkgBlendedChartsConcepts
/// \cgalConcept
/// A function of space whose zeros are a surface. Only `operator()` is required, so a lambda, a plain
/// function and `CGAL::Poisson_reconstruction_function` are models. Each other member is used if it is there.
///
/// The function need not be a distance and may have any scale, but must have a slope near its zeros. Either
/// side may be the negative one. It may also be unsigned and only touch zero, as the distance to an open or a
/// one-sided surface does; it then serves for a fit, but gives no proxy.
///
/// Derivatives that a model does not offer come from central differences. Those take longer steps if the
/// values or the coordinates are `float`. For each sample of a fit, a model is asked for:
///
/// | The model has | With the curvature term | Without |
/// |---|---|---|
/// | values only | 13 values | 7 values |
/// | a gradient | 7 values and gradients | 1 value and gradient |
/// | a gradient and a Hessian | 1 of each | 1 value and gradient |
///
/// An unsigned function is asked twice as often, once on each side.
///
/// A value or a derivative that is not finite ends a fit with `CGAL::Blended_charts::Invalid_target`. So does
/// an exception, which is nested in that. The surface is then as it was.
///
/// \cgalHasModelsBegin
/// \cgalHasModels{CGAL::Blended_charts::Mesh_distance}
/// \cgalHasModels{CGAL::Blended_charts::Bounded_function}
/// \cgalHasModels{CGAL::Blended_charts::Formula}
/// \cgalHasModels{CGAL::Blended_charts::Point_set_distance}
/// \cgalHasModels{CGAL::Blended_charts::Image_function}
/// \cgalHasModels{CGAL::Blended_charts::Torch_function}
/// \cgalHasModels{CGAL::Blended_charts::Any_target}
/// \cgalHasModels{CGAL::Blended_charts::Blended_chart_surface}
/// \cgalHasModelsEnd
class ImplicitFunction {
public:
  /// \name Types
  /// A model need not declare them.
  /// @{

  /// The points of the surface that is fitted.
  using Point_3 = unspecified_type;
  /// The vectors of their kernel.
  using Vector_3 = unspecified_type;
  /// A built-in number type other than `bool`, or one that `CGAL::to_double()` takes.
  using Number = unspecified_type;
  /// A symmetric matrix of numbers, read as `m(i, j)` or as `m[i][j]`, such as an `Eigen::Matrix3d`.
  using Matrix = unspecified_type;

  /// @}
  /// \name Required
  /// @{

  /// The value at `point`.
  Number operator()(const Point_3& point) const;

  /// @}
  /// \name Optional
  /// @{

  /// The gradient at `point`. Any type with `x()`, `y()` and `z()` will do.
  Vector_3 gradient(const Point_3& point) const;

  /// The second derivatives at `point`.
  Matrix hessian(const Point_3& point) const;

  /// The values at many points, in place of `operator()`. `values` already has the size of `points`.
  void evaluate(const std::vector<Point_3>& points, std::vector<double>& values) const;

  /// The same with gradients, in place of `gradient()` too. `gradients` is empty if none are wanted, and else
  /// has the size of `points`.
  void evaluate(const std::vector<Point_3>& points, std::vector<double>& values,
                std::vector<Vector_3>& gradients) const;

  /// Whether the members may be called from several threads at once. If this is false or missing, they are
  /// called by one thread at a time, in few and large batches. The named parameter of this name overrules it.
  static constexpr bool is_thread_safe = false;

  /// @}
};

#endif // BLENDED_CHARTS_DOC_CONCEPTS_IMPLICITFUNCTION_H
