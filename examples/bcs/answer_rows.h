// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_ANSWER_ROWS_H
#define BLENDED_CHARTS_EXAMPLES_BCS_ANSWER_ROWS_H

#include "row_fields.h"

#include <common/queries.h>

#include <functional>
#include <istream>
#include <ostream>
#include <string>
#include <vector>

namespace bcs {

/// Gives the eight numbers that answer a row. The answer to a missing row is "nan" in every column, so that
/// the rows stay in step.
using Answer = std::function<Row(const Row&)>;

/// Reads rows of numbers that have the given columns, and writes the row `answer(row)` for each. The numbers
/// are apart by blanks, commas or semicolons. Blank lines, comments from `#` on, and a line of the columns'
/// names are skipped. Answers are flushed whenever the input runs dry, so another program can converse.
/// Returns what the user should know.
///
/// A bad line, or a `std::runtime_error` from `answer`, ends it with an error that has the line's number.
BC::IO::Read_report answer_rows(std::istream& in, std::ostream& out, const std::vector<std::string>& columns,
                                const Answer& answer);

/// The same for points, which may also come as any table that `parse_queries()` takes. One that does not
/// begin with a plain row is read to its end first, since its layout may show only later.
BC::IO::Read_report answer_points(std::istream& in, std::ostream& out, const Answer& answer);

/// Writes a row for each query.
void answer_queries(const Queries& queries, std::ostream& out, const Answer& answer);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_ANSWER_ROWS_H
