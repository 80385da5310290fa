// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FORMULA_RANGE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FORMULA_RANGE_H

#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/target/Affine_form.h>

#include <muParser.h>

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Bounds a formula over a box, by running the bytecode of muparser on intervals. Boost's intervals have none
/// of the jumps and comparisons of a formula, and want control of the rounding mode.
class Formula_range {
public:
  /// `parser` has evaluated the formula, whose variables are the coordinates of `point`. The functions of its
  /// bytecode must hold no state.
  template <class Parser>
  Formula_range(const Parser& parser, const Vec3& point) {
    if constexpr (Shows_bytecode<Parser>::value) {
      const auto& code = parser.GetByteCode();
      for (const auto* token = code.GetBase(); token->Cmd != mu::cmEND; ++token)
        if (token->Cmd != mu::cmIF && token->Cmd != mu::cmELSE)
          m_steps.push_back(step_for(*token, parser, point));
    }
  }

  /// Nothing if muparser is older than 2.3.3, and keeps its bytecode to itself.
  std::optional<Interval> operator()(const Box& box) const {
    if (m_steps.empty())
      return std::nullopt;
    std::vector<Form> stack(m_steps.size());
    Form* top = stack.data();
    for (const Step& step : m_steps) {
      top -= step.arity;
      *top = step.apply(top, box);
      ++top;
    }
    return stack[0].range;
  }

private:
  template <class Parser, class = void>
  struct Shows_bytecode : std::false_type {};

  template <class Parser>
  struct Shows_bytecode<Parser, std::void_t<decltype(&Parser::GetByteCode)>> : std::true_type {};

  using Form = intervals::Affine_form;
  using Arguments = const Form*;

  /// Replaces the last `arity` entries of the stack by one.
  struct Step {
    int arity;
    std::function<Form(Arguments, const Box&)> apply;
  };

  template <class Token, class Parser>
  static Step step_for(const Token& token, const Parser& parser, const Vec3& point) {
    const auto of_variable = [&](const auto& function) {
      const int axis = token.Val.ptr == &point.x ? 0 : token.Val.ptr == &point.y ? 1 : 2;
      return Step{0, [=](Arguments, const Box& box) {
                    return function(Form::coordinate(axis, {box.low[axis], box.high[axis]}));
                  }};
    };
    const auto to_the = [&](double n) {
      return of_variable([n](const Form& a) { return power(a, Form(n)); });
    };
    switch (token.Cmd) {
    case mu::cmVAL:
      return {0, [value = token.Val.data2](Arguments, const Box&) { return Interval(value); }};
    case mu::cmVAR:
      return of_variable([](const Form& a) { return a; });
    case mu::cmVARMUL:
      return of_variable(
          [line = token.Val](const Form& a) { return a * Form(line.data) + Form(line.data2); });
    case mu::cmVARPOW2:
      return to_the(2);
    case mu::cmVARPOW3:
      return to_the(3);
    case mu::cmVARPOW4:
      return to_the(4);
    case mu::cmENDIF: // Both branches have run.
      return {3, [](Arguments a, const Box&) {
                const Interval condition = intervals::truth(a[0].range);
                return condition.low == 1    ? a[1]
                       : condition.high == 0 ? a[2]
                                             : Form(hull(a[1].range, a[2].range));
              }};
    case mu::cmFUNC:
      for (const auto& [name, definition] : parser.GetFunDef())
        if (definition.GetAddr() == reinterpret_cast<void*>(token.Fun.cb._pRawFun))
          return function_step(name, token.Fun);
      // What has no name is a sign.
      return {1, [sign = token.Fun.cb.template call_fun<1>(1.0)](Arguments a, const Box&) {
                return sign < 0 ? -a[0] : a[0];
              }};
    default:
      return {2, [code = token.Cmd](Arguments a, const Box&) { return operate(code, a[0], a[1]); }};
    }
  }

  static Form operate(mu::ECmdCode code, const Form& a, const Form& b) {
    switch (code) {
    case mu::cmADD:
      return a + b;
    case mu::cmSUB:
      return a + -b;
    case mu::cmMUL:
      return a * b;
    case mu::cmDIV:
      return a * Form(intervals::quotient(1, b.range));
    case mu::cmPOW:
      return power(a, b);
    default:
      return compare(code, a.range, b.range);
    }
  }

  static Interval compare(mu::ECmdCode code, const Interval& a, const Interval& b) {
    using intervals::truth;
    const Interval differ = truth(a.high < b.low || b.high<a.low, hull(a, b).width()> 0);
    switch (code) {
    case mu::cmLT:
      return truth(a.high < b.low, a.low < b.high);
    case mu::cmLE:
      return truth(a.high <= b.low, a.low <= b.high);
    case mu::cmGT:
      return truth(a.low > b.high, a.high > b.low);
    case mu::cmGE:
      return truth(a.low >= b.high, a.high >= b.low);
    case mu::cmNEQ:
      return differ;
    case mu::cmEQ:
      return {1 - differ.high, 1 - differ.low};
    case mu::cmLAND:
      return truth(truth(a).low * truth(b).low > 0, truth(a).high * truth(b).high > 0);
    case mu::cmLOR:
      return truth(truth(a).low + truth(b).low > 0, truth(a).high + truth(b).high > 0);
    default:
      return intervals::all_numbers();
    }
  }

  template <class Call>
  static Step function_step(const std::string& name, const Call& call) {
    using namespace intervals;
    if (call.argc < 0) // min, max, sum and avg rise with each argument.
      return {-call.argc, [call](Arguments a, const Box&) {
                const auto at = [&](double Interval::*end) {
                  std::vector<double> ends(std::size_t(-call.argc));
                  std::transform(a, a + ends.size(), ends.begin(),
                                 [end](const Form& form) { return form.range.*end; });
                  return call.cb.call_multfun(ends.data(), -call.argc);
                };
                return Interval(at(&Interval::low), at(&Interval::high));
              }};
    if (name == "pow")
      return {2, [](Arguments a, const Box&) { return power(a[0], a[1]); }};
    if (call.argc == 2)
      return {2, [function = name == "hypot" ? hypotenuse
                             : name == "mod" ? modulo
                                             : polar_angle](Arguments a, const Box&) {
                return function(a[0].range, a[1].range);
              }};
    if (name == "sin" || name == "cos")
      return {1, [shift = name == "sin" ? pi / 2 : 0](Arguments a, const Box&) {
                return cosine(a[0].range - shift);
              }};
    if (name == "tan")
      return {1, [](Arguments a, const Box&) { return tangent(a[0].range); }};
    // All others are monotonic where they are defined, or in the magnitude of their argument.
    const bool is_even = name == "abs" || name == "cosh";
    return {1, [call, is_even, domain = domain_of(name)](Arguments a, const Box&) {
              const Interval x = clamped(is_even ? absolute(a[0].range) : a[0].range, domain);
              return between(call.cb.template call_fun<1>(x.low), call.cb.template call_fun<1>(x.high));
            }};
  }

  static Interval domain_of(const std::string& name) {
    if (name == "asin" || name == "acos" || name == "atanh")
      return {-1, 1};
    if (name == "sqrt" || name == "ln" || name.rfind("log", 0) == 0)
      return {0, intervals::huge};
    return {name == "acosh" ? 1 : -intervals::huge, intervals::huge};
  }

  std::vector<Step> m_steps;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FORMULA_RANGE_H
