# The files are opened by OpenCASCADE's test harness and by Gmsh.
find_program(OCCT_DRAW_PROGRAM occt-draw REQUIRED)
find_program(GMSH_PROGRAM gmsh REQUIRED)
blended_charts_add_tests(test_step SOURCES elementary_faces_test.cpp splines_test.cpp write_STEP_test.cpp)
target_compile_definitions(test_step PRIVATE GMSH_PROGRAM="${GMSH_PROGRAM}")
