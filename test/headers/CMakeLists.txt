# Every public header compiles alone, and the units link with one that includes them all: so each header is
# in two units of one program. The preset `sanitize` compiles only the last, for Clang and C++20.

set(include_dir ${PROJECT_SOURCE_DIR}/include)
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${include_dir} ${include_dir}/*.h)
list(FILTER headers EXCLUDE REGEX "/internal/")
if(NOT BLENDED_CHARTS_WITH_TORCH)
  list(FILTER headers EXCLUDE REGEX "[Tt]orch|[Nn]eural")
endif()

add_executable(test_headers)
set(includes "")
foreach(header IN LISTS headers)
  string(APPEND includes "#include <${header}>\n")
  if(NOT BLENDED_CHARTS_SANITIZE)
    string(MAKE_C_IDENTIFIER ${header} unit)
    file(CONFIGURE OUTPUT ${unit}.cpp CONTENT "#include <${header}>\n")
    target_sources(test_headers PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${unit}.cpp)
  endif()
endforeach()
file(CONFIGURE OUTPUT all.cpp CONTENT "${includes}\nint main() {}\n")
target_sources(test_headers PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/all.cpp)
target_compile_options(test_headers PRIVATE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})
target_link_libraries(test_headers PRIVATE Blended_charts::3MF Blended_charts::DICOM Blended_charts::Formula
                                           Blended_charts::GLB Blended_charts::Image Blended_charts::PNG
                                           $<TARGET_NAME_IF_EXISTS:Blended_charts::Torch>)
add_test(NAME Headers.CompileAloneAndLinkTogether COMMAND test_headers)
