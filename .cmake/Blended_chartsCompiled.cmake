# The target Blended_charts::compiled. The source tree and the installed package share this file.
#
# The library is built from the headers, in the project that links it. So it has that project's compiler, flags,
# CGAL and TBB, and an installed package holds no binary that could disagree with them.

# Adds to the library a unit that defines the entry points of some folders of `include_dir`/CGAL/Blended_charts/internal.
function(_blended_charts_add_unit include_dir name)
  set(text "")
  foreach(folder IN LISTS ARGN)
    file(GLOB headers CONFIGURE_DEPENDS RELATIVE ${include_dir}
         ${include_dir}/CGAL/Blended_charts/internal/${folder}/*_impl.h)
    foreach(header IN LISTS headers)
      string(APPEND text "#include <${header}>\n")
    endforeach()
  endforeach()
  set(source ${CMAKE_CURRENT_BINARY_DIR}/blended_charts_units/${name}.cpp)
  file(CONFIGURE OUTPUT ${source} CONTENT "${text}")
  target_sources(blended_charts_compiled PRIVATE ${source})
endfunction()

function(_blended_charts_add_compiled include_dir)
  if(TARGET Blended_charts::compiled OR NOT CMAKE_CXX_COMPILER_LOADED)
    return()
  endif()
  add_library(blended_charts_compiled STATIC EXCLUDE_FROM_ALL)
  set_target_properties(blended_charts_compiled PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD OFF)
  target_compile_definitions(blended_charts_compiled PUBLIC CGAL_BLENDED_CHARTS_COMPILED)
  target_link_libraries(blended_charts_compiled PUBLIC Blended_charts::Blended_charts)

  # Each further unit costs the whole build some three seconds, and makes an edit quicker to try.
  _blended_charts_add_unit(${include_dir} input loading points image contour caps readers repair)
  _blended_charts_add_unit(${include_dir} surface remeshing query tessellation batch surface basis target mesh base)
  _blended_charts_add_unit(${include_dir} output bcs writers step render)
  _blended_charts_add_unit(${include_dir} fit curve fit)
  _blended_charts_add_unit(${include_dir} search approximation)
  _blended_charts_add_unit(${include_dir} check check proxy fairing)
  _blended_charts_add_unit(${include_dir} certificate certificate)
  _blended_charts_add_unit(${include_dir} regions regions)
  _blended_charts_add_unit(${include_dir} solids solids)

  # Unlike an alias, an imported target may be linked by a library that its own project exports.
  add_library(Blended_charts::compiled INTERFACE IMPORTED GLOBAL)
  target_link_libraries(Blended_charts::compiled INTERFACE blended_charts_compiled)
endfunction()
