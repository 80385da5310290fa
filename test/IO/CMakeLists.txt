blended_charts_add_tests(test_readers SANITIZE LIBRARIES Blended_charts::3MF Blended_charts::DICOM
  SOURCES bcs_test.cpp dicom_test.cpp files_test.cpp instruments_test.cpp mesh_formats_test.cpp
          point_numbering_test.cpp point_tables_test.cpp read_target_test.cpp repair_test.cpp scenes_test.cpp
          gltf_test.cpp slicers_test.cpp
          text_forms_test.cpp)
target_compile_definitions(test_readers PRIVATE IO_TEST_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
target_sources(test_readers PRIVATE dicom_encodings_test.cpp dicom_segments_test.cpp dicom_values_test.cpp)

# The exports are opened by other projects' readers. Debian's meshio is for Debian's Python.
find_program(MESHIO_PYTHON python3 HINTS /usr/bin REQUIRED)
find_program(ASSIMP_PROGRAM assimp REQUIRED)
find_program(GMSH_PROGRAM gmsh REQUIRED)
blended_charts_add_tests(test_exports SOURCES exports_test.cpp)
target_compile_definitions(test_exports PRIVATE
  IO_TEST_DIR="${CMAKE_CURRENT_SOURCE_DIR}" MESHIO_PYTHON="${MESHIO_PYTHON}"
  ASSIMP_PROGRAM="${ASSIMP_PROGRAM}" GMSH_PROGRAM="${GMSH_PROGRAM}")
target_sources(test_readers PRIVATE attributes_test.cpp table_rows_test.cpp)
