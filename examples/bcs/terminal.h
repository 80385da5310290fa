// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_TERMINAL_H
#define BLENDED_CHARTS_EXAMPLES_BCS_TERMINAL_H

#include <common/messages.h>

#include <sys/stat.h>

#include <algorithm>
#include <iostream>
#include <string>
#include <unistd.h>

namespace bcs {

/// Prints one line on standard error. It stays one line, whatever the names of files in it hold.
inline void tell(std::string line) {
  std::replace_if(
      line.begin(), line.end(), [](unsigned char c) { return c < ' ' || c == 0x7f; }, '?');
  std::cerr << line + '\n';
}

inline void tell(const Notices& lines) {
  for (const std::string& line : lines)
    tell(line);
}

inline bool is_standard_output(const std::string& path) {
  struct stat file {
  }, out{};
  return stat(path.c_str(), &file) == 0 && fstat(STDOUT_FILENO, &out) == 0 && file.st_dev == out.st_dev &&
         file.st_ino == out.st_ino && !S_ISCHR(file.st_mode);
}

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_TERMINAL_H
