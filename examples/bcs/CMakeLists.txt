find_package(CLI11 2.1 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
blended_charts_require(3MF DICOM Formula GLB Image PNG)

# The numerics are in the library, so little here is worth optimising. Each of the two groups is compiled as one unit.
add_executable(bcs answer_rows.cpp eval.cpp fit.cpp info.cpp mesh.cpp network.cpp project.cpp queries.cpp render.cpp
                   targets.cpp)
target_compile_options(bcs PRIVATE ${BLENDED_CHARTS_LIGHT_OPTIONS})

add_library(bcs_text STATIC main.cpp Command_line.cpp Fit_outcome.cpp Progress_bar.cpp Surface_facts.cpp files.cpp
                            part_text.cpp region_text.cpp)
target_compile_options(bcs_text PRIVATE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})
target_compile_definitions(bcs_text PRIVATE BCS_VERSION="${PROJECT_VERSION}")
target_link_libraries(bcs_text PRIVATE Blended_charts::Blended_charts CLI11::CLI11 nlohmann_json::nlohmann_json)
set_target_properties(bcs bcs_text PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

set(torch_module ${CMAKE_SHARED_MODULE_PREFIX}bcs_torch${CMAKE_SHARED_MODULE_SUFFIX})
target_compile_definitions(bcs PRIVATE BCS_TORCH_MODULE="${torch_module}")
# The linker keeps the first copy of an inline function, so the library comes before what is not optimised.
target_link_libraries(bcs PRIVATE blended_charts_compiled bcs_text Blended_charts::3MF Blended_charts::DICOM
                                  Blended_charts::Formula Blended_charts::GLB Blended_charts::Image
                                  Blended_charts::PNG ${CMAKE_DL_LIBS})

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
