blended_charts_add_tests(test_fit SOURCES adam_test.cpp bad_input_test.cpp curvature_test.cpp features_test.cpp
                         fit_test.cpp gauge_test.cpp real_models_test.cpp reduce_degree_test.cpp report_test.cpp
                         terms_test.cpp)
