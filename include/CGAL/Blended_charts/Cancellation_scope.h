// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_CANCELLATION_SCOPE_H
#define CGAL_BLENDED_CHARTS_CANCELLATION_SCOPE_H

#include <CGAL/Blended_charts/internal/base/cancellation.h>

#include <functional>
#include <utility>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsErrors
/// Lets a program end long work, as on Ctrl-C or a button. While a scope exists, the package's calls on the
/// thread that made it ask its function many times a second, and throw `Cancelled` once that has returned
/// `true`. Any file that they would replace is then as it was, and so are their arguments, but for the
/// results of `batch_evaluate()`. A fit's `visitor` instead ends the fit with a result, but only between its
/// steps.
///
/// Of nested scopes, the innermost counts.
class Cancellation_scope {
public:
  /// \param is_wanted tells whether to cancel. It is called on this thread alone, should be quick, and must not throw.
  explicit Cancellation_scope(std::function<bool()> is_wanted) : m_cancellation(std::move(is_wanted)) {}

private:
  internal::Cancellation m_cancellation;
  internal::Cancellation::Adoption m_adoption{&m_cancellation};
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_CANCELLATION_SCOPE_H
