// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_SOURCE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_SOURCE_H

#include <CGAL/Blended_charts/IO/limits.h>
#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <cmath>
#include <cstdint>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// What a parser reads: the bytes of a file, or only the first of them.
struct Source {
  std::string_view path;
  std::string_view bytes;
  /// The bytes of the file that follow `bytes`. While there are any, a parser only checks the header.
  std::uint64_t unread = 0;

  bool is_head() const { return unread > 0; }

  template <class... Parts>
  [[noreturn]] void fail(const Parts&... cause) const {
    throw_file_error(path, cause...);
  }

  /// Refuses a count in the header that is past `limit`.
  void check_limit(std::uint64_t count, std::uint64_t limit, const char* things) const {
    if (count > limit)
      fail("header: ", count, ' ', things, " are declared, more than the limit of ", limit);
  }

  /// Refuses a header whose counts need more than the `left` bytes that follow it in `bytes`.
  void check_room(double needed, std::size_t left) const {
    if (needed > static_cast<double>(left + unread))
      fail("header: the counts need at least ", static_cast<std::uint64_t>(std::fmin(needed, 1e19)),
           " bytes, but ", left + unread, " follow: the file is cut short, or a count is wrong");
  }
};

/// Whether `value` can be a coordinate. One that is not a number cannot.
inline bool is_coordinate(double value) {
  return is_finite(value) && std::abs(value) <= IO::limits::coordinate;
}

/// Whether `value` stands for a coordinate that was not measured. Rasters use the largest double for that.
inline bool is_missing(double value) {
  return !is_finite(value) || std::abs(value) >= 1.79e308;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_SOURCE_H
