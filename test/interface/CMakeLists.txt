# These tests are about types, flags and lifetimes, on tiny shapes, so optimising them would not pay.
add_library(unoptimised INTERFACE)
target_compile_options(unoptimised INTERFACE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})
blended_charts_add_tests(test_interface SOURCES cancellation_test.cpp defaults_test.cpp ownership_test.cpp
                         LIBRARIES unoptimised)

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" OR MSVC)
  return()
endif()

blended_charts_add_tests(test_fast_math SOURCES fast_math_test.cpp LIBRARIES unoptimised)
target_compile_options(test_fast_math PRIVATE -ffast-math)

# The files that must not compile cleanly end in .cxx, which keeps them from clang-tidy.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
set(folders $<TARGET_PROPERTY:test_interface,INCLUDE_DIRECTORIES>)
function(add_diagnostics_test name source)
  add_test(NAME Diagnostics.${name}
           COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check_diagnostics.py ${CMAKE_CXX_COMPILER}
                   ${CMAKE_CURRENT_SOURCE_DIR}/${source} ${folders}
           COMMAND_EXPAND_LISTS)
endfunction()
add_diagnostics_test(AnIgnoredParameterIsNamedInAWarning ignored_parameters.cxx)
if(NOT BLENDED_CHARTS_SANITIZE)
  add_diagnostics_test(EachUsualMistakeGivesOneError mistakes.cxx)
endif()
