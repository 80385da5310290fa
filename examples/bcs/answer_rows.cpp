// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "answer_rows.h"
#include "Line_reader.h"
#include "numbers.h"

#include <algorithm>
#include <cctype>
#include <stdexcept>
#include <string_view>
#include <utility>

namespace bcs {
namespace {

using Fields = std::vector<std::string_view>;

std::string_view trimmed(std::string_view text, const char* padding) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(padding)));
  return text.substr(0, text.find_last_not_of(padding) + 1);
}

/// A spreadsheet's error, such as #N/A or #DIV/0!, is no comment: to skip its row would shift all later
/// answers. Nor is the end of 1.#INF.
std::string_view without_comment(std::string_view line) {
  const std::size_t mark = std::min(line.size(), line.find('#'));
  const std::string_view word = line.substr(mark, line.find_first_of(" \t,;\"", mark) - mark);
  const bool is_error = word.size() > 2 && std::isupper(static_cast<unsigned char>(word[1])) != 0 &&
                        (word == "#N/A" || word == "#NV" || word.back() == '!' || word.back() == '?');
  const bool is_in_number = mark >= 2 && mark < line.size() && line.substr(mark - 2, 2) == "1.";
  return is_error || is_in_number ? line : line.substr(0, mark);
}

/// A line has one kind of separator, so that a decimal comma is never taken for one.
Fields split(std::string_view line) {
  constexpr const char* blanks = " \t\f\v\x1a"; // the last marks the end of a file on DOS
  line = trimmed(without_comment(line), blanks);
  const auto has = [&](char c) { return line.find(c) != std::string_view::npos; };
  const char* separators = has(';') ? ";" : has(',') ? "," : blanks;
  Fields fields;
  while (!line.empty()) {
    const std::size_t end = std::min(line.size(), line.find_first_of(separators));
    std::string_view field = trimmed(line.substr(0, end), blanks);
    if (field.size() >= 2 && field.front() == '"' && field.back() == '"')
      field = field.substr(1, field.size() - 2);
    fields.push_back(field);
    line = trimmed(line.substr(std::min(line.size(), end + 1)), blanks);
  }
  while (!fields.empty() && fields.back().empty())
    fields.pop_back();
  return fields;
}

bool are_names(const Fields& fields, const std::vector<std::string>& columns) {
  return std::equal(fields.begin(), fields.end(), columns.begin(), columns.end(),
                    [](auto field, const auto& name) {
                      return std::equal(field.begin(), field.end(), name.begin(), name.end(),
                                        [](unsigned char a, char b) { return std::tolower(a) == b; });
                    });
}

std::string shown(std::string_view field) {
  constexpr std::size_t longest = 40;
  std::string text(field.substr(0, longest));
  std::replace_if(
      text.begin(), text.end(), [](unsigned char c) { return c < ' ' || c > '~'; }, '?');
  return '"' + text + (field.size() > longest ? "...\"" : "\"");
}

Row parse_row(const Fields& fields, const std::vector<std::string>& columns) {
  const auto refuse = [&](std::string cause) {
    cause += "; expected the " + std::to_string(columns.size()) + " numbers";
    for (const std::string& name : columns)
      cause += ' ' + name;
    throw std::runtime_error(cause + ", with decimal points");
  };
  if (std::find(columns.begin(), columns.end(), fields.front()) != columns.end())
    refuse("it names other columns, or names them in another order");
  Row row;
  for (const std::string_view field : fields) {
    const std::optional<double> number = parse_number(field);
    if (!number)
      refuse(shown(field) + " is not a finite number");
    row.push_back(*number);
  }
  if (row.size() != columns.size())
    refuse("it has " + counted(row.size(), "number"));
  return row;
}

void write_row(std::ostream& out, const Row& row) {
  const char* separator = "";
  for (const double number : row)
    out << std::exchange(separator, " ") << exact_text(number);
  out << '\n';
}

/// Calls `take(line, fields)` on each line that is neither blank nor the columns' names, while it returns
/// true.
void for_each_row(Line_reader& reader, std::ostream& out, const std::vector<std::string>& columns,
                  const std::function<bool(const std::string&, const Fields&)>& take) {
  for (std::string line; out && reader.read(line);) {
    try {
      if (const Fields fields = split(line);
          !fields.empty() && !are_names(fields, columns) && !take(line, fields))
        return;
    } catch (const std::runtime_error& error) {
      reader.fail(error.what());
    }
    if (reader.may_wait())
      out.flush();
  }
}

/// The points of a table, or nothing if it is none.
std::optional<Queries> try_table(const std::string& bytes) {
  try {
    return parse_queries(bytes);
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

} // namespace

void answer_rows(std::istream& in, std::ostream& out, const std::vector<std::string>& columns,
                 const std::function<Row(const Row&)>& answer) {
  Line_reader reader(in);
  reader.forget();
  for_each_row(reader, out, columns, [&](const std::string&, const Fields& fields) {
    write_row(out, answer(parse_row(fields, columns)));
    return true;
  });
}

void answer_points(std::istream& in, std::ostream& out, const std::function<Row(const Row&)>& answer) {
  const std::vector<std::string> columns{"x", "y", "z"};
  Line_reader reader(in);
  std::string first_row;
  bool is_table = false;
  for_each_row(reader, out, columns, [&](const std::string& line, const Fields& fields) {
    const std::optional<Point_3> point = plain_point(fields);
    if (first_row.empty()) {
      // A comment above it may name the columns in another order.
      is_table = !point || try_table(reader.kept()).value_or(Queries{point}) != Queries{point};
      if (is_table)
        return false;
      reader.forget();
      first_row = line + '\n';
    }
    // A later row that is not plain is read as it would be below the first, without waiting for more.
    if (const auto rows = point ? std::nullopt : try_table(first_row + first_row + line);
        rows && rows->size() >= 2)
      answer_queries({rows->begin() + 2, rows->end()}, out, answer);
    else
      write_row(out, answer(parse_row(fields, columns)));
    return true;
  });
  if (is_table)
    answer_queries(parse_queries(reader.read_all()), out, answer);
}

void answer_queries(const Queries& queries, std::ostream& out, const std::function<Row(const Row&)>& answer) {
  for (auto query = queries.begin(); out && query != queries.end(); ++query)
    if (const std::optional<Point_3>& p = *query)
      write_row(out, answer({p->x(), p->y(), p->z()}));
    else
      out << "nan nan nan nan nan nan nan nan\n";
}

} // namespace bcs
