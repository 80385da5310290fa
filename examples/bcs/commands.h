// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_COMMANDS_H
#define BLENDED_CHARTS_EXAMPLES_BCS_COMMANDS_H

#include <common/options.h>

#include <optional>
#include <string>

/// The commands of the program, each in a file of its name. They return the exit status, or throw.
namespace bcs {

enum Exit_status { done = 0, failed = 1, wrong_usage = 2, tolerance_not_met = 3 };

/// How a message calls the target.
inline std::string name_of(const Target_options& target) {
  return target.file ? *target.file : target.shape ? "--shape " + *target.shape : "--formula";
}

struct Fit_command : Fit_options {
  std::string output;
  std::optional<std::string> report;
  std::optional<int> threads;
  bool quiet = false;
};

struct Mesh_command : Export_options {
  std::string input;
};

struct Project_command {
  std::string input;
  std::optional<std::string> points, output;
  bool with_sign = false, ascii = false;
};

struct Render_command : View_options {
  std::string input, output;
  Target_options target;
};

Exit_status fit(const Fit_command& options);
Exit_status mesh(const Mesh_command& options);
Exit_status eval(const std::string& input);
Exit_status project(const Project_command& options);
Exit_status render(const Render_command& options);
Exit_status info(const std::string& input, bool as_json);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_COMMANDS_H
