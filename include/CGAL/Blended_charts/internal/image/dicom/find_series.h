// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_FIND_SERIES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_FIND_SERIES_H

#include <CGAL/Blended_charts/IO/Read_report.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/image/dicom/Dicom_file.h>
#include <CGAL/Blended_charts/internal/image/dicom/Dicom_outline.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <algorithm>
#include <filesystem>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

struct Dicom_slice {
  std::string path;
  std::size_t frame = 0;
  /// The centre of its first pixel.
  Vec3 position;
  /// A value is `slope * stored + intercept`.
  double slope = 1, intercept = 0;
};

/// The slices of one series that have one grid. Of all that a file says, only this is kept.
struct Dicom_series {
  std::string uid, number, modality;
  std::size_t columns = 0, rows = 0;
  /// From a pixel to the next in its row, and in its column.
  std::array<Vec3, 2> steps;
  std::vector<Dicom_slice> slices;

  bool goes_with(const Dicom_series& other) const {
    constexpr double rounding = 1e-3;
    return uid == other.uid && columns == other.columns && rows == other.rows &&
           norm(steps[0] - other.steps[0]) + norm(steps[1] - other.steps[1]) <= rounding * norm(steps[0]);
  }
};

/// Whether `path` is the index of a disc, which holds no image.
inline bool is_dicom_index(const std::filesystem::path& path) {
  return begins_with(path.filename().string(), "dicomdir");
}

/// Sorts DICOM files into series.
class Series_finder {
public:
  void add_file(const std::string& path) {
    if (!Dicom_outline({path, read_file(path)}).has_pixels()) {
      ++m_other_files;
      return;
    }
    const Dicom_file file(path);
    const std::vector<double> frames = file.numbers({0x0028, 0x0008}, 1);
    Dicom_series series{file.text({0x0020, 0x000e}),
                        file.text({0x0020, 0x0011}),
                        file.text({0x0008, 0x0060}),
                        file.small_number({0x0028, 0x0011}),
                        file.small_number({0x0028, 0x0010}),
                        {},
                        {}};
    const std::string instance = file.text({0x0008, 0x0018});
    for (std::size_t frame = 0; double(frame) < (frames.empty() ? 1 : frames[0]); ++frame) {
      const std::vector<double> p = file.numbers({0x0020, 0x0032}, 3, {0x0020, 0x9113}, frame),
                                o = file.numbers({0x0020, 0x0037}, 6, {0x0020, 0x9116}, frame),
                                spacing = file.numbers({0x0028, 0x0030}, 2, {0x0028, 0x9110}, frame),
                                intercept = file.numbers({0x0028, 0x1052}, 1, {0x0028, 0x9145}, frame),
                                slope = file.numbers({0x0028, 0x1053}, 1, {0x0028, 0x9145}, frame);
      const Vec3 position = p.empty() ? Vec3{} : Vec3{p[0], p[1], p[2]};
      // A screenshot has no place, and nor have frames that all share one.
      if (p.empty() || o.empty() || spacing.empty() || series.rows * series.columns == 0 ||
          (frame > 0 && position == m_last_position)) {
        ++m_other_files;
        return;
      }
      m_last_position = position;
      if (!m_seen
               .insert(message(instance.empty() ? std::filesystem::path(path).filename().string() : instance,
                               series.uid, ' ', frame, position))
               .second)
        continue; // A copy of a file.
      // The spacing names first the distance between rows.
      series.steps = {spacing[1] * Vec3{o[0], o[1], o[2]}, spacing[0] * Vec3{o[3], o[4], o[5]}};
      auto known = std::find_if(m_series.begin(), m_series.end(),
                                [&](const Dicom_series& s) { return s.goes_with(series); });
      if (known == m_series.end())
        known = m_series.insert(known, series);
      known->slices.push_back({path, frame, position, slope.empty() || slope[0] == 0 ? 1 : slope[0],
                               intercept.empty() ? 0 : intercept[0]});
    }
  }

  /// Adds the DICOM files of `folder`, and with `descends` those of the folders below it.
  void add_folder(const std::filesystem::path& folder, bool descends) {
    namespace fs = std::filesystem;
    std::vector<std::string> paths;
    std::error_code error;
    for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, error),
         end;
         !error && entry != end; entry.increment(error)) {
      const bool is_hidden = entry->path().filename().string()[0] == '.';
      if (!descends || is_hidden)
        entry.disable_recursion_pending();
      if (!is_hidden && !is_dicom_index(entry->path()) &&
          (has_dicom_mark(entry->path()) ||
           (extension_of(entry->path().string()) == "dcm" && fs::is_regular_file(entry->path(), error))))
        paths.push_back(entry->path().string());
    }
    if (error)
      throw_file_error(folder.string(), "cannot list the folder: ", error.message());
    std::sort(paths.begin(), paths.end());
    for (const std::string& path : paths)
      add_file(path);
  }

  /// The series of the file `path`, or the only one if `path` is a folder.
  Dicom_series choose(const std::string& path, bool is_folder, IO::Read_report& report) && {
    const auto is_unwanted = [&](const Dicom_series& series) {
      const auto is_named = [&](const Dicom_slice& slice) {
        return std::filesystem::path(slice.path).filename() == std::filesystem::path(path).filename();
      };
      return series.slices.size() < 2 ||
             (!is_folder && std::none_of(series.slices.begin(), series.slices.end(), is_named));
    };
    const std::size_t all = m_series.size();
    m_series.erase(std::remove_if(m_series.begin(), m_series.end(), is_unwanted), m_series.end());
    if (m_series.empty())
      throw_file_error(path, is_folder ? "the folder holds no" : "the file is not of a",
                       " series of two or more DICOM slices with their positions");
    if (m_series.size() > 1)
      throw_file_error(path, "there are ", m_series.size(),
                       " series; name a file of the one to read: ", listing());
    if (const std::size_t others = all - 1 + m_other_files; is_folder && others > 0)
      report.notes.push_back("passed over " + count_of(others, "DICOM file") + " with a lone slice or none");
    return std::move(m_series[0]);
  }

private:
  std::string listing() const {
    std::string text;
    for (const Dicom_series& series : m_series)
      text += message(text.empty() ? "" : "; ", "series ", parse_integer(series.number).value_or(0), ", ",
                      in_quotes(series.modality.substr(0, 8)), ", ", series.slices.size(), " slices of ",
                      series.columns, " x ", series.rows, ", as in ", series.slices[0].path);
    return text;
  }

  std::vector<Dicom_series> m_series;
  std::set<std::string> m_seen;
  Vec3 m_last_position;
  std::size_t m_other_files = 0;
};

/// The series that `path` stands for: a folder, or a file of the series.
inline Dicom_series find_series(const std::string& path, IO::Read_report& report) {
  std::error_code error;
  const std::filesystem::file_status status = std::filesystem::status(path, error);
  if (error)
    throw_file_error(path, "cannot open the file: ", error.message());
  const bool is_folder = std::filesystem::is_directory(status) || is_dicom_index(path);
  const std::filesystem::path named(path),
      folder = std::filesystem::is_directory(status) ? named : named.parent_path();
  Series_finder finder;
  if (!is_folder)
    finder.add_file(path); // First, so that it is not taken for a copy.
  finder.add_folder(folder.empty() ? "." : folder, is_folder);
  return std::move(finder).choose(path, is_folder, report);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_FIND_SERIES_H
