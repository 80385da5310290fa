// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_BCS_H
#define CGAL_BLENDED_CHARTS_IO_READ_BCS_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/internal/bcs/given_or_named.h>
#include <CGAL/Blended_charts/internal/bcs/parse_bcs.h>
#include <CGAL/Blended_charts/internal/mesh/assign_triangles.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>

#include <memory>
#include <string>
#include <type_traits>
#include <utility>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Reads a surface that `write_bcs()` wrote, with its proxy in a mesh of the caller's. The form
/// `read_bcs<Mesh>(path)` gives a surface that owns its proxy.
///
/// \param path the file
/// \param proxy a `MutableFaceGraph` or `Indexed_triangles`, which is replaced by the proxy and must outlive
/// the surface
/// \param np optional named parameters
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{blending}
///     \cgalParamDescription{the blending with which the file was written; needed only for one of your own}
///     \cgalParamType{`BlendingFunction`}
///     \cgalParamDefault{an `Any_blending` that holds the file's}
///   \cgalParamNEnd
///   \cgalParamNBegin{parameterization}
///     \cgalParamDescription{the same for the parameterization}
///     \cgalParamType{`OneRingParameterization`}
///     \cgalParamDefault{an `Any_one_ring_parameterization` that holds the file's}
///   \cgalParamNEnd
///   \cgalParamNBegin{vertex_point_map}
///     \cgalParamDescription{where the points of `proxy` are written}
///     \cgalParamType{a `ReadWritePropertyMap` from vertices to points}
///     \cgalParamDefault{the mesh's own}
///   \cgalParamNEnd
///   \cgalParamNBegin{edge_is_constrained_map}
///     \cgalParamDescription{is set to whether each edge of `proxy` is a crease}
///     \cgalParamType{a `WritablePropertyMap` from edges to `bool`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{vertex_is_constrained_map}
///     \cgalParamDescription{is set to whether each vertex of `proxy` was marked as a corner}
///     \cgalParamType{a `WritablePropertyMap` from vertices to `bool`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// \returns a `Blended_chart_surface` over `proxy`, with the types of the blending, the parameterization and
/// the point map above
/// \throws File_error if the file cannot be read, is damaged or has a newer version; if
/// the blending or the parameterization is not the file's; or if the proxy is one-sided and `proxy` is not
/// `Indexed_triangles`.
template <class Mesh, class NamedParameters = parameters::Default_named_parameters,
          class = std::enable_if_t<!internal::is_chain<Mesh>>>
auto read_bcs(const std::string& path, Mesh& proxy,
              const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::tag::blending, internal::tag::parameterization,
                           internal::names::output_maps<Mesh>>(np);
  namespace tag = internal::tag;
  using Blending = internal::Parameter_type<tag::blending, NamedParameters, Any_blending>;
  using Parameterization =
      internal::Parameter_type<tag::parameterization, NamedParameters, Any_one_ring_parameterization>;
  using Surface =
      Blended_chart_surface<Mesh, Blending, Parameterization, internal::Point_map_of<Mesh, NamedParameters>>;

  const std::string bytes = internal::read_bcs_bytes(path);
  const internal::Source file{path, bytes};
  internal::Surface_core core = internal::parse_bcs(file, [&](const internal::Model_codes& codes) {
    return std::make_shared<const internal::Chart_model_of<Blending, Parameterization>>(
        internal::given_or_named<tag::blending>(np, internal::blending_named, file, codes),
        internal::given_or_named<tag::parameterization>(np, internal::parameterization_named, file, codes));
  });
  try {
    internal::assign_triangles(core.proxy(), proxy, np);
  } catch (const Invalid_mesh& error) {
    file.fail(error.what());
  }
  return internal::Access::make<Surface>(std::move(core), proxy, internal::point_map_of(proxy, np));
}

/// \ingroup PkgBlendedChartsIO
/// Reads a surface that `write_bcs()` wrote. It owns its proxy, so it can be returned and stored freely:
/// `auto surface = IO::read_bcs<Mesh>(path);`
///
/// \tparam Mesh the type of the proxy, which must be named: a `MutableFaceGraph` or `Indexed_triangles`
/// \param path the file
/// \param np the optional named parameters `blending` and `parameterization`, as for the other form
/// \throws File_error as the other form does.
template <class Mesh = void, class NamedParameters = parameters::Default_named_parameters,
          class = std::enable_if_t<internal::is_chain<NamedParameters>>>
auto read_bcs(const std::string& path, const NamedParameters& np = CGAL::parameters::default_values()) {
  static_assert(!std::is_void_v<Mesh>, "name the type of the proxy, as in read_bcs<Mesh>(path)");
  if constexpr (!std::is_void_v<Mesh>) {
    const auto proxy = std::make_shared<Mesh>();
    auto surface = read_bcs(path, *proxy, np);
    internal::Access::proxy(surface) = internal::Held<Mesh>(proxy);
    return surface;
  }
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_READ_BCS_H
