// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_CHOICES_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_CHOICES_H

#include <algorithm>
#include <string>
#include <vector>

/// The words among which an option chooses. Where the library has an enumeration or a variant, they are in
/// its order.
namespace bcs {

using Choices = std::vector<std::string>;

inline const Choices blendings{"smooth", "trigonometric", "barycentric", "exponential"};
inline const Choices parameterizations{"equilateral", "conformal"};
inline const Choices solvers{"gauss-newton", "adam"};
inline const Choices render_modes{"shaded",  "normals", "curvature",          "zebra",  "error",
                                  "patches", "proxy",   "gaussian-curvature", "regions"};
inline const Choices mesh_formats{"off", "obj", "ply", "stl", "vtu", "glb", "msh", "step", "stp"};
inline const Choices sides{"below", "above"};
inline const Choices exported_parts{"surface", "proxy", "patches"};
inline const Choices length_units{"mm", "cm", "m", "in", "um", "nm"};

inline std::size_t index_of(const std::string& choice, const Choices& choices) {
  return std::find(choices.begin(), choices.end(), choice) - choices.begin();
}

inline bool is_one_of(const std::string& choice, const Choices& choices) {
  return index_of(choice, choices) < choices.size();
}

inline std::string listed(const Choices& choices, const std::string& separator = ", ") {
  std::string text;
  for (const std::string& choice : choices)
    text.append(text.empty() ? "" : separator).append(choice);
  return text;
}

/// The names of the shapes that `--shape` takes.
Choices names_of_shapes();

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_CHOICES_H
