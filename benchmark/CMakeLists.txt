# Each NAME.cpp is a program. If there is a NAME.cmake beside it, that is included in place of the default
# rule.

option(BLENDED_CHARTS_OPTIMISE_BENCHMARKS "Turn off to check quickly that the benchmarks compile and link" ON)

find_package(benchmark REQUIRED)
blended_charts_require(Formula GLB Image PNG)

# blended_charts_add_benchmark(NAME [LIBRARIES targets...]) adds benchmark_NAME. It may have its own main().
function(blended_charts_add_benchmark name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LIBRARIES")
  add_executable(benchmark_${name} ${name}.cpp)
  target_include_directories(benchmark_${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/test
                                                       ${PROJECT_SOURCE_DIR}/examples)
  target_link_libraries(benchmark_${name} PRIVATE Blended_charts::compiled Blended_charts::Formula Blended_charts::GLB
                        Blended_charts::Image Blended_charts::PNG benchmark::benchmark_main ${arg_LIBRARIES})
  if(NOT BLENDED_CHARTS_OPTIMISE_BENCHMARKS)
    blended_charts_use_precompiled(benchmark_${name} precompiled_kernel)
  endif()
endfunction()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
file(GLOB rules CONFIGURE_DEPENDS *.cmake)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  if(${CMAKE_CURRENT_SOURCE_DIR}/${name}.cmake IN_LIST rules)
    include(${name}.cmake)
  else()
    blended_charts_add_benchmark(${name})
  endif()
endforeach()
