# A user's project. It takes the library from the git URL REPOSITORY if that is set, and else finds it.
cmake_minimum_required(VERSION 3.21)
project(Outside LANGUAGES CXX)

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(Blended_charts GIT_REPOSITORY ${REPOSITORY} GIT_TAG ${TAG})
  FetchContent_MakeAvailable(Blended_charts)
else()
  find_package(Blended_charts 1.0 REQUIRED)
endif()

add_executable(fit_sphere fit_sphere.cpp)
target_link_libraries(fit_sphere PRIVATE Blended_charts::Blended_charts)

if(COMPONENTS)
  find_package(Blended_charts 1.0 REQUIRED COMPONENTS ${COMPONENTS})
  list(TRANSFORM COMPONENTS PREPEND Blended_charts::)
  target_link_libraries(fit_sphere PRIVATE ${COMPONENTS})
endif()
