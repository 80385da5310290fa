// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_ACCESS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_ACCESS_H

namespace CGAL::Blended_charts::internal {

/// The door through which the package's free functions reach the numerical objects inside its classes.
struct Access {
  /// The `Surface_core` of a surface, or its like in another class.
  template <class Object>
  static auto& core(Object& object) {
    return object.m_core;
  }

  /// The map between a surface's descriptors and its indices.
  template <class Surface>
  static const auto& numbering(const Surface& surface) {
    return surface.numbering();
  }

  /// The `Held` proxy of a surface.
  template <class Surface>
  static auto& proxy(Surface& surface) {
    return surface.m_proxy;
  }

  /// The shared `Target` inside one of the package's own targets.
  template <class Handle>
  static const auto& target(const Handle& handle) {
    return handle.m_target;
  }

  /// Calls a private constructor.
  template <class Object, class... Arguments>
  static Object make(Arguments&&... arguments) {
    return Object(static_cast<Arguments&&>(arguments)...);
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_ACCESS_H
