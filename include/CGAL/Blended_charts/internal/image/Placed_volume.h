// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_PLACED_VOLUME_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_PLACED_VOLUME_H

#include <CGAL/Blended_charts/internal/image/Image_frame.h>
#include <CGAL/Blended_charts/internal/image/Volume.h>
#include <CGAL/Blended_charts/internal/image/drawn_grid.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// A volume that is negative in the object, and the changes of its grid that leave the object in its place.
struct Placed_volume {
  Volume volume;
  Image_frame frame;
  /// The voxels that are not padding, or nothing once they were made coarser.
  std::optional<Box> unpadded = Box{{}, volume.position(volume.values.size() - 1)};

  Vec3 spacing() const { return {norm(frame.axes[0]), norm(frame.axes[1]), norm(frame.axes[2])}; }
  double shortest_side() const { return (std::min)({spacing().x, spacing().y, spacing().z}); }

  /// Drops the voxels that are far from the surface's box, and adds up to `padding` layers of background
  /// where the object reaches the image's edge. Those mirror the outermost values, so the caps lie on that
  /// edge.
  void crop_and_pad(double padding) {
    // Enough for the band of `Mask_smoother`, and for the ends of the spline not to show.
    constexpr double margin = 8;
    Box box;
    const auto add = [&](std::size_t voxel) { box.add(volume.position(voxel)); };
    volume.for_each_pair([&](std::size_t a, std::size_t b, int) {
      if ((volume.values[a] < 0) != (volume.values[b] < 0))
        add(a);
    });
    if (padding > 0)
      volume.for_each_outermost([&](std::size_t voxel) {
        if (volume.values[voxel] < 0)
          add(voxel);
      });
    if (box.low.x > box.high.x)
      return;

    Vec3 first;
    Volume window;
    for (int axis = 0; axis < 3; ++axis) {
      first[axis] = (std::max)(box.low[axis] - margin, -padding);
      window.size[axis] = std::size_t(
          (std::min)(box.high[axis] + margin, double(volume.size[axis] - 1) + padding) - first[axis] + 1);
    }
    if (first == Vec3{} && window.size == volume.size)
      return;
    const float least = padding > 0 ? volume.typical_step() / 2 : 0;
    fill(window, [&](std::size_t i, std::size_t j, std::size_t k) {
      const Vec3 p = first + Vec3{double(i), double(j), double(k)};
      Vec3 nearest;
      for (int axis = 0; axis < 3; ++axis)
        nearest[axis] = std::clamp(p[axis], 0.0, double(volume.size[axis] - 1));
      const float value = at(std::size_t(nearest.x), std::size_t(nearest.y), std::size_t(nearest.z));
      return p == nearest ? value : (std::max)(std::abs(value), least);
    });
    volume = std::move(window);
    frame.origin = frame.to_space(first);
    if (unpadded)
      unpadded = Box{unpadded->low - first, unpadded->high - first};
  }

  /// Puts the caps back on the image's edge, beyond which smoothing makes them bulge.
  void flatten_caps() {
    if (!unpadded)
      return;
    volume.for_each_pair([&](std::size_t a, std::size_t b, int axis) {
      float &lower = volume.values[a], &upper = volume.values[b];
      if (lower >= 0 && upper < 0 && double(volume.coordinate(b, axis)) == unpadded->low[axis])
        lower = -upper;
      else if (lower < 0 && upper >= 0 && double(volume.coordinate(a, axis)) == unpadded->high[axis])
        upper = -lower;
    });
  }

  /// Averages each two voxels into one, along the axes that are about the finest. Tells whether it could.
  bool coarsen() {
    constexpr double about_as_fine = 1.5;
    constexpr std::size_t fewest_voxels = 8;
    const Vec3 sides = spacing();
    double finest = infinity;
    for (int axis = 0; axis < 3; ++axis)
      finest = volume.size[axis] >= fewest_voxels ? (std::min)(finest, sides[axis]) : finest;
    for (int axis = 0; axis < 3; ++axis)
      if (volume.size[axis] >= fewest_voxels && sides[axis] < about_as_fine * finest)
        halve(axis);
    return finest < infinity;
  }

  /// Takes a mask back to the voxels on which it was drawn. Tells whether those are coarser.
  bool undo_upsampling() {
    bool is_coarser = false;
    for (int axis = 0; axis < 3; ++axis)
      if (const std::optional<Drawn_grid> grid = drawn_grid(volume, axis)) {
        resample(axis, *grid);
        is_coarser = true;
      }
    return is_coarser;
  }

private:
  float at(std::size_t i, std::size_t j, std::size_t k) const {
    return volume.values[i + volume.size[0] * (j + volume.size[1] * k)];
  }

  template <class Value>
  static void fill(Volume& result, const Value& value) {
    result.values.reserve(result.size[0] * result.size[1] * result.size[2]);
    for (std::size_t k = 0; k < result.size[2]; ++k)
      for (std::size_t j = 0; j < result.size[1]; ++j)
        for (std::size_t i = 0; i < result.size[0]; ++i)
          result.values.push_back(value(i, j, k));
  }

  /// Keeps the slice nearest to the middle of each voxel of `grid`, of those that reach into the image.
  void resample(int axis, const Drawn_grid& grid) {
    const auto last = double(volume.size[axis] - 1);
    const double first_middle = grid.offset + (std::floor(-grid.offset / grid.period) + 0.5) * grid.period;
    Volume coarse{volume.size, {}};
    coarse.size[axis] = std::size_t((last - first_middle) / grid.period + 1.5);
    fill(coarse, [&](std::size_t i, std::size_t j, std::size_t k) {
      std::array<std::size_t, 3> a{i, j, k};
      a[axis] = std::size_t(std::clamp(std::round(first_middle + double(a[axis]) * grid.period), 0.0, last));
      return at(a[0], a[1], a[2]);
    });
    volume = std::move(coarse);
    frame.origin += first_middle * frame.axes[axis];
    frame.axes[axis] = grid.period * frame.axes[axis];
    unpadded = Box{{}, volume.position(volume.values.size() - 1)};
  }

  /// The weights are 1, 3, 3, 1. With a plain mean of two, finer detail would come back as roughness.
  void halve(int axis) {
    Volume half{volume.size, {}};
    half.size[axis] = (volume.size[axis] + 1) / 2;
    fill(half, [&](std::size_t i, std::size_t j, std::size_t k) {
      std::array<std::size_t, 3> a{i, j, k};
      const std::size_t twice = 2 * a[axis];
      float sum = 0;
      for (std::size_t tap = 0; tap < 4; ++tap) {
        a[axis] = std::clamp<std::size_t>(twice + tap, 1, volume.size[axis]) - 1;
        sum += (tap % 3 == 0 ? 0.125F : 0.375F) * at(a[0], a[1], a[2]);
      }
      return sum;
    });
    volume = std::move(half);
    frame.origin += 0.5 * frame.axes[axis];
    frame.axes[axis] = 2 * frame.axes[axis];
    unpadded.reset();
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_PLACED_VOLUME_H
