# It asks millions of distances, and so is optimised.
add_library(mesh_comparison STATIC mesh_comparison.cpp)
target_link_libraries(mesh_comparison PRIVATE test_support)
target_compile_options(mesh_comparison PRIVATE ${BLENDED_CHARTS_LIGHT_OPTIONS})
set_target_properties(mesh_comparison PROPERTIES EXCLUDE_FROM_ALL ON)

blended_charts_add_tests(test_fit LIBRARIES mesh_comparison
  SOURCES adam_test.cpp bad_input_test.cpp curvature_test.cpp fairness_test.cpp features_test.cpp fit_test.cpp
          gauge_test.cpp measure_distance_test.cpp real_models_test.cpp reduce_degree_test.cpp report_test.cpp
          terms_test.cpp)
