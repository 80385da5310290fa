// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_FIND_SERIES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_FIND_SERIES_H

#include <CGAL/Blended_charts/IO/Read_report.h>
#include <CGAL/Blended_charts/internal/files/file_kinds.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/image/dicom/place_frames.h>

#include <algorithm>
#include <filesystem>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Whether `path` is the index of a disc, which holds no image.
inline bool is_dicom_index(const std::filesystem::path& path) {
  return begins_with(path.filename().string(), "dicomdir");
}

/// The DICOM files of `folder` in order, and with `descends` those of the folders below it.
inline std::vector<std::string> list_dicom_files(const std::filesystem::path& folder, bool descends) {
  namespace fs = std::filesystem;
  std::vector<std::string> paths;
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, error),
       end;
       !error && entry != end; entry.increment(error)) {
    const bool is_hidden = entry->path().filename().string()[0] == '.';
    if (!descends || is_hidden)
      entry.disable_recursion_pending();
    if (!is_hidden && (has_dicom_mark(entry->path()) || (extension_of(entry->path().string()) == "dcm" &&
                                                         fs::is_regular_file(entry->path(), error))))
      paths.push_back(entry->path().string());
  }
  if (error)
    throw_system_error(folder.string(), "cannot list the folder", error);
  std::sort(paths.begin(), paths.end());
  return paths;
}

/// Sorts DICOM files into series.
class Series_finder {
public:
  void add_file(const std::string& path) {
    const Dicom_file file(path, read_file(path));
    Placed_frames frames = place_frames(file);
    if (!frames.obstacle.empty())
      m_passed.push_back({path, std::string(file.top().text(dicom_tag::series_instance)), frames.obstacle});
    const std::string_view instance = file.top().text(dicom_tag::sop_instance);
    for (Dicom_series& stack : frames.stacks) {
      const Dicom_slice& first = stack.slices[0];
      const bool is_copy = !m_seen
                                .insert(message(instance.empty() ? name_of(path) : instance, ' ', stack.uid,
                                                ' ', first.frame, first.position))
                                .second;
      if (!is_copy)
        add_stack(std::move(stack), path);
    }
  }

  /// The only series of the folder `path`.
  Dicom_series only_series(const std::string& path, IO::Read_report& report) && {
    pass_over_lone_slices();
    if (m_series.empty())
      throw_file_error(path, "the folder holds no series of two or more DICOM slices with their positions",
                       m_passed.empty() ? "" : ", but ", kinds_passed_over());
    if (std::any_of(m_series.begin(), m_series.end(), [](const Dicom_series& s) { return !is_minor(s); }))
      pass_over(is_minor, [](const Dicom_series& series) {
        return message("the ", in_quotes(series.modality.substr(0, 8)), " image ",
                       on_one_line(series.slices[0].path), ", which is read if it is named");
      });
    return take_series(path, report);
  }

  /// The series of the file `path`.
  Dicom_series series_with(const std::string& path, IO::Read_report& report) && {
    pass_over_lone_slices();
    const auto is_named = [name = name_of(path)](const auto& part) { return name_of(part.path) == name; };
    erase_where(m_series, [&](const Dicom_series& s) {
      return std::none_of(s.slices.begin(), s.slices.end(), is_named);
    });
    if (m_series.empty()) {
      const auto passed = std::find_if(m_passed.begin(), m_passed.end(), is_named);
      throw_file_error(path, "the file is not of a series of two or more DICOM slices with their positions",
                       passed == m_passed.end() ? "" : ": it is " + passed->kind);
    }
    erase_where(m_passed, [&](const Passed_file& file) { return file.series != m_series[0].uid; });
    return take_series(path, report);
  }

private:
  struct Passed_file {
    std::string path, series, kind;
  };

  static std::string name_of(const std::string& path) {
    return std::filesystem::path(path).filename().string();
  }

  static bool is_minor(const Dicom_series& series) { return series.is_companion || series.slices.size() < 2; }

