// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_POSIX_STAGED_FILE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_POSIX_STAGED_FILE_H

#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/files/output/Partial_file.h>
#include <CGAL/Blended_charts/internal/files/output/links.h>

#include <sys/stat.h>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <fcntl.h>
#include <optional>
#include <string>
#include <string_view>
#include <unistd.h>

namespace CGAL::Blended_charts::internal {

/// A file that takes the place of `path` only when it is committed. Where the system allows, it has no
/// name until then, so that not even a killed process leaves anything behind.
class Posix_staged_file {
public:
  /// Whether the file may go without a name, or must have one, as on file systems that offer nothing else.
  enum class Naming { unnamed_if_possible, named };

  explicit Posix_staged_file(const std::string& path, Naming naming = Naming::unnamed_if_possible)
      : m_path(path) {
    struct stat status {};
    const bool exists = stat(path.c_str(), &status) == 0;
    if (!exists && errno != ENOENT)
      fail();
    if (exists && S_ISDIR(status.st_mode))
      throw_refusal(path, std::make_error_code(std::errc::is_a_directory),
                    "cannot write the file: it is a folder");
    m_target = behind_links(path);
    const std::optional<Named_descriptor> named = exists ? descriptor_named(m_target) : std::nullopt;
    if (named && named->is_own && (S_ISREG(status.st_mode) || S_ISSOCK(status.st_mode))) {
      share(named->number);
      return;
    }
    if (exists && access(path.c_str(), W_OK) != 0)
      fail();
    // A device, a pipe or another process's stream must not be replaced. It is opened late, since opening a
    // pipe waits for its reader.
    m_in_place = exists && (named || !S_ISREG(status.st_mode));
    m_append = S_ISREG(status.st_mode) ? O_APPEND : 0;
    if (m_in_place)
      return;

    if (naming == Naming::named || !open_unnamed())
      take_temporary_name([&](const char* name) {
        m_descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, new_file_mode);
        return m_descriptor >= 0;
      });
    if (exists)
      fchmod(m_descriptor, status.st_mode & 0777U); // A file system without permissions may refuse.
  }

  Posix_staged_file(const Posix_staged_file&) = delete;
  Posix_staged_file& operator=(const Posix_staged_file&) = delete;

  ~Posix_staged_file() {
    if (m_descriptor >= 0)
      close(m_descriptor);
    if (m_has_name)
      unlink(m_temporary.c_str());
  }

  void write(std::string_view bytes) {
    if (m_descriptor < 0 && (m_descriptor = open(m_path.c_str(), O_WRONLY | O_CLOEXEC | m_append)) < 0)
      fail();
    while (!bytes.empty()) {
      const ssize_t count = ::write(m_descriptor, bytes.data(), bytes.size());
      if (count >= 0)
        bytes.remove_prefix(static_cast<std::size_t>(count));
      else if (errno != EINTR)
        fail();
    }
  }

  void commit() {
    if (m_in_place)
      return;
    // Some file systems report a full disk only now. Others cannot synchronise at all.
    if (fsync(m_descriptor) != 0 && errno != EINVAL && errno != ENOTSUP)
      fail();
    if (!m_has_name)
      take_temporary_name([&](const char* name) {
        return linkat(AT_FDCWD, descriptor_path().c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
      });
    if (std::rename(m_temporary.c_str(), m_target.c_str()) != 0)
      fail();
    m_has_name = false;
  }

private:
  static constexpr mode_t new_file_mode = 0666;

  /// A copy of the descriptor shares its position, so what was written before and is written after both stay.
  void share(int descriptor) {
    if ((fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_RDONLY)
      throw_refusal(m_path, std::make_error_code(std::errc::bad_file_descriptor),
                    "cannot write the file: it is open for reading only");
    if ((m_descriptor = fcntl(descriptor, F_DUPFD_CLOEXEC, 0)) < 0)
      fail();
    m_in_place = true;
  }

  std::string descriptor_path() const { return "/proc/self/fd/" + std::to_string(m_descriptor); }

  bool open_unnamed() {
#ifdef O_TMPFILE
    m_descriptor =
        open(path_to_last_slash(m_target).c_str(), O_WRONLY | O_TMPFILE | O_CLOEXEC, new_file_mode);
    if (m_descriptor >= 0 && access(descriptor_path().c_str(), F_OK) != 0) {
      close(m_descriptor); // Without /proc it could never get a name.
      m_descriptor = -1;
    }
#endif
    return m_descriptor >= 0;
  }

  /// Calls `create` with new names beside the target until one is free.
  template <class Create>
  void take_temporary_name(const Create& create) {
    static std::atomic<unsigned> counter{0};
    while (!m_has_name) {
      m_partial.reset();
      m_temporary = message(path_to_last_slash(m_target), ".partial-", getpid(), '-', counter++);
      m_partial.emplace(m_temporary.c_str());
      m_has_name = create(m_temporary.c_str());
      if (!m_has_name && errno == ENOENT)
        throw_refusal(m_path, std::make_error_code(std::errc::no_such_file_or_directory),
                      "cannot write the file: the folder ", path_to_last_slash(m_target), " does not exist");
      if (!m_has_name && errno != EEXIST)
        fail();
    }
  }

  [[noreturn]] void fail() const {
    throw_system_error(m_path, "cannot write the file", errno);
  }

  std::string m_path, m_target, m_temporary;
  std::optional<Partial_file> m_partial;
  int m_descriptor = -1, m_append = 0;
  bool m_in_place = false, m_has_name = false;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_POSIX_STAGED_FILE_H
