// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_SHADER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_SHADER_H

#include <CGAL/Blended_charts/internal/render/Depth_buffer.h>
#include <CGAL/Blended_charts/internal/render/Scene.h>
#include <CGAL/Blended_charts/internal/render/region_colors.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace CGAL::Blended_charts::internal {

/// Gives the colour of a scene at a point of the picture.
class Shader {
public:
  Shader(const Surface_core& surface, const Scene& scene, const Camera& camera, const Render_options& options)
      : m_surface(surface), m_scene(scene), m_camera(camera), m_mode(options.mode),
        m_shows_edges(m_mode == Render_mode::proxy || (options.show_proxy && m_mode != Render_mode::patches)),
        m_line_radius((std::max)(0.45, (std::min)(options.size[0], options.size[1]) / 1100.0)) {
    for (int k = 0; k < patch_colors; ++k)
      m_palette[k] = from_oklch(k % 2 == 0 ? 0.74 : 0.85, 0.115, 25 + 360.0 * k / patch_colors);
  }

  /// `corners` are those of `triangle` as the camera projects them, and `(x, y)` is in pixels too.
  Rgb operator()(Index triangle, const std::array<Vec3, 3>& corners, double x, double y) const {
    const Face& face = m_scene.tessellation.mesh.faces[triangle];
    const Barycentric w = weights(corners, x, y);
    const Vec3 eye = m_camera.toward_eye(x, y);
    Vec3 normal;
    double value = 0, sky = 0;
    for (int c = 0; c < 3; ++c) {
      // Faces need not agree on their orientation, and a vertex has that of one of them.
      const double sign = is_reversed(triangle, face[c]) ? -1 : 1;
      normal += sign * w[c] * m_scene.normals[face[c]];
      value +=
          m_scene.scale ? (m_mode == Render_mode::curvature ? sign : 1) * w[c] * m_scene.values[face[c]] : 0;
      sky += m_scene.sky.empty() ? 0 : w[c] * m_scene.sky[face[c]];
    }
    normal = normalized(normal);
    const Vec3 seen = m_camera.frame().to_view(normal);
    const Lit_point p{dot(seen, eye) < 0 ? -seen : seen, eye, sky};
    const Rgb color = m_scene.scale ? (*m_scene.scale)(value) : white;
    const Rgb lit = m_scene.scale ? faint_light(p) * color : shade(p, normal, triangle);
    const bool has_lines = m_shows_edges || m_mode == Render_mode::regions;
    return has_lines ? mix(lit, ink, line_opacity * line_cover(triangle, corners, x, y)) : lit;
  }

private:
  /// Directions are in the frame of the view, and the normal faces the eye.
  struct Lit_point {
    Vec3 normal, eye;
    double sky;
  };

  static constexpr double line_opacity = 0.88;
  static constexpr Rgb surface_color{0.22, 0.46, 0.82}, proxy_color{0.80, 0.77, 0.72};

  static Barycentric weights(const std::array<Vec3, 3>& corners, double x, double y) {
    const std::array<double, 3> e = edge_functions(corners, x, y);
    const Barycentric w{e[0] * corners[0].z, e[1] * corners[1].z, e[2] * corners[2].z};
    const double inverse = 1 / (w[0] + w[1] + w[2]);
    return {w[0] * inverse, w[1] * inverse, w[2] * inverse};
  }

  bool is_reversed(Index triangle, Index vertex) const {
    const Tessellation& t = m_scene.tessellation;
    return t.locations[vertex].face != t.proxy_faces[triangle] &&
           dot(m_scene.normals[vertex], t.mesh.area_vector(triangle)) < 0;
  }

  Rgb shade(const Lit_point& p, const Vec3& world_normal, Index triangle) const {
    const Tessellation& t = m_scene.tessellation;
    switch (m_mode) {
    case Render_mode::normals:
      return {from_srgb((world_normal.x + 1) / 2), from_srgb((world_normal.y + 1) / 2),
              from_srgb((world_normal.z + 1) / 2)};
    case Render_mode::zebra:
      return zebra(p);
    case Render_mode::patches:
      return studio_light(p, m_palette[std::size_t(m_scene.values[t.mesh.faces[triangle][0]])], 0.5);
    case Render_mode::regions:
      return studio_light(p, m_region_palette[region_color(m_surface.regions(), t.proxy_faces[triangle])],
                          0.5);
    case Render_mode::proxy:
      return studio_light(p, proxy_color, 0);
    default:
      return studio_light(p, surface_color, 1);
    }
  }

