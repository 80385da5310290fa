# What the program bcs and the Python module share. The target that links it defines bcs::spelled_option().

blended_charts_find_or_advise(nlohmann_json "nlohmann-json 3.9" nlohmann-json3-dev nlohmann_json 3.9)

# The numerics are in the library, so little here is worth optimising. Each of the two groups is compiled as one unit.
add_library(bcs_common STATIC describing.cpp drawing.cpp exporting.cpp fitting.cpp queries.cpp targets.cpp)
target_compile_options(bcs_common PRIVATE ${BLENDED_CHARTS_LIGHT_OPTIONS})
target_include_directories(bcs_common INTERFACE ${CMAKE_CURRENT_SOURCE_DIR}/..)

add_library(bcs_reports STATIC Fit_outcome.cpp Surface_facts.cpp files.cpp part_text.cpp region_text.cpp)
target_compile_options(bcs_reports PRIVATE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})
target_link_libraries(bcs_reports PRIVATE Blended_charts::Blended_charts nlohmann_json::nlohmann_json)

set_target_properties(bcs_common bcs_reports PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0 POSITION_INDEPENDENT_CODE ON)
# The linker keeps the first copy of an inline function, so the library comes before what is not optimised.
target_link_libraries(bcs_common PUBLIC blended_charts_compiled PRIVATE bcs_reports)

# The program needs all of these. The Python module does without those that are missing.
foreach(component 3MF DICOM Formula GLB Image PNG)
  blended_charts_find_component(${component} reason)
  if(TARGET Blended_charts::${component})
    target_link_libraries(bcs_common PUBLIC Blended_charts::${component})
  elseif(BLENDED_CHARTS_BUILD_PROGRAM)
    message(FATAL_ERROR "${reason}")
  else()
    message(WARNING "${reason} The Python module is built without it.")
  endif()
endforeach()
