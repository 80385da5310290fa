// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_FIELD_MESH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_FIELD_MESH_H

#include <CGAL/Blended_charts/Attribute.h>
#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/writers/Export_mesh.h>
#include <CGAL/Blended_charts/internal/writers/Record_writer.h>

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A number or a vector at each vertex.
struct Vertex_field {
  const char* name;
  /// The names of its one or three components, for formats that have no vectors.
  std::vector<const char*> components;
  std::function<Vec3(std::size_t)> value;
  bool is_integer = false;

  void add_to(Record_writer& record, std::size_t vertex) const {
    if (is_integer)
      record.add(std::int32_t(value(vertex).x));
    else if (components.size() == 1)
      record.add(value(vertex).x);
    else
      record.add(value(vertex));
  }
};

/// A view of points and polygons with values at the vertices, as PLY and VTU hold them.
struct Field_mesh {
  std::size_t number_of_vertices = 0, number_of_polygons = 0;
  std::function<Vec3(std::size_t)> point;
  std::function<Span<const Index>(std::size_t)> polygon;
  std::vector<Vertex_field> fields = {};
  /// Values from an input, under names that the format allows and that differ from those of the fields.
  Span<const Attribute> vertex_attributes = {}, polygon_attributes = {};
  /// The anatomical frame of the points, such as "RAS", or nothing. Only PLY holds it.
  std::string frame = {};
};

/// The fields of a surface's samples. `sample(v)` is the `Vertex_sample` of vertex `v`.
template <class Sample>
std::vector<Vertex_field> surface_fields(const Sample& sample) {
  using S = const Vertex_sample&;
  const auto vector = [=](auto of) { return [=](std::size_t v) { return of(sample(v)); }; };
  const auto number = [=](auto of) { return [=](std::size_t v) { return Vec3{of(sample(v)), 0, 0}; }; };
  return {{"normals", {"nx", "ny", "nz"}, vector([](S s) { return s.normal; })},
          {"k_min", {"k_min"}, number([](S s) { return s.min_curvature; })},
          {"k_max", {"k_max"}, number([](S s) { return s.max_curvature; })},
          {"mean_curvature", {"mean_curvature"}, number([](S s) {
             return (s.min_curvature + s.max_curvature) / 2;
           })},
          {"gaussian_curvature", {"gaussian_curvature"}, number([](S s) {
             return s.min_curvature * s.max_curvature;
           })},
          {"proxy_face",
           {"proxy_face"},
           number([](S s) { return s.location.face == no_index ? -1 : double(s.location.face); }),
           true},
          {"barycentric", {"b0", "b1", "b2"}, vector([](S s) {
             const Barycentric& b = s.location.barycentric;
             return Vec3{b[0], b[1], b[2]};
           })}};
}

/// The sides of a crease have their own vertices.
inline Field_mesh field_mesh_of(const Export_mesh& model) {
  Field_mesh mesh{model.split_size(), model.mesh.faces.size(),
                  [&](std::size_t v) { return model.split_point(v); },
                  [&](std::size_t f) { return Span<const Index>(model.split_faces()[f].data(), 3); }};
  mesh.frame = model.system.frame;
  if (!model.samples.empty())
    mesh.fields = surface_fields([&](std::size_t v) { return model.samples[v]; });
  return mesh;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_FIELD_MESH_H
