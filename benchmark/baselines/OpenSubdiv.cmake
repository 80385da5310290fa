# The target OpenSubdiv, if version 3.5 or later is installed.
include_guard()
find_path(OpenSubdiv_INCLUDE_DIR opensubdiv/bfr/surface.h)
find_library(OpenSubdiv_LIBRARY osdCPU)
if(OpenSubdiv_INCLUDE_DIR AND OpenSubdiv_LIBRARY)
  add_library(OpenSubdiv UNKNOWN IMPORTED)
  set_target_properties(OpenSubdiv PROPERTIES IMPORTED_LOCATION ${OpenSubdiv_LIBRARY}
                                              INTERFACE_INCLUDE_DIRECTORIES ${OpenSubdiv_INCLUDE_DIR})
else()
  message(STATUS "Leaving out benchmark_evaluation and benchmark_paper: they need OpenSubdiv (Debian: libosd-dev)")
endif()
