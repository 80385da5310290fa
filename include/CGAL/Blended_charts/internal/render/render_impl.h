// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_RENDER_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_RENDER_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/render/Color_bar.h>
#include <CGAL/Blended_charts/internal/render/Shader.h>
#include <CGAL/Blended_charts/internal/render/region_colors.h>
#include <CGAL/Blended_charts/internal/render/render.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Fills `picture`, in bands of rows, with the mean colour of a grid of samples in each pixel.
inline void rasterize(const Triangles& mesh, const Camera& camera, const Shader& shader, Picture& picture) {
  // Samples along each side of a pixel; the time grows with the square.
  constexpr int samples = 3, band_rows = 16;
  std::vector<Vec3> projected(mesh.points.size());
  std::transform(mesh.points.begin(), mesh.points.end(), projected.begin(),
                 [&](const Vec3& p) { return camera.project(p); });
  const auto corners = [&](Index triangle, double scale) {
    const Face& f = mesh.faces[triangle];
    return std::array<Vec3, 3>{scale * projected[f[0]], scale * projected[f[1]], scale * projected[f[2]]};
  };
  std::vector<std::vector<Index>> bands((picture.height + band_rows - 1) / band_rows);
  for (Index triangle = 0; triangle < mesh.faces.size(); ++triangle) {
    const std::array<Vec3, 3> t = corners(triangle, 1.0 / band_rows);
    const auto [top, bottom] = std::minmax({t[0].y, t[1].y, t[2].y});
    if (bottom >= 0 && top < double(bands.size()))
      for (auto band = std::size_t((std::max)(top, 0.0)); band < bands.size() && double(band) <= bottom;
           ++band)
        bands[band].push_back(triangle);
  }
  parallel_for(bands.size(), 1, [&](std::size_t band) {
    const int top = int(band) * band_rows, bottom = (std::min)(top + band_rows, picture.height);
    Depth_buffer buffer(samples * picture.width, samples * top, samples * (bottom - top));
    for (const Index triangle : bands[band])
      buffer.draw(corners(triangle, samples), triangle);
    const auto sample = [&](int i, int j) {
      const Index triangle = buffer.at(i, j).triangle;
      return triangle == no_index
                 ? white
                 : shader(triangle, corners(triangle, 1), (i + 0.5) / samples, (j + 0.5) / samples);
    };
    for (int y = top; y < bottom; ++y)
      for (int x = 0; x < picture.width; ++x) {
        Rgb sum;
        for (int k = 0; k < samples * samples; ++k)
          sum += sample(samples * x + k % samples, samples * y + k / samples);
        for (int c = 0; c < 3; ++c)
          picture.rgb[3 * (std::size_t(y) * picture.width + x) + c] =
              to_srgb_byte(sum[c] / (samples * samples));
      }
  });
}

/// It is empty for the modes that have no colour bar.
inline std::string_view color_bar_title(Render_mode mode) {
  switch (mode) {
  case Render_mode::curvature:
    return "mean curvature";
  case Render_mode::gaussian_curvature:
    return "Gaussian curvature";
  case Render_mode::error:
    return "distance";
  default:
    return {};
  }
}

CGAL_BLENDED_CHARTS_INLINE Picture render(const Surface_core& surface, const Render_options& options) {
  check(options);
  const auto [width, height] = options.size;
  const std::string_view title = color_bar_title(options.mode);
  // The outline casts shadows that are about as fine as the sky's maps.
  constexpr double outline_triangles = 20'000;
  const Triangles outline = uniform_tessellation(surface, segments_for(surface, outline_triangles)).mesh;
  // Every mode frames both the surface and the proxy, so that their pictures line up.
  std::vector<Vec3> framed = outline.points;
  for (const Face& face : surface.proxy().faces)
    for (const Index v : face)
      framed.push_back(surface.proxy().points[v]);
  const bool has_legend = options.mode == Render_mode::regions;
  const Camera camera(view_frame(outline, options), framed,
                      width - (has_legend || !title.empty() ? Margin::width(width, height) : 0), height,
                      options.zoom);

  const Scene scene = make_scene(surface, outline, camera, options);
  Picture picture{width, height, std::vector<std::uint8_t>(std::size_t(3) * width * height)};
  rasterize(scene.tessellation.mesh, camera, Shader(surface, scene, camera, options), picture);
  if (scene.scale)
    draw_color_bar(picture, *scene.scale, title);
  if (has_legend)
    draw_region_legend(picture);
  return picture;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_RENDER_IMPL_H
