# Settings for the project's own programs. None of them reaches a project that uses the library.

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The type of build" FORCE)
endif()
set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
  # With paths taken from the root, all checkouts share one cache. In its depend mode a miss costs next to nothing.
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_DEPEND=1
                                  ${CCACHE_PROGRAM})
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
  string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
  add_compile_options(-Wall -Wextra)
  # The numerics are in the compiled library. What calls them gains little from the optimiser, or nothing.
  set(BLENDED_CHARTS_LIGHT_OPTIONS $<$<CONFIG:Release>:-O1>)
  set(BLENDED_CHARTS_FULL_OPTIONS $<$<CONFIG:Release>:-O2>)
  set(BLENDED_CHARTS_UNOPTIMISED_OPTIONS -O0)
  # With GCC this compiles no slower than -O0, since it leaves fewer functions to emit. Clang takes it for -O1.
  set(BLENDED_CHARTS_TEST_OPTIONS $<$<CONFIG:Release>:$<IF:$<CXX_COMPILER_ID:GNU>,-Og,-O0>>)
  if(BLENDED_CHARTS_BUILD_TESTS OR BLENDED_CHARTS_STRICT)
    string(REPLACE "-DNDEBUG" "" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    add_compile_options(-Werror)
  endif()
endif()
