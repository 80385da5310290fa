// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_LANES_DENSE_KERNELS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_LANES_DENSE_KERNELS_H

#include <cstddef>

namespace CGAL::Blended_charts::internal {

// Vector arithmetic that needs no compiler flag: the same source is compiled for the baseline and, on x86,
// again for AVX2, and the processor chooses at run time.

#if defined(__GNUC__)
#define CGAL_BLENDED_CHARTS_UNROLL _Pragma("GCC unroll 16")
#else
#define CGAL_BLENDED_CHARTS_UNROLL
#endif

// Clang takes a reference to a vector type to be fully aligned, whatever its attributes say.
#if defined(__GNUC__) && !defined(__clang__)
/// Eight and four floats, at any address. Pass them by reference only: by value, their ABI depends on the
/// flags.
using Floats8 = float __attribute__((vector_size(32), aligned(4), may_alias));
using Floats4 = float __attribute__((vector_size(16), aligned(4), may_alias));
#else
template <int Size>
struct Floats {
  float lanes[Size];

  float operator[](int i) const { return lanes[i]; }
  Floats& operator+=(const Floats& b) {
    for (int i = 0; i < Size; ++i)
      lanes[i] += b.lanes[i];
    return *this;
  }
  friend Floats operator+(Floats a, const Floats& b) { return a += b; }
  friend Floats operator*(Floats a, const Floats& b) {
    for (int i = 0; i < Size; ++i)
      a.lanes[i] *= b.lanes[i];
    return a;
  }
  friend Floats operator*(float s, Floats a) {
    for (float& lane : a.lanes)
      lane *= s;
    return a;
  }
};
using Floats8 = Floats<8>;
using Floats4 = Floats<4>;
#endif

inline Floats8& floats8(float* p) {
  return *reinterpret_cast<Floats8*>(p);
}
inline const Floats8& floats8(const float* p) {
  return *reinterpret_cast<const Floats8*>(p);
}
inline Floats4& floats4(float* p) {
  return *reinterpret_cast<Floats4*>(p);
}
inline const Floats4& floats4(const float* p) {
  return *reinterpret_cast<const Floats4*>(p);
}

inline float sum_of_lanes(const Floats8& v) {
  return ((v[0] + v[4]) + (v[2] + v[6])) + ((v[1] + v[5]) + (v[3] + v[7]));
}

/// The next multiple of eight.
constexpr std::size_t padded(std::size_t size) {
  return (size + 7) / 8 * 8;
}

#if defined(__GNUC__) && defined(__x86_64__) && !defined(__AVX2__) &&                                        \
    !defined(CGAL_BLENDED_CHARTS_NO_DISPATCH)
template <class Kernel>
__attribute__((target("avx2,fma"), flatten)) void run_with_avx2(const Kernel& kernel) {
  kernel();
}

/// Runs `kernel`, which is inlined whole, with the widest instructions that the processor has.
template <class Kernel>
void vectorized(const Kernel& kernel) {
  static const bool has_avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
  if (has_avx2)
    run_with_avx2(kernel);
  else
    kernel();
}
#else
template <class Kernel>
void vectorized(const Kernel& kernel) {
  kernel();
}
#endif

/// `y += s x`, for a padded size.
inline void add_scaled(float* y, float s, const float* x, std::size_t size) {
  for (std::size_t j = 0; j < size; j += 8)
    floats8(y + j) += s * floats8(x + j);
}

/// `x . y`, for a padded size.
inline float inner_product(const float* x, const float* y, std::size_t size) {
  Floats8 sum{};
  for (std::size_t j = 0; j < size; j += 8)
    sum += floats8(x + j) * floats8(y + j);
  return sum_of_lanes(sum);
}

/// `y += A^T x`, where `A` has `rows` rows of a padded `width`, and `x` has entries that are `step` apart.
inline void add_transposed_product(float* y, const float* a, std::size_t rows, std::size_t width,
                                   const float* x, std::size_t step = 1) {
  for (std::size_t j = 0; j < width; j += 8) {
    Floats8 sum[4] = {}; // several sums hide the latency of the additions
    std::size_t i = 0;
    for (; i + 4 <= rows; i += 4) {
      CGAL_BLENDED_CHARTS_UNROLL
      for (std::size_t k = 0; k < 4; ++k)
        sum[k] += x[(i + k) * step] * floats8(a + (i + k) * width + j);
    }
    for (; i < rows; ++i)
      sum[0] += x[i * step] * floats8(a + i * width + j);
    floats8(y + j) += (sum[0] + sum[1]) + (sum[2] + sum[3]);
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_LANES_DENSE_KERNELS_H
