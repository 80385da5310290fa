blended_charts_find_or_advise(CLI11 "CLI11 2.1" libcli11-dev cli11 2.1)

# Each of the two groups is compiled as one unit.
add_executable(bcs answer_rows.cpp eval.cpp fit.cpp info.cpp mesh.cpp network.cpp project.cpp render.cpp spelling.cpp)
target_compile_options(bcs PRIVATE ${BLENDED_CHARTS_LIGHT_OPTIONS})

add_library(bcs_text STATIC main.cpp Command_line.cpp Progress_bar.cpp)
target_compile_options(bcs_text PRIVATE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})
target_compile_definitions(bcs_text PRIVATE BCS_VERSION="${PROJECT_VERSION}")
target_include_directories(bcs_text PRIVATE ..)
target_link_libraries(bcs_text PRIVATE Blended_charts::Blended_charts CLI11::CLI11)
set_target_properties(bcs bcs_text PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

set(torch_module ${CMAKE_SHARED_MODULE_PREFIX}bcs_torch${CMAKE_SHARED_MODULE_SUFFIX})
target_compile_definitions(bcs PRIVATE BCS_TORCH_MODULE="${torch_module}")
# The linker keeps the first copy of an inline function, so the library comes before what is not optimised.
target_link_libraries(bcs PRIVATE bcs_common blended_charts_compiled bcs_text ${CMAKE_DL_LIBS})

if(BLENDED_CHARTS_WITH_TORCH)
  add_library(bcs_torch MODULE torch_module.cpp)
  target_link_libraries(bcs_torch PRIVATE Blended_charts::compiled Blended_charts::Torch)
  target_include_directories(bcs_torch PRIVATE ..)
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
