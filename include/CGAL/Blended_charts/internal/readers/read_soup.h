// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_READ_SOUP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_READ_SOUP_H

#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/readers/Soup_source.h>

#include <string>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// The mesh or the point cloud in `file`, in any format. Of the head of a file, it only checks the header.
/// \throws File_error
Soup parse_soup(const Soup_source& file);

/// Moves what was learnt about `soup` to `report`, if that is not null.
inline Soup reported(Soup soup, IO::Read_report* report) {
  if (report != nullptr)
    *report = std::move(soup.report);
  return soup;
}

Soup read_soup(const std::string& path, Keeping keeping = Keeping::geometry);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/readers/read_soup_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_READ_SOUP_H
