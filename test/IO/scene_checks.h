// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_IO_SCENE_CHECKS_H
#define BLENDED_CHARTS_TEST_IO_SCENE_CHECKS_H

#include "reading_checks.h"

#include <string>
#include <vector>

namespace scene_checks {

/// That of `model_files::octahedron()`.
inline constexpr double octahedron_volume = 1.25;

/// Positive if the triangles face outward.
inline double volume_within(const model_files::Soup& soup) {
  double sum = 0;
  for (const std::vector<model_files::Vec3>& face : reading_checks::meaning(soup))
    sum += dot(face.at(0), cross(face.at(1), face.at(2))) / 6;
  return sum;
}

/// The notes of a scene, each with a line end.
inline std::string notes_of(const model_files::Soup& scene) {
  std::string notes;
  for (const std::string& note : scene.report.notes)
    notes += note + '\n';
  return notes;
}

} // namespace scene_checks

#endif // BLENDED_CHARTS_TEST_IO_SCENE_CHECKS_H
