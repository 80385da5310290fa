// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_ARGUMENTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_ARGUMENTS_H

#include <CGAL/Blended_charts/internal/mesh/find_features.h>
#include <CGAL/Blended_charts/internal/mesh/to_triangles.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/parameters/concurrency.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>
#include <CGAL/Blended_charts/internal/surface/project_patches.h>

#include <array>
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

// What a user passes to a surface, checked and turned into the types of the numerical code.

template <class NamedParameters>
using Blending_of = Parameter_type<tag::blending, NamedParameters, Smooth_transition_blending>;

template <class NamedParameters>
using Parameterization_of =
    Parameter_type<tag::parameterization, NamedParameters, Equilateral_one_ring_parameterization>;

template <class Model, class Tag, class NamedParameters>
Model model_parameter([[maybe_unused]] const NamedParameters& np) {
  if constexpr (has_parameter<Tag, NamedParameters>) {
    static_assert(std::is_convertible_v<decltype(parameter<Tag>(np)), Model>,
                  "the blending or parameterization that is passed must be of the type in the surface's "
                  "template arguments");
    return parameter<Tag>(np);
  } else {
    return Model();
  }
}

/// Reads `blending` and `parameterization`.
template <class Blending, class Parameterization, class NamedParameters>
std::shared_ptr<const Chart_model> make_chart_model(const NamedParameters& np) {
  return std::make_shared<const Chart_model_of<Blending, Parameterization>>(
      model_parameter<Blending, tag::blending>(np),
      model_parameter<Parameterization, tag::parameterization>(np));
}

/// Reads `crease_angle`, and adds what it finds to `mesh`.
template <class NamedParameters>
void add_features_by_angle(Triangles& mesh, const NamedParameters& np) {
  std::optional<double> angle;
  read_parameter<tag::crease_angle>(np, angle);
  if (angle)
    add_features(mesh, *angle);
}

/// Reads `degree`, `patch_scale`, `crease_angle` and the threads.
template <class NamedParameters>
Surface_core make_surface_core(Triangles proxy, std::shared_ptr<const Chart_model> model,
                               const NamedParameters& np) {
  int degree = Surface_core::default_degree;
  double patch_scale = Surface_core::default_patch_scale;
  read_parameter<tag::degree>(np, degree);
  read_parameter<tag::patch_scale>(np, patch_scale);
  add_features_by_angle(proxy, np);
  return with_threads_of(
      np, [&] { return make_surface_core(std::move(proxy), degree, std::move(model), patch_scale); });
}

template <class Mesh>
Index to_index(const Numbering<Mesh>& numbering, const typename Mesh_traits<Mesh>::vertex_descriptor& v) {
  const Index number = numbering.vertex.find(v);
  if (number == no_index)
    throw Invalid_parameter("the vertex is not one of the proxy");
  return number;
}

inline Index to_chart(const Atlas& atlas, Index vertex, std::size_t sector) {
  if (sector >= atlas.number_of_charts(vertex))
    throw Invalid_parameter(message("vertex ", vertex, " has ", atlas.number_of_charts(vertex),
                                    " patches, so none has the number ", sector));
  return atlas.first_chart(vertex) + static_cast<Index>(sector);
}

/// Coordinates that are off by no more than a few roundings of a float are brought back into the face.
inline Barycentric checked_barycentric(const Barycentric& b) {
  const double least = (std::min)({b[0], b[1], b[2]}), excess = std::abs(b[0] + b[1] + b[2] - 1);
  if (is_finite(excess) && least >= 0 && excess <= 1e-15)
    return b;
  constexpr double slack = 1e-5;
  if (!(is_finite(excess) && least >= -slack && excess <= slack))
    throw Invalid_parameter(message("the barycentric coordinates are ", Vec3{b[0], b[1], b[2]},
                                    ", but must sum to one, and none may be negative"));
  const Barycentric inside{(std::max)(b[0], 0.0), (std::max)(b[1], 0.0), (std::max)(b[2], 0.0)};
  const double sum = inside[0] + inside[1] + inside[2];
  return {inside[0] / sum, inside[1] / sum, inside[2] / sum};
}

template <class Mesh, class FT>
Location
to_location(const Numbering<Mesh>& numbering,
            const std::pair<typename Mesh_traits<Mesh>::face_descriptor, std::array<FT, 3>>& location) {
  const Index face = numbering.face.find(location.first);
  if (face == no_index)
    throw Invalid_parameter("the face of the location is not one of the proxy");
  const std::array<FT, 3>& b = location.second;
  return {face, checked_barycentric({CGAL::to_double(b[0]), CGAL::to_double(b[1]), CGAL::to_double(b[2])})};
}

template <class Mesh, class LocationRange>
std::vector<Location> to_locations(const Numbering<Mesh>& numbering, const LocationRange& range) {
  std::vector<Location> locations;
  using Category = typename std::iterator_traits<decltype(std::begin(range))>::iterator_category;
  if constexpr (std::is_base_of_v<std::forward_iterator_tag, Category>)
    locations.reserve(std::distance(std::begin(range), std::end(range)));
  for (const auto& location : range)
    locations.push_back(to_location(numbering, location));
  return locations;
}

template <class Mesh>
auto from_location(const Numbering<Mesh>& numbering, const Location& location) {
  return std::make_pair(numbering.face[location.face], location.barycentric);
}

/// The coefficients of a patch, with `shift` added to the constant.
template <class Vector>
std::vector<Vec3> to_coefficients(const std::vector<Vector>& given, int degree, const Vec3& shift = {}) {
  if (given.size() != std::size_t(number_of_monomials(degree)))
    throw Invalid_parameter(message("a patch of degree ", degree, " has ", number_of_monomials(degree),
                                    " coefficients, not ", given.size()));
  std::vector<Vec3> values;
  for (const Vector& coefficient : given) {
    values.push_back(values.empty() ? to_vec3(coefficient) + shift : to_vec3(coefficient));
    if (!is_finite(values.back()))
      throw Invalid_parameter(message("coefficient ", values.size() - 1, " of the patch is not finite"));
  }
  return values;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_ARGUMENTS_H
