// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_ENTRY_POINT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_ENTRY_POINT_H

// An entry point is a function that is declared in `NAME.h` and defined in `NAME_impl.h`. By default the
// first header includes the second. With `CGAL_BLENDED_CHARTS_COMPILED` it does not, and the library
// `Blended_charts::compiled` holds the definition.

/// Stands before the definition of an entry point.
#ifdef CGAL_BLENDED_CHARTS_COMPILED
#define CGAL_BLENDED_CHARTS_INLINE
#else
#define CGAL_BLENDED_CHARTS_INLINE inline
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_ENTRY_POINT_H
