// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_MESSAGES_H
#define BLENDED_CHARTS_EXAMPLES_BCS_MESSAGES_H

#include <algorithm>
#include <iostream>
#include <string>

namespace bcs {

/// Prints one line on standard error. It stays one line, whatever the names of files in it hold.
inline void tell(std::string line) {
  std::replace_if(
      line.begin(), line.end(), [](unsigned char c) { return c < ' ' || c == 0x7f; }, '?');
  std::cerr << line + '\n';
}

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_MESSAGES_H
