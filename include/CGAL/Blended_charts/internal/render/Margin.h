// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_MARGIN_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_MARGIN_H

#include <CGAL/Blended_charts/Picture.h>
#include <CGAL/Blended_charts/internal/mesh/closest_point.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/render/Lettering.h>
#include <CGAL/Blended_charts/internal/render/colors.h>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Paints and writes at the right of a picture, where its colours are explained. Points are in pixels from
/// the picture's top left.
class Margin {
public:
  /// The pixels at the right that are kept free for it.
  static double width(int picture_width, int picture_height) {
    return (std::min)(100 * unit(picture_width, picture_height), picture_width / 2.0);
  }

  explicit Margin(Picture& picture) : m_picture(picture) {}

  /// The pixels in a tenth of a digit's height.
  double unit() const { return unit(m_picture.width, m_picture.height); }

  /// `along` is one unit of the text's baseline.
  void write(const Lettering& text, const Vec3& origin, const Vec3& along) {
    std::vector<Stroke> strokes = text.strokes();
    for (Stroke& stroke : strokes)
      for (Vec3& p : stroke)
        p = origin + p.x * along + p.y * Vec3{along.y, -along.x, 0};
    pen(strokes, 0.58 * norm(along));
  }

  void pen(const std::vector<Stroke>& strokes, double radius) {
    Box box;
    for (const Stroke& stroke : strokes)
      for (const Vec3& p : stroke)
        for (const double reach : {-radius - 1, radius + 1})
          box.add(p + Vec3{reach, reach, 0});
    paint(box, [&](const Vec3& p, const Rgb& below) {
      double distance = infinity;
      for (const auto& [a, b] : strokes)
        distance = (std::min)(distance, norm(p - mix(a, b, closest_on_segment(b - a, p - a))));
      // Mixed in linear light, thin dark strokes would look faint.
      return mix(ink, below, squared(std::clamp(distance - radius + 0.5, 0.0, 1.0)));
    });
  }

  /// Gives each pixel in `box` the colour `color(centre, present colour)`.
  template <class Color>
  void paint(const Box& box, const Color& color) {
    for (int y = (std::max)(int(box.low.y), 0); y < (std::min)(int(box.high.y), m_picture.height); ++y)
      for (int x = (std::max)(int(box.low.x), 0); x < (std::min)(int(box.high.x), m_picture.width); ++x) {
        std::uint8_t* pixel = &m_picture.rgb[3 * (std::size_t(y) * m_picture.width + x)];
        const Rgb painted =
            color(Vec3{x + 0.5, y + 0.5, 0},
                  Rgb{from_srgb(pixel[0] / 255.0), from_srgb(pixel[1] / 255.0), from_srgb(pixel[2] / 255.0)});
        for (int c = 0; c < 3; ++c)
          pixel[c] = to_srgb_byte(painted[c]);
      }
  }

private:
  /// Text stays legible in a small picture.
  static double unit(int width, int height) {
    return (std::max)(0.85, (std::min)(height / 500.0, width / 640.0));
  }

  Picture& m_picture;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_MARGIN_H
