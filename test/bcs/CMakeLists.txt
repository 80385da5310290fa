if(NOT TARGET bcs)
  return()
endif()

find_package(nlohmann_json 3.9 REQUIRED)
blended_charts_add_tests(test_bcs
  SOURCES even_mesh_test.cpp fit_test.cpp measured_test.cpp mesh_test.cpp nothing_lost_test.cpp object_test.cpp
          real_files_test.cpp region_output_test.cpp rows_test.cpp solvers_test.cpp soundness_test.cpp
          units_test.cpp usage_test.cpp
  LIBRARIES nlohmann_json::nlohmann_json)
target_compile_definitions(test_bcs PRIVATE BCS_PROGRAM="$<TARGET_FILE:bcs>")
add_dependencies(test_bcs bcs)

find_program(GMSH_PROGRAM gmsh REQUIRED)
target_compile_definitions(test_bcs PRIVATE GMSH_PROGRAM="${GMSH_PROGRAM}"
                                            SOLVERS_PAGE="${PROJECT_SOURCE_DIR}/doc/solvers.md")

if(BLENDED_CHARTS_WITH_TORCH)
  target_compile_definitions(test_bcs PRIVATE TRAINED_NETWORK="${PROJECT_BINARY_DIR}/torus.pt")
  add_dependencies(test_bcs trained_network)
endif()
