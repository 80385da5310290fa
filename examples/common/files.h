// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_FILES_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_FILES_H

#include <optional>
#include <string>
#include <vector>

namespace bcs {

/// What follows the last dot of the file's name, in lower case.
std::string extension_of(const std::string& path);

/// Throws unless `output` can be written, and is none of the `others` that the command reads or writes.
void check_output(const std::string& output, const std::vector<std::optional<std::string>>& others);

/// Throws if `output` is one of the files that an input has turned out to consist of.
void check_is_none_of(const std::string& output, const std::vector<std::string>& files);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_FILES_H
