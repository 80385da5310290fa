// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Command_line.h"
#include "terminal.h"

#include <CGAL/Blended_charts/IO/remove_partial_files.h>
#include <CGAL/Blended_charts/exceptions.h>

#include <csignal>
#include <iostream>
#include <new>
#include <string>

namespace {

void clean_up_and_end(int signal) {
  CGAL::Blended_charts::IO::remove_partial_files();
  std::raise(signal);
}

/// A signal that the caller ignores, as `nohup` does, stays ignored.
void leave_no_partial_file_on(int signal) {
  struct sigaction action {};
  if (sigaction(signal, nullptr, &action) != 0 || action.sa_handler == SIG_IGN)
    return;
  action.sa_handler = clean_up_and_end;
  action.sa_flags = SA_RESETHAND;
  sigaction(signal, &action, nullptr);
}

} // namespace

int main(int argc, char* argv[]) {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::signal(SIGXFSZ, SIG_IGN); // A limit on the size of files is then an error like a full disk.
  for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGTERM})
    leave_no_partial_file_on(signal);

  std::string subject;
  try {
    const bcs::Command_line line(argc, argv);
    subject = line.subject + ": ";
    const bcs::Exit_status status = line.run();
    if (!std::cout.flush())
      throw CGAL::Blended_charts::File_error("standard output: cannot write to it");
    return status;
  } catch (const bcs::Usage_error& error) {
    bcs::tell(std::string("bcs: ") + error.what());
    return bcs::wrong_usage;
  } catch (const CGAL::Blended_charts::File_error& error) {
    bcs::tell(std::string("bcs: ") + error.what());
  } catch (const std::bad_alloc&) {
    bcs::tell("bcs: " + subject + "there is not enough memory");
  } catch (const std::exception& error) {
    bcs::tell("bcs: " + subject + error.what());
  }
  return bcs::failed;
}
