find_package(CLI11 2.1 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
blended_charts_require(3MF DICOM Formula GLB Image PNG)

# The files of a group are compiled as one unit, so that CGAL is parsed, and what they share of the library is
# optimised, once per group. The group of text is linked last, since it alone is not worth optimising.
set(fitting fit.cpp)
set(reading targets.cpp network.cpp)
set(using eval.cpp info.cpp mesh.cpp project.cpp render.cpp surface.cpp answer_rows.cpp)
set(text main.cpp Command_line.cpp Fit_outcome.cpp Progress_bar.cpp Surface_facts.cpp files.cpp)

add_executable(bcs ${fitting} ${reading} ${using})
set_target_properties(bcs PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(group IN ITEMS fitting reading using)
  set_source_files_properties(${${group}} PROPERTIES UNITY_GROUP ${group})
endforeach()

add_library(bcs_text OBJECT ${text})
set_target_properties(bcs_text PROPERTIES UNITY_BUILD ON)
target_compile_options(bcs_text PRIVATE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})
target_compile_definitions(bcs_text PRIVATE BCS_VERSION="${PROJECT_VERSION}")
target_link_libraries(bcs_text PRIVATE Blended_charts::compiled CLI11::CLI11 nlohmann_json::nlohmann_json)

set(torch_module ${CMAKE_SHARED_MODULE_PREFIX}bcs_torch${CMAKE_SHARED_MODULE_SUFFIX})
target_compile_definitions(bcs PRIVATE BCS_TORCH_MODULE="${torch_module}")
target_link_libraries(bcs PRIVATE bcs_text Blended_charts::compiled Blended_charts::3MF Blended_charts::DICOM Blended_charts::Formula
                                  Blended_charts::GLB Blended_charts::Image Blended_charts::PNG ${CMAKE_DL_LIBS})

if(BLENDED_CHARTS_WITH_TORCH)
  add_library(bcs_torch MODULE torch_module.cpp)
  target_link_libraries(bcs_torch PRIVATE Blended_charts::compiled Blended_charts::Torch)
  add_dependencies(bcs bcs_torch)
  set_target_properties(bcs PROPERTIES BUILD_RPATH ${CMAKE_CURRENT_BINARY_DIR})
endif()

if(BLENDED_CHARTS_INSTALL)
  install(TARGETS bcs)
  if(BLENDED_CHARTS_WITH_TORCH)
    install(TARGETS bcs_torch DESTINATION ${CMAKE_INSTALL_LIBDIR}/blended-charts)
    file(RELATIVE_PATH to_module ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/blended-charts)
    set_target_properties(bcs PROPERTIES INSTALL_RPATH $ORIGIN/${to_module})
  endif()
endif()
