option(BLENDED_CHARTS_SANITIZE "Build only the readers' tests and the fuzzers, under ASan and UBSan" OFF)

find_package(GTest REQUIRED)
include(GoogleTest)
blended_charts_require(3MF DICOM Formula GLB Image PNG)

# What every test is built with.
add_library(test_support INTERFACE)
target_include_directories(test_support INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support INTERFACE Blended_charts::Formula Blended_charts::GLB Blended_charts::Image
                                             Blended_charts::PNG)
if(BLENDED_CHARTS_SANITIZE)
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  # The counters guide the fuzzers. Tracing comparisons too would make the numerics several times slower.
  set(counters -fsanitize-coverage=inline-8bit-counters,pc-table)
  target_compile_options(blended_charts_compiled PRIVATE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS} ${counters}
                                                 PUBLIC ${sanitizers} -gline-tables-only)
  target_link_options(blended_charts_compiled PUBLIC ${sanitizers})
endif()
blended_charts_add_precompiled(precompiled_testing LIBRARIES GTest::gmock
  HEADERS <CGAL/Blended_charts/Blended_chart_surface.h> <CGAL/Simple_cartesian.h> <gmock/gmock.h> <gtest/gtest.h>)

# blended_charts_add_tests(NAME [SANITIZE] [OWN_FLAGS] [PREFIX text] SOURCES files... [LIBRARIES targets...])
# One program per subject, compiled as one unit. .ci/conventions.sh keeps the names of its files apart.
# The preset `sanitize` runs only the programs that are marked SANITIZE. A PREFIX is put before the names of the tests.
# A program with OWN_FLAGS gets neither the precompiled headers nor the compiled library, whose flags are fixed.
function(blended_charts_add_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "SANITIZE;OWN_FLAGS" "PREFIX" "SOURCES;LIBRARIES")
  add_executable(${name} ${arg_SOURCES})
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(${name} PRIVATE test_support GTest::gtest_main GTest::gmock ${arg_LIBRARIES})
  if(arg_OWN_FLAGS)
    target_compile_options(${name} PRIVATE ${BLENDED_CHARTS_TEST_OPTIONS})
  else()
    blended_charts_use_precompiled(${name} precompiled_testing)
  endif()
  if(BLENDED_CHARTS_SANITIZE AND NOT arg_SANITIZE)
    set_target_properties(${name} PROPERTIES EXCLUDE_FROM_ALL ON)
  else()
    gtest_discover_tests(${name} TEST_PREFIX "${arg_PREFIX}" DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
  endif()
endfunction()

# blended_charts_add_fuzzer(NAME SOURCES files... [LIBRARIES targets...])
# A libFuzzer program, in the preset `sanitize` only. As a test it tries a fixed, short series of inputs.
function(blended_charts_add_fuzzer name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  if(BLENDED_CHARTS_SANITIZE)
    add_executable(${name} ${arg_SOURCES})
    target_compile_options(${name} PRIVATE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS} -fsanitize=fuzzer)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
    target_link_libraries(${name} PRIVATE Blended_charts::compiled test_support ${arg_LIBRARIES})
    add_test(NAME Fuzzer.${name} COMMAND ${name} -seed=1 -runs=5000)
  endif()
endfunction()

file(GLOB subjects CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(subject IN LISTS subjects)
  get_filename_component(folder ${subject} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
