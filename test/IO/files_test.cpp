// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "reading_checks.h"

#include <CGAL/Blended_charts/IO/check_output_path.h>
#include <CGAL/Blended_charts/IO/remove_partial_files.h>
#include <CGAL/Blended_charts/IO/write_file.h>
#include <CGAL/Blended_charts/internal/files/output/Portable_staged_file.h>

#include <sys/resource.h>

#include <csignal>

namespace files_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Posix_staged_file;
using BC::internal::read_file;
using model_files::Byte_order, model_files::Soup, model_files::binary_ply, model_files::binary_stl,
    model_files::obj, model_files::octahedron, model_files::off, model_files::ply, model_files::random_soup,
    model_files::replaced, model_files::stl, model_files::table, model_files::widened;
using reading_checks::Scratch_folder, reading_checks::file_error_of;
using testing::HasSubstr;

constexpr std::array<Posix_staged_file::Naming, 2> namings{Posix_staged_file::Naming::unnamed_if_possible,
                                                           Posix_staged_file::Naming::named};

std::string reading_error(const std::string& path) {
  return file_error_of([&] { BC::internal::read_soup(path); });
}

TEST(InputFiles, WhatCannotBeReadIsNamed) {
  const Scratch_folder folder;
  EXPECT_THAT(reading_error(folder / "none.off"), HasSubstr("none.off: cannot open"));
  EXPECT_THAT(reading_error(folder / "two\nlines.off"), HasSubstr("two?lines.off"));
  EXPECT_THAT(reading_error(folder / "."), HasSubstr("directory"));
  EXPECT_THAT(reading_error(folder.add("a.off", "")), HasSubstr("a.off: the file is empty"));
}

TEST(InputFiles, LargeFilesAreReadToTheirLastByte) {
  const Scratch_folder folder;
  for (const std::size_t extra : {0, 1, 2}) {
    const std::string bytes = std::string(BC::internal::file_head_bytes - 2 + extra, 'a') + 'z';
    EXPECT_TRUE(read_file(folder.add("a", bytes)) == bytes);
  }
}

TEST(InputFiles, AHeadThatEndsAnywhereDoesNotRefuseASoundFile) {
  const Soup mesh = random_soup(3, 3);
  const std::string title = "Scan 12\nx,y,z\n";
  for (const auto& [name, bytes] : {std::pair("a.off", off(mesh)),
                                    {"a.obj", obj(mesh)},
                                    {"a.ply", ply(mesh)},
                                    {"a.stl", stl(mesh)},
                                    {"a.ply", binary_ply(mesh)},
                                    {"a.stl", binary_stl(mesh)},
                                    {"a.csv", title + table(mesh, ",")},
                                    {"a.off", widened<std::uint16_t>(off(mesh), Byte_order::little, true)}})
    for (std::size_t size = 250; size < bytes.size(); size += 7) {
      const BC::internal::Source head{name, std::string_view(bytes).substr(0, size), bytes.size() - size};
      EXPECT_EQ(file_error_of([&] { BC::internal::parse_soup(head); }), "no error");
    }
}

// The files are sparse. Were one read whole, its zeros would give another message, or none.
TEST(Limits, HugeFilesAreRefusedByTheirSizeOrHeader) {
  const Scratch_folder folder;
  const auto error_of = [&](const std::string& name, const std::string& start, std::uint64_t size) {
    std::filesystem::resize_file(folder.add(name, start), size);
    return reading_error(folder / name);
  };
  const std::string filler = replaced(std::string(1000, '\n'), "\n", "0 0 0\n");
  constexpr std::uint64_t gigabyte = 1'000'000'000;
  EXPECT_THAT(error_of("a.obj", "v 0 0 0\n", BC::IO::limits::file_bytes + 1),
              HasSubstr("larger than the limit"));
  EXPECT_THAT(error_of("a.off", "OFF\n200000001 1 0\n" + filler, gigabyte), HasSubstr("more than the limit"));
  EXPECT_THAT(error_of("a.off", "OFF\n199000000 1 0\n" + filler, gigabyte), HasSubstr("cut short"));
  EXPECT_THAT(error_of("a.pts", "199000000\n" + filler, gigabyte), HasSubstr("cut short"));
  EXPECT_THAT(error_of("a.ply", replaced(binary_ply(octahedron()), "vertex 6", "vertex 99000000"), gigabyte),
              HasSubstr("cut short"));
  EXPECT_THAT(error_of("a.stl", std::string(80, '\0') + "\xff\xff\xff\x7f", gigabyte),
              HasSubstr("cut short"));
  EXPECT_THAT(error_of("a.xyz", "", gigabyte), HasSubstr("neither text nor"));
}

TEST(OutputFiles, NothingChangesBeforeTheCommit) {
  const Scratch_folder folder;
  const std::string path = folder / "a";
  const auto check = [&](auto... arguments) {
    using File =
        std::conditional_t<sizeof...(arguments) == 0, BC::internal::Portable_staged_file, Posix_staged_file>;
    folder.add("a", "old");
    File(path, arguments...).write("abandoned");
    File file(path, arguments...);
    file.write("new");
    EXPECT_EQ(read_file(path), "old");
    file.commit();
    EXPECT_EQ(read_file(path), "new");
    EXPECT_EQ(folder.number_of_files(), 1);
  };
  check();
  for (const auto naming : namings)
    check(naming);
}

