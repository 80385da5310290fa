// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_BLENDED_CHART_SURFACE_H
#define CGAL_BLENDED_CHARTS_BLENDED_CHART_SURFACE_H

#include <CGAL/Blended_charts/Coordinate_system.h>
#include <CGAL/Blended_charts/Curvature_gradients.h>
#include <CGAL/Blended_charts/Curvatures.h>
#include <CGAL/Blended_charts/Derivatives.h>
#include <CGAL/Blended_charts/Fundamental_forms.h>
#include <CGAL/Blended_charts/Patch.h>
#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/base/Held.h>
#include <CGAL/Blended_charts/internal/base/coordinate_systems.h>
#include <CGAL/Blended_charts/internal/basis/concept_checks.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/query/curvature_gradients.h>
#include <CGAL/Blended_charts/internal/query/signed_distance.h>
#include <CGAL/Blended_charts/internal/surface/arguments.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>
#include <CGAL/Blended_charts/parameters.h>

#include <CGAL/assertions.h>

#include <array>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// A smooth surface over a coarse triangle mesh, its proxy. Each vertex carries a polynomial patch, and each
/// face blends the patches of its corners. A new surface lies near its flat proxy; `fit_to_implicit()` gives
/// it its shape.
///
/// All derivatives are exact, on edges and vertices too. On a crease, the face of a location selects the
/// side. The arithmetic is in `double`, whatever the kernel. Const calls are safe from many threads, and
/// those at a location take constant time. A copy has its own coefficients. Every call that takes a location
/// or a vertex throws `Invalid_parameter` if that is not on the proxy.
///
/// A surface from `approximate<Mesh>(input)` or `IO::read_bcs<Mesh>(path)` owns its proxy, together with its
/// copies. Any other refers to the caller's.
///
/// An edit drops those of the surface's `regions()` over which it changes a patch.
///
/// A surface that has been moved from may only be assigned to or destroyed.
///
/// \cgalModels{ImplicitFunction}
///
/// \tparam TriangleMesh a model of `FaceListGraph`, or `Indexed_triangles`
/// \tparam BlendingFunction a model of `::BlendingFunction`
/// \tparam OneRingParameterization a model of `::OneRingParameterization`
/// \tparam VertexPointMap a model of `ReadablePropertyMap` from the vertices to the `Point_3` of a kernel; by
/// default the mesh's own
template <class TriangleMesh, class BlendingFunction = Smooth_transition_blending,
          class OneRingParameterization = Equilateral_one_ring_parameterization,
          class VertexPointMap = internal::Default_point_map<TriangleMesh>>
class Blended_chart_surface {
  static_assert(internal::is_blending_function<BlendingFunction>,
                "a BlendingFunction must be copyable and have: template <class T> std::array<T, 3> "
                "operator()(const std::array<T, 3>&) const");
  static_assert(internal::is_one_ring_parameterization<OneRingParameterization>,
                "a OneRingParameterization must be copyable and have: template <class T> std::array<T, 2> "
                "operator()(const One_ring_corner&, const std::array<T, 3>&) const");

public:
  /// \name Types
  /// @{

  /// The type of the proxy.
  using Triangle_mesh = TriangleMesh;
  /// The type of the blending.
  using Blending_function = BlendingFunction;
  /// The type of the parameterization.
  using One_ring_parameterization = OneRingParameterization;
  /// The type of the map from the proxy's vertices to their points.
  using Vertex_point_map = VertexPointMap;
  /// The type of a point.
  using Point_3 = typename boost::property_traits<VertexPointMap>::value_type;
  /// The kernel of the points. A `geom_traits` among the named parameters does not change it.
  using Geom_traits = typename Kernel_traits<Point_3>::Kernel;
  /// The kernel's number type, in which points and vectors are returned. They are computed in `double`, and
  /// so are not exact even if `FT` is. Distances, curvatures and other plain numbers are returned as
  /// `double`.
  using FT = typename Geom_traits::FT;
  /// The type of a vector.
  using Vector_3 = typename Geom_traits::Vector_3;
  /// A vertex of the proxy.
  using vertex_descriptor = typename internal::Mesh_traits<TriangleMesh>::vertex_descriptor;
  /// A face of the proxy.
  using face_descriptor = typename internal::Mesh_traits<TriangleMesh>::face_descriptor;
  /// A face and barycentric coordinates in it: `Polygon_mesh_processing::Face_location<TriangleMesh,
  /// double>`. The corners of a face `f` are the source of `halfedge(f, proxy)`, its target, and the third
  /// vertex. Calls also take locations with other number types.
  using Location = std::pair<face_descriptor, std::array<double, 3>>;
  /// @}

