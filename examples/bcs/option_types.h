// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_OPTION_TYPES_H
#define BLENDED_CHARTS_EXAMPLES_BCS_OPTION_TYPES_H

#include "commands.h"

#include <common/choices.h>
#include <common/numbers.h>

#include <CLI/CLI.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <type_traits>

/// Options whose values CLI11 does not parse itself, or would parse too freely: it takes "nan" for a number
/// and "010" for eight.
namespace bcs {

/// The numbers that an option takes.
struct Range {
  double least = std::numeric_limits<double>::lowest(), most = std::numeric_limits<double>::max();
  bool takes_least = true;
};

template <class Number>
Number number_in(const std::string& option, const std::string& text, const Range& range) {
  constexpr bool is_whole = std::is_integral_v<Number>;
  const std::optional<double> number = parse_number(text);
  if (!number || (is_whole && *number != std::floor(*number)))
    throw CLI::ValidationError(option,
                               '"' + text + (is_whole ? "\" is not a whole number" : "\" is not a number"));
  if (*number < range.least || (*number == range.least && !range.takes_least))
    throw CLI::ValidationError(option, text + " is too small; it must be " +
                                           (range.takes_least ? "at least " : "more than ") +
                                           exact_text(range.least));
  if (*number > range.most)
    throw CLI::ValidationError(option, text + " is too large; the limit is " + exact_text(range.most));
  return static_cast<Number>(*number);
}

/// A label, which is refused where a double would take it for its neighbour.
inline double label_in(const std::string& option, const std::string& text) {
  const auto label = number_in<double>(option, text, {});
  if (std::abs(label) >= 0x1p53 && text.find("9007199254740992") == std::string::npos)
    throw CLI::ValidationError(option, text + " is beyond 2^53, where labels are no longer exact");
  return label;
}

template <class Number, std::size_t Count>
std::array<Number, Count> numbers_in(const std::string& option, const std::string& text, const Range& range) {
  const std::vector<std::string> fields = CLI::detail::split(text, ',');
  if (fields.size() != Count)
    throw CLI::ValidationError(option,
                               "it takes " + std::to_string(Count) + " numbers with commas between them");
  std::array<Number, Count> numbers{};
  for (std::size_t i = 0; i < Count; ++i)
    numbers[i] = number_in<Number>(option, CLI::detail::trim_copy(fields[i]), range);
  return numbers;
}

inline CLI::Option* add_parsed(CLI::App& app, const std::string& name, const std::string& help,
                               const std::function<void(const std::string&)>& parse) {
  return app.add_option_function<std::string>(name, parse, help);
}

inline CLI::Option* add_text(CLI::App& app, const std::string& name, std::optional<std::string>& value,
                             const std::string& help) {
  return add_parsed(app, name, help, [&value](const std::string& text) { value = text; });
}

/// `Value` is `Number` or an optional one.
template <class Number, class Value>
CLI::Option* add_number(CLI::App& app, const std::string& name, Value& value, const Range& range,
                        const std::string& help) {
  const auto parse = [=, &value](const std::string& text) { value = number_in<Number>(name, text, range); };
  return add_parsed(app, name, help, parse)->type_name(std::is_integral_v<Number> ? "N" : "X");
}

template <class Number, std::size_t Count>
CLI::Option* add_numbers(CLI::App& app, const std::string& name,
                         std::optional<std::array<Number, Count>>& values, const Range& range,
                         const std::string& help) {
  return add_parsed(app, name, help, [=, &values](const std::string& text) {
    values = numbers_in<Number, Count>(name, text, range);
  });
}

inline CLI::Option* add_length(CLI::App& app, const std::string& name, std::optional<Length>& length,
                               const std::string& help, bool takes_zero = false) {
  const auto parse = [=, &length](const std::string& text) {
    const bool is_percentage = !text.empty() && text.back() == '%';
    const std::optional<double> number =
        parse_number(CLI::detail::trim_copy(text.substr(0, text.size() - (is_percentage ? 1 : 0))));
    if (!number || *number < 0 || (*number == 0 && !takes_zero))
      throw CLI::ValidationError(name, '"' + text + "\" is not " + (takes_zero ? "zero or " : "") +
                                           "a positive length, such as 0.02 or 0.1%");
    length = is_percentage ? CGAL::Blended_charts::percent_of_diagonal(*number) : Length(*number);
  };
  return add_parsed(app, name, help, parse)->type_name("D");
}

inline CLI::Option* add_box(CLI::App& app, const std::string& name, std::optional<std::array<double, 6>>& box,
                            const std::string& help) {
  const auto parse = [=, &box](const std::string& text) {
    const std::array<double, 6> ends = numbers_in<double, 6>(name, text, {});
    if (ends[0] >= ends[3] || ends[1] >= ends[4] || ends[2] >= ends[5])
      throw CLI::ValidationError(name, "X0, Y0 and Z0 must be less than X1, Y1 and Z1");
    box = ends;
  };
  return add_parsed(app, name, help, parse)->type_name("X0,Y0,Z0,X1,Y1,Z1");
}

/// `Value` is a string, whose present value is the default, or an optional one.
template <class Value>
CLI::Option* add_choice(CLI::App& app, const std::string& name, Value& choice, const Choices& choices,
                        std::string help) {
  const std::string all = listed(choices);
  const auto parse = [=, &choice](const std::string& text) {
    if (!is_one_of(text, choices))
      throw CLI::ValidationError(name, '"' + text + "\" is not one of " + all);
    choice = text;
  };
  help += ": " + all;
  if constexpr (std::is_same_v<Value, std::string>)
    help += " [" + choice + "]";
  return add_parsed(app, name, help, parse)->type_name("NAME");
}

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_OPTION_TYPES_H
