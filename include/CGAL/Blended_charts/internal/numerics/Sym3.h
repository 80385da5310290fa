// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_SYM3_H
#define CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_SYM3_H

#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

namespace CGAL::Blended_charts::internal {

/// A symmetric 3 x 3 matrix: a Hessian, a shape operator or a quadric.
struct Sym3 {
  double xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0;
};

inline Sym3 operator+(const Sym3& a, const Sym3& b) {
  return {a.xx + b.xx, a.xy + b.xy, a.xz + b.xz, a.yy + b.yy, a.yz + b.yz, a.zz + b.zz};
}
inline Sym3& operator+=(Sym3& a, const Sym3& b) {
  return a = a + b;
}
inline Sym3 operator*(double s, const Sym3& a) {
  return {s * a.xx, s * a.xy, s * a.xz, s * a.yy, s * a.yz, s * a.zz};
}
inline Vec3 operator*(const Sym3& a, const Vec3& v) {
  return {a.xx * v.x + a.xy * v.y + a.xz * v.z, a.xy * v.x + a.yy * v.y + a.yz * v.z,
          a.xz * v.x + a.yz * v.y + a.zz * v.z};
}

inline Sym3 scaled_identity(double s) {
  return {s, 0, 0, s, 0, s};
}
inline double trace(const Sym3& a) {
  return a.xx + a.yy + a.zz;
}

/// The symmetric part of `a b^T`.
inline Sym3 outer(const Vec3& a, const Vec3& b) {
  return {a.x * b.x, (a.x * b.y + a.y * b.x) / 2, (a.x * b.z + a.z * b.x) / 2,
          a.y * b.y, (a.y * b.z + a.z * b.y) / 2, a.z * b.z};
}

/// The `x` with `a x = b`, by Cramer's rule. It is not finite if `a` is singular.
inline Vec3 solve(const Sym3& a, const Vec3& b) {
  const Sym3 adjugate{a.yy * a.zz - a.yz * a.yz, a.xz * a.yz - a.xy * a.zz, a.xy * a.yz - a.xz * a.yy,
                      a.xx * a.zz - a.xz * a.xz, a.xy * a.xz - a.xx * a.yz, a.xx * a.yy - a.xy * a.xy};
  return (1 / (a.xx * adjugate.xx + a.xy * adjugate.xy + a.xz * adjugate.xz)) * (adjugate * b);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_SYM3_H