  /// Makes a surface near `proxy`, which must outlive it and keep its connectivity. Vertices with no face are
  /// ignored.
  ///
  /// \param proxy a manifold triangle mesh, which may have borders and several parts
  /// \param np an optional sequence of named parameters among those below
  ///
  /// \cgalNamedParamsBegin
  ///   \cgalParamNBegin{degree}
  ///     \cgalParamDescription{the degree of the patches: 0 to `limits::degree`}
  ///     \cgalParamType{`int`}
  ///     \cgalParamDefault{2}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{blending}
  ///     \cgalParamDescription{the weights of a face's three patches}
  ///     \cgalParamType{`BlendingFunction`}
  ///     \cgalParamDefault{`BlendingFunction()`}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{parameterization}
  ///     \cgalParamDescription{the map from a ring of faces to the plane}
  ///     \cgalParamType{`OneRingParameterization`}
  ///     \cgalParamDefault{`OneRingParameterization()`}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{patch_scale}
  ///     \cgalParamDescription{the unit of a patch's coefficients as a share of its vertex's mean edge length}
  ///     \cgalParamType{`double`}
  ///     \cgalParamDefault{0.5}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{vertex_point_map}
  ///     \cgalParamDescription{the points of the proxy}
  ///     \cgalParamType{`VertexPointMap`}
  ///     \cgalParamDefault{`get(CGAL::vertex_point\, proxy)`}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{edge_is_constrained_map}
  ///     \cgalParamDescription{the edges along which the surface has a crease}
  ///     \cgalParamType{a `ReadablePropertyMap` from edges to `bool`}
  ///     \cgalParamDefault{none}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{vertex_is_constrained_map}
  ///     \cgalParamDescription{the vertices at which a crease or a border has a corner; there is one anyway where three meet}
  ///     \cgalParamType{a `ReadablePropertyMap` from vertices to `bool`}
  ///     \cgalParamDefault{none}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{crease_angle}
  ///     \cgalParamDescription{adds creases and corners wherever the proxy bends by more than this many degrees}
  ///     \cgalParamType{`double`}
  ///     \cgalParamDefault{none are added}
  ///   \cgalParamNEnd
  /// \cgalNamedParamsEnd
  ///
  /// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
  ///
  /// \throws Invalid_mesh if the proxy is empty, is no manifold, or has a face that is no triangle, an edge
  /// of zero length or a point that is not finite.
  /// \throws Invalid_parameter if a parameter is out of range.
  template <class NamedParameters = parameters::Default_named_parameters>
  explicit Blended_chart_surface(const TriangleMesh& proxy,
                                 const NamedParameters& np = CGAL::parameters::default_values())
      : m_proxy(proxy), m_point_map(internal::point_map_of(proxy, np)),
        m_numbering(std::make_shared<const Numbering>(proxy)),
        m_core(internal::make_surface_core(
            internal::to_triangles(proxy, *m_numbering, np),
            internal::make_chart_model<BlendingFunction, OneRingParameterization>(np), np)) {
    internal::warn_of_unread<internal::names::surface, internal::names::feature_maps,
                             internal::names::threads>(np);
  }

  /// A temporary cannot serve as the proxy.
  template <class... NamedParameters>
  explicit Blended_chart_surface(const TriangleMesh&& proxy, const NamedParameters&... np) = delete;

  /// \name Evaluation
  /// @{

  /// The point at `location`.
  template <class Number = double>
  Point_3 point(const std::pair<face_descriptor, std::array<Number, 3>>& location) const {
    return internal::from_vec3<Point_3>(
        internal::evaluate_point(m_core, internal::to_location(numbering(), location)));
  }

  /// The unit normal, on the side from which the corners of the location's face run anticlockwise. Where the
  /// tangents are dependent, as always at degree 0, it is that of the triangle between the three patches'
  /// constants.
  template <class Number = double>
  Vector_3 normal(const std::pair<face_descriptor, std::array<Number, 3>>& location) const {
    return vector(internal::evaluate_normal(m_core, internal::to_location(numbering(), location)));
  }

  /// The point with its first and second derivatives by the face's coordinates. Those coordinates are
  /// singular at a vertex of valence other than six, though the surface is not: at the vertex itself, the
  /// derivatives are those of its chart, taken to be linear between the face's two edges.
  template <class Number = double>
  Derivatives<Geom_traits>
  derivatives(const std::pair<face_descriptor, std::array<Number, 3>>& location) const {
    const internal::Point_jet<2> d =
        internal::evaluate<2>(m_core, internal::to_location(numbering(), location));
    return {internal::from_vec3<Point_3>(d[0]),
            vector(d[1]),
            vector(d[2]),
            vector(d[3]),
            vector(d[4]),
            vector(d[5])};
  }

