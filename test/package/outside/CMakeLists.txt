# A user's project. It takes the library from the git URL REPOSITORY or the folder CHECKOUT if one is set, and else
# finds it.
cmake_minimum_required(VERSION 3.21)
project(Outside LANGUAGES CXX)

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(Blended_charts GIT_REPOSITORY ${REPOSITORY} GIT_TAG ${TAG})
  FetchContent_MakeAvailable(Blended_charts)
elseif(CHECKOUT)
  add_subdirectory(${CHECKOUT} Blended_charts)
else()
  find_package(Blended_charts 1.0 REQUIRED)
endif()

add_executable(fit_sphere fit_sphere.cpp)
if(COMPILED)
  target_link_libraries(fit_sphere PRIVATE Blended_charts::compiled)
else()
  target_link_libraries(fit_sphere PRIVATE Blended_charts::Blended_charts)
endif()

if(COMPONENTS)
  find_package(Blended_charts 1.0 REQUIRED COMPONENTS ${COMPONENTS})
  list(TRANSFORM COMPONENTS PREPEND Blended_charts::)
  target_link_libraries(fit_sphere PRIVATE ${COMPONENTS})
endif()

# A library of the user's own can hand the dependency on.
add_library(handed_on INTERFACE)
target_link_libraries(handed_on INTERFACE Blended_charts::compiled)
install(TARGETS handed_on EXPORT Outside)
install(EXPORT Outside DESTINATION share)
