# All public headers in one unit. check.sh compiles each alone.

option(BLENDED_CHARTS_TEST_HEADER_ONLY "Also build a program on the headers alone, with no compiled library" OFF)
if(NOT BLENDED_CHARTS_TEST_HEADER_ONLY AND NOT BLENDED_CHARTS_SANITIZE)
  return()
endif()

set(include_dir ${PROJECT_SOURCE_DIR}/include)
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${include_dir} ${include_dir}/*.h)
list(FILTER headers EXCLUDE REGEX "/internal/")
if(NOT BLENDED_CHARTS_WITH_TORCH)
  list(FILTER headers EXCLUDE REGEX "Torch")
endif()
list(TRANSFORM headers REPLACE ".+" "#include <\\0>\n")
list(JOIN headers "" includes)
file(CONFIGURE OUTPUT all.cpp CONTENT "${includes}")

add_library(all_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/all.cpp)
target_compile_options(all_headers PUBLIC ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})
target_link_libraries(all_headers PUBLIC Blended_charts::3MF Blended_charts::DICOM Blended_charts::Formula
                                         Blended_charts::GLB Blended_charts::Image Blended_charts::PNG
                                  PRIVATE $<TARGET_NAME_IF_EXISTS:Blended_charts::Torch>)
if(BLENDED_CHARTS_SANITIZE)
  # Here the point is Clang and C++20, with which the compiled library has seen all the rest.
  target_link_libraries(all_headers PUBLIC Blended_charts::compiled)
  return()
endif()

# That unit is linked twice, so anything that a header defines and does not declare inline is a clash.
add_executable(test_header_only ${PROJECT_SOURCE_DIR}/examples/fit_sphere.cpp)
target_link_libraries(test_header_only PRIVATE all_headers $<TARGET_OBJECTS:all_headers>)
add_test(NAME Headers.MakeAProgramOfSeveralUnitsWithNoLibrary COMMAND test_header_only)