  /// The third derivatives, in the variables `s` and `t` of `derivatives()`: by `sss`, `sst`, `stt` and
  /// `ttt`.
  template <class Number = double>
  std::array<Vector_3, 4>
  third_derivatives(const std::pair<face_descriptor, std::array<Number, 3>>& location) const {
    const internal::Point_jet<3> d =
        internal::evaluate<3>(m_core, internal::to_location(numbering(), location));
    return {vector(d[6]), vector(d[7]), vector(d[8]), vector(d[9])};
  }

  /// The first and second fundamental forms, in the variables of `derivatives()`.
  template <class Number = double>
  Fundamental_forms
  fundamental_forms(const std::pair<face_descriptor, std::array<Number, 3>>& location) const {
    const internal::Location at = internal::to_location(numbering(), location);
    const internal::Point_jet<2> d = internal::evaluate<2>(m_core, at);
    const internal::Vec3 n = internal::evaluate_normal(m_core, at);
    return {{dot(d[1], d[1]), dot(d[1], d[2]), dot(d[2], d[2])}, {dot(n, d[3]), dot(n, d[4]), dot(n, d[5])}};
  }

  /// The curvatures and their directions. They are zero where the tangents are dependent.
  template <class Number = double>
  Curvatures<Geom_traits>
  curvatures(const std::pair<face_descriptor, std::array<Number, 3>>& location) const {
    return internal::curvatures_of<Geom_traits>(
        internal::evaluate_shape(m_core, internal::to_location(numbering(), location)));
  }

  /// The gradients of the curvatures along the surface. They are zero where the tangents are dependent.
  template <class Number = double>
  Curvature_gradients<Geom_traits>
  curvature_gradients(const std::pair<face_descriptor, std::array<Number, 3>>& location) const {
    const auto [mean, gaussian] =
        internal::curvature_gradients(m_core, internal::to_location(numbering(), location));
    return {vector(mean), vector(gaussian)};
  }
  /// @}

  /// \name As an implicit function
  /// These calls search as `closest_location()` does, and throw `Invalid_parameter` if `query` is not finite.
  /// @{

  /// The distance from `query` to the surface. It is negative behind the surface, so within a closed one
  /// whose normals point outward. If the faces have no common orientation, it has no sign.
  double operator()(const Point_3& query) const {
    return internal::signed_distance(m_core, internal::to_vec3(query)).value;
  }

  /// The gradient of that distance: a unit vector.
  Vector_3 gradient(const Point_3& query) const {
    return vector(internal::signed_distance(m_core, internal::to_vec3(query)).gradient);
  }

  /// Both may be called from many threads.
  static constexpr bool is_thread_safe = true;
  /// @}

  /// \name Patches
  /// A vertex has one patch, or one per sector if creases cut its ring of faces. The sectors of a vertex
  /// share their constant and the pure powers along their creases, so setting one sets those in the others
  /// too.
  /// @{

  /// The patches at `v`; none if it has no face.
  std::size_t number_of_patches(vertex_descriptor v) const {
    return m_core.atlas().number_of_charts(internal::to_index(numbering(), v));
  }

  /// A patch at `v`, in the coordinates of the model.
  Patch<Geom_traits> patch(vertex_descriptor v, std::size_t sector = 0) const {
    const internal::Index c = chart(v, sector);
    return {internal::from_vec3<Point_3>(m_core.proxy().points[m_core.atlas().chart(c).vertex]),
            vectors(m_core.world(c))};
  }

  /// Replaces a patch at `v` by the same map as `patch`, whose origin may be anywhere.
  /// \throws Invalid_parameter unless there is one finite coefficient per monomial.
  void set_patch(vertex_descriptor v, const Patch<Geom_traits>& patch, std::size_t sector = 0) {
    const internal::Index c = chart(v, sector), vertex = m_core.atlas().chart(c).vertex;
    std::vector<internal::Vec3> values = internal::to_coefficients(
        patch.coefficients, m_core.degree(), internal::to_vec3(patch.origin) - m_core.proxy().points[vertex]);
    for (internal::Vec3& value : values)
      value = m_core.frame(vertex).to_local(value);
    m_core.set_local(c, values);
  }

  /// The coefficients of `1, u, v, u², uv, v², ...` of a patch at `v`, in the frame that follows the proxy:
  /// `z` is along the vertex's normal, `x` toward its reference edge, and the unit is `patch_scale` mean edge
  /// lengths.
  std::vector<Vector_3> coefficients(vertex_descriptor v, std::size_t sector = 0) const {
    return vectors(m_core.local(chart(v, sector)));
  }

