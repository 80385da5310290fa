blended_charts_add_tests(test_proxy SOURCES approximate_test.cpp cancellation_scope_test.cpp facets_test.cpp
                         make_proxy_test.cpp refinement_test.cpp smoothing_test.cpp soundness_test.cpp
                         write_approximation_test.cpp)
