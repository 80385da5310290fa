blended_charts_add_tests(test_surface SOURCES bad_input_test.cpp basis_test.cpp batch_test.cpp continuity_test.cpp
                         creases_test.cpp derivatives_test.cpp editing_test.cpp elasticity_test.cpp
                         mesh_types_test.cpp regions_test.cpp tessellate_test.cpp)
