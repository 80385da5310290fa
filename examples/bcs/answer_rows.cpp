// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "answer_rows.h"
#include "Line_reader.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace bcs {
namespace {

using Report = BC::IO::Read_report;

constexpr const char* missing_answer = "nan nan nan nan nan nan nan nan\n";

void write_row(std::ostream& out, const Row& row) {
  const char* separator = "";
  for (const double number : row)
    out << std::exchange(separator, " ") << exact_text(number);
  out << '\n';
}

/// Calls `take(line, fields)` on each line while it returns true.
void for_each_line(Line_reader& reader, std::ostream& out,
                   const std::function<bool(const std::string&, const Fields&)>& take) {
  for (std::string line; out && reader.read(line);) {
    try {
      if (!take(line, split(line)))
        return;
    } catch (const std::runtime_error& error) {
      reader.fail(error.what());
    }
    if (reader.may_wait())
      out.flush();
  }
}

/// Counts the lines of a stream that have no answer in numbers.
class Row_tally {
public:
  std::size_t rows() const { return m_rows; }

  void add_row(bool is_missing) {
    if (is_missing)
      m_missing.push_back(m_rows);
    m_passed += m_rows++ > 0 ? m_passed_since_row : 0;
    m_passed_since_row = 0;
  }

  void add_other_line() { ++m_passed_since_row; }

  Report report() const {
    Report report{m_missing};
    if (!m_missing.empty())
      report.notes.push_back("left out " + counted(m_missing.size(), "point") + " marked as missing");
    if (m_passed > 0)
      report.notes.push_back("passed over " + counted(m_passed, "line") +
                             " among the rows, as blank or a comment");
    if (m_rows == 0 && m_passed_since_row > 0)
      report.notes.emplace_back("found no row, only blank lines, comments or names");
    return report;
  }

private:
  std::vector<std::size_t> m_missing;
  std::size_t m_rows = 0, m_passed = 0, m_passed_since_row = 0;
};

/// The points of a table, or nothing if it is none.
std::optional<Queries> try_table(const std::string& bytes, Report* report = nullptr) {
  try {
    Report unused;
    return parse_queries(bytes, report != nullptr ? *report : unused);
  } catch (const BC::File_error&) {
    return std::nullopt;
  }
}

std::optional<Point_3> plain_point(const Fields& fields) {
  if (fields.size() != 3)
    return std::nullopt;
  const auto x = parse_number(fields[0]), y = parse_number(fields[1]), z = parse_number(fields[2]);
  return x && y && z ? std::optional(Point_3(*x, *y, *z)) : std::nullopt;
}

/// Answers plain rows of three numbers as they come, and leaves all other lines to the reader of tables.
class Point_stream {
public:
  Point_stream(std::istream& in, std::ostream& out, const Answer& answer)
      : m_reader(in), m_out(out), m_answer(answer) {}

  Report answer_all() {
    for_each_line(m_reader, m_out, [&](const std::string& line, const Fields& fields) {
      if (m_first_point.empty())
        return take_leading_line(line, fields);
      take_later_line(line, fields);
      return true;
    });
    return m_first_point.empty() ? answer_table() : stream_report();
  }

private:
  /// A conversation may go on for ever, so only one within this size is looked over at its end.
  static constexpr std::size_t most_bytes_kept = std::size_t(1) << 26U;

  void answer_point(const std::optional<Point_3>& point) {
    answer_queries({point}, m_out, m_answer);
    m_tally.add_row(!point);
  }

  /// Returns false if the line shows that the input is a table with a layout of its own.
  bool take_leading_line(const std::string& line, const Fields& fields) {
    if (fields.empty() || are_names(fields, m_columns)) {
      m_tally.add_other_line();
      return true;
    }
    // pandas names three columns so, after an index that has no name.
    const std::optional<Point_3> point = line == "\t0\t1\t2" ? std::nullopt : plain_point(fields);
    if (!point) {
      const bool is_missing = fields.size() == 3 && try_table(line) == Queries(1);
      if (is_missing)
        answer_point({});
      m_is_table = !is_missing;
      return is_missing;
    }
    // What passed for a comment may name the columns in another order, or be a row.
    Queries expected(m_tally.rows());
    expected.push_back(point);
    m_is_table = try_table(m_reader.kept()).value_or(expected) != expected;
    if (m_is_table)
      return false;
    m_first_point = line + '\n';
    m_reader.limit_kept(most_bytes_kept);
    answer_point(point);
    return true;
  }

  /// A line that is not plain is read as it would be below the first point, without waiting for more.
  void take_later_line(const std::string& line, const Fields& fields) {
    if (const std::optional<Point_3> point = plain_point(fields))
      return answer_point(point);
    if (const auto rows = try_table(m_first_point + m_first_point + line); rows && rows->size() == 3)
      return answer_point(rows->back());
    if (fields.empty() || are_names(fields, m_columns))
      return m_tally.add_other_line();
    if (!are_missing(fields))
      parse_row(fields, m_columns); // Throws, since the fields are no plain point.
    answer_point({});
  }

  /// Reads the whole input as one table, and answers the rows that have no answer yet. An input with nothing
  /// but comments and names has none.
  Report answer_table() {
    if (!m_is_table && !try_table(m_reader.kept()))
      return m_tally.report();
    Report report;
    Queries queries = parse_queries(m_reader.read_all(), report);
    queries.erase(queries.begin(),
                  queries.begin() + static_cast<std::ptrdiff_t>(std::min(m_tally.rows(), queries.size())));
    answer_queries(queries, m_out, m_answer);
    return report;
  }

  /// A no-data code shows only among all rows, when its own has long been answered.
  Report stream_report() const {
    Report report = m_tally.report(), whole;
    if (const auto rows = try_table(m_reader.kept(), &whole);
        rows && (rows->size() != m_tally.rows() || whole.missing_points != report.missing_points)) {
      std::string note = "answered each row as it came, whereas reading the same from a file found " +
                         counted(rows->size(), "row");
      for (const std::string& other : whole.notes)
        note.append(" and ").append(other);
      report.notes.push_back(note);
    }
    return report;
  }

  const std::vector<std::string> m_columns{"x", "y", "z"};
  Line_reader m_reader;
  std::ostream& m_out;
  const Answer& m_answer;
  Row_tally m_tally;
  /// The line of the first point that was answered.
  std::string m_first_point;
  bool m_is_table = false;
};

} // namespace

Report answer_rows(std::istream& in, std::ostream& out, const std::vector<std::string>& columns,
                   const Answer& answer) {
  Line_reader reader(in);
  reader.limit_kept(0);
  Row_tally tally;
  for_each_line(reader, out, [&](const std::string&, const Fields& fields) {
    if (fields.empty() || are_names(fields, columns)) {
      tally.add_other_line();
      return true;
    }
    if (are_missing(fields))
      out << missing_answer;
    else
      write_row(out, answer(parse_row(fields, columns)));
    tally.add_row(are_missing(fields));
    return true;
  });
  return tally.report();
}

Report answer_points(std::istream& in, std::ostream& out, const Answer& answer) {
  return Point_stream(in, out, answer).answer_all();
}

void answer_queries(const Queries& queries, std::ostream& out, const Answer& answer) {
  for (auto query = queries.begin(); out && query != queries.end(); ++query)
    if (const std::optional<Point_3>& p = *query)
      write_row(out, answer({p->x(), p->y(), p->z()}));
    else
      out << missing_answer;
}

} // namespace bcs
