// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_IMAGE_FRAME_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_IMAGE_FRAME_H

#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <array>

namespace CGAL::Blended_charts::internal {

/// The affine map between an image's voxel coordinates and space.
struct Image_frame {
  Vec3 origin;
  std::array<Vec3, 3> axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

  static Image_frame of(const Voxel_image& image) {
    const auto vec3 = [](const std::array<double, 3>& a) { return Vec3{a[0], a[1], a[2]}; };
    return {vec3(image.origin), {vec3(image.axes[0]), vec3(image.axes[1]), vec3(image.axes[2])}};
  }

  void assign_to(Voxel_image& image) const {
    image.origin = {origin.x, origin.y, origin.z};
    for (int a = 0; a < 3; ++a)
      image.axes[a] = {axes[a].x, axes[a].y, axes[a].z};
  }

  /// Turns the axes by the unit quaternion with the real part `w` and the imaginary part `q`.
  void rotate(double w, const Vec3& q) {
    for (Vec3& axis : axes)
      axis += 2 * cross(q, cross(q, axis) + w * axis);
  }

  /// The volume of a voxel; negative if the image is mirrored.
  double determinant() const { return dot(axes[0], cross(axes[1], axes[2])); }

  /// Whether all is finite, and a voxel is not flat.
  bool is_valid() const {
    constexpr double flat = 1e-6;
    const double volume = std::abs(determinant());
    return is_finite(origin) && std::isnormal(volume) &&
           volume > flat * norm(axes[0]) * norm(axes[1]) * norm(axes[2]);
  }

  Vec3 to_space(const Vec3& p) const { return origin + p.x * axes[0] + p.y * axes[1] + p.z * axes[2]; }

  Vec3 to_voxels(const Vec3& point) const {
    Vec3 p;
    for (int axis = 0; axis < 3; ++axis)
      p[axis] = dot(point - origin, cross(axes[(axis + 1) % 3], axes[(axis + 2) % 3])) / determinant();
    return p;
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_IMAGE_FRAME_H
