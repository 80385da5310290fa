// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_DOC_CONCEPTS_BLENDINGFUNCTION_H
#define BLENDED_CHARTS_DOC_CONCEPTS_BLENDINGFUNCTION_H

/// \ingroup PkgBlendedChartsConcepts
/// \cgalConcept
/// The weights by which a face mixes the patches of its three corners.
///
/// The weights must sum to one, and permute as the coordinates do. A surface has no gaps if each weight is
/// zero on the edge opposite to its corner. It has `k` continuous derivatives across an edge if that weight's
/// first `k` derivatives vanish there too, and the other two continue smoothly into the face beyond when both
/// faces are laid flat as equilateral triangles. At a vertex it is as smooth as the patch if the corner's
/// weight is one nearby. None of this is checked; the signature is, at compile time.
///
/// A model is called from several threads at once, and needs no code for derivatives:
///
/// \snippet own_models.cpp blending
///
/// \cgalRefines{CopyConstructible}
/// \cgalHasModelsBegin
/// \cgalHasModels{CGAL::Blended_charts::Smooth_transition_blending}
/// \cgalHasModels{CGAL::Blended_charts::Trigonometric_blending}
/// \cgalHasModels{CGAL::Blended_charts::Barycentric_blending}
/// \cgalHasModels{CGAL::Blended_charts::Exponential_blending}
/// \cgalHasModels{CGAL::Blended_charts::Any_blending}
/// \cgalHasModelsEnd
class BlendingFunction {
public:
  /// The weights of the three corners at the point with the coordinates `barycentric`, which may lie on an
  /// edge or a vertex.
  ///
  /// \tparam T `double`, or a number that carries derivatives. That converts from `double`, and has the
  /// arithmetic operators and the comparisons, and `abs`, `sqrt`, `hypot`, `exp`, `log`, `sin`, `cos`,
  /// `tanh`, `atan2` and `pow` with a `double` exponent. Call these unqualified, after `using std::sqrt;` and
  /// so on.
  template <class T>
  std::array<T, 3> operator()(const std::array<T, 3>& barycentric) const;
};

#endif // BLENDED_CHARTS_DOC_CONCEPTS_BLENDINGFUNCTION_H
