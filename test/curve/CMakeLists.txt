blended_charts_add_tests(test_curve SOURCES curve_test.cpp fit_curve_test.cpp write_SVG_test.cpp)
