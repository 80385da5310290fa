// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_RUNNING_CHECK_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_RUNNING_CHECK_H

#include <CGAL/Blended_charts/internal/certificate/Fault.h>
#include <CGAL/Blended_charts/internal/check/unchanged_faces.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Runs one check on a series of surfaces, and each time only on the faces that have changed.
class Running_check {
public:
  /// All faults of `surface`. `find(faces)` gives those in which one of `faces` has a part.
  template <class Find>
  const std::vector<Fault>& update(const Surface_core& surface, const Find& find) {
    const std::vector<Index> numbers = m_last ? unchanged_faces(*m_last, surface) : std::vector<Index>();
    std::vector<Index> changed = all_faces(surface.proxy());
    for (const Index f : numbers)
      if (f != no_index)
        changed[f] = no_index;
    changed.erase(std::remove(changed.begin(), changed.end(), no_index), changed.end());
    for (const Fault& old : std::exchange(m_faults, changed.empty() ? std::vector<Fault>() : find(changed)))
      if (numbers[old.face] != no_index && numbers[old.other] != no_index)
        m_faults.push_back({old.kind, numbers[old.face], numbers[old.other], old.point});
    m_last = surface;
    return m_faults;
  }

private:
  std::optional<Surface_core> m_last;
  std::vector<Fault> m_faults;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_RUNNING_CHECK_H
