// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_ANSWER_ROWS_H
#define BLENDED_CHARTS_EXAMPLES_BCS_ANSWER_ROWS_H

#include <functional>
#include <istream>
#include <ostream>
#include <string>
#include <vector>

namespace bcs {

using Row = std::vector<double>;

/// Reads rows of numbers that have the given columns, and writes the row `answer(row)` for each. The numbers
/// are apart by blanks, commas or semicolons. Blank lines, comments from `#` on, and a line of the columns'
/// names are skipped. Answers are flushed whenever the input runs dry, so another program can converse.
///
/// A bad line, or a `std::runtime_error` from `answer`, ends it with an error that has the line's number.
void answer_rows(std::istream& in, std::ostream& out, const std::vector<std::string>& columns,
                 const std::function<Row(const Row&)>& answer);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_ANSWER_ROWS_H