TEST(OutputFiles, WritingLeavesTheSignalHandlersAlone) {
  const Scratch_folder folder;
  for (const int number : {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ}) {
    const auto earlier = std::signal(number, SIG_DFL);
    const Posix_staged_file file(folder / "a", Posix_staged_file::Naming::named);
    EXPECT_EQ(std::signal(number, earlier), SIG_DFL) << number;
  }
}

TEST(OutputFiles, AHandlerOfCtrlCCanLeaveTheEarlierFileAndNoOther) {
  for (const auto naming : namings) {
    const Scratch_folder folder;
    const auto interrupted = [&, path = folder.add("a", "old")] {
      std::signal(SIGINT, [](int number) {
        BC::IO::remove_partial_files(); // NOLINT(bugprone-signal-handler)
        std::signal(number, SIG_DFL);
        std::raise(number);
      });
      Posix_staged_file file(path, naming);
      file.write("new");
      std::raise(SIGINT);
    };
    EXPECT_EXIT(interrupted(), testing::KilledBySignal(SIGINT), "");
    EXPECT_EQ(read_file(folder / "a"), "old");
    EXPECT_EQ(folder.number_of_files(), 1);
  }
}

TEST(OutputFiles, AFullDiskLeavesTheEarlierFileAndNoOther) {
  const Scratch_folder folder;
  const auto write_past_quota = [&, path = folder.add("a", "old")] {
    const rlimit quota{1000, 1000};
    setrlimit(RLIMIT_FSIZE, &quota);
    std::signal(SIGXFSZ, SIG_IGN);
    std::fputs(file_error_of([&] { BC::IO::write_file(path, std::string(5000, 'x')); }).c_str(), stderr);
    std::_Exit(0);
  };
  EXPECT_EXIT(write_past_quota(), testing::ExitedWithCode(0), "/a: cannot write the file");
  EXPECT_EQ(read_file(folder / "a"), "old");
  EXPECT_EQ(folder.number_of_files(), 1);
}

TEST(OutputFiles, ABadPathIsReportedWithoutWriting) {
  const Scratch_folder folder;
  const auto error_of = [](const std::string& path) {
    return file_error_of([&] { BC::IO::check_output_path(path); });
  };
  EXPECT_THAT(error_of(folder / "none/a.bcs"), HasSubstr("does not exist"));
  EXPECT_THAT(error_of(folder / "."), HasSubstr("is a folder"));
  EXPECT_THAT(error_of(folder / std::string(300, 'a')), HasSubstr("too long"));
  EXPECT_THAT(error_of(""), HasSubstr("empty"));
  EXPECT_EQ(error_of(folder / "a.bcs"), "no error");
  EXPECT_EQ(folder.number_of_files(), 0);
}

TEST(OutputFiles, LinksPermissionsAndPipesAreKept) {
  namespace fs = std::filesystem;
  const Scratch_folder folder;
  fs::permissions(folder.add("a", "old"), fs::perms::owner_read | fs::perms::owner_write);
  fs::create_symlink("a", folder / "link");
  BC::IO::write_file(folder / "link", "new");
  EXPECT_TRUE(fs::is_symlink(folder / "link"));
  EXPECT_EQ(read_file(folder / "a"), "new");
  EXPECT_EQ(fs::status(folder / "a").permissions(), fs::perms::owner_read | fs::perms::owner_write);

  ASSERT_EQ(mkfifo((folder / "pipe").c_str(), 0600), 0);
  const int reader = open((folder / "pipe").c_str(), O_RDONLY | O_NONBLOCK);
  BC::IO::write_file(folder / "pipe", "new");
  std::array<char, 8> received{};
  EXPECT_EQ(read(reader, received.data(), received.size()), 3);
  close(reader);
  EXPECT_TRUE(fs::is_fifo(folder / "pipe"));
}

TEST(OutputFiles, AFileBehindADescriptorKeepsWhatComesBeforeAndAfter) {
  for (const int mode : {O_APPEND, 0}) {
    const Scratch_folder folder;
    const int log = open(folder.add("log", "").c_str(), O_WRONLY | mode);
    const std::string number = std::to_string(log);
    std::filesystem::create_symlink("/dev/fd/" + number, folder / "link");
    ASSERT_EQ(write(log, "before ", 7), 7);
    BC::IO::check_output_path(folder / "link");
    BC::IO::write_file("/dev/fd/" + number, "one ");
    BC::IO::write_file(folder / "link", "two ");
    BC::IO::write_file(folder / number, "a file like any other");
    ASSERT_EQ(write(log, "after", 5), 5);
    close(log);
    EXPECT_EQ(read_file(folder / "log"), "before one two after");
  }
}

TEST(OutputFiles, AFileBehindADescriptorForReadingIsNotReplaced) {
  const Scratch_folder folder;
  const int input = open(folder.add("a", "old").c_str(), O_RDONLY);
  EXPECT_THAT(file_error_of([&] { BC::IO::write_file("/dev/fd/" + std::to_string(input), "new"); }),
              HasSubstr("reading only"));
  close(input);
  EXPECT_EQ(read_file(folder / "a"), "old");
}

} // namespace files_test