  template <class T, class Predicate>
  static void erase_where(std::vector<T>& all, const Predicate& predicate) {
    all.erase(std::remove_if(all.begin(), all.end(), predicate), all.end());
  }

  void add_stack(Dicom_series stack, const std::string& path) {
    // Each stack is compared with all the series, so their number bounds the time.
    constexpr std::size_t most_series = 20'000;
    const auto known = std::find_if(m_series.begin(), m_series.end(),
                                    [&](const Dicom_series& series) { return series.goes_with(stack); });
    if (known != m_series.end())
      known->slices.insert(known->slices.end(), stack.slices.begin(), stack.slices.end());
    else if (m_series.size() < most_series)
      m_series.push_back(std::move(stack));
    else
      throw_file_error(path, "there are more than ", most_series, " series or orientations");
  }

  template <class Predicate, class Describe>
  void pass_over(const Predicate& is_unwanted, const Describe& describe) {
    for (const Dicom_series& series : m_series)
      if (is_unwanted(series))
        m_passed.push_back({series.slices[0].path, series.uid, describe(series)});
    erase_where(m_series, is_unwanted);
  }

  /// A segmentation of one frame is a volume, since its neighbours are empty.
  void pass_over_lone_slices() {
    pass_over([](const Dicom_series& series) { return series.slices.size() < 2 && !series.is_segmentation; },
              [](const Dicom_series&) { return "a lone slice"; });
  }

  Dicom_series take_series(const std::string& path, IO::Read_report& report) {
    if (m_series.size() > 1)
      throw_file_error(path, "there are ", m_series.size(),
                       " series; name a file of the one to read: ", listing());
    if (!m_passed.empty())
      report.notes.push_back("passed over " + count_of(m_passed.size(), "DICOM file") + ": " +
                             kinds_passed_over());
    report.notes.insert(report.notes.end(), m_series[0].notes.begin(), m_series[0].notes.end());
    return std::move(m_series[0]);
  }

  std::string kinds_passed_over() const {
    constexpr std::size_t most_kinds = 6;
    std::set<std::string> kinds;
    std::string text;
    for (const Passed_file& file : m_passed)
      if (kinds.insert(file.kind).second && kinds.size() <= most_kinds)
        text += (text.empty() ? "" : "; ") + file.kind;
    return text + (kinds.size() > most_kinds ? "; and more" : "");
  }

  std::string listing() const {
    std::string text;
    for (const Dicom_series& series : m_series)
      text += message(text.empty() ? "" : "; ", "series ", parse_integer(series.number).value_or(0), ", ",
                      in_quotes(series.modality.substr(0, 8)), ", ",
                      series.is_segmentation ? "a segmentation in " : "", series.slices.size(), " slices of ",
                      series.columns, " x ", series.rows, ", as in ", series.slices[0].path);
    return text;
  }

  std::vector<Dicom_series> m_series;
  std::vector<Passed_file> m_passed;
  std::set<std::string> m_seen;
};

/// The series that `path` stands for: a folder, or a file of the series.
inline Dicom_series find_series(const std::string& path, IO::Read_report& report) {
  std::error_code error;
  const std::filesystem::file_status status = std::filesystem::status(path, error);
  if (error)
    throw_system_error(path, "cannot open the file", error);
  const bool is_folder = std::filesystem::is_directory(status) || is_dicom_index(path);
  const std::filesystem::path named(path),
      folder = std::filesystem::is_directory(status) ? named : named.parent_path();
  report.other_files = list_dicom_files(folder.empty() ? "." : folder, is_folder);
  Series_finder finder;
  if (!is_folder)
    finder.add_file(path); // First, so that it is not taken for a copy.
  for (const std::string& other : report.other_files)
    if (!is_dicom_index(other) && (is_folder || std::filesystem::path(other).filename() != named.filename()))
      finder.add_file(other);
  return is_folder ? std::move(finder).only_series(path, report)
                   : std::move(finder).series_with(path, report);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_FIND_SERIES_H
