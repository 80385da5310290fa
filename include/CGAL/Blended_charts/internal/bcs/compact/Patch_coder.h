// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_PATCH_CODER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_PATCH_CODER_H

#include <CGAL/Blended_charts/internal/basis/monomials.h>
#include <CGAL/Blended_charts/internal/bcs/compact/code_proxy.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Steps come in levels, four to a doubling: 4, 5, 6 and 7 times a power of two. With so short a mantissa, a
/// multiple of a step is exact, and so the same on every machine.
inline double step_of_level(int level) {
  const int fraction = (level % 4 + 4) % 4;
  return std::ldexp(4.0 + fraction, (level - fraction) / 4 - 2);
}
inline constexpr int largest_level = 400;

/// Local coefficients as multiples of steps. A decoder starts with the right numbers of each, all zero.
struct Compact_patches {
  /// The level of a coefficient's step is the sum of that of its vertex and that of its monomial.
  std::vector<int> vertex_level, monomial_level;
  /// In the order of `Surface_core::local()`. Of those that patches share, only the first counts.
  std::vector<Integer_vector> multiples;

  explicit Compact_patches(const Surface_core& surface)
      : vertex_level(surface.proxy().points.size()), monomial_level(surface.monomials()),
        multiples(surface.local().size()) {}

  double step(Index vertex, std::size_t i) const {
    return step_of_level(vertex_level[vertex] + monomial_level[i % monomial_level.size()]);
  }

  Vec3 coefficient(Index vertex, std::size_t i) const {
    return step(vertex, i) * Vec3{double(multiples[i][0]), double(multiples[i][1]), double(multiples[i][2])};
  }

  /// Sets a coefficient to the multiple that is nearest to `value`. It fails if that is too large.
  bool round_coefficient(Index vertex, std::size_t i, const Vec3& value) {
    const Vec3 steps = value / step(vertex, i);
    if (!is_finite(steps) || max_norm(steps) >= std::ldexp(1.0, compact_integer_bits - 1))
      return false;
    multiples[i] = {std::llround(steps.x), std::llround(steps.y), std::llround(steps.z)};
    return true;
  }

  std::vector<Vec3> coefficients(const Atlas& atlas) const {
    std::vector<Vec3> values(multiples.size());
    for (std::size_t i = 0; i < values.size(); ++i)
      values[i] = coefficient(atlas.chart(i / monomial_level.size()).vertex, i);
    return values;
  }
};

/// Codes each free coefficient as its difference from the mean of its kind. How large that difference will be
/// is guessed from those of its kind and from those before it at the same vertex.
class Patch_coder {
public:
  Patch_coder(Bit_coder& coder, const Surface_core& surface, Compact_patches& patches)
      : m_coder(coder), m_surface(surface), m_patches(patches),
        m_kinds(2 * 3 * std::size_t(surface.monomials())) {}

  void code() {
    Number_model monomial_model, vertex_model;
    int previous = 0;
    for (int& level : m_patches.monomial_level)
      previous = level = code_level(monomial_model, previous, level);
    Running_mean usual;
    for (Index v = 0; v < m_patches.vertex_level.size(); ++v) {
      if (m_surface.atlas().number_of_charts(v) == 0)
        continue;
      int& level = m_patches.vertex_level[v];
      level = code_level(vertex_model, static_cast<int>(usual.value / unit), level);
      usual.add(level * unit);
      code_vertex(v);
    }
  }

private:
  /// Means are kept in fixed point, with this as one.
  static constexpr std::int64_t unit = 1 << 16;

  struct Running_mean {
    std::int64_t value = 0, count = 0;

    void add(std::int64_t sample) {
      constexpr std::int64_t longest_memory = 64;
      count = (std::min)(count + 1, longest_memory);
      value += (sample - value) / count;
    }
  };

  /// One axis of one monomial, in whole rings or in sectors.
  struct Kind {
    Running_mean mean;
    /// The level of the differences from the mean.
    Running_mean spread;
  };

  int code_level(Number_model& model, int guess, int level) {
    const std::int64_t coded = model.code_near(m_coder, guess, level);
    Bit_coder::require(std::abs(coded) <= largest_level, "a step is out of range");
    return static_cast<int>(coded);
  }

  /// About four times the binary logarithm of `size + 1/2`.
  static int level_of(std::uint64_t size) {
    const std::uint64_t eighths = 8 * size + 4;
    const int place = highest_bit(eighths);
    return 4 * (place - 3) + static_cast<int>(eighths >> (place - 2) & 3U);
  }

  void code_vertex(Index vertex) {
    const Atlas& atlas = m_surface.atlas();
    const std::size_t size = m_surface.monomials(), first = atlas.first_chart(vertex) * size;
    const bool has_sectors = atlas.chart(atlas.first_chart(vertex)).is_sector();
    const std::vector<Coefficient_source> sources = coefficient_sources(atlas, vertex, m_surface.degree());
    // By how much the differences at this vertex exceed the usual: in the tangent plane, and along the
    // normal.
    std::array<std::int64_t, 2> excess{};
    Index free = 0;
    for (std::size_t i = 0; i < sources.size(); ++i) {
      if (sources[i].free < free)
        continue;
      ++free;
      const int level = m_patches.vertex_level[vertex] + m_patches.monomial_level[i % size];
      for (int axis = 0; axis < 3; ++axis)
        code_multiple(m_kinds[(3 * (i % size) + axis) * 2 + (has_sectors ? 1 : 0)], level, excess[axis / 2],
                      m_patches.multiples[first + i][axis]);
    }
  }

  void code_multiple(Kind& kind, int level, std::int64_t& excess, std::int64_t& multiple) {
    constexpr double bound = 0x1p48;
    const double step = step_of_level(level) * unit;
    const std::int64_t guess =
        std::llround(std::clamp(static_cast<double>(kind.mean.value) / step, -bound, bound));
    const std::int64_t expected = kind.spread.count == 0 ? 0 : (kind.spread.value + excess) / unit - level;
    // Each model serves half a doubling of the expected size. Beyond the last, plain bits scale it down.
    const auto halves = static_cast<int>(
        std::clamp<std::int64_t>((expected + 8) / 2, 0, std::int64_t(2) * compact_integer_bits));
    const int plain_bits = (std::max)(0, halves - static_cast<int>(m_models.size()) + 2) / 2;
    multiple = m_models[halves - 2 * plain_bits].code_near(m_coder, guess, multiple, plain_bits);

    const std::int64_t found =
        (level_of(static_cast<std::uint64_t>(std::abs(multiple - guess))) + level) * unit;
    if (kind.spread.count > 0)
      excess += (3 * (found - kind.spread.value) / 4 - excess) / 5;
    kind.spread.add(found);
    kind.mean.add(std::llround(std::clamp(static_cast<double>(multiple) * step, -bound, bound)));
  }

  Bit_coder& m_coder;
  const Surface_core& m_surface;
  Compact_patches& m_patches;
  std::vector<Kind> m_kinds;
  std::array<Number_model, 10> m_models;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_PATCH_CODER_H