  /// Replaces those coefficients. Only the faces about `v` change.
  /// \throws Invalid_parameter unless there is one finite coefficient per monomial.
  void set_coefficients(vertex_descriptor v, const std::vector<Vector_3>& coefficients,
                        std::size_t sector = 0) {
    m_core.set_local(chart(v, sector), internal::to_coefficients(coefficients, m_core.degree()));
  }

  /// The degree of the patches.
  int degree() const { return m_core.degree(); }

  /// Raises the degree, which leaves the surface as it is, or drops the higher terms. `reduce_degree()` loses
  /// less.
  /// \throws Invalid_parameter if `degree` is out of range.
  void set_degree(int degree) { m_core.set_degree(degree); }

  /// What the coordinates mean. `approximate()` takes it from a target that `IO::read_target()` made. A
  /// `.bcs` file keeps it, and the exports follow it: see \ref formats_units.
  const Coordinate_system& coordinate_system() const { return m_core.coordinate_system(); }

  /// Says what the coordinates mean. They stay as they are.
  /// \throws Invalid_parameter if the frame is none of those that `Coordinate_system` lists.
  void set_coordinate_system(const Coordinate_system& system) {
    m_core.set_coordinate_system(internal::checked(system));
  }

  /// The numbers in all patches: three per monomial.
  std::size_t number_of_coefficients() const { return 3 * m_core.local().size(); }
  /// @}

  /// \name The proxy
  /// @{

  /// The proxy.
  const TriangleMesh& proxy() const { return *m_proxy; }
  /// The blending.
  const BlendingFunction& blending() const { return model().blending(); }
  /// The parameterization.
  const OneRingParameterization& parameterization() const { return model().parameterization(); }

  /// Makes the surface follow the vertices in the range `moved`, after their points have changed. The patches
  /// turn and scale with their rings. The cost is in proportion to the size of the range.
  /// \pre The proxy still has its vertices and faces.
  /// \throws Invalid_mesh if an edge has lost its length or a point is not finite.
  template <class VertexRange>
  void update(const VertexRange& moved) {
    std::vector<std::pair<internal::Index, internal::Vec3>> moves;
    for (const vertex_descriptor v : moved) {
      const internal::Index number = internal::to_index(numbering(), v);
      moves.emplace_back(number, internal::to_vec3(get(m_point_map, v)));
    }
    m_core.move(moves);
  }

  /// The same for all vertices.
  void update() { update(numbering().vertex.descriptors()); }
  /// @}

private:
  friend struct internal::Access;
  using Numbering = internal::Numbering<TriangleMesh>;
  using Model = internal::Chart_model_of<BlendingFunction, OneRingParameterization>;

  /// `core` must have been made from `proxy`, and with a `Model`.
  Blended_chart_surface(internal::Surface_core core, const TriangleMesh& proxy,
                        const VertexPointMap& point_map)
      : m_proxy(proxy), m_point_map(point_map), m_numbering(std::make_shared<const Numbering>(proxy)),
        m_core(std::move(core)) {}

  const Numbering& numbering() const {
    CGAL_precondition_msg(m_numbering != nullptr, "the surface has been moved from");
    return *m_numbering;
  }

  const Model& model() const {
    CGAL_precondition_msg(m_core.shared_model() != nullptr, "the surface has been moved from");
    return static_cast<const Model&>(m_core.model());
  }

  internal::Index chart(vertex_descriptor v, std::size_t sector) const {
    return internal::to_chart(m_core.atlas(), internal::to_index(numbering(), v), sector);
  }

  static Vector_3 vector(const internal::Vec3& v) { return internal::from_vec3<Vector_3>(v); }

  std::vector<Vector_3> vectors(const internal::Vec3* first) const {
    std::vector<Vector_3> out(m_core.monomials());
    std::transform(first, first + out.size(), out.begin(), vector);
    return out;
  }

  internal::Held<TriangleMesh> m_proxy;
  VertexPointMap m_point_map;
  std::shared_ptr<const Numbering> m_numbering;
  internal::Surface_core m_core;
};

/// \cond SKIP_IN_MANUAL
template <class TriangleMesh, class NamedParameters>
Blended_chart_surface(const TriangleMesh&, const NamedParameters&)
    -> Blended_chart_surface<TriangleMesh, internal::Blending_of<NamedParameters>,
                             internal::Parameterization_of<NamedParameters>,
                             internal::Point_map_of<TriangleMesh, NamedParameters>>;
/// \endcond

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_BLENDED_CHART_SURFACE_H