  /// A warm light from the upper left, a cool one from the right, the sky, and their reflections.
  static Rgb studio_light(const Lit_point& p, const Rgb& color, double gloss) {
    constexpr Vec3 key{-0.48, 0.64, 0.6}, fill{0.8, 0, 0.6};
    const double wrapped = (std::max)((dot(p.normal, key) + 0.15) / 1.15, 0.0);
    const Rgb light = 0.98 * wrapped * (0.3 + 0.7 * wrapped) * (0.25 + 0.75 * p.sky) * Rgb{1.08, 1, 0.9} +
                      p.sky * p.sky *
                          (0.17 + 0.08 * p.normal.y + 0.17 * squared((std::max)(dot(p.normal, fill), 0.0))) *
                          Rgb{0.92, 1, 1.08} +
                      0.03 * white;
    const double off_highlight = 1 - dot(p.normal, normalized(key + p.eye)),
                 grazing = squared(squared(1 - dot(p.normal, p.eye)));
    const double reflected =
        0.26 * std::exp(-90 * off_highlight) + 0.07 * std::exp(-12 * off_highlight) + 0.12 * grazing;
    return Rgb{light.x * color.x, light.y * color.y, light.z * color.z} + gloss * p.sky * reflected * white;
  }

  /// Enough to show the form, and so little that colours can still be read off the bar.
  static double faint_light(const Lit_point& p) {
    return 0.42 + 0.58 * std::sqrt((std::max)(dot(p.normal, normalized(p.eye + Vec3{-0.2, 0.25, 0})), 0.0));
  }

  static Rgb zebra(const Lit_point& p) {
    // The lights in a full turn about the horizontal. More show finer flaws, until they blur.
    constexpr double stripes = 18;
    const Vec3 ray = 2 * dot(p.normal, p.eye) * p.normal - p.eye;
    const double latitude = std::asin(std::clamp(ray.y, -1.0, 1.0));
    const double brightness = std::clamp(0.5 + 6 * std::sin(stripes * latitude), 0.0, 1.0);
    return mix(ink, 0.9 * (0.3 + 0.7 * p.sky) * faint_light(p) * white, brightness);
  }

  /// Half the width, in pixels, of the line on a side of the proxy; zero if it has none.
  double line_radius(Index side) const {
    constexpr double outline_factor = 1.6;
    const Region_map& regions = m_surface.regions();
    const Index opposite = m_surface.atlas().adjacency().opposite(side);
    if (m_mode == Render_mode::regions &&
        regions[side / 3] != (opposite == no_index ? no_index : regions[opposite / 3]))
      return outline_factor * m_line_radius;
    return m_shows_edges ? m_line_radius : 0;
  }

  /// How much of a sample the lines on the edges of the proxy cover.
  double line_cover(Index triangle, const std::array<Vec3, 3>& corners, double x, double y) const {
    const auto at = [&](double dx, double dy) {
      return location_in(m_surface.proxy(), m_scene.tessellation, triangle, weights(corners, x + dx, y + dy))
          .barycentric;
    };
    const Barycentric b = at(0, 0), right = at(1, 0), below = at(0, 1);
    double cover = 0;
    for (int c = 0; c < 3; ++c) {
      const double radius = line_radius(side_of(m_scene.tessellation.proxy_faces[triangle], next_corner(c)));
      const double pixels = b[c] / std::sqrt(squared(right[c] - b[c]) + squared(below[c] - b[c]) + 1e-30);
      if (radius > 0)
        cover = (std::max)(cover, 0.5 + 3 * (radius - pixels));
    }
    return (std::min)(cover, 1.0);
  }

  const Surface_core& m_surface;
  const Scene& m_scene;
  const Camera& m_camera;
  Render_mode m_mode;
  bool m_shows_edges;
  double m_line_radius;
  std::array<Rgb, patch_colors> m_palette;
  Region_palette m_region_palette = region_palette();
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_SHADER_H
