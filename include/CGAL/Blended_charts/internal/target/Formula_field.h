// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FORMULA_FIELD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FORMULA_FIELD_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/files/text/ascii.h>
#include <CGAL/Blended_charts/internal/target/Field.h>
#include <CGAL/Blended_charts/internal/target/Formula_range.h>
#include <CGAL/Blended_charts/limits.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <muParser.h>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A formula in `x`, `y` and `z`. A parser holds its variables, so each batch borrows one from a pool.
class Formula_field : public Field {
public:
  explicit Formula_field(const std::string& text) : m_text(as_expression(text)) {
    const Evaluator& first = *m_idle.emplace_back(std::make_unique<Evaluator>(m_text));
    m_range.emplace(first.parser, first.point);
  }

  Abilities abilities() const override { return {false, false, true}; }

  void evaluate(Span<const Vec3> points, Span<double> values, Span<Vec3>, Span<Sym3>) const override {
    std::unique_lock<std::mutex> lock(m_mutex);
    if (m_idle.empty())
      m_idle.push_back(std::make_unique<Evaluator>(m_text));
    std::unique_ptr<Evaluator> evaluator = std::move(m_idle.back());
    m_idle.pop_back();
    lock.unlock();

    for (std::size_t i = 0; i < points.size(); ++i) {
      evaluator->point = points[i];
      values[i] = evaluator->parser.Eval();
    }
    lock.lock();
    m_idle.push_back(std::move(evaluator));
  }

  std::optional<Interval> range_over(const Box& box) const override {
    return m_range ? (*m_range)(box) : std::nullopt;
  }

private:
  struct Evaluator {
    Vec3 point;
    mu::Parser parser;

    /// `column` is where `text` begins in what the user wrote.
    explicit Evaluator(const std::string& text, std::size_t column = 0) {
      try {
        define_names();
        parser.SetExpr(text);
        parser.Eval();
      } catch (const mu::Parser::exception_type& error) {
        throw Invalid_parameter(describe(error, text, column));
      }
      if (parser.GetNumResults() != 1)
        throw Invalid_parameter(
            "the formula has a comma outside a function's arguments: write decimals with a point");
    }

    void define_names() {
      parser.DefineVar("x", &point.x);
      parser.DefineVar("y", &point.y);
      parser.DefineVar("z", &point.z);
      parser.DefineConst("pi", pi);
      parser.DefineConst("_pi", pi); // muparser's own has only 13 digits
      parser.DefineConst("e", std::exp(1.0));
      parser.DefineFun(
          "pow", +[](double a, double b) { return std::pow(a, b); });
      parser.DefineFun(
          "hypot", +[](double a, double b) { return std::hypot(a, b); });
      parser.DefineFun(
          "mod", +[](double a, double b) { return a - b * std::floor(a / b); });
      parser.DefineFun(
          "cbrt", +[](double a) { return std::cbrt(a); });
      parser.DefineFun(
          "floor", +[](double a) { return std::floor(a); });
      parser.DefineFun(
          "ceil", +[](double a) { return std::ceil(a); });
    }
  };

  static std::string describe(const mu::Parser::exception_type& error, const std::string& text,
                              std::size_t column) {
    const auto stop = [&](const char* cause) {
      const std::size_t position = (std::min)(std::size_t((std::max)(error.GetPos(), 0)), text.size());
      const std::string_view token = error.GetToken();
      return message("the formula has ", in_quotes(token.substr(0, token.find(' '))), " near character ",
                     column + position + 1, ", ", cause);
    };
    switch (error.GetCode()) {
    case mu::ecUNASSIGNABLE_TOKEN:
      return stop("which is no known name or operator: the variables are x, y and z");
    case mu::ecUNEXPECTED_OPERATOR:
      return stop("where a value must come: a power is x^2");
    case mu::ecUNEXPECTED_VAR:
    case mu::ecUNEXPECTED_VAL:
    case mu::ecUNEXPECTED_FUN:
      return stop("where an operator must come: write a product as 2*x");
    case mu::ecUNEXPECTED_EOF:
    case mu::ecEMPTY_EXPRESSION:
      return "the formula, or one side of its equation, is empty or ends too early";
    default:
      return on_one_line("the formula cannot be read: " + error.GetMsg());
    }
  }

  /// muparser wants a function's bracket right after its name. The blanks move behind the bracket, so all
  /// else keeps its place for messages.
  static void join_brackets_to_names(std::string& text) {
    for (std::size_t i = 1; i < text.size(); ++i)
      if (const std::size_t last = text[i] == '(' ? text.find_last_not_of(' ', i - 1) : std::string::npos;
          last != std::string::npos && (is_letter(text[last]) || is_digit(text[last])))
        std::swap(text[last + 1], text[i]);
  }

  /// Turns an equation into the difference of its sides. To muparser, `=` would assign to a variable.
  static std::string as_expression(std::string text) {
    if (text.size() > limits::formula_length)
      throw Invalid_parameter(
          message("the formula has ", text.size(), " characters, and the limit is ", limits::formula_length));
    std::size_t equals = std::string::npos;
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (text[i] == '\n' || text[i] == '\r' || text[i] == '\t')
        text[i] = ' ';
      if (text[i] < ' ' || text[i] > '~' || text[i] == '"')
        throw Invalid_parameter(
            message("character ", i + 1, " of the formula is no letter, digit or operator of ASCII"));
      if (std::string_view("<>!=").find(text[i]) != std::string_view::npos && text[i + 1] == '=')
        ++i;
      else if (text[i] == '=' && std::exchange(equals, i) != std::string::npos)
        throw Invalid_parameter("the formula has more than one equals sign");
    }
    join_brackets_to_names(text);
    if (equals == std::string::npos)
      return text;
    const std::string left = text.substr(0, equals), right = text.substr(equals + 1);
    const Evaluator checked_left(left), checked_right(right, equals + 1);
    return '(' + left + ")-(" + right + ')';
  }

  std::string m_text;
  std::optional<Formula_range> m_range;
  mutable std::mutex m_mutex;
  mutable std::vector<std::unique_ptr<Evaluator>> m_idle;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FORMULA_FIELD_H
