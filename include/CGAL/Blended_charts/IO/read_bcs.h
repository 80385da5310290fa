// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_BCS_H
#define CGAL_BLENDED_CHARTS_IO_READ_BCS_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/internal/bcs/given_or_named.h>
#include <CGAL/Blended_charts/internal/bcs/parse_bcs.h>
#include <CGAL/Blended_charts/internal/files/streams.h>
#include <CGAL/Blended_charts/internal/mesh/assign_triangles.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>

#include <memory>
#include <string>
#include <type_traits>
#include <utility>

namespace CGAL::Blended_charts::internal {

template <class Mesh, class NamedParameters>
auto surface_of_bcs(const Source& file, Mesh& proxy, const NamedParameters& np) {
  warn_of_unread<tag::blending, tag::parameterization, names::output_maps<Mesh>>(np);
  using Blending = Parameter_type<tag::blending, NamedParameters, Any_blending>;
  using Parameterization =
      Parameter_type<tag::parameterization, NamedParameters, Any_one_ring_parameterization>;
  using Surface =
      Blended_chart_surface<Mesh, Blending, Parameterization, Point_map_of<Mesh, NamedParameters>>;

  Surface_core core = parse_bcs(file, [&](const Model_codes& codes) {
    return std::make_shared<const Chart_model_of<Blending, Parameterization>>(
        given_or_named<tag::blending>(np, blending_named, file, codes),
        given_or_named<tag::parameterization>(np, parameterization_named, file, codes));
  });
  try {
    assign_triangles(core.proxy(), proxy, np);
  } catch (const Invalid_mesh& error) {
    file.fail(error.what());
  }
  return Access::make<Surface>(std::move(core), proxy, point_map_of(proxy, np));
}

template <class Mesh, class NamedParameters>
auto owning_surface_of_bcs([[maybe_unused]] const Source& file, [[maybe_unused]] const NamedParameters& np) {
  static_assert(!std::is_void_v<Mesh>, "name the type of the proxy, as in read_bcs<Mesh>(path)");
  if constexpr (!std::is_void_v<Mesh>) {
    const auto proxy = std::make_shared<Mesh>();
    auto surface = surface_of_bcs(file, *proxy, np);
    Access::proxy(surface) = Held<Mesh>(proxy);
    return surface;
  }
}

} // namespace CGAL::Blended_charts::internal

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
  return internal::surface_of_bcs({path, internal::read_bcs_bytes(path)}, proxy, np);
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
  return internal::owning_surface_of_bcs<Mesh>({path, internal::read_bcs_bytes(path)}, np);
}

/// \ingroup PkgBlendedChartsIO
/// The same from a stream in binary mode, which is read to its end.
template <class Mesh = void, class NamedParameters = parameters::Default_named_parameters,
          class = std::enable_if_t<internal::is_chain<NamedParameters>>>
auto read_bcs(std::istream& stream, const NamedParameters& np = CGAL::parameters::default_values()) {
  return internal::owning_surface_of_bcs<Mesh>({internal::stream_name, internal::read_stream(stream)}, np);
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_READ_BCS_H
