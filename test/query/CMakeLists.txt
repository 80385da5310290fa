blended_charts_add_tests(test_query SOURCES closest_location_test.cpp correspondence_test.cpp integrals_test.cpp
                         measure_parts_test.cpp named_boundaries_test.cpp project_test.cpp rays_test.cpp size_test.cpp
                         tolerance_test.cpp)
