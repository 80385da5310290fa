// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_COLOR_BAR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_COLOR_BAR_H

#include <CGAL/Blended_charts/Picture.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/mesh/closest_point.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/render/Color_scale.h>
#include <CGAL/Blended_charts/internal/render/Lettering.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A multiple of the round `step` with no more digits than that needs, in a range whose largest size is
/// `largest`.
inline std::string tick_label(double value, double step, double largest) {
  const auto exponent_of = [](double x) { return int(std::floor(std::log10(x) + 1e-9)); };
  if (std::abs(value) < step / 2)
    return "0";
  const int exponent = largest >= 1e5 || largest < 1e-2 ? exponent_of(largest) : 0;
  const int decimals = (std::max)(exponent - exponent_of(step), 0);
  std::string label = std::to_string(std::llround(std::abs(value) * std::pow(10.0, decimals - exponent)));
  if (decimals > 0) {
    label.insert(0, (std::max)(decimals + 1 - int(label.size()), 0), '0');
    label.insert(label.size() - decimals, 1, '.');
  }
  return message(value < 0 ? "-" : "", label, exponent == 0 ? "" : message('e', exponent));
}

/// Draws a scale, with its numbers and its title, at the right of a picture.
class Color_bar {
public:
  /// The pixels at the right that are kept free for it.
  static double width(int picture_width, int picture_height) {
    return (std::min)(100 * unit(picture_width, picture_height), picture_width / 2.0);
  }

  static void draw(Picture& picture, const Color_scale& scale, std::string_view title) {
    Color_bar(picture).draw(scale, title);
  }

private:
  explicit Color_bar(Picture& picture) : m_picture(picture), m_unit(unit(picture.width, picture.height)) {}

  /// The pixels in a tenth of a digit's height. Text stays legible in a small picture.
  static double unit(int width, int height) {
    return (std::max)(0.85, (std::min)(height / 500.0, width / 640.0));
  }

  void draw(const Color_scale& scale, std::string_view title) {
    const double left = std::round(m_picture.width - 76 * m_unit), right = std::round(left + 13 * m_unit);
    const double top = std::round(0.18 * m_picture.height), bottom = m_picture.height - top,
                 range = scale.high() - scale.low();
    paint({{left, top, 0}, {right, bottom, 0}}, [&](const Vec3& p, const Rgb&) {
      return scale(scale.low() + range * (bottom - p.y) / (bottom - top));
    });

    const double largest = (std::max)(-scale.low(), scale.high());
    const double step =
        round_step((std::max)(range, 1e-9 * largest), std::clamp(int((bottom - top) / (24 * m_unit)), 2, 8));
    for (double k = std::ceil(scale.low() / step - 1e-6); k <= scale.high() / step + 1e-6; ++k) {
      const double y = std::clamp(std::floor(bottom - (bottom - top) * (k * step - scale.low()) / range), top,
                                  (std::max)(top, bottom - 1)) +
                       0.5;
      pen({{Vec3{right, y, 0}, Vec3{right + 3 * m_unit, y, 0}}}, 0.4 * m_unit);
      const Lettering label(tick_label(k * step, step, largest));
      const double size = m_unit * (std::min)(1.0, 53 / label.width());
      write(label, {right + 7 * m_unit, y + 5 * size, 0}, {size, 0, 0});
    }
    const Lettering caption(title);
    write(caption, {left - 8 * m_unit, (m_picture.height + m_unit * caption.width()) / 2, 0},
          {0, -m_unit, 0});
  }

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

  Picture& m_picture;
  double m_unit;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_COLOR_BAR_H
