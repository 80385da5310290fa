# The Python module. pyproject.toml builds it into a wheel. In the build folder it is python/blended_charts.

# Debian's NumPy, SciPy and pytest are for Debian's Python.
if(NOT SKBUILD AND NOT DEFINED Python_ROOT_DIR)
  set(Python_ROOT_DIR /usr)
endif()
blended_charts_find_or_advise(Python "Python 3.10 with its headers" python3-dev python
                              3.10 COMPONENTS Interpreter Development.Module)
blended_charts_find_or_advise(pybind11 "pybind11 2.10" pybind11-dev pybind11 2.10 CONFIG)

set(package ${PROJECT_BINARY_DIR}/python/blended_charts)
set(glue Source.cpp Work.cpp asking.cpp fitting.cpp keywords.cpp module.cpp writing.cpp)
list(TRANSFORM glue PREPEND binding/)

# The glue is compiled as one unit.
pybind11_add_module(bcs_python MODULE NO_EXTRAS binding/numerics.cpp ${glue})
set_source_files_properties(binding/numerics.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(bcs_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY $<1:${package}>
                                            UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0 INSTALL_RPATH_USE_LINK_PATH ON)
target_compile_options(bcs_python PRIVATE ${BLENDED_CHARTS_LIGHT_OPTIONS})
set_source_files_properties(binding/numerics.cpp PROPERTIES COMPILE_OPTIONS "${BLENDED_CHARTS_FULL_OPTIONS}")
target_compile_definitions(bcs_python PRIVATE BCS_VERSION="${PROJECT_VERSION}")
target_link_libraries(bcs_python PRIVATE bcs_common)
# Another module may bring another version of CGAL or Eigen.
target_link_options(bcs_python PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)

if(SKBUILD)
  install(TARGETS bcs_python DESTINATION blended_charts)
else()
  file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/src/blended_charts src/blended_charts/*.*)
  file(MAKE_DIRECTORY ${package})
  foreach(source IN LISTS sources)
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/src/blended_charts/${source} ${package}/${source} SYMBOLIC COPY_ON_ERROR)
  endforeach()
endif()

if(BLENDED_CHARTS_BUILD_TESTS)
  set(BLENDED_CHARTS_PYTHON ${Python_EXECUTABLE} PARENT_SCOPE)
endif()
