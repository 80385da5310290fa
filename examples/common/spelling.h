// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_SPELLING_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_SPELLING_H

#include <string>

namespace bcs {

/// How the user writes the named parameter `name`, with its `value` unless that is empty: as a flag, or as a
/// keyword. Each front end defines this.
std::string spelled_option(const std::string& name, const std::string& value = "");

/// `text` with each `{name}` and `{name value}` spelled so.
inline std::string spelled(std::string text) {
  for (std::size_t open = 0; (open = text.find('{', open)) != std::string::npos;) {
    const std::string option = text.substr(open + 1, text.find('}', open) - open - 1);
    const std::size_t blank = option.find(' ');
    text.replace(
        open, option.size() + 2,
        spelled_option(option.substr(0, blank), blank == std::string::npos ? "" : option.substr(blank + 1)));
  }
  return text;
}

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_SPELLING_H
