// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_EXCEPTIONS_H
#define CGAL_BLENDED_CHARTS_EXCEPTIONS_H

#include <stdexcept>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsErrors
/// The base of every exception that the package throws, in release builds too. The message is one line
/// that names the cause. A call that throws leaves its arguments as they were.
class Error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

/// \ingroup PkgBlendedChartsErrors
/// An argument or a named parameter is out of its range.
class Invalid_parameter : public Error {
public:
  using Error::Error;
};

/// \ingroup PkgBlendedChartsErrors
/// A mesh or a polyline cannot serve: it is empty, degenerate, not made of triangles or not a manifold.
class Invalid_mesh : public Error {
public:
  using Error::Error;
};

/// \ingroup PkgBlendedChartsErrors
/// A target has no surface, gave a value that is not finite, or threw. In the last case its own exception
/// is nested: see `std::rethrow_if_nested()`.
class Invalid_target : public Error {
public:
  using Error::Error;
};

/// \ingroup PkgBlendedChartsErrors
/// A file cannot be read or written. The message names the file, the place in it and the cause.
class File_error : public Error {
public:
  using Error::Error;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_EXCEPTIONS_H
