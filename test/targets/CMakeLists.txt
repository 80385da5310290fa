blended_charts_add_tests(test_targets SOURCES cloud_test.cpp contour_test.cpp formula_test.cpp image_test.cpp
                                              interface_test.cpp)
blended_charts_add_tests(test_read_image SANITIZE SOURCES read_image_test.cpp)
