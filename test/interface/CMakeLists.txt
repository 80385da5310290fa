blended_charts_add_tests(test_interface SOURCES cancellation_test.cpp concurrency_test.cpp defaults_test.cpp
                         length_test.cpp ownership_test.cpp preconditions_test.cpp)

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" OR MSVC)
  return()
endif()

blended_charts_add_tests(test_fast_math OWN_FLAGS SOURCES fast_math_test.cpp)
target_compile_options(test_fast_math PRIVATE -ffast-math ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})

# The files that must not compile cleanly end in .cxx, which keeps them from clang-tidy.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
set(folders $<TARGET_PROPERTY:test_interface,INCLUDE_DIRECTORIES>)
function(add_diagnostics_test name source flag warnings)
  add_test(NAME Diagnostics.${name}
           COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check_diagnostics.py ${CMAKE_CXX_COMPILER}
                   ${CMAKE_CURRENT_SOURCE_DIR}/${source} ${flag} ${warnings} ${folders}
           COMMAND_EXPAND_LISTS)
endfunction()
add_diagnostics_test(AnIgnoredParameterIsNamedInAWarning ignored_parameters.cxx -I required)
set(in_system_header required)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  set(in_system_header optional)
  add_test(NAME Diagnostics.FromAPrecompiledHeaderThatWarningIsNoErrorEither
           COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/check_precompiled.sh ${CMAKE_CXX_COMPILER} ${folders}
           COMMAND_EXPAND_LISTS)
endif()
add_diagnostics_test(InASystemHeaderThatWarningIsNoErrorEither ignored_parameters.cxx -isystem ${in_system_header})
if(NOT BLENDED_CHARTS_SANITIZE)
  add_diagnostics_test(EachUsualMistakeGivesOneError mistakes.cxx -isystem required)
endif()
