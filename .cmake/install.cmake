# The headers, the package configuration, and CPack. The program adds its own rule.

include(CMakePackageConfigHelpers)

set(config_dir ${CMAKE_INSTALL_DATADIR}/cmake/Blended_charts)
install(DIRECTORY include/ TYPE INCLUDE)
install(FILES LICENSE TYPE DOC)
install(TARGETS Blended_charts EXPORT Blended_chartsTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT Blended_chartsTargets NAMESPACE Blended_charts:: DESTINATION ${config_dir})
write_basic_package_version_file(Blended_chartsConfigVersion.cmake
                                 COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
install(FILES .cmake/Blended_chartsCompiled.cmake .cmake/Blended_chartsConfig.cmake
              .cmake/Blended_chartsDependencies.cmake ${PROJECT_BINARY_DIR}/Blended_chartsConfigVersion.cmake
        DESTINATION ${config_dir})

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_PACKAGE_NAME blended-charts)
  set(CPACK_PACKAGE_VENDOR "The Blended_charts project")
  set(CPACK_PACKAGE_CONTACT "The Blended_charts project")
  set(CPACK_PACKAGE_DESCRIPTION
      "A header-only C++ library that fits blended chart surfaces, and the program bcs.")
  set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
  set(CPACK_VERBATIM_VARIABLES ON)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_GENERATOR DEB)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION libdevel)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libcgal-dev (>= 5.5), libeigen3-dev")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libtbb-dev)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS
      "libexpat1-dev, libgdcm-dev, libmuparser-dev, libstb-dev, libtinygltf-dev, libtorch-dev, libzip-dev")
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_SOURCE_GENERATOR TGZ)
  set(CPACK_SOURCE_PACKAGE_FILE_NAME blended-charts-${PROJECT_VERSION})
  # The patterns are matched against whole paths, and the checkout itself may lie in a folder named build.
  string(REGEX REPLACE "[][+.*?^$()|\\]" "\\\\\\0" root "${PROJECT_SOURCE_DIR}")
  string(REGEX REPLACE "[][+.*?^$()|\\]" "\\\\\\0" binary_dir "${PROJECT_BINARY_DIR}")
  set(CPACK_SOURCE_IGNORE_FILES "^${root}/(\\.git|build|CMakeUserPresets\\.json)(/|$)" "^${binary_dir}(/|$)"
                                "/__pycache__(/|$)")
  include(CPack)
endif()
