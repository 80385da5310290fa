// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_EXCEPTIONS_H
#define CGAL_BLENDED_CHARTS_EXCEPTIONS_H

#include <memory>
#include <stdexcept>
#include <string>
#include <system_error>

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

  /// The system has refused the file `path` with `code`.
  File_error(const std::string& message, const std::string& path, std::error_code code)
      : Error(message), m_path(std::make_shared<const std::string>(path)), m_code(code) {}

  /// The system's own error, such as `std::errc::no_such_file_or_directory`. It is empty if the fault is in
  /// the file or its name.
  const std::error_code& code() const noexcept { return m_code; }
  /// The file to which `code()` refers, if there is a code.
  std::string path() const { return m_path ? *m_path : std::string(); }

private:
  std::shared_ptr<const std::string> m_path; // so that a copy cannot throw
  std::error_code m_code;
};

/// \ingroup PkgBlendedChartsErrors
/// A `Cancellation_scope` has ended the call.
class Cancelled : public Error {
public:
  using Error::Error;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_EXCEPTIONS_H
