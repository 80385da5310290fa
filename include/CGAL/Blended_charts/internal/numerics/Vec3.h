// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_VEC3_H
#define CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_VEC3_H

#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <CGAL/number_type_config.h>

#include <algorithm>
#include <cmath>
#include <ostream>

namespace CGAL::Blended_charts::internal {

inline constexpr double pi = CGAL_PI;
inline constexpr double sqrt3 = 1.73205080756887729353;

constexpr double squared(double x) {
  return x * x;
}

/// A point or a vector of the numerical code. It is a plain aggregate because expression templates and
/// kernels would cost every user seconds of compile time.
struct Vec3 {
  double x = 0, y = 0, z = 0;

  double& operator[](int axis) { return axis == 0 ? x : axis == 1 ? y : z; }
  double operator[](int axis) const { return axis == 0 ? x : axis == 1 ? y : z; }
};

inline Vec3 operator+(const Vec3& a, const Vec3& b) {
  return {a.x + b.x, a.y + b.y, a.z + b.z};
}
inline Vec3 operator-(const Vec3& a, const Vec3& b) {
  return {a.x - b.x, a.y - b.y, a.z - b.z};
}
inline Vec3 operator-(const Vec3& a) {
  return {-a.x, -a.y, -a.z};
}
inline Vec3 operator*(double s, const Vec3& a) {
  return {s * a.x, s * a.y, s * a.z};
}
inline Vec3 operator/(const Vec3& a, double s) {
  return {a.x / s, a.y / s, a.z / s};
}
inline Vec3& operator+=(Vec3& a, const Vec3& b) {
  return a = a + b;
}
inline Vec3& operator-=(Vec3& a, const Vec3& b) {
  return a = a - b;
}
inline bool operator==(const Vec3& a, const Vec3& b) {
  return a.x == b.x && a.y == b.y && a.z == b.z;
}
inline bool operator!=(const Vec3& a, const Vec3& b) {
  return !(a == b);
}
inline std::ostream& operator<<(std::ostream& out, const Vec3& a) {
  return out << '(' << a.x << ", " << a.y << ", " << a.z << ')';
}

inline double dot(const Vec3& a, const Vec3& b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}
inline Vec3 cross(const Vec3& a, const Vec3& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
inline double squared_norm(const Vec3& a) {
  return dot(a, a);
}
inline double norm(const Vec3& a) {
  return std::sqrt(dot(a, a));
}
inline double max_norm(const Vec3& a) {
  return (std::max)(std::abs(a.x), (std::max)(std::abs(a.y), std::abs(a.z)));
}
inline bool is_finite(const Vec3& a) {
  return is_finite(a.x) && is_finite(a.y) && is_finite(a.z);
}

/// The unit vector along `a`, or zero if `a` is zero.
inline Vec3 normalized(const Vec3& a) {
  const double length = norm(a);
  return length > 0 ? (1 / length) * a : Vec3{};
}

/// The angle between two vectors, in [0, pi].
inline double angle_between(const Vec3& a, const Vec3& b) {
  return std::atan2(norm(cross(a, b)), dot(a, b));
}

/// Some unit vector at a right angle to `a`.
inline Vec3 any_orthogonal(const Vec3& a) {
  return normalized(std::abs(a.x) > std::abs(a.z) ? Vec3{-a.y, a.x, 0} : Vec3{0, -a.z, a.y});
}

/// The centre of the circle through the origin, `a` and `b`. It is not finite if they lie on a line.
inline Vec3 circumcentre(const Vec3& a, const Vec3& b) {
  const Vec3 n = cross(a, b);
  return cross(squared_norm(a) * b - squared_norm(b) * a, n) / (2 * squared_norm(n));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_VEC3_H
