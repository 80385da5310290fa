// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_REMOVE_PARTIAL_FILES_H
#define CGAL_BLENDED_CHARTS_IO_REMOVE_PARTIAL_FILES_H

#include <CGAL/Blended_charts/internal/files/output/Partial_file.h>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Removes the temporary files of the writes that are under way. The package installs no signal handler: call
/// this from your own, just before it ends the process. It is async-signal-safe.
///
/// Without it an interrupted write still leaves the earlier file whole. On most Linux file systems it leaves
/// nothing else; elsewhere a file with `.partial-` in its name stays. On a system that is not POSIX this
/// function does nothing.
inline void remove_partial_files() noexcept {
  internal::Partial_file::remove_all();
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_REMOVE_PARTIAL_FILES_H
