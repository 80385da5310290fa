// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_SCENE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_SCENE_H

#include <CGAL/Blended_charts/internal/mesh/signed_volume.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/numerics/quantile.h>
#include <CGAL/Blended_charts/internal/render/Camera.h>
#include <CGAL/Blended_charts/internal/render/Color_scale.h>
#include <CGAL/Blended_charts/internal/render/sky_visibility.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>
#include <CGAL/Blended_charts/internal/tessellation/patch_tessellation.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Triangles that are a few pixels wide, with all that shading needs at their vertices.
struct Scene {
  Tessellation tessellation;
  std::vector<Vec3> normals;
  /// The share of the sky that is seen.
  std::vector<float> sky;
  /// The quantity that `scale` colours, or the number of a patch's colour.
  std::vector<double> values;
  std::optional<Color_scale> scale;
};

/// The segments per edge that leave few edges longer than some pixels.
inline int segments_on_screen(const Surface_core& surface, const Camera& camera) {
  // Normals and values are exact at vertices and linear between them. Shorter edges cost time and memory.
  constexpr double edge_pixels = 4, most_triangles = 1.5e6;
  const Triangles& proxy = surface.proxy();
  std::vector<double> lengths;
  for (Index side = 0; side < 3 * proxy.faces.size(); ++side) {
    const Vec3 d = camera.project(proxy.points[side_source(proxy.faces, side)]) -
                   camera.project(proxy.points[side_target(proxy.faces, side)]);
    lengths.push_back(std::hypot(d.x, d.y));
  }
  return int(std::min<double>(segments_for(surface, most_triangles),
                              1 + quantile(std::move(lengths), 0.9) / edge_pixels));
}

/// The flat faces of the proxy, each cut up on its own.
inline Scene proxy_scene(const Surface_core& surface, int segments) {
  const Face_lattice lattice(segments);
  Scene scene;
  Tessellation& out = scene.tessellation;
  for (Index f = 0; f < surface.number_of_faces(); ++f) {
    const auto first = static_cast<Index>(out.locations.size());
    for (const Barycentric& b : lattice.points) {
      out.locations.push_back({f, b});
      out.mesh.points.push_back(surface.proxy().point(f, b));
    }
    for (const Face& t : lattice.triangles)
      out.mesh.faces.push_back({first + t[0], first + t[1], first + t[2]});
    out.proxy_faces.resize(out.mesh.faces.size(), f);
    scene.normals.resize(out.locations.size(), normalized(surface.proxy().area_vector(f)));
  }
  return scene;
}

inline constexpr int patch_colors = 7;

/// The patches, coloured so that neighbours differ as far as the colours go round.
inline Scene patch_scene(const Surface_core& surface, int segments, const Vec3& toward_eye) {
  const Atlas& atlas = surface.atlas();
  std::vector<int> color(atlas.number_of_charts(), patch_colors);
  for (Index chart = 0; chart < color.size(); ++chart) {
    std::array<int, patch_colors + 1> uses{};
    for (const Ring_walker::Step& step : atlas.ring(chart))
      for (int c = 0; c < 3; ++c)
        ++uses[color[atlas.corner(step.corner / 3, c).chart]];
    color[chart] = int(chart % patch_colors);
    for (int k = 0; k < patch_colors; ++k)
      if (const int other = int((chart + k) % patch_colors); uses[other] < uses[color[chart]])
        color[chart] = other;
  }
  Patch_tessellation patches = patch_tessellation(surface, segments);
  Scene scene;
  // Rims recede from the eye, by up to this many edge lengths. Patches that nearly coincide then meet in a
  // clean line, while a real step between them still shows.
  constexpr double recess = 0.15;
  for (std::size_t v = 0; v < patches.charts.size(); ++v) {
    const Index chart = patches.charts[v];
    const double edge_length = surface.frame(atlas.chart(chart).vertex).scale / surface.patch_scale();
    patches.mesh.points[v] -= recess * edge_length * squared(patches.radii[v]) * toward_eye;
    scene.values.push_back(color[chart]);
  }
  scene.normals = std::move(patches.normals);
  scene.tessellation = std::move(patches);
  return scene;
}

/// The range of the scene's values, weighted by area.
inline std::array<double, 2> range_of_values(const Scene& scene, Render_mode mode) {
  const Triangles& mesh = scene.tessellation.mesh;
  std::vector<std::pair<double, double>> weighted;
  for (const double value : scene.values)
    weighted.emplace_back(is_finite(value) ? value : 0, 0);
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    for (const Index v : mesh.faces[f])
      weighted[v].second += mesh.area(f);
  const double size = (std::max)(bounding_box(mesh.points).diagonal(), 1e-100);
  const double unit = mode == Render_mode::error       ? size
                      : mode == Render_mode::curvature ? 1 / size
                                                       : 1 / squared(size);
  return robust_range(std::move(weighted), unit, mode == Render_mode::error);
}

inline Scene surface_scene(const Surface_core& surface, int segments, const Render_options& options) {
  Scene scene;
  scene.tessellation = uniform_tessellation(surface, segments, true);
  const std::vector<Location>& locations = scene.tessellation.locations;
  const bool is_gaussian = options.mode == Render_mode::gaussian_curvature,
             is_curvature = is_gaussian || options.mode == Render_mode::curvature,
             is_error = options.mode == Render_mode::error;
  scene.normals.resize(locations.size());
  scene.values.resize(is_curvature || is_error ? locations.size() : 0);
  parallel_for(locations.size(), 1024, [&](std::size_t v) {
    if (is_curvature) {
      const Local_shape shape = evaluate_shape(surface, locations[v]);
      scene.normals[v] = shape.normal;
      scene.values[v] = is_gaussian ? shape.min * shape.max : (shape.min + shape.max) / 2;
    } else {
      scene.normals[v] = evaluate_normal(surface, locations[v]);
    }
  });
  if (is_error)
    options.distances(scene.tessellation.mesh.points, scene.values);
  if (is_curvature || is_error)
    scene.scale.emplace(options.color_range ? *options.color_range : range_of_values(scene, options.mode));
  return scene;
}

/// `outline` is a coarse tessellation of the surface, which casts the shadows.
inline Scene make_scene(const Surface_core& surface, const Triangles& outline, const Camera& camera,
                        const Render_options& options) {
  const int segments = segments_on_screen(surface, camera);
  Scene scene = options.mode == Render_mode::proxy ? proxy_scene(surface, (segments + 1) / 2)
                : options.mode == Render_mode::patches
                    ? patch_scene(surface, (segments + 1) / 2, camera.frame().back)
                    : surface_scene(surface, segments, options);
  if (options.mode == Render_mode::normals || scene.scale)
    return scene;
  // A closed surface is seen from one side only. Any other is lit on the side that faces the eye.
  const Triangles& mesh = scene.tessellation.mesh;
  const Adjacency& adjacency = surface.atlas().adjacency();
  const bool is_solid = adjacency.is_closed() && adjacency.is_oriented(surface.proxy().faces);
  const double volume = signed_volume(outline);
  std::vector<Vec3> outward = scene.normals;
  for (Vec3& n : outward)
    n = (is_solid ? volume : dot(n, camera.frame().back)) < 0 ? -n : n;
  scene.sky =
      sky_visibility(options.mode == Render_mode::proxy ? surface.proxy() : outline, mesh.points, outward);
  return scene;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_SCENE_H
