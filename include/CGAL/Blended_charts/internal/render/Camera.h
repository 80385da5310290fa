// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_CAMERA_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_CAMERA_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/render/Render_options.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// Unit vectors to the right, upward, and toward the eye.
struct View_frame {
  View_frame(const Vec3& view, const Vec3& upward)
      : back(normalized(view)), right(normalized(cross(upward, back))), up(cross(back, right)) {}

  Vec3 to_view(const Vec3& v) const { return {dot(v, right), dot(v, up), dot(v, back)}; }
  Vec3 to_world(const Vec3& v) const { return v.x * right + v.y * up + v.z * back; }

  Vec3 back, right, up;
};

/// A three-quarter view from above. It leaves the usual one only for a view that shows clearly more of
/// `mesh`, so that two fits of one model are seen alike.
inline Vec3 default_view(const Triangles& mesh, const Vec3& up) {
  const Vec3 front = std::abs(up.z) < 0.9 ? Vec3{0, 0, 1} : Vec3{0, -1, 0};
  const Vec3 right = normalized(cross(up, front)), ahead = cross(right, up);
  struct Candidate {
    double azimuth, elevation, preference;
  };
  Vec3 best;
  double best_score = -1;
  for (const Candidate& c :
       {Candidate{28, 20, 1}, {-28, 20, 0.82}, {62, 20, 0.82}, {-62, 20, 0.76}, {28, 48, 0.86}}) {
    const double a = c.azimuth * pi / 180, e = c.elevation * pi / 180;
    const Vec3 view = std::cos(e) * (std::cos(a) * ahead + std::sin(a) * right) + std::sin(e) * up;
    double area = 0;
    for (std::size_t f = 0; f < mesh.faces.size(); ++f)
      area += std::abs(dot(mesh.area_vector(f), view));
    if (area * c.preference > best_score) {
      best_score = area * c.preference;
      best = view;
    }
  }
  return best;
}

inline View_frame view_frame(const Triangles& mesh, const Render_options& options) {
  const bool is_along_y = options.view && std::abs(normalized(*options.view).y) > 0.999;
  const Vec3 up = normalized(options.up.value_or(is_along_y ? Vec3{0, 0, -1} : Vec3{0, 1, 0}));
  return {options.view ? *options.view : default_view(mesh, up), up};
}

/// A mild perspective in which some points fill a rectangle of pixels.
class Camera {
public:
  Camera(const View_frame& frame, Span<const Vec3> points, double width, double height, double zoom)
      : m_frame(frame) {
    const Box box = bounding_box(points);
    m_eye = box.centre() + eye_distance * box.diagonal() * frame.back;
    Box seen;
    for (const Vec3& p : points)
      seen.add(project(p));
    const Vec3 extent = seen.high - seen.low;
    m_scale = zoom * filled_share / (std::max)({extent.x / width, extent.y / height, 1e-9});
    m_shift = Vec3{width / 2, height / 2, 0} - m_scale * seen.centre();
  }

  const View_frame& frame() const { return m_frame; }

  /// Pixels to the right and downward, and the inverse of the depth, which is affine across a triangle.
  Vec3 project(const Vec3& point) const {
    const Vec3 v = m_frame.to_view(point - m_eye);
    const double inverse = -1 / v.z;
    return {m_shift.x + m_scale * v.x * inverse, m_shift.y - m_scale * v.y * inverse, inverse};
  }

  /// The unit vector toward the eye from what is seen at a pixel, in the frame of the view.
  Vec3 toward_eye(double x, double y) const {
    return normalized({(m_shift.x - x) / m_scale, (y - m_shift.y) / m_scale, 1});
  }

private:
  /// In diagonals. Nearer gives more depth, and more distortion.
  static constexpr double eye_distance = 3;
  /// The rest is a margin.
  static constexpr double filled_share = 0.92;

  View_frame m_frame;
  Vec3 m_eye, m_shift;
  double m_scale = 1;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_CAMERA_H
