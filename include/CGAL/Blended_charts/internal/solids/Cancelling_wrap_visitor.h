// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_CANCELLING_WRAP_VISITOR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_CANCELLING_WRAP_VISITOR_H

#include <CGAL/Blended_charts/internal/base/cancellation.h>

namespace CGAL::Blended_charts::internal {

/// A model of CGAL's `AlphaWrapVisitor` that makes each step of the wrap a `cancellation_point()`.
struct Cancelling_wrap_visitor {
  template <class Wrapper, class Gate>
  void before_facet_treatment(const Wrapper&, const Gate&) {
    cancellation_point();
  }
  template <class Wrapper>
  bool go_further(const Wrapper&) {
    return true;
  }
  template <class Wrapper>
  void on_alpha_wrapping_begin(const Wrapper&) {}
  template <class Wrapper>
  void on_flood_fill_begin(const Wrapper&) {}
  template <class Wrapper>
  void on_flood_fill_end(const Wrapper&) {}
  template <class Wrapper>
  void on_alpha_wrapping_end(const Wrapper&) {}
  template <class Wrapper, class Point>
  void before_Steiner_point_insertion(const Wrapper&, const Point&) {}
  template <class Wrapper, class Vertex>
  void after_Steiner_point_insertion(const Wrapper&, const Vertex&) {}
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_CANCELLING_WRAP_VISITOR_H
