// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_COMMAND_LINE_H
#define BLENDED_CHARTS_EXAMPLES_BCS_COMMAND_LINE_H

#include "commands.h"

#include <functional>
#include <string>

namespace bcs {

/// What the user asked for.
struct Command_line {
  /// Prints the help or the version, if that is asked for.
  /// \throws Usage_error
  Command_line(int argc, const char* const* argv);
  Command_line(const Command_line&) = delete;
  Command_line& operator=(const Command_line&) = delete;

  std::function<Exit_status()> run;
  /// The input that a failure is about, unless its message names a file.
  std::string subject;
};

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_COMMAND_LINE_H
