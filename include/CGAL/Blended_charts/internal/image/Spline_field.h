// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_SPLINE_FIELD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_SPLINE_FIELD_H

#include <CGAL/Blended_charts/internal/image/Volume.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/target/Field.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The natural cubic spline through a volume's voxels, in voxel coordinates. It is twice continuously
/// differentiable.
class Spline_field : public Field {
public:
  /// \pre There are at least two voxels along each axis.
  explicit Spline_field(Volume volume) : m_coefficients(std::move(volume)) {
    for (int axis = 0; axis < 3; ++axis)
      solve_along(axis);
  }

  Abilities abilities() const override { return {false, false, true}; }

  void evaluate(Span<const Vec3> points, Span<double> values, Span<Vec3>, Span<Sym3>) const override {
    std::transform(points.begin(), points.end(), values.begin(), [&](const Vec3& p) { return value(p); });
  }

private:
  /// The four coefficients along one axis that count at a point.
  struct Stencil {
    std::array<std::size_t, 4> offsets;
    std::array<double, 4> weights;
  };

  Stencil stencil(double position, int axis) const {
    const std::size_t last = m_coefficients.size[axis] - 1, stride = m_coefficients.stride(axis);
    const auto i = std::size_t(std::clamp(position, 0.0, double(last - 1)));
    const double t = position - double(i), s = 1 - t;
    std::array<double, 4> w{s * s * s / 6, 2.0 / 3 - t * t * (1 - t / 2), 2.0 / 3 - s * s * (1 - s / 2),
                            t * t * t / 6};
    // The coefficient beyond an end continues the line through the last two.
    if (i == 0)
      w = {0, w[1] + 2 * w[0], w[2] - w[0], w[3]};
    if (i + 1 == last)
      w = {w[0], w[1] - w[3], w[2] + 2 * w[3], 0};
    return {{(i == 0 ? 0 : i - 1) * stride, i * stride, (i + 1) * stride, (std::min)(i + 2, last) * stride},
            w};
  }

  double value(const Vec3& p) const {
    const Stencil x = stencil(p.x, 0), y = stencil(p.y, 1), z = stencil(p.z, 2);
    double total = 0;
    for (int k = 0; k < 4; ++k)
      for (int j = 0; j < 4; ++j) {
        const float* row = m_coefficients.values.data() + y.offsets[j] + z.offsets[k];
        double along_row = 0;
        for (int i = 0; i < 4; ++i)
          along_row += x.weights[i] * row[x.offsets[i]];
        total += y.weights[j] * z.weights[k] * along_row;
      }
    return total;
  }

  /// Solves `(c[i-1] + 4 c[i] + c[i+1]) / 6 = f[i]` on every line, with `c = f` at both ends. Lines go side
  /// by side, so that memory is read in order.
  void solve_along(int axis) {
    const std::size_t count = m_coefficients.size[axis], stride = m_coefficients.stride(axis);
    std::vector<float> pivots(count, 0);
    for (std::size_t i = 1; i < count; ++i)
      pivots[i] = 1 / (4 - pivots[i - 1]);
    for (std::size_t first = 0; first < m_coefficients.values.size(); first += count * stride) {
      float* const c = m_coefficients.values.data() + first;
      for (std::size_t i = 1; i + 1 < count; ++i)
        for (std::size_t n = i * stride; n < (i + 1) * stride; ++n)
          c[n] = flushed((6 * c[n] - c[n - stride]) * pivots[i]);
      for (std::size_t i = count - 2; i > 0; --i)
        for (std::size_t n = i * stride; n < (i + 1) * stride; ++n)
          c[n] = flushed(c[n] - pivots[i] * c[n + stride]);
    }
  }

  /// The response decays into subnormal numbers in an empty region, and those are very slow.
  static float flushed(float value) { return std::abs(value) < 1e-36F ? 0 : value; }

  Volume m_coefficients;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_SPLINE_FIELD_H
