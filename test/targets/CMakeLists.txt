blended_charts_add_tests(test_targets SOURCES cloud_test.cpp contour_test.cpp end_to_end_test.cpp
                                              formula_range_test.cpp formula_test.cpp image_test.cpp
                                              implicit_function_test.cpp interface_test.cpp
                                              mesh_distance_test.cpp thin_features_test.cpp)
blended_charts_add_tests(test_solids SOURCES caps_test.cpp solids_test.cpp)
blended_charts_add_tests(test_read_image SANITIZE SOURCES image_meaning_test.cpp read_image_test.cpp)
blended_charts_add_tests(test_mesh_search SANITIZE SOURCES mesh_search_test.cpp)

# The same with the plain loops that processors other than x86 run.
blended_charts_add_tests(test_plain_mesh_search OWN_FLAGS PREFIX Plain. SOURCES mesh_search_test.cpp)
target_compile_definitions(test_plain_mesh_search PRIVATE CGAL_BLENDED_CHARTS_NO_INTRINSICS)

if(BLENDED_CHARTS_WITH_TORCH AND NOT BLENDED_CHARTS_SANITIZE)
  # The system's Python comes first, because its Torch has the version of the system's libtorch.
  find_program(BLENDED_CHARTS_TORCH_PYTHON python3 HINTS /usr/bin REQUIRED DOC "A Python that has Torch")
  set(network ${PROJECT_BINARY_DIR}/torus.pt)
  add_custom_command(OUTPUT ${network} DEPENDS ${PROJECT_SOURCE_DIR}/examples/train_network.py
                     COMMAND ${BLENDED_CHARTS_TORCH_PYTHON} ${PROJECT_SOURCE_DIR}/examples/train_network.py ${network}
                     COMMENT "Training a network on a torus" VERBATIM)
  add_custom_target(trained_network ALL DEPENDS ${network})

  blended_charts_add_tests(test_torch OWN_FLAGS SOURCES torch_test.cpp
                           LIBRARIES Blended_charts::compiled Blended_charts::Torch)
  target_compile_options(test_torch PRIVATE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})
  target_compile_definitions(test_torch PRIVATE TRAINED_NETWORK="${network}")
  add_dependencies(test_torch trained_network)
endif()
