# Each NAME.cpp is a program, and with the tests it is run in an empty folder. If there is a NAME.cmake
# beside it, that is included in place of the default rule.

blended_charts_require(Formula GLB Image PNG)

# blended_charts_add_example(NAME [LIBRARIES targets...] [ARGUMENTS arguments...]) adds example_NAME.
function(blended_charts_add_example name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LIBRARIES;ARGUMENTS")
  add_executable(example_${name} ${name}.cpp)
  blended_charts_use_precompiled(example_${name} precompiled_kernel)
  target_link_libraries(example_${name} PRIVATE ${arg_LIBRARIES})
  if(BLENDED_CHARTS_BUILD_TESTS)
    set(folder ${CMAKE_CURRENT_BINARY_DIR}/output/${name})
    file(MAKE_DIRECTORY ${folder})
    add_test(NAME Example.${name} COMMAND example_${name} ${arg_ARGUMENTS} WORKING_DIRECTORY ${folder})
  endif()
endfunction()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
file(GLOB rules CONFIGURE_DEPENDS *.cmake)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  if(${CMAKE_CURRENT_SOURCE_DIR}/${name}.cmake IN_LIST rules)
    include(${name}.cmake)
  else()
    blended_charts_add_example(${name} LIBRARIES Blended_charts::Formula Blended_charts::GLB
                                                 Blended_charts::Image Blended_charts::PNG)
  endif()
endforeach()
