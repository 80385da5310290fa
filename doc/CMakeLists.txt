# The target doc checks the pages, and builds the manual into doc/html of the build folder. A warning is an error.

find_package(Doxygen 1.9.4 REQUIRED)
find_package(Python3 3.8 REQUIRED COMPONENTS Interpreter)

add_custom_target(doc
  COMMAND Python3::Interpreter check_pages.py
  COMMAND ${CMAKE_COMMAND} -E env BCS_VERSION=${PROJECT_VERSION} BCS_DOC_DIR=${CMAKE_CURRENT_BINARY_DIR}
          BCS_PYTHON=${Python3_EXECUTABLE} ${DOXYGEN_EXECUTABLE} Doxyfile
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
  COMMENT "Writing ${CMAKE_CURRENT_BINARY_DIR}/html/index.html"
  VERBATIM)
