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
  /// The outer faces of the image's outermost voxels.
  Box extent = voxels().padded(0.5);

  Vec3 spacing() const { return {norm(frame.axes[0]), norm(frame.axes[1]), norm(frame.axes[2])}; }
  double shortest_side() const { return (std::min)({spacing().x, spacing().y, spacing().z}); }

  /// Drops the voxels that are far from the surface's box, or from the box of the whole `solid`.
  void crop(bool solid) {
    Box box;
    const auto add = [&](std::size_t voxel) { box.add(volume.position(voxel)); };
    volume.for_each_pair([&](std::size_t a, std::size_t b, int) {
      if ((volume.values[a] < 0) != (volume.values[b] < 0))
        add(a);
    });
    if (solid)
      volume.for_each_outermost([&](std::size_t voxel) {
        if (volume.values[voxel] < 0)
          add(voxel);
      });
    if (box.low.x <= box.high.x)
      keep(box.padded(margin));
  }

  /// Drops the voxels that are far from a box in space. Tells whether any lie near it.
  bool crop_to(const Box& in_space) {
    const Box box = mapped(in_space, [&](const Vec3& p) { return frame.to_voxels(p); });
    if (!overlap(box, extent))
      return false;
    keep(box.padded(margin));
    return true;
  }

  /// Adds a layer all round: of background, or else of the outermost values.
  void pad(bool with_background) {
    const auto [x, y, z] = volume.size;
    set_window({-1, -1, -1}, {x + 2, y + 2, z + 2});
    if (with_background)
      volume.for_each_outermost([&](std::size_t voxel) { volume.values[voxel] = 1; });
  }

  void unpad() { keep(voxels().padded(-1)); }

  /// The centres of the voxels.
  Box voxels() const { return {{}, volume.position(volume.values.size() - 1)}; }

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
  /// In voxels. It is enough for the band of `Mask_smoother`, and for the ends of the spline not to show.
  static constexpr double margin = 8;

  /// Keeps the voxels in `box`.
  void keep(const Box& box) {
    Vec3 first;
    std::array<std::size_t, 3> size{};
    for (int axis = 0; axis < 3; ++axis) {
      first[axis] = (std::max)(std::floor(box.low[axis]), 0.0);
      size[axis] = std::size_t((std::min)(box.high[axis], voxels().high[axis]) - first[axis] + 1);
    }
    if (size == volume.size)
      return;
    set_window(first, size);
    for (int axis = 0; axis < 3; ++axis) {
      extent.low[axis] = (std::max)(extent.low[axis], -0.5);
      extent.high[axis] = (std::min)(extent.high[axis], double(size[axis]) - 0.5);
    }
  }

  /// Voxels beyond the present ones repeat the nearest.
  void set_window(const Vec3& first, const std::array<std::size_t, 3>& size) {
    const Vec3 last = voxels().high;
    const auto nearest = [&](int axis, std::size_t i) {
      return std::size_t(std::clamp(first[axis] + double(i), 0.0, last[axis]));
    };
    Volume window{size, {}};
    fill(window, [&](std::size_t i, std::size_t j, std::size_t k) {
      return at(nearest(0, i), nearest(1, j), nearest(2, k));
    });
    volume = std::move(window);
    for (int axis = 0; axis < 3; ++axis)
      regrid(axis, first[axis], 1);
  }

  /// Notes that the voxels along `axis` now begin at `first` of the old ones, and are `step` of those apart.
  void regrid(int axis, double first, double step) {
    frame.origin += first * frame.axes[axis];
    frame.axes[axis] = step * frame.axes[axis];
    for (Vec3* end : {&extent.low, &extent.high})
      (*end)[axis] = ((*end)[axis] - first) / step;
  }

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
    regrid(axis, first_middle, grid.period);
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
    regrid(axis, 0.5, 2);
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_PLACED_VOLUME_H
