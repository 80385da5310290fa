// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_MESSAGE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_MESSAGE_H

#include <locale>
#include <sstream>
#include <string>

namespace CGAL::Blended_charts::internal {

/// Joins its arguments as a stream would print them, whatever the global locale.
template <class... Parts>
std::string message(const Parts&... parts) {
  std::ostringstream out;
  out.imbue(std::locale::classic());
  (out << ... << parts);
  return out.str();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_MESSAGE_H
