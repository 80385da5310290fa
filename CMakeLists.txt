cmake_minimum_required(VERSION 3.21)
project(Blended_charts VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Small, explicit, infinitely smooth surfaces for CGAL")

option(BLENDED_CHARTS_WITH_TBB "Use TBB if it is found" ON)
option(BLENDED_CHARTS_BUILD_TESTS "Build the tests" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The type of build" FORCE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "" FORCE)
endif()

set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
find_package(CGAL REQUIRED)
find_package(Eigen3 3.3 REQUIRED NO_MODULE)

add_library(Blended_charts INTERFACE)
add_library(Blended_charts::Blended_charts ALIAS Blended_charts)
target_include_directories(Blended_charts INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(Blended_charts INTERFACE cxx_std_17)
target_compile_definitions(Blended_charts INTERFACE CGAL_EIGEN3_ENABLED)
target_link_libraries(Blended_charts INTERFACE CGAL::CGAL Eigen3::Eigen)

if(BLENDED_CHARTS_WITH_TBB)
  find_package(TBB CONFIG QUIET)
  if(TBB_FOUND)
    target_compile_definitions(Blended_charts INTERFACE CGAL_LINKED_WITH_TBB)
    target_link_libraries(Blended_charts INTERFACE TBB::tbb TBB::tbbmalloc)
  endif()
endif()

if(BLENDED_CHARTS_BUILD_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
