// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_TARGETS_MESH_DISTANCE_H
#define CGAL_BLENDED_CHARTS_TARGETS_MESH_DISTANCE_H

#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/solids/make_solid.h>
#include <CGAL/Blended_charts/internal/surface/arguments.h>
#include <CGAL/Blended_charts/internal/target/Target_handle.h>
#include <CGAL/Blended_charts/internal/target/make_target.h>

#include <memory>
#include <utility>
#include <vector>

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
  ///   \cgalParamNBegin{crop_box}
  ///     \cgalParamDescription{the box outside which all is cut away; see \ref solvers}
  ///     \cgalParamType{`Bbox_3`}
  ///     \cgalParamDefault{none}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{close_borders}
  ///     \cgalParamDescription{fills each hole, and caps what the box cuts; distances leave that area out}
  ///     \cgalParamType{`bool`}
  ///     \cgalParamDefault{`false`}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{wrap}
  ///     \cgalParamDescription{joins parts that cross or touch into one solid, their outer hull; it also closes the mesh}
  ///     \cgalParamType{`bool`}
  ///     \cgalParamDefault{`false`}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{tolerance}
  ///     \cgalParamDescription{that of the fit to come, for which a wrap is made fine enough}
  ///     \cgalParamType{a positive number, or a `Length`}
  ///     \cgalParamDefault{the size of the wrap is found from the mesh}
  ///   \cgalParamNEnd
  /// \cgalNamedParamsEnd
  ///
  /// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
  ///
  /// \throws Invalid_mesh if the mesh is empty, or has a face that is no triangle or a point that is not
  /// finite; or if it is to be closed and is no manifold.
  /// \throws Invalid_parameter if the box holds nothing of it.
  /// \throws Invalid_target if it is to be closed and no filling can do that.
  template <class NamedParameters = parameters::Default_named_parameters>
  explicit Mesh_distance(const TriangleMesh& mesh,
                         const NamedParameters& np = CGAL::parameters::default_values())
      : Mesh_distance(internal::with_threads_of(np, [&] { return Mesh_distance(make(mesh, np)); })) {
    internal::warn_of_unread<internal::names::feature_maps, internal::tag::crease_angle,
                             internal::names::solid, internal::tag::wrap, internal::tag::tolerance,
                             internal::names::threads>(np);
  }

  /// What was left out and made up, in words. Show them to the user.
  const std::vector<Notice>& notices() const { return m_notices; }

private:
  explicit Mesh_distance(internal::Solid solid)
      : Target_handle(internal::make_mesh_target(std::move(solid.mesh), std::move(solid.source))),
        m_notices(std::move(solid.notices)) {}

  template <class NamedParameters>
  static internal::Solid make(const TriangleMesh& mesh, const NamedParameters& np) {
    namespace tag = internal::tag;
    internal::Triangles triangles = internal::to_triangles(mesh, np);
    internal::add_features_by_angle(triangles, np);
    if constexpr (internal::has_parameter<tag::crop_box, NamedParameters> ||
                  internal::has_parameter<tag::close_borders, NamedParameters> ||
                  internal::has_parameter<tag::wrap, NamedParameters>)
      return internal::make_solid<Epick>(std::move(triangles), internal::Solid_options::from(np));
    else
      return {std::move(triangles)};
  }

  std::vector<Notice> m_notices;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_TARGETS_MESH_DISTANCE_H
