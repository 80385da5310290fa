include(${CMAKE_CURRENT_LIST_DIR}/baselines/OpenSubdiv.cmake)
if(TARGET OpenSubdiv)
  blended_charts_add_benchmark(paper LIBRARIES OpenSubdiv)
endif()
