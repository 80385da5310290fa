// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_HELP_FORMATTER_H
#define BLENDED_CHARTS_EXAMPLES_BCS_HELP_FORMATTER_H

#include <CLI/CLI.hpp>

#include <sstream>
#include <string>

namespace bcs {

/// Help in two columns that fit a terminal, without CLI11's notes on what needs or excludes what.
class Help_formatter : public CLI::Formatter {
public:
  Help_formatter() { column_width(left_width); }

  std::string make_option_opts(const CLI::Option* option) const override {
    return option->get_expected_min() == 0 || option->get_positional() ? "" : ' ' + option->get_type_name();
  }

  std::string make_option_name(const CLI::Option* option, bool is_positional) const override {
    const std::string name = Formatter::make_option_name(option, is_positional);
    return name.substr(0, name.find('{')); // what a negated flag stands for
  }

  std::string make_option_desc(const CLI::Option* option) const override {
    std::istringstream words(option->get_description() +
                             (option->get_required() && !option->get_positional() ? " (required)" : ""));
    std::string text;
    std::size_t line_start = 0;
    for (std::string word; words >> word; text += word) {
      const bool is_full = text.size() - line_start + 1 + word.size() > right_width;
      text += text.empty() ? "" : is_full ? "\n" : " ";
      if (is_full)
        line_start = text.size();
    }
    return text;
  }

private:
  static constexpr std::size_t left_width = 27, right_width = 53;
};

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_HELP_FORMATTER_H
