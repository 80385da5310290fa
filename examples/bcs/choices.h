// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_CHOICES_H
#define BLENDED_CHARTS_EXAMPLES_BCS_CHOICES_H

#include <algorithm>
#include <string>
#include <vector>

/// The words of the command line, each list in the order of the library's enumeration or variant.
namespace bcs {

using Choices = std::vector<std::string>;

inline const Choices blendings{"smooth", "trigonometric", "barycentric", "exponential"};
inline const Choices parameterizations{"equilateral", "conformal"};
inline const Choices solvers{"gauss-newton", "adam"};
inline const Choices render_modes{"shaded", "normals", "curvature", "zebra", "error", "patches", "proxy"};

inline std::size_t index_of(const std::string& choice, const Choices& choices) {
  return std::find(choices.begin(), choices.end(), choice) - choices.begin();
}

/// The names of the shapes that `--shape` takes.
Choices names_of_shapes();

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_CHOICES_H
