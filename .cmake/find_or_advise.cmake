# blended_charts_find_or_advise(PACKAGE TITLE DEBIAN CONDA [arguments of find_package...]) finds what is required,
# or stops and says what to install. It is a macro, so that the package's variables reach the caller.
macro(blended_charts_find_or_advise package title debian conda)
  find_package(${package} ${ARGN} QUIET)
  if(NOT ${package}_FOUND)
    message(FATAL_ERROR "Blended_charts needs ${title}, which was not found. ${${package}_NOT_FOUND_MESSAGE}\n"
                        " On Debian or Ubuntu:  apt-get install ${debian}\n"
                        " With conda:           conda install -c conda-forge ${conda}\n"
                        " If it is installed in another place, name that in CMAKE_PREFIX_PATH.\n")
  endif()
endmacro()
