// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_DOC_CONCEPTS_ONERINGPARAMETERIZATION_H
#define BLENDED_CHARTS_DOC_CONCEPTS_ONERINGPARAMETERIZATION_H

/// \ingroup PkgBlendedChartsConcepts
/// \cgalConcept
/// The map that lays the faces about a vertex flat, into the plane `(u, v)` on which its patch is defined.
///
/// The vertex must map to the origin, and the first edge of face 0 to the positive `u` axis. The faces follow
/// anticlockwise, agree on their common edges, and together fill `corner.quarters` quarter planes. A surface
/// is as smooth across an edge as this map is, when both faces are laid flat as equilateral triangles.
/// Creases are watertight only if the distance from the origin along the first and the last edge does not
/// depend on `corner`. None of this is checked; the signature is, at compile time.
///
/// A model is called from several threads at once. It is never asked for derivatives at the vertex itself.
///
/// \cgalRefines{CopyConstructible}
/// \cgalHasModelsBegin
/// \cgalHasModels{CGAL::Blended_charts::Equilateral_one_ring_parameterization}
/// \cgalHasModels{CGAL::Blended_charts::Conformal_one_ring_parameterization}
/// \cgalHasModels{CGAL::Blended_charts::Any_one_ring_parameterization}
/// \cgalHasModelsEnd
class OneRingParameterization {
public:
  /// The coordinates `(u, v)` of a point of one face of the ring.
  ///
  /// \tparam T `double`, or a number that carries derivatives, as for `BlendingFunction`
  /// \param corner the place of the face in the ring
  /// \param barycentric the point's coordinates: those of the ring's vertex, of the far end of the edge by
  /// which the ring enters the face, and of the far end of the edge by which it leaves
  template <class T>
  std::array<T, 2> operator()(const CGAL::Blended_charts::One_ring_corner& corner,
                              const std::array<T, 3>& barycentric) const;
};

#endif // BLENDED_CHARTS_DOC_CONCEPTS_ONERINGPARAMETERIZATION_H
