// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_TARGETS_MESH_DISTANCE_H
#define CGAL_BLENDED_CHARTS_TARGETS_MESH_DISTANCE_H

#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/surface/arguments.h>
#include <CGAL/Blended_charts/internal/target/Target_handle.h>
#include <CGAL/Blended_charts/internal/target/make_target.h>

#include <memory>
#include <utility>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsTargets
/// The distance to a triangle mesh. It is negative behind the faces, or unsigned if they have no common
/// orientation. It also gives a fit the mesh's borders, creases and corners, and points to cover. It keeps a
/// copy of the mesh, which its own copies share, and is safe to call from many threads.
///
/// \cgalModels{ImplicitFunction}
/// \tparam TriangleMesh a model of `FaceListGraph`, or `Indexed_triangles`
template <class TriangleMesh>
class Mesh_distance : public internal::Target_handle {
public:
  /// Takes time in proportion to the size of the mesh.
  ///
  /// \param mesh a triangle mesh, which may be open or no manifold
  /// \param np an optional sequence of named parameters among those below
  ///
  /// \cgalNamedParamsBegin
  ///   \cgalParamNBegin{vertex_point_map}
  ///     \cgalParamDescription{the points of the mesh}
  ///     \cgalParamType{a `ReadablePropertyMap` from vertices to points}
  ///     \cgalParamDefault{`get(CGAL::vertex_point\, mesh)`}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{edge_is_constrained_map}
  ///     \cgalParamDescription{the creases of the mesh}
  ///     \cgalParamType{a `ReadablePropertyMap` from edges to `bool`}
  ///     \cgalParamDefault{none}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{vertex_is_constrained_map}
  ///     \cgalParamDescription{the corners of its creases and borders}
  ///     \cgalParamType{a `ReadablePropertyMap` from vertices to `bool`}
  ///     \cgalParamDefault{none}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{crease_angle}
  ///     \cgalParamDescription{adds creases and corners wherever the mesh bends by more than this many degrees}
  ///     \cgalParamType{`double`}
  ///     \cgalParamDefault{none are added}
  ///   \cgalParamNEnd
  /// \cgalNamedParamsEnd
  ///
  /// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
  ///
  /// \throws Invalid_mesh if the mesh is empty, or has a face that is no triangle or a point that is not
  /// finite.
  template <class NamedParameters = parameters::Default_named_parameters>
  explicit Mesh_distance(const TriangleMesh& mesh,
                         const NamedParameters& np = CGAL::parameters::default_values())
      : Target_handle(make(mesh, np)) {
    internal::warn_of_unread<internal::names::feature_maps, internal::tag::crease_angle,
                             internal::names::threads>(np);
  }

private:
  template <class NamedParameters>
  static std::shared_ptr<const internal::Target> make(const TriangleMesh& mesh, const NamedParameters& np) {
    internal::Triangles triangles = internal::to_triangles(mesh, np);
    internal::add_features_by_angle(triangles, np);
    return internal::with_threads_of(np, [&] { return internal::make_mesh_target(std::move(triangles)); });
  }
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_TARGETS_MESH_DISTANCE_H
