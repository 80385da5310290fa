# Settings for the project's own programs. None of them reaches a project that uses the library.

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The type of build" FORCE)
endif()
set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
  # With paths taken from the root, all checkouts share one cache.
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE_PROGRAM})
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
  string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
  add_compile_options(-Wall -Wextra)
  # For tests and examples: assertions stay on, and the optimiser does only what pays for its own time.
  set(BLENDED_CHARTS_CHECKED_OPTIONS $<$<CONFIG:Release>:-O1> -UNDEBUG)
  set(BLENDED_CHARTS_LIGHT_OPTIONS $<$<CONFIG:Release>:-O1>)
  # For programs that are compiled but not run.
  set(BLENDED_CHARTS_UNOPTIMISED_OPTIONS -O0)
  if(BLENDED_CHARTS_BUILD_TESTS)
    add_compile_options(-Werror)
  endif()
endif()
