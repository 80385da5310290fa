# Most of the time to compile a test or an example goes into parsing CGAL, so they share precompiled headers.

# blended_charts_add_precompiled(NAME HEADERS headers... [LIBRARIES targets...]) precompiles for the targets of
# the next function. It is built only if it is used.
function(blended_charts_add_precompiled name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "HEADERS;LIBRARIES")
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  target_precompile_headers(${name} PRIVATE ${arg_HEADERS})
  target_compile_options(${name} PRIVATE ${BLENDED_CHARTS_TEST_OPTIONS})
  target_link_libraries(${name} PRIVATE Blended_charts::compiled ${arg_LIBRARIES})
endfunction()

# Compiles `target` with little optimisation, on the compiled library and the precompiled headers `name`.
function(blended_charts_use_precompiled target name)
  target_precompile_headers(${target} REUSE_FROM ${name})
  target_compile_options(${target} PRIVATE ${BLENDED_CHARTS_TEST_OPTIONS})
  target_link_libraries(${target} PRIVATE Blended_charts::compiled)
  # The linker keeps the first copy of an inline function. So that this is the optimised one, the library goes first.
  target_sources(${target} PRIVATE $<TARGET_OBJECTS:blended_charts_compiled>)
endfunction()

blended_charts_add_precompiled(precompiled_kernel
                               HEADERS <CGAL/Blended_charts/Blended_chart_surface.h> <CGAL/Simple_cartesian.h>)
